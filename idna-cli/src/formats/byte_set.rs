//! A fast search for any of several bytes, in text that seldom has one.

pub(super) struct ByteSet([bool; 256]);

impl ByteSet {
    pub(super) fn new(members: &[u8]) -> Self {
        Self(std::array::from_fn(|byte| members.contains(&(byte as u8))))
    }

    /// The offset of the first member of the set in `text`, at or after `from`.
    #[inline]
    pub(super) fn find(&self, text: &[u8], from: usize) -> Option<usize> {
        let is_member = |&byte: &u8| self.0[usize::from(byte)];
        // The compiler unrolls the search of a block, since its length is fixed.
        let (blocks, _) = text[from..].as_chunks::<8>();
        let at = from + 8 * blocks.iter().take_while(|block| !block.iter().any(is_member)).count();
        Some(at + text[at..].iter().position(is_member)?)
    }
}
