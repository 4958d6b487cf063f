//! Text that is not validated as UTF-8, because the way it was made shows that it is.

use core::mem::MaybeUninit;

/// Returns `bytes` as text if they are ASCII. That is quicker to check than UTF-8.
#[inline]
pub(crate) fn as_ascii(bytes: &[u8]) -> Option<&str> {
    // SAFETY: ASCII is UTF-8.
    is_ascii(bytes).then(|| unsafe { core::str::from_utf8_unchecked(bytes) })
}

/// The standard library checks a short name byte by byte. This checks words, and the last of them
/// overlaps the one before it: for 15 bytes, it looks at bytes 0 to 7 and 7 to 14.
#[inline]
fn is_ascii(bytes: &[u8]) -> bool {
    let passes = |word: &[u8]| {
        word.try_into().map_or(false, |word| u64::from_ne_bytes(word) & 0x8080_8080_8080_8080 == 0)
    };
    match bytes.len().checked_sub(8) {
        Some(last) => {
            passes(&bytes[last..]) && bytes[..bytes.len() - 1].chunks_exact(8).all(passes)
        }
        None => bytes.iter().all(u8::is_ascii),
    }
}

/// The Unicode form of a DNS name is under 1,000 bytes.
const CAPACITY: usize = 1024;

/// Spare bytes after [`CAPACITY`]. A string that is not full therefore has room for a label of 64
/// code points, and for a block of bytes after it.
const ROOM: usize = 320;

/// A string on the stack that is neither cleared before use nor validated after.
///
/// Every method keeps this true: the first `len` bytes are initialized, and are UTF-8.
pub(crate) struct StackString {
    bytes: [MaybeUninit<u8>; CAPACITY + ROOM],
    len: usize,
}

impl StackString {
    #[inline]
    pub(crate) fn new() -> Self {
        // Given a struct literal, the compiler would clear all the bytes along with the length.
        let mut string = MaybeUninit::<Self>::uninit();
        // SAFETY: `len` is the only field that must be initialized, and it is written in place.
        unsafe {
            core::ptr::addr_of_mut!((*string.as_mut_ptr()).len).write(0);
            string.assume_init()
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// Whether the string may lack room for another label. A push that does not fit panics, so
    /// callers check this before each label.
    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.len > CAPACITY
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    /// Panics unless `len` is the length, or the start of a character.
    #[inline]
    pub(crate) fn truncate(&mut self, len: usize) {
        assert!(self.as_str().is_char_boundary(len));
        self.len = len;
    }

    /// Panics unless there is room for four bytes per character.
    #[inline(never)]
    pub(crate) fn push_chars(&mut self, chars: &[char]) {
        let mut len = self.len;
        assert!(chars.len() <= (CAPACITY + ROOM - len) / 4);
        for &c in chars {
            let (word, own_len) = utf8(c);
            // SAFETY: there was room for four bytes of each character, and none took more.
            unsafe { self.bytes.as_mut_ptr().add(len).cast::<[u8; 4]>().write(word.to_le_bytes()) };
            len += own_len;
        }
        self.len = len;
    }

    /// Appends the first `len` bytes of `word`, from the least significant, without their top bits.
    #[inline]
    pub(crate) fn push_ascii(&mut self, word: u64, len: usize) {
        self.write((word & 0x7F7F_7F7F_7F7F_7F7F).to_le_bytes(), len);
    }

    /// Appends the first `len` bytes of `block`, without their top bits.
    #[inline(always)]
    pub(crate) fn push_block<const N: usize>(&mut self, mut block: [u8; N], len: usize) {
        for byte in block.iter_mut() {
            *byte &= 0x7F;
        }
        self.write(block, len);
    }

    /// Appends the first `len` of `bytes`, with `bits` set in each and the top bit cleared. It reads 32
    /// bytes, or 64 if `len` is more than 32.
    #[inline(always)]
    pub(crate) fn push_label(&mut self, bytes: &[u8], len: usize, bits: u8) {
        self.push_block::<32>(with_bits(bytes, bits), len);
        if len > 32 {
            self.push_block::<32>(with_bits(&bytes[32..], bits), len - 32);
        }
    }

    /// Appends the first `len` of `bytes`, which the caller has made ASCII.
    #[inline]
    fn write<const N: usize>(&mut self, bytes: [u8; N], len: usize) {
        let start = self.len;
        assert!(start <= CAPACITY + ROOM - N);
        // SAFETY: the `N` bytes from `start` are within the array, as just checked.
        unsafe { self.bytes.as_mut_ptr().add(start).cast::<[u8; N]>().write(bytes) };
        self.len = start + len.min(N);
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        // SAFETY: by the type's invariant. Only `push_chars` and `write` grow `len`, over bytes
        // that they have just written: whole characters in the one, and ASCII in the other.
        // `truncate` cuts only between characters.
        unsafe {
            core::str::from_utf8_unchecked(core::slice::from_raw_parts(
                self.bytes.as_ptr().cast(),
                self.len,
            ))
        }
    }
}

#[inline(always)]
fn with_bits<const N: usize>(bytes: &[u8], bits: u8) -> [u8; N] {
    let mut block = [bits; N];
    for (own, byte) in block.iter_mut().zip(&bytes[..N]) {
        *own |= byte;
    }
    block
}

/// The UTF-8 of `c`, the first byte lowest, and its length.
#[inline(always)]
fn utf8(c: char) -> (u32, usize) {
    let c = u32::from(c);
    match c {
        // Latin text mixes characters of one and two bytes, so a branch between them would often be
        // mispredicted. `is_wide` is 1 from U+0080 on, and adding `more` to `c` gives its two bytes.
        0..=0x7FF => {
            let is_wide = (c + 0x780) >> 11;
            let more = 0x80C0 + (c >> 6) + ((c & 0x3F) << 8) - c;
            (c + is_wide * more, 1 + is_wide as usize)
        }
        0x800..=0xFFFF => (0x80_80E0 | c >> 12 | c << 2 & 0x3F00 | (c & 0x3F) << 16, 3),
        _ => (0x8080_80F0 | c >> 18 | c >> 4 & 0x3F00 | c << 10 & 0x3F_0000 | (c & 0x3F) << 24, 4),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_beyond_ascii_is_seen_at_every_place() {
        for len in 0..=40 {
            assert!(as_ascii(&[0x7F; 40][..len]).is_some());
            for at in 0..len {
                let mut bytes = [0; 40];
                bytes[at] = 0x80;
                assert_eq!(as_ascii(&bytes[..len]), None, "at {at} of {len}");
            }
        }
    }

    #[test]
    fn every_character_is_written_as_utf8() {
        for c in '\0'..=char::MAX {
            let mut string = StackString::new();
            string.push_chars(&[c]);
            assert_eq!(string.as_str().as_bytes(), c.encode_utf8(&mut [0; 4]).as_bytes());
        }
    }

    #[test]
    fn push_ascii_cannot_break_the_invariant() {
        let mut string = StackString::new();
        string.push_ascii(u64::MAX, usize::MAX);
        assert_eq!(string.as_str().as_bytes(), [0x7F; 8]);
    }
}
