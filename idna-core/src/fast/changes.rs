//! What the runs of ASCII labels so far mean for the name as a whole.

use super::ldh::{self, Run};
use super::padded;
use crate::unchecked::StackString;
use crate::vector::Block;

#[derive(Default)]
pub(super) struct ChangeFlags {
    /// Zero while the output is surely the same as the name.
    pub(super) changes: u32,
    /// Not zero if a label of a run starts with a digit.
    pub(super) leading_digits: u32,
}

impl ChangeFlags {
    /// Writes the run that starts `block`, and returns its length.
    #[inline(always)]
    pub(super) fn take_run(&mut self, block: Block, out: &mut StackString) -> usize {
        let run = Run::of(block);
        self.changes |= ldh::capitals(block);
        self.leading_digits |= run.leading_digits;
        out.push_block(padded::lower_case(block), run.len);
        run.len
    }

    #[inline(never)]
    pub(super) fn take_later_run(&mut self, block: Block, out: &mut StackString) -> usize {
        self.take_run(block, out)
    }
}
