//! Tracing an error back through Punycode, NFC and the mapping to the bytes that were typed.

use alloc::vec::Vec;
use core::ops::Range;

use crate::buffers::Chars;
use crate::error::guard;
use crate::fast::punycode::Quick;
use crate::standards::nfc;
use crate::standards::punycode::{ACE_PREFIX, Punycode};
use crate::{Error, Profile, Rule};

/// # The place of an error
impl Profile {
    /// The bytes of `name` that caused `error`, which this profile returned for that name.
    ///
    /// | The fault is in | The range covers |
    /// | --- | --- |
    /// | one character | what was typed for it: a character, or a letter with the marks that compose with it |
    /// | a label as a whole, or what an A-label decodes to | the label |
    /// | a label in which nothing was typed, or a final dot | the extra dot |
    /// | the name as a whole | nothing: the result is `None` |
    ///
    /// A range is never empty, and `&name[range]` never panics. If `error` came from a different
    /// name, the result is `None` or a meaningless range.
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// let name = "www.℀.de";
    /// let error = Profile::HOST.validate(name).unwrap_err();
    /// assert_eq!(error.code_point(), Some('/')); // Nobody typed this.
    /// assert_eq!(Profile::HOST.locate(name, &error).map(|range| &name[range]), Some("℀"));
    /// ```
    pub fn locate(&self, name: &str, error: &Error) -> Option<Range<usize>> {
        guard::check_input(name.as_bytes()).ok()?;
        let label = self.typed_label(name, error.label()?)?;
        match error.position().zip(error.code_point()) {
            Some((position, culprit)) => {
                let mapped = Mapped::of(name, label, self);
                if mapped.decodes_to(position, culprit) {
                    Some(mapped.typed)
                } else if self.allow_mapping {
                    mapped.source_before_nfc(position, culprit)
                } else {
                    mapped.source(position, culprit)
                }
            }
            None if error.rule() == Rule::RootDot => dot_before(name, &label),
            None if label.is_empty() => dot_after(name, &label),
            None => Some(label),
        }
    }

    /// The bytes of the label at `index`, without its separator.
    fn typed_label(&self, name: &str, index: usize) -> Option<Range<usize>> {
        let is_separator = |c| self.is_separator(c);
        let start = name.split_inclusive(is_separator).take(index).map(str::len).sum();
        Some(start..start + name.split(is_separator).nth(index)?.len())
    }
}

fn dot_after(name: &str, label: &Range<usize>) -> Option<Range<usize>> {
    name[label.end..].chars().next().map(|dot| label.end..label.end + dot.len_utf8())
}

fn dot_before(name: &str, label: &Range<usize>) -> Option<Range<usize>> {
    name[..label.start].chars().next_back().map(|dot| label.start - dot.len_utf8()..label.start)
}

/// A label after Step 1 of UTS #46, Map, with the origin of each code point.
struct Mapped {
    /// The bytes of the whole label in the input.
    typed: Range<usize>,
    chars: Vec<char>,
    /// The bytes that each of `chars` came from.
    sources: Vec<Range<usize>>,
}

impl Mapped {
    fn of(name: &str, typed: Range<usize>, profile: &Profile) -> Self {
        let mapped = name[typed.clone()].char_indices().flat_map(|(at, c)| {
            let start = typed.start + at;
            profile.map_code_point(c).map(move |to| (to, start..start + c.len_utf8()))
        });
        let (chars, sources) = mapped.unzip();
        Self { typed, chars, sources }
    }

    /// What was typed for the `culprit` at `position` of a label that was not normalized.
    fn source(&self, position: usize, culprit: char) -> Option<Range<usize>> {
        (*self.chars.get(position)? == culprit).then(|| self.sources[position].clone())
    }

    /// What was typed for the `culprit` at `position` of the normalized label.
    fn source_before_nfc(&self, mut position: usize, culprit: char) -> Option<Range<usize>> {
        let mut start = 0;
        let mut normalized = Chars::new();
        while start < self.chars.len() {
            let segment = start..start + nfc::segment_len(&self.chars[start..]);
            normalized.clear();
            nfc::normalize_into(&self.chars[segment.clone()], &mut normalized);
            if let Some((&found, after)) = normalized.get(position..).and_then(<[_]>::split_first) {
                return (found == culprit).then(|| self.source_in(segment, culprit, after));
            }
            start = segment.end;
            position -= normalized.len();
        }
        None
    }

    fn decodes_to(&self, position: usize, culprit: char) -> bool {
        let mut decoded = Chars::new();
        self.chars.strip_prefix(&ACE_PREFIX).map_or(false, |encoded| {
            Quick::decode(encoded, &mut decoded).is_ok() && decoded.get(position) == Some(&culprit)
        })
    }

    /// What was typed for `culprit`, which `after` follows in the NFC of `segment`.
    ///
    /// A mark may occur several times. NFC keeps the occurrences in order, but may compose the first
    /// into a letter, so they are counted from the end. If `culprit` is itself a product of NFC, the
    /// result covers the whole segment.
    fn source_in(&self, segment: Range<usize>, culprit: char, after: &[char]) -> Range<usize> {
        let later = after.iter().filter(|&&c| c == culprit).count();
        match segment.clone().rev().filter(|&at| self.chars[at] == culprit).nth(later) {
            Some(at) => self.sources[at].clone(),
            None => self.sources[segment.start].start..self.sources[segment.end - 1].end,
        }
    }
}
