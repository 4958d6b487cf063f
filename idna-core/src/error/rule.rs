//! The rules that a name can break.

/// A rule that a name can break.
///
/// A code such as P4 is the rule's status code in IdnaTestV2.txt, the conformance test of UTS #46.
/// A *bidi name* is a name that has right-to-left text in any of its labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// P4: an `xn--` label contains a code point that is not ASCII.
    PunycodeNotAscii,
    /// P4: the Punycode cannot be decoded.
    InvalidPunycode,
    /// P4: an `xn--` label decodes to nothing, or to ASCII only.
    NeedlessPunycode,
    /// V1: the label is not in NFC.
    NotNfc,
    /// V2: hyphens in the third and fourth position.
    HyphensInThirdAndFourth,
    /// V3: a hyphen at the start or the end.
    HyphenAtEdge,
    /// V4: a decoded label begins with `xn--`.
    AcePrefix,
    /// V5: a full stop in a label.
    FullStop,
    /// V6: a combining mark at the start.
    LeadingMark,
    /// V7: a code point whose status is not `valid` or `deviation`.
    InvalidStatus,
    /// U1: ASCII other than letters, digits and the hyphen, under UseSTD3ASCIIRules.
    Std3Ascii,
    /// ASCII outside the profile's [`AsciiSet`](crate::AsciiSet).
    ForbiddenAscii,
    /// C1: U+200C out of context.
    ZeroWidthNonJoiner,
    /// C2: U+200D out of context.
    ZeroWidthJoiner,
    /// B1: in a bidi name, a label begins with something other than a letter.
    BidiFirst,
    /// B2: a right-to-left label contains a code point whose bidi class is not allowed there.
    BidiRtlContent,
    /// B3: a right-to-left label ends with something other than a letter or digit.
    BidiRtlEnd,
    /// B4: a right-to-left label has both European and Arabic numbers.
    BidiMixedNumbers,
    /// B5: in a bidi name, a left-to-right label contains a code point whose bidi class is not
    /// allowed there.
    BidiLtrContent,
    /// B6: in a bidi name, a left-to-right label ends with something other than a letter or digit.
    BidiLtrEnd,
    /// A4_1: the name is empty.
    EmptyName,
    /// A4_1: the ASCII form of the name is longer than 253 bytes. The output of
    /// [`diagnose`](crate::Profile::diagnose) has that form, if you need its length.
    NameTooLong,
    /// A4_2: a label is empty.
    EmptyLabel,
    /// A4_2: the ASCII form of a label is longer than 63 bytes. The output of
    /// [`diagnose`](crate::Profile::diagnose) has that form.
    LabelTooLong,
    /// A4_2: the name ends with a dot, and the profile allows none.
    RootDot,
    /// X4_2: ToUnicode met an empty label other than the root.
    EmptyUnicodeLabel,
    /// The input is not UTF-8.
    InvalidUtf8,
    /// The input is longer than [`MAX_INPUT_BYTES`](crate::MAX_INPUT_BYTES).
    InputLimit,
    /// A label is longer than [`MAX_LABEL_CODE_POINTS`](crate::MAX_LABEL_CODE_POINTS).
    LabelLimit,
    /// RFC 5892: a DISALLOWED code point.
    Idna2008Disallowed,
    /// RFC 5892: an UNASSIGNED code point.
    Idna2008Unassigned,
    /// RFC 5892, A.3: U+00B7 out of context.
    MiddleDot,
    /// RFC 5892, A.4: U+0375 out of context.
    GreekKeraia,
    /// RFC 5892, A.5 and A.6: U+05F3 or U+05F4 out of context.
    HebrewGeresh,
    /// RFC 5892, A.7: U+30FB out of context.
    KatakanaMiddleDot,
    /// RFC 5892, A.8 and A.9: both kinds of Arabic-Indic digits in one label.
    MixedArabicIndicDigits,
    /// RFC 5891, 4.2.4: what should be a U-label has only ASCII.
    NotULabel,
    /// RFC 5891, 4.2.1: what should be an A-label lacks the `xn--` prefix.
    NotALabel,
    /// RFC 5891, 4.2.1: an A-label to register has capital letters.
    ALabelNotLowercase,
    /// RFC 5891, 4.2.1 and 5.3: an A-label and a U-label do not convert to each other.
    LabelMismatch,
    /// CIDNUC, 2.2.1: a label of letters, digits and hyphens is not to be encoded.
    CidnucPlainLabel,
    /// CIDNUC, 2.2.2: a code point of table 1.
    CidnucIllegalCharacter,
    /// CIDNUC, 2.2.5: more than 37 octets after compression.
    CidnucTooLong,
    /// CIDNUC, 2.3.1: the label lacks the `aq8` tag.
    CidnucNoTag,
    /// CIDNUC, 2.3.2 to 2.3.4: not Base32 of compressed UTF-16.
    CidnucMalformed,
    /// CIDNUC, 4: the label is not the canonical encoding of its text.
    CidnucNotCanonical,
    /// The last label is a number, which [`Profile::HOST`](crate::Profile::HOST) refuses.
    EndsInNumber,
    /// The name is valid, but the caller's buffer cannot hold it.
    BufferTooSmall,
    /// The name is valid, but the caller's writer failed.
    WriteFailed,
    /// RFC 1035, 3.1: the bytes are not one name in wire form.
    WireMalformed,
    /// RFC 1035, 4.1.4: a name in wire form has a compression pointer, which needs the whole DNS message.
    WireCompressed,
    /// A label in wire form has a byte that is not ASCII.
    WireNotAscii,
    /// A code point that mapping would replace or remove, where the profile
    /// [allows no mapping](crate::Profile::allow_mapping).
    NeedsMapping,
    /// A [`Pattern`](crate::Pattern) has a `*` anywhere but in a leading `*.`.
    MisplacedWildcard,
    /// The text of a pattern has a port.
    PatternHasPort,
    /// The text of a pattern is a URL.
    PatternIsUrl,
    /// The text of a pattern is an IP address, or ends in a number as an IPv4 address does.
    PatternIsIpAddress,
}

impl Rule {
    /// The status code in IdnaTestV2.txt, if there is one.
    pub fn code(self) -> Option<&'static str> {
        Some(match self {
            Self::PunycodeNotAscii | Self::InvalidPunycode | Self::NeedlessPunycode => "P4",
            Self::NotNfc => "V1",
            Self::HyphensInThirdAndFourth => "V2",
            Self::HyphenAtEdge => "V3",
            Self::AcePrefix => "V4",
            Self::FullStop => "V5",
            Self::LeadingMark => "V6",
            Self::InvalidStatus => "V7",
            Self::Std3Ascii => "U1",
            Self::ZeroWidthNonJoiner => "C1",
            Self::ZeroWidthJoiner => "C2",
            Self::BidiFirst => "B1",
            Self::BidiRtlContent => "B2",
            Self::BidiRtlEnd => "B3",
            Self::BidiMixedNumbers => "B4",
            Self::BidiLtrContent => "B5",
            Self::BidiLtrEnd => "B6",
            Self::EmptyName | Self::NameTooLong => "A4_1",
            Self::EmptyLabel | Self::LabelTooLong | Self::RootDot => "A4_2",
            Self::EmptyUnicodeLabel => "X4_2",
            _ => return None,
        })
    }

    pub(super) fn is_bidi(self) -> bool {
        use Rule::*;
        matches!(
            self,
            BidiFirst
                | BidiRtlContent
                | BidiRtlEnd
                | BidiMixedNumbers
                | BidiLtrContent
                | BidiLtrEnd
        )
    }
}
