//! Prints what each lookup returns for every `char`, for `cargo xtask verify --compiled` to compare
//! with the generator's values. A new lookup needs a line here, and one in idna-gen's
//! `emit/committed/values/security.rs`.

extern crate std;

use alloc::vec::Vec;
use core::fmt::Debug;

use super::*;
use crate::text::skeleton;

const FLAGS: &[(&str, Flags)] = &[
    ("ALLOWED", Flags::ALLOWED),
    ("MARK", Flags::MARK),
    ("NONSPACING", Flags::NONSPACING),
    ("DIGIT", Flags::DIGIT),
    ("PUNCTUATION", Flags::PUNCTUATION),
    ("KANA", Flags::KANA),
    ("FOLDS", Flags::FOLDS),
    ("HAS_BASE_LETTER", Flags::HAS_BASE_LETTER),
    ("LIKE_DIGIT", Flags::LIKE_DIGIT),
    ("LIKE_ASCII", Flags::LIKE_ASCII),
    ("NEARLY_ASCII", Flags::NEARLY_ASCII),
    ("LOOSELY_ASCII", Flags::LOOSELY_ASCII),
];

#[test]
#[ignore = "prints values for another program to check: cargo xtask verify --compiled"]
fn list_every_value() {
    // The test harness may have left its line open.
    std::println!();
    list("UNICODE_VERSION", |_| crate::UNICODE_VERSION);
    for &(name, flag) in FLAGS {
        list(name, |c| [flags(c).has(flag), properties(c).0.has(flag)]);
    }
    list("is_allowed", is_allowed);
    list("identifier_types", |c| identifier_types(c).collect::<Vec<_>>());
    list("zero_of", |c| zero_of(c).map(u32::from));
    list("augmented_scripts", |c| Codes(augmented_scripts(c)));
    list("RECOMMENDED", |_| Codes(ScriptSet::RECOMMENDED));
    list_skeletons();
}

fn list_skeletons() {
    list("skeleton", |c| {
        let skeleton = skeleton(c.encode_utf8(&mut [0; 4]));
        skeleton.chars().ne([c]).then(|| numbers(&skeleton))
    });
    let mark = Entry::of('\u{308}');
    list("starts_open", |c| mark.may_reorder_with(Entry::of(c)));
    list("ends_open", |c| Entry::of(c).may_reorder_with(mark));
    list("fold_of", |c| fold_of(c).map(numbers));
    list("base_letter", |c| base_letter(c).map(numbers));
    list("sources_starting_with", |c| {
        let sources = sources_starting_with(c).map(|(source, text)| (numbers(text), source.into()));
        sources.collect::<Vec<(_, u32)>>()
    });
}

fn numbers(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

/// This prints as a list of codes, or as `None` for the set of all scripts.
#[derive(PartialEq)]
struct Codes(ScriptSet);

impl Debug for Codes {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        (!self.0.is_all()).then(|| self.0.iter().map(Script::code).collect::<Vec<_>>()).fmt(f)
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
