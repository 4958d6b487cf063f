//! Raw Punycode, NFC and `status`.

#![no_main]

use idna_core::{Status, punycode, status, to_nfc};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(encoded) = punycode::encode(text) {
        assert_eq!(punycode::decode(&encoded).as_deref(), Ok(text));
    }
    // The fast path for A-labels relies on each text having only one encoding.
    if let Ok(decoded) = punycode::decode(text) {
        assert!(punycode::encode(&decoded).unwrap().eq_ignore_ascii_case(text));
    }
    if let Ok(normalized) = to_nfc(text) {
        assert!(to_nfc(&normalized).map_or(true, |again| again == normalized));
    }
    for c in text.chars() {
        if let Status::Mapped(mapping) = status(c) {
            assert!(
                mapping
                    .chars()
                    .all(|to| matches!(status(to), Status::Valid | Status::Deviation(_)))
            );
        }
    }
});
