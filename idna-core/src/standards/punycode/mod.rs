//! Punycode (RFC 3492).

pub(crate) mod decoder;
pub(crate) mod encoder;
mod order;
pub(crate) mod parameters;

use crate::Error;
use crate::buffers::{Chars, Text};

/// RFC 5890, 2.3.2.5.
pub(crate) const ACE_PREFIX: [char; 4] = ['x', 'n', '-', '-'];

/// The two procedures of section 6, which the other standards call.
///
/// [`Rfc3492`] follows the RFC's text, and `fast::punycode::Quick` is a faster implementation.
pub(crate) trait Punycode {
    /// Appends the encoding of `label`, which is within [`crate::MAX_LABEL_CODE_POINTS`].
    fn encode(label: &[char], out: &mut Text);

    /// Replaces `out` with the decoding of `encoded`.
    fn decode(encoded: &[char], out: &mut Chars) -> Result<(), Error>;

    /// The same as [`Self::encode`], after the prefix.
    #[inline]
    fn write_a_label(label: &[char], out: &mut Text) {
        out.push_ascii(u32::from_le_bytes(*b"xn--").into(), ACE_PREFIX.len());
        Self::encode(label, out);
    }
}

/// The procedures as the RFC writes them, except that a label of more than 63 code points is encoded
/// by sorting.
pub(crate) struct Rfc3492;

impl Punycode for Rfc3492 {
    fn encode(label: &[char], out: &mut Text) {
        encoder::encode(label, &mut |byte| out.push_ascii(byte.into(), 1));
    }

    fn decode(encoded: &[char], out: &mut Chars) -> Result<(), Error> {
        decoder::decode(encoded, out)
    }
}
