//! Decoding: a name to its Unicode form. Like libidn2, this tests only the lengths.

use crate::buffers::{MAX_DOMAIN, MAX_LABEL, Name};
use crate::code::{Code, Result, refuse_if};
use crate::punycode::{self, ACE_PREFIX};
use crate::text;

/// A decoded name in UTF-8.
pub(crate) type UnicodeName = Name<{ 4 * MAX_DOMAIN }>;

/// Writes `name` to `out`, which is empty, with its `xn--` labels decoded.
pub(crate) fn to_unicode(name: &[u8], out: &mut UnicodeName) -> Result {
    let (mut room, mut total) = (['\0'; MAX_LABEL], 0);
    for piece in name.split_inclusive(|&byte| byte == b'.') {
        let label = piece.strip_suffix(b".").unwrap_or(piece);
        total += match label.split_first_chunk::<4>() {
            Some((prefix, encoded)) if prefix.eq_ignore_ascii_case(ACE_PREFIX) => {
                append_decoded(punycode::decode(encoded, &mut room)?, out)?
            }
            _ => append_as_it_is(label, out)?,
        };
        if label.len() < piece.len() {
            total += 1;
            out.push(b'.')?;
        }
        refuse_if(total > MAX_DOMAIN, Code::TooBigDomain)?;
    }
    Ok(())
}

/// Returns the number of code points.
fn append_decoded(label: &[char], out: &mut UnicodeName) -> Result<usize> {
    let (mut room, mut len) = ([0; 4 * MAX_LABEL], 0);
    for c in label {
        len += c.encode_utf8(&mut room[len..len + 4]).len();
    }
    out.append(&room[..len]).map(|()| label.len())
}

/// Returns the number of code points.
fn append_as_it_is(label: &[u8], out: &mut UnicodeName) -> Result<usize> {
    let len = if label.iter().fold(0, |bits, byte| bits | byte).is_ascii() {
        label.len()
    } else {
        text::from_utf8(label)?.chars().count()
    };
    refuse_if(len > MAX_LABEL, Code::TooBigLabel)?;
    out.append(label).map(|()| len)
}
