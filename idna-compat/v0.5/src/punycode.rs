//! Punycode (RFC 3492), without the `xn--` prefix.
//!
//! Each function gives `None` for text of more than 2,000 code points.

use alloc::string::String;
use alloc::vec::Vec;

/// Encodes `input`.
pub fn encode_str(input: &str) -> Option<String> {
    idna_core::punycode::encode(input).ok()
}

/// Encodes the code points of `input`.
pub fn encode(input: &[char]) -> Option<String> {
    encode_str(&String::from_iter(input))
}

/// Decodes `input`, or gives `None` if it is malformed.
pub fn decode_to_string(input: &str) -> Option<String> {
    idna_core::punycode::decode(input).ok()
}

/// Decodes `input` to code points, or gives `None` if it is malformed.
pub fn decode(input: &str) -> Option<Vec<char>> {
    decode_to_string(input).map(|text| text.chars().collect())
}
