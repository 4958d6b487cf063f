//! The label that is being processed, and Steps 1 and 2 of UTS #46, section 4.

use idna_core::Profile;
use idna_core::internals::{self, CodePoints, NFC_MAY_CHANGE, Properties, properties};

use super::marks::{ERROR_MARK, mark_all};
use crate::Errors;
use crate::options::{ErrorPolicy, Rules};

/// A long label is normalized and checked against the deny list in pieces of about this many code
/// points, so that one accent does not send the whole label through NFC.
const PIECE: usize = 24;

/// The label that is being built. Its code points are appended to those of the earlier labels.
pub(super) struct Draft<'a> {
    pub(super) chars: &'a mut CodePoints,
    pub(super) rules: &'a Rules,
    /// The index in `chars` at which the label starts.
    start: usize,
    /// The bitwise OR of the properties of the label's code points. It may omit those that were
    /// already ASCII in the input, before mapping.
    pub(super) union: Properties,
    pub(super) is_ascii: bool,
    pub(super) has_fault: bool,
    /// Where the current piece starts in `chars`. What is before it has been normalized and
    /// checked.
    piece_start: usize,
    /// How many more code points the current piece should take. ASCII from the input is not
    /// counted.
    piece_room: usize,
}

/// What Step 1 made of a code point. A dot is not added to the label.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum MappedTo {
    Text,
    Nothing,
    Dot,
}

impl<'a> Draft<'a> {
    #[inline]
    pub(super) fn new(chars: &'a mut CodePoints, rules: &'a Rules) -> Self {
        let start = chars.len();
        let union = Properties::default();
        let is_ascii = true;
        let has_fault = false;
        Self {
            chars,
            rules,
            start,
            union,
            is_ascii,
            has_fault,
            piece_start: start,
            piece_room: PIECE,
        }
    }

    #[inline]
    pub(super) fn label(&mut self) -> &mut [char] {
        &mut self.chars[self.start..]
    }

    pub(super) fn clear(&mut self) {
        self.chars.truncate(self.start);
        self.union = Properties::default();
        self.has_fault = false;
        self.piece_start = self.start;
    }

    /// Step 1 for one code point. A disallowed one is replaced by U+FFFD.
    #[inline(always)]
    pub(super) fn map(&mut self, c: char) -> Result<MappedTo, Errors> {
        let own = properties(c);
        if !own.intersects(Properties::IGNORED | Properties::MAPPED | Properties::DISALLOWED) {
            self.push(c, own).map(|()| MappedTo::Text)
        } else if own.intersects(Properties::IGNORED) {
            Ok(MappedTo::Nothing)
        } else if own.intersects(Properties::MAPPED) {
            self.push_mapping(c)
        } else {
            self.push_mark().map(|()| MappedTo::Text)
        }
    }

    #[inline(never)]
    fn push_mapping(&mut self, c: char) -> Result<MappedTo, Errors> {
        for c in Profile::LENIENT.map_code_point(c) {
            if c == '.' {
                return Ok(MappedTo::Dot);
            }
            self.push(c, internals::properties_by_call(c))?;
            if self.rules.deny.denies(c) {
                self.note_denied_ascii();
            }
        }
        Ok(MappedTo::Text)
    }

    #[inline(never)]
    pub(super) fn push_mark(&mut self) -> Result<(), Errors> {
        self.chars.push(ERROR_MARK);
        self.note_fault()
    }

    #[inline]
    pub(super) fn note_fault(&mut self) -> Result<(), Errors> {
        self.has_fault = true;
        self.stop_at_fault()
    }

    #[inline(always)]
    fn push(&mut self, c: char, own: Properties) -> Result<(), Errors> {
        if self.piece_room > 0 {
            self.piece_room -= 1;
        } else if !own.intersects(NFC_MAY_CHANGE) {
            self.end_piece()?;
        }
        self.chars.push(c);
        self.union |= own;
        self.is_ascii &= c.is_ascii();
        Ok(())
    }

    /// Notes ASCII that is on the deny list. It is a fault unless NFC composes it with what
    /// follows, so the piece is ended as soon as possible to find out.
    #[inline]
    pub(super) fn note_denied_ascii(&mut self) {
        self.union |= Properties::NOT_LDH;
        self.piece_room = 0;
    }

    #[inline]
    pub(super) fn is_piece_full(&self) -> bool {
        self.piece_room == 0
    }

    /// Ends the current piece. The next code point must be one that NFC cannot combine with it.
    #[inline]
    pub(super) fn end_piece(&mut self) -> Result<(), Errors> {
        self.normalize_and_check_piece();
        self.stop_at_fault()
    }

    /// Fails if the label has a fault and the policy is to fail fast.
    #[inline]
    pub(super) fn stop_at_fault(&self) -> Result<(), Errors> {
        if self.has_fault && self.rules.policy == ErrorPolicy::FailFast {
            return Err(Errors {});
        }
        Ok(())
    }

    /// Normalizes the last piece of the label (Step 2) and marks its denied ASCII, if it may need
    /// either.
    #[inline]
    pub(super) fn end_last_piece(&mut self) {
        if self.union.intersects(NFC_MAY_CHANGE | Properties::NOT_LDH) {
            self.normalize_and_check_piece();
        }
    }

    #[inline(never)]
    fn normalize_and_check_piece(&mut self) {
        if self.union.intersects(NFC_MAY_CHANGE) {
            // Of the ASCII at the start, only the last code point can change.
            let piece = &self.chars[self.piece_start..];
            let skipped = piece.iter().take_while(|c| c.is_ascii()).count().saturating_sub(1);
            if !internals::is_surely_nfc(&piece[skipped..]) {
                self.chars.normalize_from(self.piece_start + skipped);
            }
        }
        if self.union.intersects(Properties::NOT_LDH) {
            let deny = self.rules.deny;
            self.has_fault |= mark_all(&mut self.chars[self.piece_start..], &|c| deny.denies(c));
        }
        self.piece_start = self.chars.len();
        self.piece_room = PIECE;
    }
}
