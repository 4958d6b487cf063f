//! Encoding and decoding for labels that fit the DNS, on the stack and with few branches.

use idna_tables::{Properties, properties};

use super::bias::Bias;
use super::digits::{self, Input, Output};
use super::divisor::Divisor;
use super::encoder::Encoder;
use super::keys::{Keys, SHORT};
use crate::limits::DNS_LABEL_BYTES;
use crate::standards::punycode::ACE_PREFIX;
use crate::standards::punycode::parameters::{DELIMITER, INITIAL_N};
use crate::status;
use crate::unchecked::{StackList, StackString};

/// `xn--` as four bytes, the first least significant.
pub(crate) const ACE_PREFIX_WORD: u32 = u32::from_le_bytes(*b"xn--");

/// The code points of a short label, with room to move sixteen at once.
pub(crate) type ShortChars = StackList<char, { SHORT + 16 }>;

/// Takes the code points of a label from left to right, and then encodes it.
pub(crate) struct ShortEncoder {
    /// Holds the basic code points until `finish` adds the delimiter and the deltas.
    output: Output,
    keys: Keys,
}

impl Encoder for ShortEncoder {
    #[inline(always)]
    fn new() -> Self {
        Self { output: [0; SHORT + 16], keys: Keys::new() }
    }

    #[inline(always)]
    fn push_basic<const N: usize>(&mut self, basic: [u8; N], position: usize) {
        self.output[(position - self.keys.len()) % SHORT..][..N].copy_from_slice(&basic);
    }

    #[inline(always)]
    fn push_other(&mut self, c: char, position: usize) {
        self.keys.push(c, position);
    }

    #[inline(always)]
    fn write(&mut self, label: &[char], out: &mut StackString) -> Option<()> {
        // A label of only basic code points is written as it is, with no prefix.
        let mut prefix = 0;
        let mut len = label.len();
        if self.keys.len() != 0 {
            prefix = ACE_PREFIX.len();
            len = self.finish(len);
        }
        if prefix + len > DNS_LABEL_BYTES {
            return None;
        }
        out.push_ascii(ACE_PREFIX_WORD.into(), prefix);
        out.push_label(self.output(), len, 0);
        Some(())
    }
}

impl ShortEncoder {
    /// Forgets all code points so far, and takes those of `label`.
    #[inline(never)]
    pub(crate) fn restart(&mut self, label: &[char]) {
        self.keys = Keys::new();
        for (position, &c) in label.iter().enumerate() {
            self.push(c, position);
        }
    }

    #[inline(always)]
    pub(crate) fn output(&self) -> &Output {
        &self.output
    }

    /// Completes the output for a label of `len` code points, fewer than [`SHORT`], and returns its
    /// length. If that is [`SHORT`] or more, the output has wrapped around and is of no use.
    #[inline(always)]
    pub(crate) fn finish(&mut self, len: usize) -> usize {
        let basic = len - self.keys.len();
        let mut sorted = [0; SHORT];
        self.output[basic % SHORT] = DELIMITER;
        write_deltas(self.keys.sort_into(&mut sorted), basic as u32, &mut self.output)
    }
}

/// Writes the ASCII form of `label`. Gives `None` if that is too long for the DNS.
#[inline(never)]
pub(crate) fn write_exactly(label: &[char], out: &mut StackString) -> Option<()> {
    if label.len() > DNS_LABEL_BYTES {
        return None;
    }
    let mut encoder = ShortEncoder::new();
    encoder.restart(label);
    encoder.write(label, out)
}

/// Writes the delta from each insertion to the next, and returns the length of the whole output. An
/// insertion is a code point times 64, plus its index.
#[inline(never)]
fn write_deltas(insertions: &[u32], basic: u32, out: &mut Output) -> usize {
    let (mut last, later) = match insertions.split_first() {
        Some((&first, later)) => (first, later),
        None => return basic as usize + usize::from(basic > 0),
    };
    let mut len = basic + 1;
    let delta = (last / 64 - INITIAL_N) * len + last % 64;
    let mut at = digits::write_first(delta, out, basic as usize + usize::from(basic > 0));
    let mut bias = Bias::after_first(delta, Divisor::small(len));
    for &next in later {
        len += 1;
        let delta = (next / 64 - last / 64) * len + next % 64 - last % 64 - 1;
        at = digits::write(delta, bias, out, at);
        last = next;
        bias = Bias::after_later(delta, Divisor::small(len));
    }
    at
}

/// Decodes the digits in `bytes[at..end]`. There must be at least one, and all must be valid
/// digits.
///
/// `label` holds the basic code points, and the others are inserted into it. Returns the union of
/// the properties of those others.
#[inline(always)]
pub(crate) fn decode_short(
    bytes: &Input,
    at: usize,
    end: usize,
    label: &mut ShortChars,
) -> Option<Properties> {
    let mut union = Properties::default();
    let mut n = INITIAL_N;
    let (mut i, mut at) = digits::read_any(bytes, at, Bias::INITIAL);
    let mut points = Divisor::small(label.len() as u32 + 1);
    let mut bias = Bias::after_first(i, points);
    loop {
        let step = points.divide(i);
        n += step;
        i -= step * (label.len() as u32 + 1);
        let (c, own) = match status::below_surrogates(n) {
            Some(c) => (c, properties(c)),
            None => high_code_point(n)?,
        };
        union |= own;
        label.insert(i as usize, c)?;
        if at >= end {
            return (at == end).then_some(union);
        }
        let (delta, after) = digits::read(bytes, at, bias);
        at = after;
        points = Divisor::small(label.len() as u32 + 1);
        i = i + 1 + delta;
        bias = Bias::after_later(delta, points);
    }
}

#[cold]
#[inline(never)]
fn high_code_point(n: u32) -> Option<(char, Properties)> {
    char::from_u32(n).map(|c| (c, status::properties(c)))
}
