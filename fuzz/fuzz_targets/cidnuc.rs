//! CIDNUC, whose encodings must be unique.

#![no_main]

use idna_core::cidnuc::{decode_label, decode_name, encode_label, encode_name};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(encoded) = encode_label(text) {
        assert!(encoded.len() <= 63);
        assert_eq!(decode_label(&encoded).unwrap(), idna_core::to_nfc(text).unwrap());
    }
    if let Ok(decoded) = decode_label(text) {
        assert!(encode_label(&decoded).unwrap().eq_ignore_ascii_case(text));
    }
    assert_eq!(decode_name(text).0.split('.').count(), text.split('.').count());
    assert!(encode_name(text).map_or(true, |name| name.is_ascii()));
});
