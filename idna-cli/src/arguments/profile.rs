//! The profiles by name, and the flags that change them.

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};
use idna_core::{AsciiSet, Form, Profile};

use crate::advice::Setting;
use crate::conversion::Conversion;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ProfileName {
    /// Like lenient, but refuses ASCII characters that no host name can contain, and names too long for the DNS
    Dns,
    /// UTS #46 with CheckBidi and CheckJoiners
    Lenient,
    /// Like lenient, with CheckHyphens, UseSTD3ASCIIRules and VerifyDnsLength
    Strict,
    /// The URL Standard's domain parser
    Url,
    /// The mapping of UTS #46, then the rules of IDNA2008
    Idna2008,
    /// For a name to connect to: letters, digits, hyphens and underscores, and no IP address
    Host,
    /// For the owner names of real zones: like dns, with any printable ASCII but the space and the backslash, and ASCII labels exempt from the bidi rule
    Zone,
}

impl std::fmt::Display for ProfileName {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.to_possible_value().map_or(Ok(()), |value| f.pad(value.get_name()))
    }
}

trait Switch {
    /// Makes a flag mean true when it is given alone, and lets it take `=true` or `=false`.
    fn switch(self) -> Self;
}

impl Switch for clap::Arg {
    fn switch(self) -> Self {
        let optional = self.value_name("BOOL").num_args(0..=1).require_equals(true);
        optional.default_missing_value("true").hide_possible_values(true)
    }
}

#[derive(Args)]
#[command(
    next_help_heading = "Profile and flags (a flag overrides the profile; --FLAG=false turns it off)"
)]
pub(crate) struct Options {
    /// The rules to start from. The default is dns. Without this option, a line that looks like several fields or quoted text is also refused
    #[arg(long, value_name = "PROFILE")]
    profile: Option<ProfileName>,
    /// Refuse a hyphen at either end of a label, and hyphens in both its third and fourth place
    #[arg(long, switch())]
    check_hyphens: Option<bool>,
    /// Apply the bidi rule of RFC 5893 to names with right-to-left text
    #[arg(long, switch())]
    check_bidi: Option<bool>,
    /// Exempt * and ASCII labels that start with _ from the bidi rule, as dns, host and zone do
    #[arg(long, switch())]
    bidi_exempts_service_labels: Option<bool>,
    /// Exempt ASCII labels other than A-labels from the bidi rule, such as 163 before an Arabic name, as zone does
    #[arg(long, switch())]
    bidi_exempts_ascii_labels: Option<bool>,
    /// Allow the invisible joiners U+200C and U+200D only where a script needs them
    #[arg(long, switch())]
    check_joiners: Option<bool>,
    /// Refuse all ASCII other than letters, digits and hyphens
    #[arg(long, switch())]
    use_std3_ascii_rules: Option<bool>,
    /// Map ß, ς and the joiners as IDNA2003 did
    #[arg(long, alias = "transitional", switch())]
    transitional_processing: Option<bool>,
    /// Require 1 to 63 bytes in each label, and at most 253 in the name
    #[arg(long, switch())]
    verify_dns_length: Option<bool>,
    /// Keep an xn-- label that cannot be decoded
    #[arg(long, switch())]
    ignore_invalid_punycode: Option<bool>,
    /// Allow a final dot when lengths are verified
    #[arg(long, switch())]
    allow_root_dot: Option<bool>,
    /// Map and normalize names, as every profile does. Turn it off for names from a certificate or a log
    #[arg(long, switch())]
    allow_mapping: Option<bool>,
    /// Refuse all ASCII other than letters, digits, hyphens and these characters
    #[arg(long, value_name = "CHARS", value_parser = ascii_set, conflicts_with = "use_std3_ascii_rules")]
    allow_ascii: Option<AsciiSet>,
}

type Setter = fn(Profile, bool) -> Profile;

impl Options {
    pub(crate) fn profile(&self) -> ProfileName {
        self.profile.unwrap_or(ProfileName::Dns)
    }

    pub(crate) fn conversion(&self, form: Form) -> Conversion {
        let expected = self.profile.is_none().then(|| self.allow_ascii.unwrap_or(AsciiSet::LDH));
        let profile = self.applied_to(self.profile());
        Conversion { profile, form, expected, setting: Setting::List }
    }

    pub(crate) fn applied_to(&self, name: ProfileName) -> Profile {
        let mut profile = match name {
            ProfileName::Dns => Profile::DNS,
            ProfileName::Lenient => Profile::LENIENT,
            ProfileName::Strict => Profile::STRICT,
            ProfileName::Url => Profile::URL,
            ProfileName::Idna2008 => Profile::IDNA2008,
            ProfileName::Host => Profile::HOST,
            ProfileName::Zone => Profile::ZONE,
        };
        if let Some(set) = self.allow_ascii {
            profile = profile.allowed_ascii(set);
        }
        for (value, set) in self.flags() {
            if let Some(value) = value {
                profile = set(profile, value);
            }
        }
        profile
    }

    /// Refuses the flags that would have no effect on a pattern.
    pub(crate) fn check_for_patterns(&self) -> Result<()> {
        ensure!(
            self.verify_dns_length != Some(false),
            "--patterns always verifies DNS lengths; leave out --verify-dns-length=false"
        );
        for c in ['*', ':', '?', '#'] {
            ensure!(
                !self.allow_ascii.is_some_and(|set| set.contains(c)),
                "the name in a pattern cannot have '{c}'; leave it out of --allow-ascii"
            );
        }
        Ok(())
    }

    fn flags(&self) -> [(Option<bool>, Setter); 11] {
        [
            (self.check_hyphens, Profile::check_hyphens),
            (self.check_bidi, Profile::check_bidi),
            (self.bidi_exempts_service_labels, Profile::bidi_exempts_service_labels),
            (self.bidi_exempts_ascii_labels, Profile::bidi_exempts_ascii_labels),
            (self.check_joiners, Profile::check_joiners),
            (self.use_std3_ascii_rules, Profile::use_std3_ascii_rules),
            (self.transitional_processing, Profile::transitional_processing),
            (self.verify_dns_length, Profile::verify_dns_length),
            (self.ignore_invalid_punycode, Profile::ignore_invalid_punycode),
            (self.allow_root_dot, Profile::allow_root_dot),
            (self.allow_mapping, Profile::allow_mapping),
        ]
    }
}

fn ascii_set(characters: &str) -> Result<AsciiSet, &'static str> {
    if !characters.is_ascii() {
        return Err("only ASCII can be listed");
    }
    Ok(AsciiSet::LDH.with(characters))
}
