//! The named profiles, as constants and by their names in a configuration.

use core::fmt;
use core::str::FromStr;

use crate::profile::{Hyphens, Standard};
use crate::standards::host::ends_in_number;
use crate::standards::idna2008::label::check_after_mapping;
use crate::{AsciiSet, Profile};

/// # Named profiles
impl Profile {
    /// For a name that a program will connect to, or put in a certificate, a header or a command.
    ///
    /// It is [`Self::DNS`], except that the only ASCII allowed is letters, digits, hyphens and
    /// underscores. A label may not start or end with a hyphen. The last label may not be a number,
    /// such as `127` or `0x7f`, so no result can be taken for an IP address.
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// assert_eq!(Profile::HOST.to_ascii("r3---sn.Bücher.de.")?, "r3---sn.xn--bcher-kva.de.");
    /// for name in ["＄（id）.de", "-oProxyCommand.de", "１２７。０。０。１", "0x7f"] {
    ///     assert!(Profile::HOST.to_ascii(name).is_err());
    /// }
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    ///
    /// The `DnsName` of `rustls-pki-types` accepts [`Name::as_str`](crate::Name::as_str) of every such
    /// name. That string leaves out the root dot, which `DnsName` would count towards its limit of
    /// 253 bytes. `DnsName` also accepts some names that this profile refuses, such as those with
    /// an invalid `xn--` label or that break the bidi rule.
    pub const HOST: Self = Self {
        hyphens: Hyphens::NotAtEdge,
        standard: Standard::Host(ends_in_number),
        ..Self::DNS.allowed_ascii(AsciiSet::LDH.with("_"))
    };

    /// The default, for any name to look up in the DNS.
    ///
    /// It is [`Self::LENIENT`], except that it checks DNS lengths and refuses the URL Standard's
    /// forbidden code points. A root dot is allowed, and
    /// [service labels](Self::bidi_exempts_service_labels) are exempt from the bidi rule.
    pub const DNS: Self = Self::LENIENT
        .allowed_ascii(AsciiSet::URL)
        .verify_dns_length(true)
        .allow_root_dot(true)
        .bidi_exempts_service_labels(true);

    /// For the owner names of real zones, which are not all host names.
    ///
    /// It is [`Self::DNS`] with all printable ASCII but the space and the backslash, and with
    /// [ASCII labels exempt](Self::bidi_exempts_ascii_labels) from the bidi rule. So it takes the
    /// reverse zones of RFC 2317, and a DKIM selector or an NSEC3 hash that starts with a digit in
    /// a right-to-left zone.
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// assert!(Profile::ZONE.validate("0/25.2.0.192.in-addr.arpa").is_ok());
    /// assert_eq!(Profile::ZONE.to_ascii("2024._domainkey.مصر")?, "2024._domainkey.xn--wgbh1c");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub const ZONE: Self =
        Self::DNS.allowed_ascii(AsciiSet::GRAPHIC.without("\\")).bidi_exempts_ascii_labels(true);

    /// [`Self::LENIENT`] with CheckHyphens, UseSTD3ASCIIRules and VerifyDnsLength.
    pub const STRICT: Self =
        Self::LENIENT.check_hyphens(true).use_std3_ascii_rules(true).verify_dns_length(true);

    /// The URL Standard's domain parser, as browsers run it.
    ///
    /// ToASCII only puts an ASCII name in lower case, and does not decode its `xn--` labels. It
    /// converts any other name as [`Self::LENIENT`] does. In both cases it fails if the result is
    /// empty or has a forbidden code point.
    ///
    /// ToUnicode is that of [`Self::LENIENT`], except that after an error it returns the input unchanged.
    pub const URL: Self =
        Self { standard: Standard::Url, ..Self::LENIENT.allowed_ascii(AsciiSet::URL) };

    /// The mapping of UTS #46, then IDNA2008 lookup with the CONTEXTO rules, the hyphen rules and
    /// DNS lengths. It refuses symbols and emoji, which the other profiles allow. A root dot is allowed.
    pub const IDNA2008: Self = Self {
        standard: Standard::Idna2008(check_after_mapping),
        ..Self::STRICT.allow_root_dot(true)
    };

    /// UTS #46 with CheckBidi and CheckJoiners. Any ASCII passes, control characters too.
    pub const LENIENT: Self = Self::BASE;
}

impl Default for Profile {
    fn default() -> Self {
        Self::DNS
    }
}

const NAMED: [(&str, Profile); 7] = [
    ("host", Profile::HOST),
    ("dns", Profile::DNS),
    ("zone", Profile::ZONE),
    ("strict", Profile::STRICT),
    ("idna2008", Profile::IDNA2008),
    ("url", Profile::URL),
    ("lenient", Profile::LENIENT),
];

/// Reads the name of one of the constants, such as `host`, ignoring case.
///
/// ```
/// use idna_core::Profile;
///
/// assert_eq!("host".parse(), Ok(Profile::HOST));
/// assert!("hots".parse::<Profile>().is_err());
/// ```
impl FromStr for Profile {
    type Err = UnknownProfile;

    fn from_str(text: &str) -> Result<Self, UnknownProfile> {
        let named = NAMED.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
        named.map(|&(_, profile)| profile).ok_or(UnknownProfile)
    }
}

/// The error of parsing a [`Profile`]. Its message lists the names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownProfile;

impl fmt::Display for UnknownProfile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [others @ .., (last, _)] = NAMED;
        f.write_str("no profile has this name; give ")?;
        for (name, _) in others {
            write!(f, "{name}, ")?;
        }
        write!(f, "or {last}")
    }
}

#[cfg(any(feature = "std", feature = "core-error"))]
impl crate::error::StandardError for UnknownProfile {}
