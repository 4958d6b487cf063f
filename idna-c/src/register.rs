//! Registration: one label, in either form or both, to its A-label.

use crate::buffers::{MAX_LABEL, Scratch};
use crate::code::{Code, Result, refuse_if};
use crate::flags::Flags;
use crate::label::{self, Purpose};
use crate::punycode::{self, ACE_PREFIX, ALabelRoom};
use crate::text;

/// Returns the label to put in the zone, or `None` if neither form is given.
pub(crate) fn register<'a>(
    u_label: Option<&'a [u8]>,
    a_label: Option<&'a [u8]>,
    flags: Flags,
    room: &'a mut ALabelRoom,
) -> Result<Option<&'a [u8]>> {
    match (u_label, a_label) {
        (_, Some(a_label)) => check_a_label(a_label, u_label, room).map(|()| Some(a_label)),
        (Some(u_label), None) => from_u_label(u_label, flags, room).map(Some),
        (None, None) => Ok(None),
    }
}

/// ASCII is only measured.
fn from_u_label<'a>(label: &'a [u8], flags: Flags, room: &'a mut ALabelRoom) -> Result<&'a [u8]> {
    if label.is_ascii() {
        return refuse_if(label.len() > MAX_LABEL, Code::TooBigLabel).map(|()| label);
    }
    let mut scratch = Scratch::new();
    let label = text::chars_of(text::from_utf8(label)?, &mut scratch)?;
    label::to_a_label(label, flags, Purpose::Registration, room)
}

/// RFC 5891, 4.2.1. Neither form is normalized, whatever the flags.
fn check_a_label(a_label: &[u8], u_label: Option<&[u8]>, room: &mut ALabelRoom) -> Result {
    refuse_if(a_label.len() > MAX_LABEL, Code::TooBigLabel)?;
    let encoded =
        a_label.strip_prefix(ACE_PREFIX).filter(|rest| !rest.is_empty() && rest.is_ascii());
    let mut decoded = ['\0'; MAX_LABEL];
    let decoded = punycode::decode(encoded.ok_or(Code::InvalidALabel)?, &mut decoded)?;
    let is_same =
        |given| text::from_utf8(given).is_ok_and(|u| u.chars().eq(decoded.iter().copied()));
    refuse_if(!u_label.is_none_or(is_same), Code::UALabelMismatch)?;
    let again = label::to_a_label(decoded, Flags(0), Purpose::Registration, room)?;
    refuse_if(again != a_label, Code::UALabelMismatch)
}
