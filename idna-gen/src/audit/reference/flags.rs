//! The choices that the standards leave to an implementation.

use std::fmt;

/// One choice. Those that a standard names are spelt as it spells them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumIter)]
pub(crate) enum Flag {
    /// IDNA2008: the input is first mapped with the table of UTS #46, as its section 4.4 allows.
    Uts46Mapping,
    /// IDNA2008: the input is first normalized to NFC (RFC 5891, 5.2).
    NormalizeInput,
    /// IDNA2003: code points that Unicode 3.2 does not have pass unchanged.
    AllowUnassigned,
    CheckHyphens,
    CheckBidi,
    /// IDNA2008: the bidi rule also applies to the left-to-right labels of a Bidi domain name.
    CheckBidiAcrossLabels,
    CheckJoiners,
    /// IDNA2008: the CONTEXTO rules are tested, which is optional on lookup.
    CheckContextO,
    #[strum(to_string = "UseSTD3ASCIIRules")]
    UseStd3AsciiRules,
    #[strum(to_string = "Transitional_Processing")]
    TransitionalProcessing,
    VerifyDnsLength,
    IgnoreInvalidPunycode,
    /// The URL Standard's forbidden domain code points are refused, as section 4.1.1 allows.
    ForbidUrlCodePoints,
    /// A name that is all ASCII is only lower-cased, as in the URL Standard's domain parser.
    OnlyLowercaseAsciiNames,
    /// The name is first percent-decoded, as in the URL Standard's host parser.
    DecodePercentEscapes,
    /// A name in brackets, or one that ends in a number, is an IP address, as in that host parser.
    ParseIpAddresses,
}

/// The flags that are true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Flags(u32);

impl Flags {
    pub(crate) const NONE: Self = Self(0);
    /// The `lenient` profile of the `idna` command.
    pub(crate) const LENIENT: Self =
        Self::NONE.with(Flag::CheckBidi, true).with(Flag::CheckJoiners, true);
    /// The `strict` profile, which is also what Unicode's test files assume.
    pub(crate) const STRICT: Self = Self::LENIENT
        .with(Flag::CheckHyphens, true)
        .with(Flag::UseStd3AsciiRules, true)
        .with(Flag::VerifyDnsLength, true);

    pub(crate) const fn with(self, flag: Flag, value: bool) -> Self {
        let bit = 1 << flag as u32;
        if value { Self(self.0 | bit) } else { Self(self.0 & !bit) }
    }

    pub(crate) const fn has(self, flag: Flag) -> bool {
        self.0 >> flag as u32 & 1 == 1
    }
}

impl fmt::Display for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let set = <Flag as strum::IntoEnumIterator>::iter().filter(|&flag| self.has(flag));
        let names: Vec<_> = set.map(|flag| flag.to_string()).collect();
        if names.is_empty() { f.write_str("no flag") } else { f.write_str(&names.join(", ")) }
    }
}
