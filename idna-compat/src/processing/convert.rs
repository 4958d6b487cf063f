//! Processes one label by section 4 of UTS #46. It calls `read` for Steps 1 to 3, and then does
//! Step 4: it decodes a label that starts with `xn--`, and validates the label.

use idna_core::internals::{CodePoints, Output, Properties};

use super::draft::{Draft, MappedTo};
use super::marks::{self, mark, mark_all, mark_if};
use super::read::LabelEnd;
use crate::{Errors, punycode};

const ACE_PREFIX: [char; 4] = ['x', 'n', '-', '-'];

/// The `idna` crate's limit on a label that it decodes, with its prefix.
const MAX_A_LABEL: usize = ACE_PREFIX.len() + 2_000;

impl Draft<'_> {
    /// Maps, normalizes, decodes and validates the first label of `input`. It does not apply the
    /// bidi rule, which needs the whole name.
    ///
    /// `follows_mapped_dot` is true if the dot before this label was mapped from another character,
    /// such as U+3002. This matters because the `idna` crate marks fewer faults in a label that
    /// needed no mapping to become ASCII, but only if the dots around it were ASCII too.
    #[inline]
    pub(super) fn process<'i>(
        &mut self,
        input: &'i [u8],
        follows_mapped_dot: bool,
    ) -> Result<LabelEnd<'i>, Errors> {
        let typed = typed_a_label(input).filter(|_| !follows_mapped_dot);
        let decodable = typed.filter(|typed| typed.len() <= MAX_A_LABEL && !typed.ends_with(b"-"));
        if let Some(label) = decodable {
            if self.decode(&label[ACE_PREFIX.len()..])? {
                self.validate();
                let rest = input.get(label.len() + 1..);
                return Ok(LabelEnd { is_typed_ascii: true, rest, is_mapped_dot: false });
            }
        }
        if typed.is_some() {
            self.note_fault()?;
        }
        let mut end = self.read(input)?;
        end.is_typed_ascii &= !follows_mapped_dot;
        if decodable.is_some() {
            // The Punycode could not be decoded. The `idna` crate then marks the label's first
            // letter.
            mark(self.label().first_mut());
        } else {
            self.convert_mapped(end.is_typed_ascii)?;
        }
        Ok(end)
    }

    /// Step 4 for a label that has been mapped and normalized.
    #[inline]
    fn convert_mapped(&mut self, is_typed_ascii: bool) -> Result<(), Errors> {
        self.stop_at_fault()?;
        let hyphens = self.rules.hyphens;
        let label = self.label();
        if label.starts_with(&ACE_PREFIX) {
            self.convert_mapped_a_label()?;
        } else if is_typed_ascii {
            self.has_fault |= marks::hyphens(label, hyphens);
        } else {
            self.validate();
        }
        Ok(())
    }

    #[inline(never)]
    fn validate(&mut self) {
        let union = self.union;
        let hyphens = self.rules.hyphens;
        let label = self.label();
        let found = marks::hyphens(label, hyphens)
            | (union.intersects(Properties::MARK) && marks::leading_mark(label))
            | (union.intersects(Properties::DEVIATION) && marks::joiners(label))
            | marks::length_limit(label);
        self.has_fault |= found;
    }

    /// Step 4.1 for a label that starts with `xn--` after mapping. It is decoded unless it has a
    /// character beyond ASCII, ends with a hyphen or is too long.
    #[cold]
    fn convert_mapped_a_label(&mut self) -> Result<(), Errors> {
        let label = self.label();
        let found = mark_all(label, &|c| !c.is_ascii())
            | mark_if(label.last_mut(), |c| c == '-')
            | mark(label.get_mut(MAX_A_LABEL));
        if found {
            self.has_fault = true;
        } else {
            let mut encoded = Output::new();
            encoded.push_chars(&label[ACE_PREFIX.len()..]);
            if !self.decode(encoded.as_str().as_bytes())? {
                self.has_fault = mark(self.label().first_mut());
            }
        }
        self.validate();
        Ok(())
    }

    /// Step 4.1.2. Replaces the label by what `encoded` decodes to, and says whether it could.
    #[inline(never)]
    fn decode(&mut self, encoded: &[u8]) -> Result<bool, Errors> {
        let (basic, digits) = punycode::split(encoded);
        let mut decoded = CodePoints::new();
        match decoded.decode(basic.iter().map(u8::to_ascii_lowercase), digits) {
            Some(()) => self.replace_by(&decoded).map(|()| true),
            None => Ok(false),
        }
    }

    /// Replaces the label by `decoded`, mapped and normalized. Criteria 1, 5 and 7 hold if that
    /// changes nothing. Otherwise the first changed code point is marked, as in the `idna` crate.
    #[inline]
    fn replace_by(&mut self, decoded: &[char]) -> Result<(), Errors> {
        self.clear();
        for &c in decoded {
            if self.map(c)? != MappedTo::Text {
                self.push_mark()?;
            }
        }
        self.end_last_piece();
        let change = self.label().iter_mut().zip(decoded).find(|(now, before)| now != before);
        self.has_fault |= mark(change.map(|(now, _)| now));
        Ok(())
    }
}

/// The first label of `input`, if it is ASCII and starts with `xn--` in either case.
#[inline]
fn typed_a_label(input: &[u8]) -> Option<&[u8]> {
    if !matches!(input, [b'x' | b'X', b'n' | b'N', b'-', b'-', ..]) {
        return None;
    }
    match input.iter().position(|&byte| byte == b'.' || !byte.is_ascii()) {
        Some(end) => input.get(..end).filter(|_| input[end] == b'.'),
        None => Some(input),
    }
}
