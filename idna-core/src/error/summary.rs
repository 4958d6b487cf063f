//! Rules as short phrases, for a heading or a count of errors by kind.

use core::fmt::{self, Display, Formatter};

use super::Rule;

/// Writes a short phrase for the fault. The [`Error`](crate::Error) also says where it is.
///
/// ```
/// assert_eq!(idna_core::Rule::LabelTooLong.to_string(), "a label longer than 63 bytes");
/// ```
impl Display for Rule {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(phrase(*self))
    }
}

fn phrase(rule: Rule) -> &'static str {
    use Rule::*;
    match rule {
        PunycodeNotAscii => "an xn-- label that is not ASCII",
        InvalidPunycode => "invalid Punycode",
        NeedlessPunycode => "an xn-- label that encodes no international character",
        NotNfc => "a label that is not in normalization form C",
        HyphensInThirdAndFourth => "hyphens in the third and fourth place of a label",
        HyphenAtEdge => "a hyphen at the start or end of a label",
        AcePrefix => "a label that starts with xn-- even when decoded",
        FullStop => "a dot within a label",
        LeadingMark => "a combining mark at the start of a label",
        InvalidStatus => "a character that is not valid in a domain name",
        Std3Ascii => "ASCII other than letters, digits and hyphens",
        ForbiddenAscii => "ASCII that a host name cannot hold",
        ZeroWidthNonJoiner => "a zero width non-joiner out of context",
        ZeroWidthJoiner => "a zero width joiner out of context",
        BidiFirst => "a label that starts with no letter, in a name with right-to-left text",
        BidiRtlContent => "a character that a right-to-left label cannot contain",
        BidiRtlEnd => "a character that a right-to-left label cannot end with",
        BidiMixedNumbers => "European and Arabic digits in one label",
        BidiLtrContent => "a character that a left-to-right label cannot contain",
        BidiLtrEnd => "a character that a left-to-right label cannot end with",
        EmptyName => "an empty name",
        NameTooLong => "a name longer than 253 bytes",
        EmptyLabel => "an empty label",
        LabelTooLong => "a label longer than 63 bytes",
        RootDot => "a final dot",
        EmptyUnicodeLabel => "an empty label in the Unicode form",
        InvalidUtf8 => "input that is not UTF-8",
        InputLimit => "input past the limit on its length",
        LabelLimit => "a label past the limit on its code points",
        Idna2008Disallowed => "a character that IDNA2008 disallows",
        Idna2008Unassigned => "an unassigned code point",
        MiddleDot => "a middle dot out of context",
        GreekKeraia => "a Greek keraia out of context",
        HebrewGeresh => "a Hebrew geresh or gershayim out of context",
        KatakanaMiddleDot => "a Katakana middle dot out of context",
        MixedArabicIndicDigits => "both kinds of Arabic-Indic digits in one label",
        NotULabel => "a U-label that has only ASCII",
        NotALabel => "an A-label that does not start with xn--",
        ALabelNotLowercase => "a capital in an A-label",
        LabelMismatch => "an A-label and a U-label that do not match",
        CidnucPlainLabel => "a label that CIDNUC does not encode",
        CidnucIllegalCharacter => "a character that CIDNUC forbids",
        CidnucTooLong => "a label too long for CIDNUC",
        CidnucNoTag => "a CIDNUC label that does not start with aq8",
        CidnucMalformed => "invalid CIDNUC",
        CidnucNotCanonical => "CIDNUC that is not the one encoding of its text",
        EndsInNumber => "a number as the last label",
        BufferTooSmall => "a buffer too small for the name",
        WriteFailed => "a failure to write the name",
        WireMalformed => "a malformed name in wire form",
        WireCompressed => "a compressed name in wire form",
        WireNotAscii => "a label in wire form that is not ASCII",
        NeedsMapping => "a character that mapping would change",
        MisplacedWildcard => "a misplaced wildcard",
        PatternHasPort => "a port in a pattern",
        PatternIsUrl => "a URL in place of a pattern",
        PatternIsIpAddress => "an IP address in place of a pattern",
    }
}
