//! Character names.

use super::hangul;
use crate::base::code_point::{CodePoint, Range};

/// The names in UnicodeData.txt, in ascending order. A range there has one name, such as
/// `<CJK Ideograph>`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names(pub(crate) Vec<(Range, String)>);

impl Names {
    /// The name that UnicodeData.txt lists for `cp`. It is empty for ICU4X, which has no names.
    pub(crate) fn get(&self, cp: CodePoint) -> &str {
        match self.0.get(self.0.partition_point(|(range, _)| range.last < cp)) {
            Some((range, name)) if range.contains(cp) => name,
            _ if self.0.is_empty() => "",
            _ => "<unassigned>",
        }
    }

    /// The Name of a graphic or format character. Within a range of UnicodeData.txt, it follows
    /// from rules NR1 and NR2 (Unicode, section 4.8).
    pub(super) fn name_property(&self, cp: CodePoint) -> String {
        if let Some(short_names) = hangul::short_names(cp) {
            return format!("HANGUL SYLLABLE {short_names}");
        }
        let listed = self.get(cp);
        match listed.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')) {
            Some(range_name) => format!("{}-{:04X}", prefix_of(range_name), cp.value()),
            None => listed.to_owned(),
        }
    }

    pub(crate) fn of_range(&self, range: Range) -> String {
        match (self.get(range.first), self.get(range.last)) {
            (first, last) if first == last => first.to_owned(),
            (first, last) => format!("{first}..{last}"),
        }
    }
}

/// The prefix of rule NR2. UnicodeData.txt does not state it, but it is the name of the range in
/// capitals, with these exceptions.
fn prefix_of(range_name: &str) -> String {
    const EXCEPTIONS: [(&str, &str); 3] = [
        ("CJK Ideograph", "CJK UNIFIED IDEOGRAPH"),
        ("Tangut Ideograph", "TANGUT IDEOGRAPH"),
        ("Seal Character", "SMALL SEAL CHARACTER"),
    ];
    match EXCEPTIONS.iter().find(|(start, _)| range_name.starts_with(start)) {
        Some(&(_, prefix)) => prefix.to_owned(),
        None => range_name.to_ascii_uppercase(),
    }
}
