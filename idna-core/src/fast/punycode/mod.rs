//! Punycode with the results of `standards::punycode`, in less time.
//!
//! `short` takes the labels that fit the DNS, and `long` takes any. `in_buffer` takes any too, in the
//! caller's memory.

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

/// What every call but `diagnose` gives to the standards in place of the RFC's procedures.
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
