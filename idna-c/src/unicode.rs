//! Decoding: a name to its Unicode form. Like libidn2, this tests only the lengths.

use crate::buffers::{MAX_DOMAIN, MAX_LABEL, Name};
use crate::code::{Code, Result, refuse_if};
use crate::punycode::{self, ACE_PREFIX};
use crate::text;

/// A decoded name in UTF-8.
pub(crate) type UnicodeName = Name<{ 4 * MAX_DOMAIN }>;

/// Writes `name` to `out`, which must be empty, with its `xn--` labels decoded.
pub(crate) fn to_unicode(name: &[u8], out: &mut UnicodeName) -> Result {
    let mut buffer = ['\0'; MAX_LABEL];
    let mut code_points = 0;
    for piece in name.split_inclusive(|&byte| byte == b'.') {
        let label = piece.strip_suffix(b".").unwrap_or(piece);
        code_points += match label.split_first_chunk::<4>() {
            Some((prefix, encoded)) if prefix.eq_ignore_ascii_case(ACE_PREFIX) => {
                append_decoded(punycode::decode(encoded, &mut buffer)?, out)?
            }
            _ => append_unchanged(label, out)?,
        };
        if label.len() < piece.len() {
            code_points += 1;
            out.push(b'.')?;
        }
        refuse_if(code_points > MAX_DOMAIN, Code::TooBigDomain)?;
    }
    Ok(())
}

/// Returns the number of code points.
fn append_decoded(label: &[char], out: &mut UnicodeName) -> Result<usize> {
    let mut buffer = [0; 4 * MAX_LABEL];
    let mut len = 0;
    for c in label {
        len += c.encode_utf8(&mut buffer[len..len + 4]).len();
    }
    out.append(&buffer[..len])?;
    Ok(label.len())
}

/// Returns the number of code points.
fn append_unchanged(label: &[u8], out: &mut UnicodeName) -> Result<usize> {
    // Unlike `is_ascii`, this has no early exit, so the compiler can vectorize it.
    let all_bits = label.iter().fold(0, |bits, byte| bits | byte);
    let len =
        if all_bits.is_ascii() { label.len() } else { text::from_utf8(label)?.chars().count() };
    refuse_if(len > MAX_LABEL, Code::TooBigLabel)?;
    out.append(label)?;
    Ok(len)
}
