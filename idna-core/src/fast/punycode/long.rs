//! Encoding and decoding for labels of any length, a digit at a time.

use super::bias::Bias;
use super::integer;
use crate::Error;
use crate::buffers::{Chars, Text};
use crate::error::guard;
use crate::standards::punycode::decoder::{INVALID, copy_basic};
use crate::standards::punycode::encoder::by_sorting;
use crate::standards::punycode::parameters::{DELIMITER, INITIAL_N};

#[cold]
pub(super) fn encode(label: &[char], out: &mut Text) {
    let start = out.len();
    for &c in label {
        if c.is_ascii() {
            out.push_ascii(c.into(), 1);
        }
    }
    let basic = (out.len() - start) as u32;
    out.push_ascii(DELIMITER.into(), (basic > 0).into());
    let mut handled = basic;
    let mut bias = Bias::INITIAL;
    by_sorting(label, basic, |delta| {
        integer::write(delta, bias, |digit| out.push_ascii(digit.into(), 1));
        bias = Bias::adapt(delta, handled + 1, handled == basic);
        handled += 1;
    });
}

pub(super) fn decode(encoded: &[char], out: &mut Chars) -> Result<(), Error> {
    let mut digits = copy_basic(encoded, out)?.iter().map(|&c| c as u8);
    let mut insertions = Insertions::after(out.len());
    while digits.len() > 0 {
        let (c, index) = insertions.next(&mut digits).ok_or(INVALID)?;
        guard::check_label(out.len() + 1)?;
        out.insert(index, c);
    }
    Ok(())
}

/// The state of the decoder between two deltas, with the names of RFC 3492, 6.2.
pub(crate) struct Insertions {
    n: u32,
    i: u32,
    len: u32,
    bias: Bias,
}

impl Insertions {
    #[inline]
    pub(crate) fn after(basic: usize) -> Self {
        Self { n: INITIAL_N, i: 0, len: basic as u32, bias: Bias::INITIAL }
    }

    /// Reads one delta, and returns the code point to insert and its index.
    #[inline]
    pub(crate) fn next(&mut self, digits: &mut impl Iterator<Item = u8>) -> Option<(char, usize)> {
        let delta = integer::read(digits, self.bias)?;
        let len = self.len + 1;
        let i = self.i.checked_add(delta)?;
        let n = self.n.checked_add(i / len)?;
        let index = i % len;
        *self = Self { n, i: index + 1, len, bias: Bias::adapt(delta, len, self.i == 0) };
        Some((char::from_u32(n)?, index as usize))
    }
}
