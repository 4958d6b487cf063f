//! Checks that Punycode and NFC give the same results in the caller's buffer as when they allocate.

use allocation_counter::measure;
use idna_core::punycode::{self, Failure, decode_in, encode_in};
use idna_core::{to_nfc, to_nfc_in};
use proptest::prelude::*;

use crate::names;

fn assert_same_punycode(text: &str) {
    let chars = Vec::from_iter(text.chars());
    let expected = punycode::encode(text).unwrap();
    let mut bytes = vec![0; expected.len()];
    let mut decoded = vec!['\0'; chars.len()];
    let allocations = measure(|| {
        assert_eq!(encode_in(&chars, &mut bytes), Ok(expected.as_bytes()));
        assert_eq!(decode_in(&bytes, &mut decoded), Ok(&*chars));
    });
    assert_eq!(allocations.count_total, 0);
    if !text.is_empty() {
        assert_eq!(decode_in(&bytes, &mut decoded[1..]), Err(Failure::NoRoom));
        assert_eq!(encode_in(&chars, &mut bytes[1..]), Err(Failure::NoRoom));
    }
}

fn assert_same_nfc(text: &str) {
    let chars = Vec::from_iter(text.chars());
    let expected = Vec::from_iter(to_nfc(text).unwrap().chars());
    let mut buffer = vec!['\0'; 4 * chars.len()];
    let allocations = measure(|| assert_eq!(to_nfc_in(&chars, &mut buffer), Some(&*expected)));
    assert_eq!(allocations.count_total, 0);
}

#[test]
fn the_failures_of_punycode_are_told_apart() {
    let decode = |punycode: &[u8]| decode_in(punycode, &mut ['\0'; 8]).err();
    for malformed in [&b"9"[..], b"-a", b"a_", b"\xFC-a", b"ib9b", b"en32g"] {
        assert_eq!(decode(malformed), Some(Failure::Malformed));
    }
    assert_eq!(decode(b"999999999"), Some(Failure::Overflow));
    let far_apart = [vec!['a'; 4000], vec![char::MAX]].concat();
    assert_eq!(encode_in(&far_apart, &mut [0; 5000]), Err(Failure::Overflow));
}

#[test]
fn four_times_the_length_holds_every_decomposition() {
    let has_decomposition = |&c: &char| idna_tables::decomposition(c).is_some();
    for c in ('\0'..=char::MAX).filter(has_decomposition) {
        assert_same_nfc(&format!("{c}"));
        assert_same_nfc(&format!("a{c}\u{323}"));
        assert!(to_nfc_in(&[c, '\u{340}'], &mut ['\0'; 5]).is_some());
    }
}

proptest! {
    #![proptest_config(names::seeded(1_000))]

    #[test]
    fn labels(label in names::label()) {
        assert_same_punycode(&label);
        assert_same_nfc(&label);
    }

    #[test]
    fn any_digits(punycode in "([a-z]{1,20}-)?[a-zA-Z0-9]{1,12}[a-d]{0,50}") {
        let mut buffer = ['\0'; 100];
        let decoded = decode_in(punycode.as_bytes(), &mut buffer).map(String::from_iter);
        assert_eq!(decoded.ok(), punycode::decode(&punycode).ok());
    }

    #[test]
    fn long_runs_of_marks(text in prop::collection::vec(prop::char::range('\u{2FF}', '\u{362}'), 0..400)) {
        assert_same_nfc(&String::from_iter(text));
    }
}
