//! Display order, compared with that of the `unicode-bidi` crate.

use idna_security::{bidi_skeleton, skeleton, text};
use unicode_bidi::{BidiInfo, Level};

use crate::random;

/// One character of each class that a name can have: L, R, AL, EN, AN, ES, CS, ET, ON, BN and NSM.
const CLASSES: [char; 11] = ['a', 'א', 'ب', '1', '١', '-', '.', '$', '_', '\u{200C}', MARK];

const MARK: char = '\u{301}';

/// Removes the marks and joiners before two orders are compared. `unicode-bidi` does not move marks
/// (rule L3), and the place of a joiner does not matter, because a skeleton drops it.
fn bases(text: &str) -> String {
    text.replace([MARK, '\u{200C}'], "")
}

fn differs_from_peer(text: &str, order: fn(&str) -> String) -> bool {
    let info = BidiInfo::new(text, Some(Level::ltr()));
    bases(&order(text)) != bases(&info.reorder_line(&info.paragraphs[0], 0..text.len()))
}

fn ours(text: &str) -> String {
    text::display_order(text).into()
}

#[test]
fn every_short_sequence_of_classes_is_ordered_as_by_the_peer() {
    let mut texts = vec![String::new()];
    for _ in 0..4 {
        texts = texts.iter().flat_map(|text| CLASSES.map(|c| format!("{text}{c}"))).collect();
        assert_eq!(texts.iter().find(|text| differs_from_peer(text, ours)), None);
    }
    assert!(differs_from_peer("א12", |text| text.chars().rev().collect()), "a planted fault");
}

#[test]
fn longer_texts_are_ordered_as_by_the_peer() {
    let characters = [&CLASSES[..], &['b', 'ב', 'ت', '2', '٢', '۳', '+', ',', ' ']].concat();
    let parts: Vec<_> = random::texts(&characters, 20_000).collect();
    let mut texts = parts.chunks(2).map(<[_]>::concat);
    assert_eq!(texts.find(|text| differs_from_peer(text, ours)), None);
}

#[test]
fn marks_stay_after_their_base_and_in_order() {
    assert_eq!(ours("א\u{5B8}\u{5BC}ב\u{5B4}.e\u{301}"), "ב\u{5B4}א\u{5B8}\u{5BC}.e\u{301}");
    assert_eq!(ours("א1\u{301}2"), "1\u{301}2א");
}

#[test]
fn the_key_of_a_name_follows_its_display_and_ignores_the_root() {
    let key = |displayed| Ok(text::skeleton(displayed));
    assert_eq!(bidi_skeleton("xn--12-uld.com"), key("12א.com"));
    assert_eq!(bidi_skeleton("xn--2-zhcq.com。"), key("12א.com"));
    assert_eq!(skeleton("xn--12-uld.com"), key("א12.com"));
    assert_eq!(bidi_skeleton("א.ב."), key("ב.א"));
    assert_eq!(bidi_skeleton("аpplé.com."), skeleton("applé.com"));
    assert_eq!(bidi_skeleton("a b.com"), Err(idna_core::to_ascii("a b.com").unwrap_err()));
}
