//! Division by a small number as one multiplication, which is several times quicker.

/// Quotients are exact for values below this. That covers every delta of a short label, which is
/// less than 64 * 0x110000.
pub(super) const EXACT_BELOW: u32 = 1 << 27;

const SCALE: u32 = 37;

/// A divisor from 1 to 700, stored as its reciprocal: 2^37 / divisor + 1.
///
/// For 35 that is 3,926,827,243. To divide 745 by 35, multiply the two and shift right by 37 bits,
/// which gives 21. The rounding of the reciprocal adds less than 2^-10 to a quotient, which is too
/// little to reach the next whole number.
#[derive(Clone, Copy)]
pub(super) struct Divisor(u64);

impl Divisor {
    pub(super) const fn new(divisor: u32) -> Self {
        Self((1 << SCALE) / divisor as u64 + 1)
    }

    /// [`Self::new`] for a divisor from 1 to 63, looked up in a table.
    #[inline(always)]
    pub(super) fn small(divisor: u32) -> Self {
        static SMALL: [Divisor; 64] = {
            let mut divisors = [Divisor(0); 64];
            let mut divisor = 1;
            while divisor < divisors.len() {
                divisors[divisor] = Divisor::new(divisor as u32);
                divisor += 1;
            }
            divisors
        };
        SMALL[divisor as usize % SMALL.len()]
    }

    #[inline(always)]
    pub(super) fn divide(self, value: u32) -> u32 {
        ((u64::from(value) * self.0) >> SCALE) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The error grows with the value, and shows first just below a multiple of the divisor.
    #[test]
    fn the_greatest_values_divide_exactly() {
        let small = (1..64).map(|by| (by, Divisor::small(by)));
        for (by, divisor) in small.chain([(700, Divisor::new(700))]) {
            for value in (0..2 * by).chain(EXACT_BELOW - 2 * by..EXACT_BELOW) {
                assert_eq!(divisor.divide(value), value / by);
            }
        }
    }
}
