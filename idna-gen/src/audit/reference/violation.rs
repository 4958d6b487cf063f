//! The rules that a name can break.

use crate::base::code_point::CodePoint;

/// A rule, shown with its place in its standard. Steps and criteria of UTS #46 are numbered as in
/// revision 35, whatever the version.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display)]
pub(crate) enum Rule {
    #[strum(to_string = "UTS #46, 4, step 1: no code point of the input may be disallowed")]
    DisallowedInput,
    #[strum(to_string = "UTS #46, 4, step 4.1.1: an xn-- label must be ASCII")]
    NonAsciiPunycode,
    #[strum(to_string = "UTS #46, 4, step 4.1.2: an xn-- label must be valid Punycode")]
    InvalidPunycode,
    #[strum(to_string = "UTS #46, 4, step 4.1.3: an xn-- label must decode to more than ASCII")]
    AsciiInPunycode,
    #[strum(to_string = "UTS #46, 4.1, criterion 1: a label must be in NFC")]
    Nfc,
    #[strum(to_string = "UTS #46, 4.1, criterion 2: no hyphens in the third and fourth place")]
    HyphensInThirdAndFourth,
    #[strum(to_string = "UTS #46, 4.1, criterion 3: a label must not begin or end with a hyphen")]
    HyphenAtEdge,
    #[strum(to_string = "UTS #46, 4.1, criterion 4: a decoded label must not begin with xn--")]
    AcePrefix,
    #[strum(to_string = "UTS #46, 4.1, criterion 5: a label must not hold a full stop")]
    FullStop,
    #[strum(to_string = "UTS #46, 4.1, criterion 6: a label must not begin with a mark")]
    LeadingMark,
    #[strum(to_string = "UTS #46, 4.1, criterion 7: each code point must be valid in the table")]
    Status,
    #[strum(to_string = "UTS #46, 4.1, criterion 7: ASCII must be a letter, digit or hyphen")]
    Std3,
    #[strum(to_string = "URL Standard: a domain must not hold a forbidden domain code point")]
    UrlCodePoint,
    #[strum(to_string = "RFC 5892, A.1: U+200C must follow a virama or part joining letters")]
    NonJoiner,
    #[strum(to_string = "RFC 5892, A.2: U+200D must follow a virama")]
    Joiner,
    #[strum(to_string = "RFC 5892, A.3 to A.9: a CONTEXTO code point must be in its context")]
    ContextO,
    /// A condition of the bidi rule, with its number.
    #[strum(to_string = "RFC 5893, 2, condition {0}")]
    Bidi(&'static str),
    #[strum(to_string = "UTS #46, 4.2, step 3: Punycode must be able to encode the label")]
    Unencodable,
    #[strum(to_string = "UTS #46, 4.2, step 4.1: a name must have 1 to 253 characters")]
    NameLength,
    #[strum(to_string = "UTS #46, 4.2, step 4.2: a label must have 1 to 63 characters")]
    LabelLength,
    #[strum(to_string = "UTS #46, 4.2, step 4.2: a name must not end with a dot")]
    RootDot,
    /// A rule of IDNA2003 or IDNA2008. Its text is written where the rule is checked.
    #[strum(to_string = "{0}")]
    Rfc(&'static str),
}

crate::base::json::serialize_as_text!(Rule);

/// An error that was recorded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Violation {
    pub(crate) rule: Rule,
    /// The index of the label, unless the rule is about the whole name.
    pub(crate) label: Option<usize>,
    /// The code point to blame, if there is one.
    pub(crate) code_point: Option<CodePoint>,
}

/// Records the errors of one label, or of the whole name.
pub(super) struct Recorder<'a> {
    pub(super) errors: &'a mut Vec<Violation>,
    pub(super) label: Option<usize>,
}

impl Recorder<'_> {
    pub(super) fn require(&mut self, rule: Rule, holds: bool) {
        if !holds {
            self.errors.push(Violation { rule, label: self.label, code_point: None });
        }
    }

    pub(super) fn require_of(&mut self, cp: CodePoint, rule: Rule, holds: bool) {
        if !holds {
            self.errors.push(Violation { rule, label: self.label, code_point: Some(cp) });
        }
    }
}
