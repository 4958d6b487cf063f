//! A string on the stack.

/// The Unicode form of a DNS name is under 1,000 bytes.
const CAPACITY: usize = 1024;

/// The most that one push writes.
const WIDEST_PUSH: usize = 8;

pub(crate) struct StackString {
    bytes: [u8; CAPACITY + WIDEST_PUSH],
    len: usize,
}

impl StackString {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { bytes: [0; CAPACITY + WIDEST_PUSH], len: 0 }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// The caller must not push while this holds.
    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.len > CAPACITY
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    #[inline]
    pub(crate) fn push(&mut self, c: char) {
        self.len += c.encode_utf8(&mut self.bytes[self.len..]).len();
    }

    #[inline]
    pub(crate) fn push_ascii(&mut self, bytes: [u8; 8], len: usize) {
        self.bytes[self.len..self.len + WIDEST_PUSH].copy_from_slice(&bytes);
        self.len += len;
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }
}
