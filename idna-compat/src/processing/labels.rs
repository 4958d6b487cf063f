//! What is remembered of each label between processing a name and writing it.

use alloc::vec::Vec;

/// A name with at most this many labels needs no allocation for them.
const ROOM: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Label {
    /// Where it ends in the name's code points. It starts where the label before it ends.
    pub(super) end: usize,
    /// Where it ends in the input, after its dot.
    pub(super) input_end: usize,
    pub(super) spelling: Spelling,
}

/// How a label is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spelling {
    /// It is ASCII in the input, and is copied from there in lower case, even if it breaks the bidi
    /// rule. The `idna` crate does the same, and marks no bidi fault in it. Once the name has any
    /// other fault, this spelling is no longer used.
    AsTyped,
    /// It is written as its processed code points, which are ASCII or include U+FFFD.
    AsProcessed,
    /// It is valid and international, and its A-label can be copied from the input.
    ALabel,
    /// It is valid and international, and its A-label has to be encoded.
    ULabel,
}

impl Label {
    #[inline]
    pub(super) fn is_international(&self) -> bool {
        matches!(self.spelling, Spelling::ALabel | Spelling::ULabel)
    }
}

/// A list that stays on the stack for up to [`ROOM`] labels.
pub(super) struct Labels {
    stack: [Label; ROOM],
    /// Holds all the labels once there are more than [`ROOM`].
    heap: Vec<Label>,
    len: usize,
}

impl Labels {
    #[inline]
    pub(super) fn new() -> Self {
        let unused = Label { end: 0, input_end: 0, spelling: Spelling::AsTyped };
        Self { stack: [unused; ROOM], heap: Vec::new(), len: 0 }
    }

    #[inline]
    pub(super) fn push(&mut self, label: Label) {
        if self.len == ROOM {
            self.heap.extend_from_slice(&self.stack);
        }
        match self.stack.get_mut(self.len) {
            Some(slot) => *slot = label,
            None => self.heap.extend_from_slice(&[label]),
        }
        self.len += 1;
    }

    #[inline]
    pub(super) fn as_slice(&self) -> &[Label] {
        self.stack.get(..self.len).unwrap_or(&self.heap)
    }

    #[inline]
    pub(super) fn as_mut_slice(&mut self) -> &mut [Label] {
        self.stack.get_mut(..self.len).unwrap_or(&mut self.heap)
    }
}
