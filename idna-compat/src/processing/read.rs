//! Step 3 of UTS #46, section 4: reads the input up to the dot that ends a label.

use super::draft::{Draft, MappedTo};
use crate::{Errors, utf8};

/// The lower case of each letter, digit and hyphen, and 0 for every other byte.
static LOWER_CASE_LDH: [u8; 256] = {
    let mut table = [0; 256];
    let mut byte = 0u8;
    while byte.is_ascii() {
        if byte.is_ascii_alphanumeric() || byte == b'-' {
            table[byte as usize] = byte.to_ascii_lowercase();
        }
        byte += 1;
    }
    table
};

/// How a label ended in the input.
pub(super) struct LabelEnd<'a> {
    /// Whether the label and the dots around it are ASCII in the input.
    pub(super) is_typed_ascii: bool,
    /// What follows the dot, if there is a dot.
    pub(super) rest: Option<&'a [u8]>,
    /// Whether the dot is one that maps to the full stop, such as U+3002.
    pub(super) is_mapped_dot: bool,
}

impl Draft<'_> {
    /// Maps and normalizes the first label of `input`. The full stop composes with nothing, so
    /// this gives the same result as normalizing the name before breaking it into labels.
    #[inline]
    pub(super) fn read<'i>(&mut self, input: &'i [u8]) -> Result<LabelEnd<'i>, Errors> {
        let mut rest = input;
        let mut is_typed_ascii = true;
        let (after_dot, is_mapped_dot) = loop {
            match *rest {
                [] => break (None, false),
                [byte, ref tail @ ..] if LOWER_CASE_LDH[usize::from(byte)] != 0 => {
                    self.chars.push(LOWER_CASE_LDH[usize::from(byte)].into());
                    rest = tail;
                }
                [b'.', ref tail @ ..] => break (Some(tail), false),
                [byte @ 0..=0x7F, ref tail @ ..] => {
                    self.push_symbol(byte.into(), tail)?;
                    rest = tail;
                }
                _ => {
                    let (c, tail) = utf8::split_first(rest);
                    rest = tail;
                    is_typed_ascii = false;
                    if self.map(c)? == MappedTo::Dot {
                        break (Some(tail), true);
                    }
                    if self.is_piece_full() && starts_with_ascii(rest) {
                        self.end_piece()?;
                    }
                }
            }
        };
        self.end_last_piece();
        Ok(LabelEnd { is_typed_ascii, rest: after_dot, is_mapped_dot })
    }

    /// Adds ASCII other than a letter, a digit or a hyphen. A denied character is not marked yet if
    /// the next one is not ASCII, because NFC may compose them: `<` and U+0338 make the valid
    /// U+226E.
    #[inline]
    fn push_symbol(&mut self, c: char, following: &[u8]) -> Result<(), Errors> {
        if self.rules.deny.denies(c) {
            if following.is_empty() || starts_with_ascii(following) {
                return self.push_mark();
            }
            self.note_denied_ascii();
        }
        self.chars.push(c);
        Ok(())
    }
}

#[inline]
fn starts_with_ascii(bytes: &[u8]) -> bool {
    bytes.first().map_or(false, u8::is_ascii)
}
