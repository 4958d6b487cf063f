//! Lookup: a name to its ASCII form.

use crate::buffers::{AsciiName, MAX_DOMAIN, MAX_LABEL, Scratch};
use crate::code::{Code, Result, refuse_if};
use crate::flags::Flags;
use crate::label::{self, Purpose};
use crate::punycode::{self, ACE_PREFIX, ALabelBuffer, ULabelBuffer};
use crate::{text, tr46};

/// Writes the ASCII form of `name` to `out`, which must be empty.
pub(crate) fn lookup(name: &[u8], flags: Flags, out: &mut AsciiName) -> Result {
    flags.check()?;
    if flags.maps() { with_mapping(name, flags, out) } else { without_mapping(name, flags, out) }
}

/// The buffer of `idn2_to_ascii_4i` has the size of one label, but any name that fits is accepted.
pub(crate) fn check_fits_label_buffer(name: &[u8]) -> Result {
    refuse_if(name.len() > MAX_LABEL, Code::TooBigDomain)
}

/// Lookup with the mapping of UTS #46.
///
/// If several labels are invalid, libidn2 chooses which one to report in this order:
///
/// 1. the first label whose Punycode cannot be decoded;
/// 2. the last label that UTS #46 refuses;
/// 3. the first label that IDNA2008 refuses, or that is too long.
fn with_mapping(name: &[u8], flags: Flags, out: &mut AsciiName) -> Result {
    let mut buffer = ['\0'; MAX_DOMAIN + 1];
    let mut scratch = Scratch::new();
    let (mapped, may_need_nfc) = tr46::map(text::from_utf8(name)?, flags, &mut buffer)?;
    let name = if may_need_nfc { text::to_nfc(mapped, &mut scratch)? } else { mapped };

    let mut uts46_result = Ok(());
    let mut idna2008_result = Ok(());
    for (index, label) in name.split(|&c| c == '.').enumerate() {
        let mut buffer = None;
        let decoded = decode_if_prefixed(label, &mut buffer)?;
        let validity = match decoded {
            Some(decoded) => tr46::check_decoded(decoded, flags),
            None => tr46::check_mapped(label),
        };
        if validity.is_err() {
            uts46_result = validity;
        } else if uts46_result.is_ok() && idna2008_result.is_ok() {
            idna2008_result = append_separator(index, out)
                .and_then(|()| append_mapped_label(label, decoded, flags, out));
        }
    }
    uts46_result?;
    idna2008_result?;
    check_length(out)
}

/// Decodes an `xn--` label. `buffer` is initialized only then, since most labels do not need it.
#[inline]
fn decode_if_prefixed<'a>(
    label: &[char],
    buffer: &'a mut Option<ULabelBuffer>,
) -> Result<Option<&'a [char]>> {
    let ['x', 'n', '-', '-', encoded @ ..] = label else { return Ok(None) };
    refuse_if(!is_ascii(encoded), Code::PunycodeBadInput)?;
    let mut bytes = AsciiName::new();
    append_ascii(encoded, &mut bytes)?;
    punycode::decode(&bytes, buffer.insert(['\0'; MAX_LABEL])).map(Some)
}

/// Checks `label` by IDNA2008 and appends its ASCII form. `decoded` is given for an `xn--` label.
#[inline]
fn append_mapped_label(
    label: &[char],
    decoded: Option<&[char]>,
    flags: Flags,
    out: &mut AsciiName,
) -> Result {
    if let Some(decoded) = decoded
        && flags.checks_round_trip()
    {
        // A string has only one Punycode form in lower case, so encoding `decoded` would give
        // `label` again. Only the checks remain to be done.
        check_idna2008(decoded, flags)?;
        refuse_if(label.len() > MAX_LABEL, Code::PunycodeBigOutput)?;
    } else if !is_ascii(label) {
        check_idna2008(label, flags)?;
        return append_encoded(label, flags, out);
    }
    refuse_if(label.len() > MAX_LABEL, Code::TooBigLabel)?;
    append_ascii(label, out)
}

#[inline]
fn check_idna2008(label: &[char], flags: Flags) -> Result {
    if flags.is_transitional() {
        return Ok(());
    }
    label::check_code_points(label, Purpose::MappedLookup)
}

fn append_encoded(label: &[char], flags: Flags, out: &mut AsciiName) -> Result {
    let mut buffer = [0; MAX_LABEL];
    let a_label = punycode::encode_label(label, &mut buffer)?;
    refuse_if(
        flags.checks_round_trip() && !punycode::is_decodable(a_label),
        Code::ALabelRoundtripFailed,
    )?;
    out.append(a_label)
}

/// Lookup under `IDN2_NO_TR46`. The first invalid label gives the error.
fn without_mapping(name: &[u8], flags: Flags, out: &mut AsciiName) -> Result {
    for (index, label) in name.split(|&byte| byte == b'.').enumerate() {
        append_separator(index, out)?;
        out.append(convert_unmapped_label(label, flags, &mut [0; MAX_LABEL])?)?;
    }
    check_length(out)
}

/// Of an ASCII label only the length is checked, unless it starts with `xn--` in lower case.
fn convert_unmapped_label<'a>(
    label: &'a [u8],
    flags: Flags,
    buffer: &'a mut ALabelBuffer,
) -> Result<&'a [u8]> {
    if !label.is_ascii() {
        let mut scratch = Scratch::new();
        let u_label = text::chars_of(text::from_utf8(label)?, &mut scratch)?;
        return label::to_a_label(u_label, flags, Purpose::Lookup, buffer);
    }
    let Some(encoded) = label.strip_prefix(ACE_PREFIX).filter(|_| flags.checks_round_trip()) else {
        refuse_if(label.len() > MAX_LABEL, Code::TooBigLabel)?;
        return Ok(label);
    };
    let mut decoded = ['\0'; MAX_LABEL];
    let decoded = punycode::decode(encoded, &mut decoded)?;
    let a_label = label::to_a_label(decoded, flags, Purpose::Lookup, buffer)?;
    refuse_if(!a_label.eq_ignore_ascii_case(label), Code::ALabelRoundtripFailed)?;
    Ok(a_label)
}

/// Writes the dot that comes before every label but the first.
#[inline]
fn append_separator(index: usize, out: &mut AsciiName) -> Result {
    if index == 0 { Ok(()) } else { out.push(b'.') }
}

/// An [`AsciiName`] holds 254 bytes, but a name may have that many only with a final dot.
fn check_length(name: &[u8]) -> Result {
    refuse_if(name.len() == MAX_DOMAIN - 1 && !name.ends_with(b"."), Code::TooBigDomain)
}

/// This has no early exit, so that the compiler can vectorize it.
#[inline]
fn is_ascii(label: &[char]) -> bool {
    label.iter().fold(0, |bits, &c| bits | u32::from(c)) < 0x80
}

#[inline]
fn append_ascii(label: &[char], out: &mut AsciiName) -> Result {
    for (byte, &c) in out.grow(label.len())?.iter_mut().zip(label) {
        *byte = c as u8;
    }
    Ok(())
}
