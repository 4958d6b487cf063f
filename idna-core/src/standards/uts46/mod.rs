//! UTS #46, section 4: the general path, which takes any input and finds every error.
//!
//! It works a label at a time. That gives the same result as normalizing before breaking, because
//! the full stop composes with nothing.
//!
//! It is generic over the implementation of [`Punycode`]. `diagnose` uses the one that follows the
//! text of RFC 3492, and a conversion that a fast path cannot finish uses the faster one.

pub(crate) mod length;
mod map;
pub(crate) mod validity;

use idna_tables::Properties;

use crate::buffers::{Chars, Text};
use crate::error::Findings;
use crate::error::guard;
use crate::profile::Standard;
use crate::standards::punycode::{ACE_PREFIX, Punycode};
use crate::standards::{bidi, nfc};
use crate::status;
use crate::{Error, Form, MAX_LABEL_CODE_POINTS, Profile, Rule};
use length::Lengths;
pub(crate) use map::replacement;
use validity::Prefix;

/// A name of at most this many bytes cannot have a label past [`MAX_LABEL_CODE_POINTS`], because
/// Steps 1 and 2 give at most six code points for each byte. `tests/tables.rs` checks that.
///
/// The error for that limit replaces any earlier error. So ToASCII may stop at the first error only
/// if the name has at most this many bytes. In a longer name, it must check the later labels.
pub(crate) const NEVER_AT_LIMIT: usize = MAX_LABEL_CODE_POINTS / 6;

/// ToASCII (4.2) or ToUnicode (4.3), of the labels that follow those already in `out`.
///
/// Errors go to `findings`, and conversion goes on until a limit stops it. ToASCII also stops once
/// nothing can change its error, as it then has no output.
pub(crate) fn convert<P: Punycode>(
    name: &str,
    profile: &Profile,
    form: Form,
    out: &mut Text,
    findings: &mut Findings,
) -> Result<(), Error> {
    let mut label = Chars::new();
    let mut decoded = Chars::new();
    let mut lengths = Lengths::after(out.as_str(), profile, form);
    let may_stop = form == Form::Ascii && name.len() <= NEVER_AT_LIMIT;
    let mut rest = Some(name);
    while let Some(input) = rest {
        if may_stop && findings.is_settled() {
            break;
        }
        findings.enter_label(lengths.labels());
        let (union, after) = next_label(input, profile, &mut label);
        rest = after;
        let converted = convert_and_validate::<P>(&label, union, &mut decoded, profile, findings);
        let converted = converted.map_err(|limit| findings.in_current_label(limit))?;
        if may_stop && findings.is_settled() {
            break;
        }
        let start = out.len();
        write_label::<P>(converted, form, out);
        lengths.add_label(out.len() - start, rest.is_none(), findings);
        let dots = usize::from(rest.is_some());
        out.push_ascii(b'.'.into(), dots);
    }
    Ok(())
}

/// Steps 1 to 3, for the first label of `name`. Returns the union of the label's properties, and
/// what follows its separator if it has one.
#[inline(always)]
pub(crate) fn next_label<'a>(
    name: &'a str,
    profile: &Profile,
    label: &mut Chars,
) -> (Properties, Option<&'a str>) {
    let (union, rest) = map::first_label(name, profile, label);
    if !union.intersects(nfc::MAY_CHANGE) || !profile.allow_mapping || nfc::is_surely_nfc(label) {
        return (union, rest);
    }
    nfc::normalize(label);
    (status::union(label), rest)
}

/// Step 4. Returns the label as it stands afterwards.
#[inline(always)]
pub(crate) fn convert_and_validate<'a, P: Punycode>(
    label: &'a [char],
    union: Properties,
    decoded: &'a mut Chars,
    profile: &Profile,
    findings: &mut Findings,
) -> Result<&'a [char], Error> {
    let non_ascii = || label.iter().position(|c| !c.is_ascii());
    // The limit is for labels that need Punycode, so an ASCII label may exceed it.
    if let Err(limit) = guard::check_label(label.len()) {
        if non_ascii().is_some() {
            return Err(limit);
        }
    }
    bidi::note_direction(union, findings);
    match label.strip_prefix(&ACE_PREFIX).map(|encoded| (encoded, non_ascii())) {
        None => {
            validity::check(label, union, Prefix::Checked, profile, findings);
            if !profile.allow_mapping {
                validity::only_nfc(label, findings);
            }
        }
        Some((_, Some(position))) => {
            findings.of_code_point(Rule::PunycodeNotAscii, label, position)
        }
        Some(_) if matches!(profile.standard, Standard::UrlOfAscii) => {
            validity::check(label, union, Prefix::Waived, profile, findings);
        }
        Some((encoded, None)) => match P::decode(encoded, decoded) {
            Ok(()) => return Ok(validate_decoded(decoded, profile, findings)),
            Err(limit) if limit.rule() == Rule::LabelLimit => return Err(limit),
            Err(_) if profile.ignore_invalid_punycode => {
                validity::check(label, union, Prefix::Waived, profile, findings);
            }
            Err(_) => findings.of_label(Rule::InvalidPunycode),
        },
    }
    Ok(label)
}

/// Steps 4.1.3 and 4.1.4.
fn validate_decoded<'a>(
    label: &'a [char],
    profile: &Profile,
    findings: &mut Findings,
) -> &'a [char] {
    if label.iter().all(char::is_ascii) {
        findings.of_label(Rule::NeedlessPunycode);
    }
    let union = status::union(label);
    bidi::note_direction(union, findings);
    // Criterion 1 is not part of `validity::check`, since Step 2 has normalized the other labels.
    validity::only_nfc(label, findings);
    // What a label decodes to is never mapped, so the flags for mapping have no bearing on it.
    let profile = profile.transitional_processing(false).allow_mapping(true);
    validity::check(label, union, Prefix::Checked, &profile, findings);
    label
}

/// Step 3 of ToASCII; ToUnicode leaves the label as it is.
#[inline]
fn write_label<P: Punycode>(label: &[char], form: Form, out: &mut Text) {
    if form == Form::Ascii && !label.iter().all(char::is_ascii) {
        P::write_a_label(label, out);
    } else {
        out.push_chars(label);
    }
}
