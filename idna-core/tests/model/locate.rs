//! Checks `locate` by running the model on the bytes that it points at.

use std::ops::Range;

use idna_core::{Error, Form};
use idna_tables::{Properties, properties};

use crate::section4::{self, Flags};
use crate::{SETTINGS, flags_of, for_each_case, profile_of};

/// Steps 1 and 2.
fn normalized(text: &str, flags: Flags) -> Vec<char> {
    section4::normalized(text, flags).chars().collect()
}

fn assert_caused_by(range: Range<usize>, name: &str, error: Error, flags: Flags) {
    let dots: &[char] = if flags.refuses_mapping { &['.'] } else { &['.', '。', '．', '｡'] };
    let before = &name[..range.start];
    let typed = &name[range.clone()];
    let after = &name[range.end..];
    let head = before.rsplit(dots).next().unwrap();
    let tail = after.split(dots).next().unwrap();
    let context = format!("{error:?} at {typed:?} of {name:?}");
    if typed.contains(dots) {
        let empty = if error.rule() == idna_core::Rule::RootDot { after } else { head };
        assert_eq!(section4::processing(empty, flags).0, [""], "{context}");
        return assert_eq!(typed.chars().count(), 1, "{context}");
    }
    assert_eq!(Some(before.matches(dots).count()), error.label(), "{context}");
    let is_whole = head.is_empty() && tail.is_empty();
    let own = normalized(typed, flags);
    match error.position().zip(error.code_point()) {
        Some((position, culprit)) if !own.starts_with(&['x', 'n', '-', '-']) => {
            assert!(own.contains(&culprit), "{context}");
            // Marks may have changed places.
            let count = |text: &str| normalized(text, flags).len();
            let places = count(head)..count(&format!("{head}{typed}"));
            assert!(
                places.contains(&position)
                    || properties(culprit).intersects(Properties::NON_STARTER),
                "{context}"
            );
            let is_joining = |&c: &char| {
                properties(c).intersects(Properties::NON_STARTER | Properties::NFC_MAYBE)
            };
            let mut later = typed
                .chars()
                .skip(1)
                .flat_map(|c| normalized(&c.to_string(), flags).first().copied());
            assert!(later.all(|c| is_joining(&c)), "{context} is more than one segment");
        }
        _ => assert!(is_whole && !typed.is_empty(), "{context}"),
    }
}

#[test]
fn every_error_of_a_label_is_traced_to_what_caused_it() {
    for_each_case(8, |maker| {
        let name = maker.name();
        let flags = flags_of(maker.within(SETTINGS) as u16);
        let profile = profile_of(flags);
        for error in profile.diagnose(&name, Form::Ascii).violations.into_iter().take(6) {
            match profile.locate(&name, &error) {
                Some(range) => assert_caused_by(range, &name, error, flags),
                None => {
                    assert!(error.label().is_none() || name.is_empty(), "{error:?} of {name:?}")
                }
            }
        }
    });
}
