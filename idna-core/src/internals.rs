//! The pieces of this library that idna-compat is built from.
//!
//! This is not public API, and any release may change it. idna-compat marks faults in the text
//! instead of reporting them, so it puts the pieces together in its own way.

use alloc::borrow::Cow;
use core::ops::{Deref, DerefMut};

pub use idna_tables::{Properties, properties};

use crate::buffers::{Chars, Text};
use crate::error::guard;
use crate::fast::plain::{self, Case};
use crate::fast::punycode::{Insertions, Quick};
use crate::standards::punycode::Punycode;
use crate::standards::{context_j, nfc};
use crate::status;
use crate::unchecked;

/// Text that has none of these properties is in NFC, and what comes before it does not change it.
pub const NFC_MAY_CHANGE: Properties = nfc::MAY_CHANGE;

/// [`properties`], with the lookup not inlined. Use it outside hot loops, to keep programs small.
#[inline]
pub fn properties_by_call(c: char) -> Properties {
    status::properties(c)
}

/// Returns `name` in lower case if it is plain, with or without a final dot.
///
/// A plain name is short and has only letters and digits, with single dots and hyphens between
/// them. It is valid under every setting of the flags of UTS #46.
#[inline(always)]
pub fn plain_name(name: &[u8]) -> Option<Cow<'_, str>> {
    let case = plain::case_of(name.strip_suffix(b".").unwrap_or(name))?;
    let name = unchecked::as_ascii(name)?;
    Some(if case == Case::Lower { name.into() } else { name.to_ascii_lowercase().into() })
}

/// Whether `text` passes the quick check for NFC. Text that fails it may still be in NFC.
#[inline]
pub fn is_surely_nfc(text: &[char]) -> bool {
    nfc::is_surely_nfc(text)
}

/// Whether the code point at `position` is a joiner that RFC 5892 does not allow there.
#[inline]
pub fn is_misplaced_joiner(label: &[char], position: usize) -> bool {
    context_j::broken_rule(label, position).is_some()
}

/// A list of code points that stays on the stack for any label within DNS limits.
pub struct CodePoints(Chars);

impl CodePoints {
    /// Makes an empty list.
    #[inline(always)]
    #[allow(clippy::new_without_default)]
    pub fn new() -> Self {
        Self(Chars::new())
    }

    /// Appends `c`.
    #[inline(always)]
    pub fn push(&mut self, c: char) {
        self.0.push(c);
    }

    /// Drops the code points from index `len` on.
    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.0.truncate(len);
    }

    /// Normalizes the code points from index `start` on to NFC.
    pub fn normalize_from(&mut self, start: usize) {
        let mut normalized = Chars::new();
        nfc::normalize_into(&self[start..], &mut normalized);
        self.truncate(start);
        self.0.extend(normalized.iter().copied());
    }

    /// Decodes Punycode into the list, which must be empty. `basic` is the part before its last
    /// hyphen, and `digits` the part after. Gives `None` if the digits are malformed, or take the
    /// list past [`crate::MAX_LABEL_CODE_POINTS`].
    #[inline]
    pub fn decode(
        &mut self,
        basic: impl ExactSizeIterator<Item = u8>,
        digits: &[u8],
    ) -> Option<()> {
        // If there are few digits, check them first, so that invalid input fails before the copy.
        if basic.len() / 4 > digits.len() {
            insert_digits(basic.len(), digits, None)?;
        }
        for byte in basic {
            self.push(byte.into());
        }
        insert_digits(self.len(), digits, Some(&mut self.0))
    }
}

/// Decodes `digits` and inserts their code points into `label`. Without a label, it only checks them.
#[inline(never)]
fn insert_digits(basic: usize, digits: &[u8], mut label: Option<&mut Chars>) -> Option<()> {
    let mut insertions = Insertions::after(basic);
    let mut digits = digits.iter().copied();
    while digits.len() > 0 {
        let (c, index) = insertions.next(&mut digits)?;
        if let Some(label) = &mut label {
            guard::check_label(label.len() + 1).ok()?;
            label.insert(index, c);
        }
    }
    Some(())
}

impl Deref for CodePoints {
    type Target = [char];

    #[inline]
    fn deref(&self) -> &[char] {
        &self.0
    }
}

impl DerefMut for CodePoints {
    #[inline]
    fn deref_mut(&mut self) -> &mut [char] {
        &mut self.0
    }
}

/// A string that stays on the stack for any name within DNS limits.
pub struct Output(Text);

impl Output {
    /// Makes an empty string.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub fn new() -> Self {
        Self(Text::new())
    }

    /// Appends `chars`.
    #[inline]
    pub fn push_chars(&mut self, chars: &[char]) {
        self.0.push_chars(chars);
    }

    /// Appends a byte that is ASCII.
    #[inline]
    pub fn push_ascii(&mut self, byte: u8) {
        self.0.push_ascii(byte.into(), 1);
    }

    /// Appends `xn--` and the Punycode of `label`, which is within [`crate::MAX_LABEL_CODE_POINTS`].
    #[inline]
    pub fn push_a_label(&mut self, label: &[char]) {
        Quick::write_a_label(label, &mut self.0);
    }

    /// Returns all that has been appended.
    #[inline]
    pub fn as_str(&mut self) -> &str {
        self.0.as_str()
    }
}
