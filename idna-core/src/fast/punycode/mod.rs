//! A faster implementation of Punycode (RFC 3492), with the same results as `standards::punycode`.
//!
//! `short` takes a *short* label, one of fewer than 64 code points, as every DNS label is. `long`
//! takes a label of any length. So does `in_buffer`, which works in the caller's memory.
//!
//! The terms are the RFC's. A *basic* code point is ASCII. Each other code point is encoded as a
//! *delta*, a number that tells the decoder what to insert and where. A delta is written as digits,
//! and ends at the first digit that is below its *threshold*. The *bias* sets the thresholds.

mod bias;
mod digits;
mod divisor;
mod encoder;
mod estimate;
pub(crate) mod in_buffer;
mod integer;
mod keys;
mod long;
mod short;

pub(crate) use encoder::Encoder;
pub(crate) use estimate::Estimate;
pub(crate) use keys::SHORT;
pub(crate) use long::Insertions;
pub(crate) use short::{ACE_PREFIX_WORD, ShortChars, ShortEncoder, decode_short, write_exactly};

use crate::Error;
use crate::buffers::{Chars, Text};
use crate::standards::punycode::Punycode;

/// The implementation that all calls use except `diagnose`, which uses `Rfc3492`.
pub(crate) struct Quick;

impl Punycode for Quick {
    fn encode(label: &[char], out: &mut Text) {
        if label.len() < SHORT {
            let mut encoder = ShortEncoder::new();
            encoder.restart(label);
            let len = encoder.finish(label.len());
            if len < SHORT {
                return out.room().push_label(encoder.output(), len, 0);
            }
        }
        long::encode(label, out);
    }

    #[inline]
    fn decode(encoded: &[char], out: &mut Chars) -> Result<(), Error> {
        long::decode(encoded, out)
    }
}
