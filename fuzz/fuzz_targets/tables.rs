//! Reads the input as a table in text, and also as choices from which a nearly valid table is built.

#![no_main]

use idna_lgr::{Disposition, Format, Ruleset};
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use libfuzzer_sys::fuzz_target;

const CODE_POINTS: [&str; 6] = ["U+0061", "0062", "u+0063(1,2)", "0x0064", "U+0061 U+0062", ""];
const SEPARATORS: [&str; 9] = [";", ";", ";", ",", "|", ":", "-", " ", " # "];
const LABELS: [&str; 6] = ["a", "b", "c", "d", "ab", "abcd"];

fuzz_target!(|bytes: &[u8]| {
    check(bytes);
    if let Ok(text) = made(&mut Unstructured::new(bytes)) {
        let answers = check(text.as_bytes());
        let from_windows = format!("\u{FEFF}{}", text.replace('\n', " \r\n"));
        let utf16 = Vec::from_iter(from_windows.encode_utf16().flat_map(u16::to_le_bytes));
        assert_eq!(check(&utf16), answers);
        // A line that cannot be read must be an error, and not be skipped.
        assert_eq!(check(format!("{text}stray\n").as_bytes()), None);
    }
});

/// Returns the table's answers for some labels, if it is a text table that loads.
fn check(bytes: &[u8]) -> Option<Vec<String>> {
    let ruleset = match Ruleset::from_bytes(bytes) {
        Ok(ruleset) => ruleset,
        Err(error) => {
            assert!(!error.to_string().contains(char::is_control));
            return None;
        }
    };
    let format = ruleset.metadata().format;
    if format == Format::Xml {
        return None;
    }
    let mut answers = Vec::from_iter(ruleset.warnings().iter().map(ToString::to_string));
    for label in LABELS {
        let disposition = ruleset.disposition(label);
        assert!(matches!(disposition, Disposition::Valid | Disposition::Invalid));
        answers.push(disposition.to_string());
        for variant in ruleset.variants(label).take(8).flatten() {
            match variant.disposition {
                Disposition::Allocatable => assert_eq!(format, Format::Rfc3743),
                Disposition::Blocked => assert_ne!(format, Format::List),
                other => panic!("a variant is {other}"),
            }
            answers.push(format!("{variant:?}"));
        }
    }
    Some(answers)
}

fn made(input: &mut Unstructured) -> Result<String> {
    let mut text = String::new();
    for _ in 0..input.int_in_range(1..=5)? {
        text += input.choose(&CODE_POINTS)?;
        for _ in 0..input.int_in_range(0..=4)? {
            text += input.choose(&SEPARATORS)?;
            text += input.choose(&CODE_POINTS)?;
        }
        text.push('\n');
    }
    Ok(text)
}
