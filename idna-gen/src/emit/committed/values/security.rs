//! The values of the lookups that `idna-security/src/data/listing.rs` prints.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use strum::IntoEnumIterator;

use super::{Listing, listing_of, numbers};
use crate::Result;
use crate::base::code_point::{CodePoint, CodePointSet, Range, SparseMap};
use crate::data::security::{IdentifierTypes, Security};
use crate::data::ucd::GeneralCategory;
use crate::data::ucd::hangul::{LEADING, SYLLABLES, TRAILING, VOWELS};
use crate::emit::pack;
use crate::emit::security::flags::{self, Flag};
use crate::emit::security::scripts::{means_all, writing_systems};
use crate::lookalikes::folding::Folding;
use crate::lookalikes::model::Model;
use crate::lookalikes::replacements::Replacements;

pub(crate) fn of_security(tables: &pack::Model, data: &Security) -> Result<Listing> {
    let model = Model::new(tables.ucd, data, tables.table)?;
    let mut listing = listing_of(model.ucd.version);
    listing.add("is_allowed", |cp| model.is_allowed(cp));
    listing.add("identifier_types", |cp| TypeNames(data.types[cp]));
    listing.add("zero_of", |cp| zero_of(&model, cp));
    add_flags_and_folds(&mut listing, &model);
    add_scripts(&mut listing, &model);
    add_skeletons(&mut listing, &model);
    Ok(listing)
}

/// Formats the types as a list of their names in quotes, as `Debug` does for the crate's list.
#[derive(PartialEq)]
struct TypeNames(IdentifierTypes);

impl fmt::Debug for TypeNames {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.iter().map(|it| it.to_string())).finish()
    }
}

/// The digit zero of the system that `cp` belongs to, if `cp` is a decimal digit. Each system is
/// ten consecutive code points, and one system may directly follow another.
fn zero_of(model: &Model, cp: CodePoint) -> Option<u32> {
    let is_digit = |cp: &CodePoint| model.ucd.general_category[*cp] == GeneralCategory::Nd;
    let digits = (0..=cp.value()).rev().filter_map(CodePoint::new).take_while(is_digit).count();
    let digits_before = (digits as u32).checked_sub(1)?;
    Some(cp.value() - digits_before % 10)
}

fn add_flags_and_folds(listing: &mut Listing, model: &Model) {
    let folding = Folding::new(model);
    let replacements = Replacements::new(model, &folding);
    let bits = flags::all(model, &folding, &replacements);
    for flag in Flag::iter() {
        // The crate has two lookups that give the flags.
        listing.add(flag, |cp| [bits[cp] & flag.bit() != 0; 2]);
    }
    listing.add("fold_of", |cp| replacements.folds.get(cp).map(|folded| numbers(folded)));
    listing.add("base_letter", |cp| replacements.base_letters.get(cp).map(|base| numbers(base)));
}

fn add_scripts(listing: &mut Listing, model: &Model) {
    let extensions = &model.security.script_extensions;
    let sets: Vec<_> = extensions.sets.iter().map(|set| augmented(model, set)).collect();
    listing.add("augmented_scripts", |cp| &sets[usize::from(extensions.indexes[cp])]);

    let allowed = CodePoint::all().filter(|&cp| model.is_allowed(cp)).map(|cp| extensions.of(cp));
    let own = allowed.filter(|set| set.len() == 1).flatten().filter(|code| !means_all(code));
    let recommended = Vec::from_iter(own.collect::<BTreeSet<_>>());
    listing.add("RECOMMENDED", |_| Some(&recommended));
}

/// UTS #39, section 5.1. `None` is the set of all scripts.
fn augmented<'a>(model: &Model, set: &'a [String]) -> Option<Vec<&'a str>> {
    let mut codes: Vec<_> = set.iter().map(String::as_str).collect();
    for (system, scripts) in writing_systems(model.ucd.version) {
        if set.iter().any(|code| scripts.contains(&code.as_str())) {
            codes.push(system);
        }
    }
    codes.sort_unstable();
    codes.dedup();
    (!codes.iter().any(|code| means_all(code))).then_some(codes)
}

fn add_skeletons(listing: &mut Listing, model: &Model) {
    let all = CodePoint::all().map(|cp| (cp, model.skeleton(&[cp])));
    let changed: SparseMap<_> = all.filter(|(cp, skeleton)| skeleton[..] != [*cp]).collect();
    listing.add("skeleton", |cp| changed.get(cp).map(|skeleton| numbers(skeleton)));
    for (name, edge) in [("starts_open", <[_]>::first as Edge), ("ends_open", <[_]>::last)] {
        let open = open_at(model, &changed, edge);
        listing.add(name, |cp| open.contains(cp));
    }
    let mut sources = BTreeMap::<_, Vec<_>>::new();
    for (cp, text) in changed.iter().filter(|&(cp, _)| !SYLLABLES.contains(cp)) {
        if let Some(&first) = text.first()
            && model.is_valid(cp)
        {
            sources.entry(first).or_default().push((numbers(text), cp.value()));
        }
    }
    for sources in sources.values_mut() {
        sources.sort();
    }
    let sources = SparseMap::from_iter(sources);
    listing.add("sources_starting_with", |cp| sources.get(cp).map_or(&[][..], Vec::as_slice));
}

type Edge = fn(&[CodePoint]) -> Option<&CodePoint>;

/// The code points whose NFD or skeleton has no starter at `edge`, which is its start or its end.
/// If any jamo is in this set, the tables put every Hangul syllable in it too.
fn open_at(model: &Model, skeletons: &SparseMap<Vec<CodePoint>>, edge: Edge) -> CodePointSet {
    let normalizer = &model.ucd.normalizer;
    let is_open = |text: &[_]| edge(text).is_none_or(|&cp| normalizer.combining_class[cp] != 0);
    let mut open = CodePointSet::matching(|cp| match skeletons.get(cp) {
        Some(skeleton) => is_open(skeleton) || is_open(&normalizer.nfd(&[cp])),
        None => is_open(&[cp]),
    });
    if [LEADING, VOWELS, TRAILING].into_iter().flat_map(Range::iter).any(|cp| open.contains(cp)) {
        open.insert_range(SYLLABLES);
    }
    open
}
