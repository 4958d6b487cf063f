//! Registration: one label, in either form or both, to its A-label.

use crate::buffers::{MAX_LABEL, Scratch};
use crate::code::{Code, Result, refuse_if};
use crate::flags::Flags;
use crate::label::{self, Purpose};
use crate::punycode::{self, ACE_PREFIX, ALabelBuffer};
use crate::text;

/// Returns the label to put in the zone, or `None` if neither form is given.
pub(crate) fn register<'a>(
    u_label: Option<&'a [u8]>,
    a_label: Option<&'a [u8]>,
    flags: Flags,
    buffer: &'a mut ALabelBuffer,
) -> Result<Option<&'a [u8]>> {
    if let Some(a_label) = a_label {
        check_a_label(a_label, u_label, buffer)?;
        return Ok(Some(a_label));
    }
    match u_label {
        Some(u_label) => from_u_label(u_label, flags, buffer).map(Some),
        None => Ok(None),
    }
}

/// Of an ASCII label only the length is checked, as in libidn2.
fn from_u_label<'a>(
    label: &'a [u8],
    flags: Flags,
    buffer: &'a mut ALabelBuffer,
) -> Result<&'a [u8]> {
    if label.is_ascii() {
        refuse_if(label.len() > MAX_LABEL, Code::TooBigLabel)?;
        return Ok(label);
    }
    let mut scratch = Scratch::new();
    let label = text::chars_of(text::from_utf8(label)?, &mut scratch)?;
    label::to_a_label(label, flags, Purpose::Registration, buffer)
}

/// RFC 5891, 4.2.1. Neither form is normalized, whatever the flags.
fn check_a_label(a_label: &[u8], u_label: Option<&[u8]>, buffer: &mut ALabelBuffer) -> Result {
    refuse_if(a_label.len() > MAX_LABEL, Code::TooBigLabel)?;
    let encoded = a_label.strip_prefix(ACE_PREFIX).ok_or(Code::InvalidALabel)?;
    refuse_if(encoded.is_empty() || !encoded.is_ascii(), Code::InvalidALabel)?;
    let mut decoded = ['\0'; MAX_LABEL];
    let decoded = punycode::decode(encoded, &mut decoded)?;
    if let Some(u_label) = u_label {
        let u_label = text::from_utf8(u_label).map_err(|_| Code::UALabelMismatch)?;
        refuse_if(u_label.chars().ne(decoded.iter().copied()), Code::UALabelMismatch)?;
    }
    let encoded_again = label::to_a_label(decoded, Flags(0), Purpose::Registration, buffer)?;
    refuse_if(encoded_again != a_label, Code::UALabelMismatch)
}
