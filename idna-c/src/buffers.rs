//! Working space. Nothing else in the crate allocates, but for the copy that the caller gets.

use alloc::vec::Vec;
use core::ops::Deref;

use crate::code::{Code, Result};

/// `IDN2_LABEL_MAX_LENGTH`.
pub(crate) const MAX_LABEL: usize = 63;

/// `IDN2_DOMAIN_MAX_LENGTH`.
pub(crate) const MAX_DOMAIN: usize = 255;

/// A name in ASCII, with room for a final dot.
pub(crate) type AsciiName = Name<{ MAX_DOMAIN - 1 }>;

/// A name of at most `N` bytes, on the stack. One that grows past them is too long.
pub(crate) struct Name<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Name<N> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { bytes: [0; N], len: 0 }
    }

    #[inline]
    pub(crate) fn push(&mut self, byte: u8) -> Result {
        self.grow(1).map(|room| room[0] = byte)
    }

    #[inline]
    pub(crate) fn append(&mut self, bytes: &[u8]) -> Result {
        self.grow(bytes.len()).map(|room| room.copy_from_slice(bytes))
    }

    /// Adds `len` bytes, for the caller to fill.
    #[inline]
    pub(crate) fn grow(&mut self, len: usize) -> Result<&mut [u8]> {
        let room = self.bytes.get_mut(self.len..self.len + len).ok_or(Code::TooBigDomain)?;
        self.len += len;
        Ok(room)
    }
}

impl<const N: usize> Deref for Name<N> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.bytes[..self.len]
    }
}

const SMALL: usize = 256;

/// Room of any size, which is on the stack when it is small.
pub(crate) struct Scratch<T> {
    stack: Option<[T; SMALL]>,
    heap: Vec<T>,
}

impl<T: Copy + Default> Scratch<T> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { stack: None, heap: Vec::new() }
    }

    /// Gives `len` units, or [`Code::Malloc`]. It never aborts.
    pub(crate) fn room(&mut self, len: usize) -> Result<&mut [T]> {
        if let Some(room) = self.stack.get_or_insert([T::default(); SMALL]).get_mut(..len) {
            return Ok(room);
        }
        self.heap.clear();
        self.heap.try_reserve_exact(len).map_err(|_| Code::Malloc)?;
        self.heap.resize(len, T::default());
        Ok(&mut self.heap)
    }
}
