//! Lookup: a name to its ASCII form.

use crate::buffers::{AsciiName, MAX_DOMAIN, MAX_LABEL, Scratch};
use crate::code::{Code, Result, refuse_if};
use crate::flags::Flags;
use crate::label::{self, Purpose};
use crate::punycode::{self, ACE_PREFIX, ALabelRoom, ULabelRoom};
use crate::{text, tr46};

/// Writes the ASCII form of `name` to `out`, which is empty.
pub(crate) fn lookup(name: &[u8], flags: Flags, out: &mut AsciiName) -> Result {
    flags.check()?;
    if flags.maps() { with_mapping(name, flags, out) } else { without_mapping(name, flags, out) }
}

/// `idn2_to_ascii_4i` has room for one label, but takes any name that fits there.
pub(crate) fn within_one_label(name: &[u8]) -> Result<&[u8]> {
    refuse_if(name.len() > MAX_LABEL, Code::TooBigDomain).map(|()| name)
}

/// Three kinds of error rank above each other: the first label that cannot be decoded, then the last
/// that UTS #46 refuses, and then the first that IDNA2008 or a length refuses.
fn with_mapping(name: &[u8], flags: Flags, out: &mut AsciiName) -> Result {
    let (mut room, mut scratch) = (['\0'; MAX_DOMAIN + 1], Scratch::new());
    let (mapped, may_change) = tr46::map(text::from_utf8(name)?, flags, &mut room)?;
    let name = if may_change { text::to_nfc(mapped, &mut scratch)? } else { mapped };
    let (mut validity, mut conversion) = (Ok(()), Ok(()));
    for (index, label) in name.split(|&c| c == '.').enumerate() {
        let mut room = None;
        let decoded = decode_if_prefixed(label, &mut room)?;
        let own =
            decoded.map_or_else(|| tr46::check_mapped(label), |u| tr46::check_decoded(u, flags));
        validity = own.and(validity);
        if validity.and(conversion).is_ok() {
            conversion =
                separate(index, out).and_then(|()| mapped_label(label, decoded, flags, out));
        }
    }
    validity.and(conversion).and_then(|()| check_length(out))
}

#[inline]
fn decode_if_prefixed<'a>(
    label: &[char],
    room: &'a mut Option<ULabelRoom>,
) -> Result<Option<&'a [char]>> {
    let ['x', 'n', '-', '-', encoded @ ..] = label else { return Ok(None) };
    refuse_if(!is_ascii(encoded), Code::PunycodeBadInput)?;
    let mut bytes = AsciiName::new();
    append_ascii(encoded, &mut bytes)?;
    punycode::decode(&bytes, room.insert(['\0'; MAX_LABEL])).map(Some)
}

#[inline]
fn mapped_label(
    label: &[char],
    decoded: Option<&[char]>,
    flags: Flags,
    out: &mut AsciiName,
) -> Result {
    let check = |label| match flags.is_transitional() {
        true => Ok(()),
        false => label::check_code_points(label, Purpose::MappedLookup),
    };
    if let Some(decoded) = decoded.filter(|_| flags.checks_round_trip()) {
        // A text has one Punycode in lower case, so encoding it again would give `label`.
        check(decoded)?;
        refuse_if(label.len() > MAX_LABEL, Code::PunycodeBigOutput)?;
    } else if !is_ascii(label) {
        check(label)?;
        return append_encoded(label, flags, out);
    }
    refuse_if(label.len() > MAX_LABEL, Code::TooBigLabel)?;
    append_ascii(label, out)
}

fn append_encoded(label: &[char], flags: Flags, out: &mut AsciiName) -> Result {
    let mut room = [0; MAX_LABEL];
    let a_label = punycode::encode_label(label, &mut room)?;
    refuse_if(
        flags.checks_round_trip() && !punycode::is_decodable(a_label),
        Code::ALabelRoundtripFailed,
    )?;
    out.append(a_label)
}

/// `IDN2_NO_TR46`. The first label at fault gives the error.
fn without_mapping(name: &[u8], flags: Flags, out: &mut AsciiName) -> Result {
    for (index, label) in name.split(|&byte| byte == b'.').enumerate() {
        separate(index, out)?;
        out.append(exact_label(label, flags, &mut [0; MAX_LABEL])?)?;
    }
    check_length(out)
}

/// An ASCII label is not tested, unless it has the prefix in lower case.
fn exact_label<'a>(label: &'a [u8], flags: Flags, room: &'a mut ALabelRoom) -> Result<&'a [u8]> {
    if !label.is_ascii() {
        let mut scratch = Scratch::new();
        let u_label = text::chars_of(text::from_utf8(label)?, &mut scratch)?;
        return label::to_a_label(u_label, flags, Purpose::Lookup, room);
    }
    let Some(encoded) = label.strip_prefix(ACE_PREFIX).filter(|_| flags.checks_round_trip()) else {
        return refuse_if(label.len() > MAX_LABEL, Code::TooBigLabel).map(|()| label);
    };
    let mut decoded = ['\0'; MAX_LABEL];
    let decoded = punycode::decode(encoded, &mut decoded)?;
    let again = label::to_a_label(decoded, flags, Purpose::Lookup, room)?;
    refuse_if(!again.eq_ignore_ascii_case(label), Code::ALabelRoundtripFailed).map(|()| again)
}

/// Writes the dot that comes before every label but the first.
#[inline]
fn separate(index: usize, out: &mut AsciiName) -> Result {
    if index == 0 { Ok(()) } else { out.push(b'.') }
}

/// Only a final dot may take the last place.
fn check_length(name: &[u8]) -> Result {
    refuse_if(name.len() == MAX_DOMAIN - 1 && !name.ends_with(b"."), Code::TooBigDomain)
}

#[inline]
fn is_ascii(label: &[char]) -> bool {
    label.iter().fold(0, |bits, &c| bits | u32::from(c)) < 0x80
}

#[inline]
fn append_ascii(label: &[char], out: &mut AsciiName) -> Result {
    out.grow(label.len())?.iter_mut().zip(label).for_each(|(byte, &c)| *byte = c as u8);
    Ok(())
}
