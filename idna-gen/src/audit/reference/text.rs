//! Names as sequences of code points. The test files hold lone surrogates, which a `str` cannot.

use super::punycode;
use crate::base::code_point::CodePoint;

pub(crate) type Text = Vec<CodePoint>;

pub(super) const FULL_STOP: CodePoint = CodePoint::of('.');
pub(super) const HYPHEN: CodePoint = CodePoint::of('-');
pub(super) const ACE_PREFIX: [CodePoint; 4] =
    [CodePoint::of('x'), CodePoint::of('n'), HYPHEN, HYPHEN];

pub(crate) fn code_points(text: &str) -> Text {
    let mut result = Vec::with_capacity(text.len());
    result.extend(text.chars().map(CodePoint::of));
    result
}

/// A surrogate becomes U+FFFD.
pub(crate) fn string(text: &[CodePoint]) -> String {
    text.iter().map(|cp| cp.to_char().unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

pub(crate) fn is_ascii(text: &[CodePoint]) -> bool {
    text.iter().all(|cp| cp.is_ascii())
}

/// An ASCII label as it is, and any other as `xn--` and its Punycode. `None` if Punycode fails.
pub(crate) fn a_label(label: &[CodePoint]) -> Option<Text> {
    if is_ascii(label) {
        return Some(label.to_vec());
    }
    Some([&ACE_PREFIX[..], &punycode::encode(label)?].concat())
}

/// The labels before the empty root label, which a final dot makes.
pub(super) fn without_root(labels: &[Text]) -> &[Text] {
    match labels {
        [before @ .., root] if root.is_empty() && !before.is_empty() => before,
        all => all,
    }
}
