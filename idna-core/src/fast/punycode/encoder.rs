//! The interface shared by `ShortEncoder`, which writes the ASCII form of a label, and `Estimate`,
//! which finds only an upper bound on its length.

use crate::unchecked::StackString;

/// Takes the code points of a short label from left to right, and then writes the label.
pub(crate) trait Encoder {
    fn new() -> Self;

    /// Takes up to 16 basic code points, the first of which is at `position` in the label.
    ///
    /// So that a caller can pass a whole SIMD block, `basic` may end with junk. The junk never
    /// reaches the output, because it is overwritten by later calls or cut off by `write`.
    fn push_basic<const N: usize>(&mut self, basic: [u8; N], position: usize);

    /// Takes a code point that is not basic.
    fn push_other(&mut self, c: char, position: usize);

    #[inline(always)]
    fn push(&mut self, c: char, position: usize) {
        if c.is_ascii() {
            self.push_basic([c as u8], position)
        } else {
            self.push_other(c, position)
        }
    }

    /// Writes the `label` that it has taken, which has at most 63 code points. Gives `None` if the
    /// ASCII form is too long for the DNS.
    fn write(&mut self, label: &[char], out: &mut StackString) -> Option<()>;
}
