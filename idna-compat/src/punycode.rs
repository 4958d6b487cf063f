//! Punycode (RFC 3492), without the `xn--` prefix.
//!
//! Each function gives `None` for text of more than 2,000 code points.
//!
//! ```
//! assert_eq!(idna::punycode::encode_str("bücher").as_deref(), Some("bcher-kva"));
//! assert_eq!(idna::punycode::decode_to_string("bcher-kva").as_deref(), Some("bücher"));
//! ```

use alloc::string::String;
use alloc::vec::Vec;

use idna_core::MAX_LABEL_CODE_POINTS;
use idna_core::internals::{CodePoints, Output};

/// Encodes `input`.
pub fn encode_str(input: &str) -> Option<String> {
    let mut label = CodePoints::new();
    for c in input.chars().take(MAX_LABEL_CODE_POINTS + 1) {
        label.push(c);
    }
    encode(&label)
}

/// Encodes the code points of `input`.
pub fn encode(input: &[char]) -> Option<String> {
    (input.len() <= MAX_LABEL_CODE_POINTS).then(|| {
        let mut out = Output::new();
        out.push_a_label(input);
        out.as_str()["xn--".len()..].into()
    })
}

/// Decodes `input`, or gives `None` if it is malformed.
pub fn decode_to_string(input: &str) -> Option<String> {
    let mut label = CodePoints::new();
    let mut out = Output::new();
    decode_into(input, &mut label)?;
    out.push_chars(&label);
    Some(out.as_str().into())
}

/// Decodes `input` to code points, or gives `None` if it is malformed.
pub fn decode(input: &str) -> Option<Vec<char>> {
    let mut label = CodePoints::new();
    decode_into(input, &mut label).map(|()| label.to_vec())
}

fn decode_into(input: &str, label: &mut CodePoints) -> Option<()> {
    let (basic, digits) = split(input.as_bytes());
    if basic.len() > MAX_LABEL_CODE_POINTS || !basic.is_ascii() {
        return None;
    }
    label.decode(basic.iter().copied(), digits)
}

/// Splits Punycode into its basic code points and its digits (RFC 3492, 6.2). A delimiter with
/// nothing before it is left among the digits, where it is an error.
pub(crate) fn split(encoded: &[u8]) -> (&[u8], &[u8]) {
    match encoded.iter().rposition(|&byte| byte == b'-') {
        Some(delimiter) if delimiter > 0 => (&encoded[..delimiter], &encoded[delimiter + 1..]),
        _ => (&[], encoded),
    }
}
