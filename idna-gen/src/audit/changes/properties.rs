//! Changes of the properties that the tables hold beside the status.

use std::fmt::Display;

use super::found::Found;
use super::kind::Kind;
use crate::audit::reference::{Uts39, spell_scripts};
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, spell};
use crate::base::text::yes_no;
use crate::data::files::Absent;
use crate::data::ucd::normalize::Decomposition;
use crate::{DataFile, Result};

const UTS39: &str = "The data of UTS #39";

pub(super) fn compare(found: &mut Found) {
    for_processing(found);
    for_normalization(found);
    if let Err(absent) = scripts(found) {
        found.skip("Scripts", absent);
    }
    match found.sides.map(|side| side.dataset.should_have(DataFile::Confusables)) {
        [false, false] => {}
        [true, true] => {
            if let Err(absent) = for_security(found) {
                found.skip(UTS39, absent);
            }
        }
        _ => found.skip(UTS39, "they are read only for 16.0.0 and later"),
    }
}

fn for_processing(found: &mut Found) {
    let sides = found.sides;
    compare_maps(
        found,
        Kind::BidiClass,
        "Bidi_Class",
        sides.map(|side| &side.processor.bidi_class),
    );
    compare_maps(
        found,
        Kind::JoiningType,
        "Joining_Type",
        sides.map(|side| &side.processor.joining_type),
    );
    compare_maps(
        found,
        Kind::Idna2008Category,
        "IDNA2008 category",
        sides.map(|side| &side.categories),
    );
    let categories = sides.map(|side| &side.ucd.general_category);
    compare_maps(found, Kind::GeneralCategory, "General_Category", categories);
    let mark = |is_mark| if is_mark { "a mark" } else { "no mark" }.to_owned();
    compare_values(found, Kind::Mark, "is", |side, cp| categories[side][cp].is_mark(), mark);
}

fn for_normalization(found: &mut Found) {
    let normalizers = found.sides.map(|side| &side.ucd.normalizer);
    let flags = normalizers.map(|it| it.quick_check());
    let firsts = normalizers.map(|it| it.firsts());
    compare_maps(
        found,
        Kind::CombiningClass,
        "combining class",
        normalizers.map(|it| &it.combining_class),
    );
    compare_maps(found, Kind::QuickCheck, "NFC_Quick_Check", flags.each_ref());
    compare_sets(found, Kind::Composition, "starts a composite:", firsts.each_ref());
    let exclusions = normalizers.map(|it| &it.full_composition_exclusion);
    compare_sets(found, Kind::CompositionExclusion, "excluded from composition:", exclusions);
    let describe =
        |it: Option<&Decomposition>| it.map_or("none".to_owned(), |it| spell(&it.mapping()));
    compare_values(
        found,
        Kind::Decomposition,
        "decomposition",
        |side, cp| normalizers[side].canonical(cp),
        describe,
    );
}

fn scripts(found: &mut Found) -> Result<(), Absent> {
    let [old, new] = found.sides.map(|side| side.ucd.script.get());
    compare_maps(found, Kind::Script, "Script", [old?, new?]);
    let [old, new] = found.sides.map(|side| side.ucd.script_code.get());
    compare_maps(found, Kind::ScriptProperty, "Script code", [old?, new?]);
    Ok(())
}

/// These values can change while all of the code point's own properties stay the same. They also
/// depend on other characters, and on which combined scripts, such as Jpan (Han, Hiragana and
/// Katakana), that version of UTS #39 defines.
fn derived_for_security(found: &mut Found, rules: [&Uts39; 2]) {
    let augmented = |side: usize, cp| rules[side].augmented_scripts(cp);
    compare_values(found, Kind::AugmentedScripts, "augmented script set", augmented, spell_scripts);
    let resemblance = |side: usize, cp| rules[side].resemblance(cp);
    compare_values(found, Kind::Resemblance, "resemblance", resemblance, str::to_owned);
}

fn for_security(found: &mut Found) -> Result<(), Absent> {
    let [old, new] = found.sides.map(|side| side.dataset);
    let data = [old.security.get()?, new.security.get()?];
    let ignorable = [old.ucd.default_ignorable.get()?, new.ucd.default_ignorable.get()?];
    compare_maps(found, Kind::IdentifierStatus, "Identifier_Status", data.map(|it| &it.status));
    compare_maps(found, Kind::IdentifierType, "Identifier_Type", data.map(|it| &it.types));
    compare_sets(found, Kind::DefaultIgnorable, "default ignorable:", ignorable);
    let extensions = |side: usize, cp| data[side].script_extensions.of(cp);
    compare_values(found, Kind::ScriptExtensions, "Script_Extensions", extensions, |set| {
        set.join(" ")
    });
    if let [Some(old), Some(new)] = found.sides.map(|side| side.uts39.as_ref()) {
        derived_for_security(found, [old, new]);
    }

    // Users may store the skeleton of any text, so these are listed for every code point.
    let skeletons = [old.skeleton()?, new.skeleton()?];
    let may_change = |cp, side: usize| {
        data[side].prototypes.get(cp).is_some()
            || ignorable[side].contains(cp)
            || [old, new][side].ucd.normalizer.has_nfd(cp)
    };
    for cp in CodePoint::all().filter(|&cp| may_change(cp, 0) || may_change(cp, 1)) {
        let [before, after] = skeletons.each_ref().map(|skeleton| skeleton(&[cp]));
        let [from, to] = data.map(|it| it.prototypes.get(cp));
        if before != after {
            found.add(Kind::Skeleton, cp, (spell(&before), spell(&after)));
        } else if from != to {
            let [from, to] = [from, to].map(|it| it.map_or("none".to_owned(), |it| spell(it)));
            found.add(Kind::Prototype, cp, (from, to));
        }
    }
    Ok(())
}

fn compare_maps<T: Copy + PartialEq + Display>(
    found: &mut Found,
    kind: Kind,
    name: &str,
    maps: [&CodePointMap<T>; 2],
) {
    compare_values(found, kind, name, |side, cp| maps[side][cp], |value| value.to_string());
}

fn compare_sets(found: &mut Found, kind: Kind, name: &str, sets: [&CodePointSet; 2]) {
    compare_values(
        found,
        kind,
        name,
        |side, cp| sets[side].contains(cp),
        |holds| yes_no(holds).to_owned(),
    );
}

/// `value_of` takes 0 for the old version and 1 for the new.
fn compare_values<T: PartialEq>(
    found: &mut Found,
    kind: Kind,
    name: &str,
    value_of: impl Fn(usize, CodePoint) -> T,
    describe: impl Fn(T) -> String,
) {
    for cp in CodePoint::all() {
        let old = value_of(0, cp);
        let new = value_of(1, cp);
        if old != new {
            found.add_property(kind, name, cp, (describe(old), describe(new)));
        }
    }
}
