use idna_core::idna2008::{self, Request};
use idna_core::{Form, MAX_INPUT_BYTES, MAX_LABEL_CODE_POINTS, Profile, Rule, punycode};

use crate::rule;

/// The entry points that take Unicode to Punycode.
fn encoders(text: &str) -> Vec<Option<Rule>> {
    vec![
        rule(Profile::LENIENT.to_ascii(text)),
        rule(Profile::LENIENT.to_ascii_bytes(text.as_bytes())),
        rule(Profile::LENIENT.to_ascii_into(text, &mut String::new())),
        rule(Profile::LENIENT.to_unicode(text).1),
        rule(Profile::LENIENT.to_unicode_bytes(text.as_bytes()).1),
        rule(Profile::LENIENT.to_unicode_into(text, &mut String::new())),
        Profile::LENIENT.diagnose(text, Form::Ascii).violations.first().map(|error| error.rule()),
        rule(Profile::URL.to_ascii(text)),
        rule(Profile::IDNA2008.to_ascii(text)),
        rule(Profile::LENIENT.validate(text)),
        rule(Profile::LENIENT.to_ascii_in(text, &mut [])),
        rule(Profile::LENIENT.write_ascii(text, &mut String::new())),
        rule(Profile::LENIENT.write_unicode(text, &mut String::new())),
        rule(Profile::LENIENT.name(text)),
        rule(idna2008::preprocess(text)),
        rule(idna2008::lookup(text)),
        rule(idna2008::register(Request::ULabel(text))),
        rule(idna2008::labels_equal(text, "a")),
        rule(punycode::encode(text)),
    ]
}

#[test]
fn every_entry_point_refuses_input_past_the_limit() {
    let text = "a".repeat(MAX_INPUT_BYTES + 1);
    let mut rules = encoders(&text);
    rules.extend([rule(punycode::decode(&text)), rule(idna_core::to_nfc(&text))]);
    rules.extend([
        rule(Profile::HOST.validate(&text)),
        rule(Profile::HOST.to_ascii_in(&text, &mut [])),
    ]);
    rules.push(rule(idna2008::register(Request::ALabel(&text))));
    #[cfg(feature = "cidnuc")]
    {
        use idna_core::cidnuc::*;
        rules.extend([rule(encode_label(&text)), rule(decode_label(&text))]);
        rules.extend([rule(encode_name(&text)), rule(decode_name(&text).1)]);
    }
    assert_eq!(rules, vec![Some(Rule::InputLimit); rules.len()]);
    assert_eq!(Profile::LENIENT.to_unicode(&text).0, text);
    assert_eq!(Profile::LENIENT.to_ascii(&text[1..]).unwrap(), &text[1..]);
}

#[test]
fn every_entry_point_refuses_a_label_past_the_limit() {
    let rules = encoders(&"ü".repeat(MAX_LABEL_CODE_POINTS + 1));
    assert_eq!(rules, vec![Some(Rule::LabelLimit); rules.len()]);

    // Each `a` repeats the last code point.
    let longer =
        Profile::LENIENT.to_ascii(&"ü".repeat(MAX_LABEL_CODE_POINTS)).unwrap().into_owned() + "a";
    assert_eq!(rule(punycode::decode(&longer[4..])), Some(Rule::LabelLimit));
    assert_eq!(rule(idna2008::lookup(&longer)), Some(Rule::LabelLimit));
    assert_eq!(
        rule(Profile::LENIENT.ignore_invalid_punycode(true).to_ascii(&longer)),
        Some(Rule::LabelLimit)
    );
}

#[test]
fn the_limit_on_a_label_comes_before_an_earlier_error() {
    // Each of these ligatures maps to eighteen code points.
    assert_eq!(
        rule(idna_core::to_ascii(&format!("a b.{}", "ﷺ".repeat(112)))),
        Some(Rule::LabelLimit)
    );
}

#[test]
fn the_widest_label_within_the_limit_round_trips() {
    let label: String =
        ['a', '\u{80}', char::MAX, '中'].iter().cycle().take(MAX_LABEL_CODE_POINTS).collect();
    assert_eq!(punycode::decode(&punycode::encode(&label).unwrap()).unwrap(), label);
}

#[test]
fn ignored_characters_do_not_count_towards_a_label() {
    assert_eq!(idna_core::to_ascii(&format!("ü{}", "\u{AD}".repeat(30_000))).unwrap(), "xn--tda");
}
