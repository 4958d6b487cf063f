//! Choosing the flags of UTS #46 on the command line, with the names that the `idna` command uses.

use super::edition::Profile;
use crate::audit::reference::{Flag, Flags};

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum ProfileName {
    /// CheckBidi and CheckJoiners (the default)
    Lenient,
    /// Also CheckHyphens, UseSTD3ASCIIRules and VerifyDnsLength
    Strict,
    /// Like strict, with the categories and CONTEXTO rules of IDNA2008; a final dot is allowed
    Idna2008,
}

/// Makes an option that is on when given alone, and takes `=true` or `=false`.
trait Switch {
    fn switch(self) -> Self;
}

impl Switch for clap::Arg {
    fn switch(self) -> Self {
        let with_value = self.num_args(0..=1).require_equals(true).value_name("BOOL");
        with_value.default_missing_value("true").hide_possible_values(true)
    }
}

// These need the argument whose id is `names`: `--name` of `explain`, or `--names` of `changes`.
#[derive(Debug, clap::Args)]
#[group(requires = "names")]
#[command(next_help_heading = "Flags for names (a flag overrides the profile)")]
pub struct FlagOptions {
    /// The flags to start from
    #[arg(long, value_name = "P")]
    profile: Option<ProfileName>,
    /// Refuse hyphens at the ends of a label, or in its third and fourth place
    #[arg(long, switch())]
    check_hyphens: Option<bool>,
    /// Apply the bidi rule to names with right-to-left text
    #[arg(long, switch())]
    check_bidi: Option<bool>,
    /// Allow U+200C and U+200D only in their contexts
    #[arg(long, switch())]
    check_joiners: Option<bool>,
    /// Of ASCII, allow only letters, digits and hyphens
    #[arg(long, switch())]
    use_std3_ascii_rules: Option<bool>,
    /// Map the four deviation characters, as IDNA2003 did
    #[arg(long, switch())]
    transitional_processing: Option<bool>,
    /// Require 1 to 63 bytes of a label, and at most 253 of a name
    #[arg(long, switch())]
    verify_dns_length: Option<bool>,
    /// Keep an xn-- label that cannot be decoded
    #[arg(long, switch())]
    ignore_invalid_punycode: Option<bool>,
}

impl FlagOptions {
    pub(crate) fn flags(&self) -> Profile {
        let mut flags = match self.profile {
            None | Some(ProfileName::Lenient) => Flags::LENIENT,
            Some(ProfileName::Strict | ProfileName::Idna2008) => Flags::STRICT,
        };
        let given = [
            (Flag::CheckHyphens, self.check_hyphens),
            (Flag::CheckBidi, self.check_bidi),
            (Flag::CheckJoiners, self.check_joiners),
            (Flag::UseStd3AsciiRules, self.use_std3_ascii_rules),
            (Flag::TransitionalProcessing, self.transitional_processing),
            (Flag::VerifyDnsLength, self.verify_dns_length),
            (Flag::IgnoreInvalidPunycode, self.ignore_invalid_punycode),
        ];
        for (flag, value) in given {
            if let Some(value) = value {
                flags = flags.with(flag, value);
            }
        }
        Profile { flags, is_idna2008: matches!(self.profile, Some(ProfileName::Idna2008)) }
    }
}
