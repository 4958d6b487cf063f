//! The label that is being processed, and Steps 1 and 2 of UTS #46, section 4.

use idna_core::Profile;
use idna_core::internals::{self, CodePoints, NFC_MAY_CHANGE, Properties, properties};

use super::marks::{MARK, mark_all};
use crate::Errors;
use crate::options::{ErrorPolicy, Rules};

/// To settle code points is to normalize them and mark the denied ASCII among them. A long label is
/// settled in pieces of about this many, so that one accent does not send all of it through NFC.
const PIECE: usize = 24;

/// A label that grows at the end of a name's code points.
pub(super) struct Draft<'a> {
    pub(super) chars: &'a mut CodePoints,
    pub(super) rules: &'a Rules,
    /// The index in `chars` at which the label starts.
    start: usize,
    /// The union of the properties of its code points. ASCII that was typed may be left out.
    pub(super) union: Properties,
    pub(super) is_ascii: bool,
    pub(super) has_fault: bool,
    /// The code points before this index are in NFC, and have been held against the deny list.
    settled: usize,
    /// How many more code points beyond ASCII may come before the label should be settled.
    patience: usize,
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
        Self { chars, rules, start, union, is_ascii, has_fault, settled: start, patience: PIECE }
    }

    #[inline]
    pub(super) fn label(&mut self) -> &mut [char] {
        &mut self.chars[self.start..]
    }

    pub(super) fn clear(&mut self) {
        self.chars.truncate(self.start);
        (self.union, self.has_fault, self.settled) = (Properties::default(), false, self.start);
    }

    /// Step 1 for one code point. A disallowed one is replaced by a mark.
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
                self.expect_fault();
            }
        }
        Ok(MappedTo::Text)
    }

    #[inline(never)]
    pub(super) fn push_mark(&mut self) -> Result<(), Errors> {
        self.chars.push(MARK);
        self.note_fault()
    }

    #[inline]
    pub(super) fn note_fault(&mut self) -> Result<(), Errors> {
        self.has_fault = true;
        self.stop_at_fault()
    }

    #[inline(always)]
    fn push(&mut self, c: char, own: Properties) -> Result<(), Errors> {
        if self.patience > 0 {
            self.patience -= 1;
        } else if !own.intersects(NFC_MAY_CHANGE) {
            self.end_piece()?;
        }
        self.chars.push(c);
        self.union |= own;
        self.is_ascii &= c.is_ascii();
        Ok(())
    }

    /// Ends the piece as soon as possible, because it has denied ASCII that is likely to stay.
    #[inline]
    pub(super) fn expect_fault(&mut self) {
        (self.union, self.patience) = (self.union | Properties::NOT_LDH, 0);
    }

    #[inline]
    pub(super) fn is_piece_full(&self) -> bool {
        self.patience == 0
    }

    /// Settles the label before a code point that cannot change what comes before it.
    #[inline]
    pub(super) fn end_piece(&mut self) -> Result<(), Errors> {
        self.settle_with_care();
        self.stop_at_fault()
    }

    #[inline]
    pub(super) fn stop_at_fault(&self) -> Result<(), Errors> {
        if self.has_fault && self.rules.policy == ErrorPolicy::FailFast {
            return Err(Errors {});
        }
        Ok(())
    }

    /// Does Step 2 on what has been mapped since the last time, and marks the denied ASCII in it.
    #[inline]
    pub(super) fn settle(&mut self) {
        if self.union.intersects(NFC_MAY_CHANGE | Properties::NOT_LDH) {
            self.settle_with_care();
        }
    }

    #[inline(never)]
    fn settle_with_care(&mut self) {
        if self.union.intersects(NFC_MAY_CHANGE) {
            // Of the ASCII at the start, only the last code point can change.
            let unsettled = &self.chars[self.settled..];
            let skipped = unsettled.iter().take_while(|c| c.is_ascii()).count().saturating_sub(1);
            if !internals::is_surely_nfc(&unsettled[skipped..]) {
                self.chars.normalize_from(self.settled + skipped);
            }
        }
        if self.union.intersects(Properties::NOT_LDH) {
            let deny = self.rules.deny;
            self.has_fault |= mark_all(&mut self.chars[self.settled..], &|c| deny.denies(c));
        }
        (self.settled, self.patience) = (self.chars.len(), PIECE);
    }
}
