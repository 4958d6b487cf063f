//! Prints what each lookup returns for every `char`, for `cargo xtask verify --compiled` to compare
//! with the generator's values. A new lookup needs a line here, and one in idna-gen's
//! `emit/committed/values/tables.rs`.

extern crate std;

use core::fmt::Debug;
use std::collections::BTreeSet;
use std::vec::Vec;

use crate::*;

const FLAGS: &[(&str, Properties)] = &[
    ("MAPPED", Properties::MAPPED),
    ("IGNORED", Properties::IGNORED),
    ("DISALLOWED", Properties::DISALLOWED),
    ("DEVIATION", Properties::DEVIATION),
    ("NOT_LDH", Properties::NOT_LDH),
    ("MARK", Properties::MARK),
    ("BIDI_L", Properties::BIDI_L),
    ("BIDI_R_OR_AL", Properties::BIDI_R_OR_AL),
    ("BIDI_AN", Properties::BIDI_AN),
    ("BIDI_EN", Properties::BIDI_EN),
    ("BIDI_NEUTRAL", Properties::BIDI_NEUTRAL),
    ("BIDI_NSM", Properties::BIDI_NSM),
    ("BIDI_OTHER", Properties::BIDI_OTHER),
    ("JOINING_L_OR_D", Properties::JOINING_L_OR_D),
    ("JOINING_R_OR_D", Properties::JOINING_R_OR_D),
    ("JOINING_T", Properties::JOINING_T),
    ("NON_STARTER", Properties::NON_STARTER),
    ("NFC_NO", Properties::NFC_NO),
    ("NFC_MAYBE", Properties::NFC_MAYBE),
    ("COMPOSES_FORWARD", Properties::COMPOSES_FORWARD),
    ("DECOMPOSES", Properties::DECOMPOSES),
];

#[test]
#[ignore = "prints values for another program to check: cargo xtask verify --compiled"]
fn list_every_value() {
    // The test harness may have printed the test's name without a final newline.
    std::println!();
    list("UNICODE_VERSION", |_| UNICODE_VERSION);
    for &(name, flag) in FLAGS {
        list(name, |c| properties(c).intersects(flag));
    }
    list("combining_class", |c| properties(c).combining_class());
    list("mapping", |c| mapping(c).map(|to| to.chars().map(u32::from).collect::<Vec<_>>()));
    list("decomposition", |c| decomposition(c).map(|(a, b)| (u32::from(a), b.map(u32::from))));
    list("composition", composites());
    list("category", category);
    list("script", script);
    list("script_code", |c| script_code(c).short_name());
    list("general_category", |c| general_category(c).short_name());
    list("bidi_class", |c| bidi_class(c).short_name());
    list("joining_type", |c| joining_type(c).short_name());
    list("is_illegal_in_cidnuc", is_illegal_in_cidnuc);
}

/// Returns a function that lists, for a code point, each code point that composes with it when
/// placed after it, and their composite. There are too many pairs to try all, so it tries only code
/// points that occur in the same position in some decomposition.
fn composites() -> impl Fn(char) -> Vec<(u32, u32)> {
    let pairs = ('\0'..=char::MAX).filter_map(decomposition);
    let (firsts, seconds): (BTreeSet<_>, BTreeSet<_>) =
        pairs.map(|(first, second)| (first, second.unwrap_or('\0'))).unzip();
    move |first| {
        if !firsts.contains(&first) {
            return Vec::new();
        }
        let composed = |&second: &char| Some((second.into(), composition(first, second)?.into()));
        seconds.iter().filter_map(composed).collect()
    }
}

/// Prints a line wherever the value differs from that of the code point before.
fn list<T: Debug + PartialEq>(name: &str, value_of: impl Fn(char) -> T) {
    let mut last = None;
    for c in '\0'..=char::MAX {
        let value = value_of(c);
        if last.as_ref() != Some(&value) {
            std::println!("{name}\t{:X}\t{value:X?}", u32::from(c));
            last = Some(value);
        }
    }
}
