//! Step 1 of UTS #46, Map. It maps one label at a time, so it also does Step 3, Break.

use alloc::string::String;

use idna_tables::Properties;

use crate::buffers::Chars;
use crate::status::{properties, status};
use crate::{Mapping, Profile, Status};

const CAPITAL_SHARP_S: char = '\u{1E9E}';

/// Step 1 keeps every code point that has none of these.
const MAY_BE_REPLACED: Properties =
    Properties::MAPPED.or(Properties::IGNORED).or(Properties::DEVIATION);

impl Profile {
    /// What Step 1 of UTS #46, Map, puts in place of `c`.
    ///
    /// An ignored code point gives nothing. A disallowed one stays as it is, because it is refused
    /// only later, in Step 4. Two flags matter here: Transitional_Processing, and
    /// [`allow_mapping`](Self::allow_mapping), without which only the capitals of ASCII change.
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// let map = |profile: Profile, c| profile.map_code_point(c).collect::<String>();
    /// assert_eq!(map(Profile::DNS, 'ẞ'), "ß");
    /// assert_eq!(map(Profile::DNS.transitional_processing(true), 'ẞ'), "ss");
    /// assert_eq!(map(Profile::DNS, '\u{AD}'), "");
    /// ```
    #[inline]
    pub fn map_code_point(&self, c: char) -> impl Iterator<Item = char> {
        self.replacement(c).chars()
    }

    #[inline]
    fn replacement(&self, c: char) -> Mapping {
        if self.allow_mapping || c.is_ascii() {
            replacement(c, self.transitional_processing)
        } else {
            Mapping::Char(c)
        }
    }

    /// Step 1 for all of `text`.
    pub(crate) fn mapped(&self, text: &str) -> String {
        text.chars().flat_map(|c| self.map_code_point(c)).collect()
    }

    /// Whether Step 3 breaks the name at `c`.
    pub(crate) fn is_separator(&self, c: char) -> bool {
        self.replacement(c) == Mapping::Char('.')
    }
}

/// Step 1 for one code point.
pub(crate) fn replacement(c: char, transitional_processing: bool) -> Mapping {
    match status(c) {
        Status::Ignored => Mapping::Text(""),
        Status::Mapped(_) if transitional_processing && c == CAPITAL_SHARP_S => Mapping::Text("ss"),
        Status::Deviation(_) if !transitional_processing => Mapping::Char(c),
        Status::Mapped(mapping) | Status::Deviation(mapping) => mapping,
        Status::Valid | Status::Disallowed => Mapping::Char(c),
    }
}

/// Maps the first label of `name` into `label`. Returns the union of the label's properties, and
/// what follows its separator if it has one.
#[inline(always)]
pub(super) fn first_label<'a>(
    name: &'a str,
    profile: &Profile,
    label: &mut Chars,
) -> (Properties, Option<&'a str>) {
    let mut union = Properties::default();
    let mut input = name.chars();
    label.clear();
    while let Some(c) = input.next() {
        let own = properties(c);
        if c != '.' && !own.intersects(MAY_BE_REPLACED) {
            label.push(c);
            union |= own;
            continue;
        }
        for c in profile.map_code_point(c) {
            // Section 6 disallows every code point whose mapping has a full stop and anything else.
            if c == '.' {
                return (union, Some(input.as_str()));
            }
            label.push(c);
            union |= properties(c);
        }
    }
    (union, None)
}
