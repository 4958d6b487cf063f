//! Buffers for intermediate results. The only other allocation is the string returned to C.

use alloc::vec::Vec;
use core::ops::Deref;

use crate::code::{Code, Result};

/// `IDN2_LABEL_MAX_LENGTH`.
pub(crate) const MAX_LABEL: usize = 63;

/// `IDN2_DOMAIN_MAX_LENGTH`.
pub(crate) const MAX_DOMAIN: usize = 255;

/// A name in ASCII, with room for a final dot.
pub(crate) type AsciiName = Name<{ MAX_DOMAIN - 1 }>;

/// A name of at most `N` bytes, on the stack. Adding more gives [`Code::TooBigDomain`].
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
        self.grow(1)?[0] = byte;
        Ok(())
    }

    #[inline]
    pub(crate) fn append(&mut self, bytes: &[u8]) -> Result {
        self.grow(bytes.len())?.copy_from_slice(bytes);
        Ok(())
    }

    /// Adds `len` bytes, for the caller to fill.
    #[inline]
    pub(crate) fn grow(&mut self, len: usize) -> Result<&mut [u8]> {
        let added = self.bytes.get_mut(self.len..self.len + len).ok_or(Code::TooBigDomain)?;
        self.len += len;
        Ok(added)
    }
}

impl<const N: usize> Deref for Name<N> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.bytes[..self.len]
    }
}

const STACK_CAPACITY: usize = 256;

/// A buffer of any size, which is on the stack when it is small.
pub(crate) struct Scratch<T> {
    stack: Option<[T; STACK_CAPACITY]>,
    heap: Vec<T>,
}

impl<T: Copy + Default> Scratch<T> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { stack: None, heap: Vec::new() }
    }

    /// Returns a buffer of `len` elements. A failed allocation gives [`Code::Malloc`], not an abort.
    pub(crate) fn buffer(&mut self, len: usize) -> Result<&mut [T]> {
        if len <= STACK_CAPACITY {
            let stack = self.stack.get_or_insert([T::default(); STACK_CAPACITY]);
            return Ok(&mut stack[..len]);
        }
        self.heap.clear();
        self.heap.try_reserve_exact(len).map_err(|_| Code::Malloc)?;
        self.heap.resize(len, T::default());
        Ok(&mut self.heap)
    }
}
