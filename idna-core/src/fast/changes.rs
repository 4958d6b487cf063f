//! Copies runs of ASCII labels to the output, and records what the final checks need to know.

use super::ldh::{self, Run};
use super::padded;
use crate::unchecked::StackString;
use crate::vector::Block;

#[derive(Default)]
pub(super) struct ChangeFlags {
    /// Zero if the output so far equals the input. Any other value means that it may differ.
    pub(super) changes: u32,
    /// Not zero if a label in a run starts with a digit, which matters to the bidi rule.
    pub(super) leading_digits: u32,
}

impl ChangeFlags {
    /// Writes the [`Run`] at the start of `block` in lower case, and returns its length.
    #[inline(always)]
    pub(super) fn take_run(&mut self, block: Block, out: &mut StackString) -> usize {
        let run = Run::of(block);
        self.changes |= ldh::capitals(block);
        self.leading_digits |= run.leading_digits;
        out.push_block(padded::lower_case(block), run.len);
        run.len
    }

    /// [`Self::take_run`] behind a function that is never inlined, so that its code is inlined only
    /// for the first run of a name.
    #[inline(never)]
    pub(super) fn take_later_run(&mut self, block: Block, out: &mut StackString) -> usize {
        self.take_run(block, out)
    }
}
