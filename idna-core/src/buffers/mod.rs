//! Working space that stays on the stack for any name within DNS limits.

pub(crate) mod borrow;

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

use crate::Error;
use crate::error::guard;
use crate::unchecked::{StackList, StackString};

/// A DNS label has at most 59 code points that are not ASCII, and NFD makes at most four of each.
pub(crate) const STACK_CHARS: usize = 240;

/// The code points of a label.
pub(crate) struct Chars {
    stack: StackList<char, STACK_CHARS>,
    /// Holds everything instead of `stack` once that is too small. Then `stack` stays full.
    heap: Vec<char>,
}

impl Chars {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { stack: StackList::new(), heap: Vec::new() }
    }

    /// The code points of `text`. It fails if that is longer than [`crate::MAX_INPUT_BYTES`].
    pub(crate) fn of(text: &str) -> Result<Self, Error> {
        guard::check_input(text.as_bytes())?;
        let mut chars = Self::new();
        chars.extend(text.chars());
        Ok(chars)
    }

    #[inline]
    pub(crate) fn push(&mut self, c: char) {
        if self.stack.push(c).is_none() {
            self.push_on_heap(c)
        }
    }

    #[cold]
    fn push_on_heap(&mut self, c: char) {
        if self.heap.is_empty() {
            self.heap.extend_from_slice(&self.stack);
        }
        self.heap.push(c);
    }

    #[inline]
    pub(crate) fn insert(&mut self, index: usize, c: char) {
        let end = self.len();
        self.push(c);
        self.copy_within(index..end, index + 1);
        self[index] = c;
    }

    pub(crate) fn truncate(&mut self, len: usize) {
        if !self.heap.is_empty() && len <= STACK_CHARS {
            self.stack.copy_from_slice(&self.heap[..STACK_CHARS]);
            self.heap.clear();
        }
        self.heap.truncate(len);
        self.stack.truncate(len);
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.heap.clear();
        self.stack.truncate(0);
    }
}

impl Extend<char> for Chars {
    fn extend<I: IntoIterator<Item = char>>(&mut self, chars: I) {
        // A `for` loop here makes Punycode decoding and IDNA2008 lookup slightly larger and slower.
        chars.into_iter().for_each(|c| self.push(c));
    }
}

impl Deref for Chars {
    type Target = [char];

    #[inline]
    fn deref(&self) -> &[char] {
        if self.heap.is_empty() { &self.stack } else { &self.heap }
    }
}

impl DerefMut for Chars {
    #[inline]
    fn deref_mut(&mut self) -> &mut [char] {
        if self.heap.is_empty() { &mut self.stack } else { &mut self.heap }
    }
}

/// The output of a conversion: the text in `heap`, followed by that in `stack`. New text goes to
/// `stack`, which is moved to the end of `heap` whenever it is full.
pub(crate) struct Text {
    heap: String,
    stack: StackString,
}

impl Text {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { heap: String::new(), stack: StackString::new() }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.heap.len() + self.stack.len()
    }

    /// Appends the first `len` bytes of `word`, which are ASCII, from the least significant.
    #[inline]
    pub(crate) fn push_ascii(&mut self, word: u64, len: usize) {
        self.room().push_ascii(word, len);
    }

    #[inline(never)]
    pub(crate) fn push_chars(&mut self, chars: &[char]) {
        for part in chars.chunks(64) {
            self.room().push_chars(part);
        }
    }

    #[inline]
    pub(crate) fn as_str(&mut self) -> &str {
        if self.heap.is_empty() {
            return self.stack.as_str();
        }
        self.flush();
        &self.heap
    }

    /// The stack part, to append to. It has room for a label of 64 code points.
    #[inline]
    pub(crate) fn room(&mut self) -> &mut StackString {
        if self.stack.is_full() {
            self.flush();
        }
        &mut self.stack
    }

    /// Moves the stack part to the heap. It is inlined so that the compiler knows the stack part is empty.
    #[inline]
    fn flush(&mut self) {
        self.copy_to_heap();
        self.stack.clear();
    }

    #[cold]
    #[inline(never)]
    fn copy_to_heap(&mut self) {
        self.heap.push_str(self.stack.as_str());
    }
}
