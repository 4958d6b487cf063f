//! The values of the lookups that `idna-tables/src/listing.rs` prints.

use std::fmt;

use super::{Listing, listing_of, numbers};
use crate::base::code_point::CodePoint;
use crate::data::table::Status;
use crate::data::ucd::normalize::{Normalizer, QuickCheck};
use crate::data::ucd::{BidiClass, JoiningType};
use crate::derive::idna2003::is_ldh;
use crate::emit::pack::Model;

pub(crate) fn of_tables(model: &Model) -> Listing {
    let mut listing = listing_of(model.ucd.version);
    add_mapping(&mut listing, model);
    add_bidi_and_joining(&mut listing, model);
    add_normalization(&mut listing, &model.ucd.normalizer);
    listing.add("NOT_LDH", |cp| cp.is_ascii() && !is_ldh(cp));
    listing.add("MARK", |cp| model.ucd.general_category[cp].is_mark());
    listing.add("general_category", |cp| ShortName(model.ucd.general_category[cp]));
    listing.add("category", |cp| model.categories[cp]);
    listing.add("script", |cp| model.script[cp]);
    listing.add("script_code", |cp| ShortName(model.script_code(cp)));
    listing.add("is_illegal_in_cidnuc", |cp| model.is_illegal_in_cidnuc(cp));
    listing
}

fn add_mapping(listing: &mut Listing, model: &Model) {
    for status in [Status::Mapped, Status::Ignored, Status::Disallowed, Status::Deviation] {
        let name = status.to_string().to_ascii_uppercase();
        listing.add(name, |cp| model.table.statuses[cp].without_std3() == status);
    }
    listing.add("mapping", |cp| {
        let entry = model.table.get(cp);
        entry.status.has_mapping().then(|| numbers(entry.mapping))
    });
}

fn add_bidi_and_joining(listing: &mut Listing, model: &Model) {
    use {BidiClass as B, JoiningType as J};
    const CLASSES: [(&str, &[B]); 6] = [
        ("BIDI_L", &[B::L]),
        ("BIDI_R_OR_AL", &[B::R, B::Al]),
        ("BIDI_AN", &[B::An]),
        ("BIDI_EN", &[B::En]),
        ("BIDI_NEUTRAL", &[B::Es, B::Cs, B::Et, B::On, B::Bn]),
        ("BIDI_NSM", &[B::Nsm]),
    ];
    const TYPES: [(&str, &[J]); 3] = [
        ("JOINING_L_OR_D", &[J::L, J::D]),
        ("JOINING_R_OR_D", &[J::R, J::D]),
        ("JOINING_T", &[J::T]),
    ];
    let is_of = |cp, classes: &[B]| classes.contains(&model.bidi_class[cp]);
    for (name, classes) in CLASSES {
        listing.add(name, |cp| is_of(cp, classes));
    }
    listing.add("BIDI_OTHER", |cp| !CLASSES.iter().any(|(_, classes)| is_of(cp, classes)));
    for (name, types) in TYPES {
        listing.add(name, |cp| types.contains(&model.joining_type[cp]));
    }
    listing.add("bidi_class", |cp| ShortName(model.bidi_class[cp]));
    listing.add("joining_type", |cp| ShortName(model.joining_type[cp]));
}

fn add_normalization(listing: &mut Listing, normalizer: &Normalizer) {
    let quick_check = normalizer.quick_check();
    let firsts = normalizer.firsts();
    listing.add("combining_class", |cp| normalizer.combining_class[cp]);
    listing.add("NON_STARTER", |cp| normalizer.combining_class[cp] != 0);
    listing.add("NFC_NO", |cp| quick_check[cp] == QuickCheck::No);
    listing.add("NFC_MAYBE", |cp| quick_check[cp] == QuickCheck::Maybe);
    listing.add("COMPOSES_FORWARD", |cp| firsts.contains(cp));
    listing.add("DECOMPOSES", |cp| normalizer.has_nfd(cp));
    listing.add("decomposition", |cp| {
        let parts = numbers(&normalizer.canonical(cp)?.mapping());
        Some((*parts.first()?, parts.get(1).copied()))
    });
    listing.add("composition", |cp| {
        if firsts.contains(cp) { composites(normalizer, cp) } else { Vec::new() }
    });
}

/// Each code point that composes with `first`, and the composite of the two.
fn composites(normalizer: &Normalizer, first: CodePoint) -> Vec<(u32, u32)> {
    let pairs = normalizer.compositions.iter().filter(|((own, _), _)| *own == first);
    pairs.map(|((_, second), composite)| (second.value(), composite.value())).collect()
}

/// Formats a property value as its short name in quotes, as `Debug` does for the crate's `&str`.
#[derive(PartialEq)]
struct ShortName<T>(T);

impl<T: fmt::Display> fmt::Debug for ShortName<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\"", self.0)
    }
}
