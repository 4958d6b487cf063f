//! What is remembered of each label between processing a name and writing it.

use alloc::vec::Vec;

/// A name with at most this many labels needs no allocation for them.
const ROOM: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Label {
    /// Where its code points end. They start where those of the label before it end.
    pub(super) end: usize,
    /// Where it ends in the input, after its dot.
    pub(super) input_end: usize,
    pub(super) spelling: Spelling,
}

/// How a label is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spelling {
    /// It was typed as ASCII, and is copied in lower case. The `idna` crate does this up to the
    /// first fault that is not one of the Bidi Rule, and so shows no marks of that rule there.
    AsTyped,
    /// It is written as its code points, which are ASCII or have marks among them.
    AsProcessed,
    /// It is valid and international, and was typed as Punycode, which can be copied.
    ALabel,
    /// It is valid and international, and its Punycode has to be worked out.
    ULabel,
}

impl Label {
    #[inline]
    pub(super) fn is_international(&self) -> bool {
        matches!(self.spelling, Spelling::ALabel | Spelling::ULabel)
    }
}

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
