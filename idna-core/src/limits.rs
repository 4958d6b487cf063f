//! Bounds on the input, far above any real name.

/// The longest name or other string, in bytes of UTF-8, that the library accepts.
///
/// Past it the error is [`Rule::InputLimit`](crate::Rule::InputLimit), whatever the profile.
pub const MAX_INPUT_BYTES: usize = 65_536;

/// The most code points in a label that Punycode encodes or decodes, after mapping and NFC.
///
/// Past it the error is [`Rule::LabelLimit`](crate::Rule::LabelLimit). An ASCII label that does not
/// start with `xn--` has no such limit.
pub const MAX_LABEL_CODE_POINTS: usize = 2_000;

/// RFC 1034, section 3.1.
pub(crate) const DNS_LABEL_BYTES: usize = 63;

/// The longest name in text form, not counting a root dot.
pub(crate) const DNS_NAME_BYTES: usize = 253;
