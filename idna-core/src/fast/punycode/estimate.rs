//! Shows that an A-label fits the DNS without encoding it, by an upper bound on its length.

use super::encoder::Encoder;
use super::keys::SHORT;
use super::short::write_exactly;
use crate::limits::DNS_LABEL_BYTES;
use crate::standards::punycode::ACE_PREFIX;
use crate::standards::punycode::parameters::INITIAL_N;
use crate::unchecked::StackString;

/// An [`Encoder`] that writes a placeholder of letters `x`, at least as long as the A-label. It
/// encodes the label only if the placeholder would be too long for the DNS.
pub(crate) struct Estimate {
    /// The number of code points that are not basic. The other fields give their range.
    count: u32,
    least: u32,
    greatest: u32,
}

impl Encoder for Estimate {
    #[inline(always)]
    fn new() -> Self {
        Self { count: 0, least: u32::MAX, greatest: 0 }
    }

    #[inline(always)]
    fn push_basic<const N: usize>(&mut self, _: [u8; N], _: usize) {}

    #[inline(always)]
    fn push_other(&mut self, c: char, _: usize) {
        self.count += 1;
        self.least = self.least.min(c.into());
        self.greatest = self.greatest.max(c.into());
    }

    #[inline(always)]
    fn write(&mut self, label: &[char], out: &mut StackString) -> Option<()> {
        match self.max_bytes(label.len() as u32) {
            Some(len @ 0..=DNS_LABEL_BYTES) => out.push_block([b'x'; SHORT], len),
            _ => write_exactly(label, out)?,
        }
        Some(())
    }
}

impl Estimate {
    /// An upper bound on the length of the ASCII form of `label`, whose code points it has taken.
    /// Gives `None` if that form does not fit the DNS.
    #[inline(always)]
    pub(crate) fn fitting_len(&self, label: &[char]) -> Option<usize> {
        match self.max_bytes(label.len() as u32).unwrap_or(label.len()) {
            len @ 0..=DNS_LABEL_BYTES => Some(len),
            _ => exact_len(label),
        }
    }

    /// An upper bound on the length of the A-label for `len` code points, or `None` if all are
    /// basic.
    ///
    /// By RFC 3492, 3.2, a delta is the increase in the code point times the number of places to
    /// insert it, plus the change of index. That gives one bound for the first delta, and another
    /// for the sum of all later ones.
    #[inline(always)]
    fn max_bytes(&self, len: u32) -> Option<usize> {
        let later = self.count.checked_sub(1)?;
        let basic = len - self.count;
        let first = (self.least - INITIAL_N + 1) * (basic + 1);
        let later_sum = (self.greatest - self.least + 1) * len;
        let later_digits = match (first, later_sum) {
            (0..=LOW_FIRST, 0..=LOW_LATER) => 2 * later + later_sum / THIRD_DIGIT_FROM,
            _ => later * max_digits(later_sum),
        };
        let punycode = basic + u32::from(basic > 0) + max_digits(first) + later_digits;
        Some(ACE_PREFIX.len() + punycode as usize)
    }
}

#[inline(never)]
fn exact_len(label: &[char]) -> Option<usize> {
    let out = &mut StackString::new();
    write_exactly(label, out).map(|()| out.len())
}

/// Limits on the first delta and on the sum of the later ones. The letters of one alphabet stay
/// within them. Small deltas keep the bias small, which allows the tighter bound below.
const LOW_FIRST: u32 = 1_400_000;
const LOW_LATER: u32 = 5_000;

/// Within those limits, each later delta `q` has at most `2 + q / THIRD_DIGIT_FROM` digits.
const THIRD_DIGIT_FROM: u32 = 286;

/// The least delta that can take three digits under some bias, then the least that can take four,
/// and so on. No delta of a short label takes nine.
const MORE_DIGITS_FROM: [u32; 6] = [36, 1_261, 28_886, 288_886, 2_888_886, 28_888_886];

/// The most digits that `delta` takes under any bias.
#[inline(always)]
fn max_digits(delta: u32) -> u32 {
    let mut digits = 2;
    for &from in &MORE_DIGITS_FROM {
        digits += u32::from(delta >= from);
    }
    digits
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;
    use crate::standards::punycode::encoder::{encode, write_integer};
    use crate::standards::punycode::parameters::adapt;

    fn digits(delta: u32, bias: u32) -> u32 {
        let mut digits = 0;
        write_integer(delta, bias, &mut |_| digits += 1);
        digits
    }

    /// The bias grows with the delta before it, and is highest in the shortest label.
    #[test]
    fn a_low_bias_writes_few_digits() {
        for bias in 0..=adapt(LOW_FIRST, 1, true).max(adapt(LOW_LATER, 2, false)) {
            assert!((0..=LOW_LATER).all(|q| digits(q, bias) <= 2 + q / THIRD_DIGIT_FROM), "{bias}");
        }
    }

    /// A greater delta never takes fewer digits, so the greatest of each length is enough to try.
    #[test]
    fn no_bias_writes_a_delta_with_more_digits() {
        let greatest = (u32::from(char::MAX) + 1) * SHORT as u32;
        for delta in MORE_DIGITS_FROM.into_iter().map(|from| from - 1).chain([greatest]) {
            assert_eq!(
                (0..400).map(|bias| digits(delta, bias)).max(),
                Some(max_digits(delta)),
                "{delta}"
            );
        }
    }

    #[test]
    fn no_a_label_is_longer_than_its_estimate() {
        for first in [0x80, 0xE0, 0x430, 0x4E00, 0x2_0000, 0x10_0000] {
            for (step, count) in
                [0, 1, 7, 331].into_iter().flat_map(|step| (1..30).map(move |count| (step, count)))
            {
                for basic in [0, 1, 9, 33] {
                    let others =
                        (0..count).filter_map(|at| char::from_u32(first + at * 11 % 29 * step));
                    let label = Vec::from_iter((0..basic).map(|_| 'a').chain(others.clone()));
                    let mut estimate = Estimate::new();
                    let mut len = ACE_PREFIX.len();
                    for c in others {
                        estimate.push_other(c, 0);
                    }
                    encode(&label, &mut |_| len += 1);
                    assert!(estimate.max_bytes(label.len() as u32) >= Some(len), "{label:?}");
                }
            }
        }
    }
}
