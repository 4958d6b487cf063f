//! Finding what could be a name in any text, with no knowledge of the file's format.

pub(super) mod candidates;
pub(super) mod class;
pub(super) mod edited;
mod escapes;
pub(super) mod extent;
pub(super) mod markup;

/// A table of the bytes that can start an escape, or markup. Most text has none of them.
struct Signs([bool; 256]);

impl Signs {
    fn new(signs: &str) -> Self {
        Self(std::array::from_fn(|byte| signs.as_bytes().contains(&(byte as u8))))
    }

    /// The place of the first sign in `text` at `from` or later.
    fn find(&self, text: &str, from: usize) -> Option<usize> {
        Some(from + text.as_bytes()[from..].iter().position(|&byte| self.0[usize::from(byte)])?)
    }
}
