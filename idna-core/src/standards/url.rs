//! What the URL Standard's domain parser adds to UTS #46.

use crate::buffers::Text;
use crate::error::Findings;
use crate::profile::Standard;
use crate::standards::punycode::Punycode;
use crate::standards::uts46;
use crate::{AsciiSet, Error, Form, Profile, Rule};

pub(crate) fn convert<P: Punycode>(
    name: &str,
    start: usize,
    profile: &Profile,
    form: Form,
    out: &mut Text,
    findings: &mut Findings,
) -> Result<(), Error> {
    uts46::convert::<P>(&name[start..], &profile_for(name, profile, form), form, out, findings)?;
    if form == Form::Ascii && out.len() == 0 && !profile.verify_dns_length {
        findings.of_name(Rule::EmptyName);
    }
    Ok(())
}

/// The profile with which UTS #46 is to process `name`.
#[inline]
pub(crate) fn profile_for(name: &str, profile: &Profile, form: Form) -> Profile {
    if !matches!(profile.standard, Standard::Url) {
        return *profile;
    }
    match form {
        // With no label decoded, all that UTS #46 does to ASCII is to lower-case it.
        Form::Ascii if name.is_ascii() => Profile { standard: Standard::UrlOfAscii, ..*profile },
        Form::Ascii => *profile,
        // The URL Standard's "domain to Unicode" does not look for forbidden code points.
        Form::Unicode => Profile { allowed_ascii: AsciiSet::ALL, ..*profile },
    }
}
