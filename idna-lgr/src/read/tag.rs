//! A start tag, and the types of its attributes' values (appendix D).

use std::borrow::Cow;
use std::fmt::Display;

use idna_tables::general_category;

use super::fault::{Fault, Result, ensure, quoted};
use crate::limits::SEQUENCE_CODE_POINTS;

pub(super) struct Tag<'a> {
    /// The name, without a prefix.
    pub(super) name: &'a str,
    /// Whether it is outside the namespace of RFC 7940.
    pub(super) is_foreign: bool,
    pub(super) attributes: Vec<(&'a str, Cow<'a, str>)>,
    pub(super) offset: usize,
    pub(super) depth: usize,
    /// Whether it is an empty-element tag, such as `<any/>`.
    pub(super) is_closed: bool,
}

impl Tag<'_> {
    pub(super) fn fault(&self, cause: impl Display) -> Fault {
        Fault::new(self.offset, cause)
    }

    pub(super) fn misplaced_in(&self, parent: &Tag) -> Fault {
        let namespace = if self.is_foreign { " of another namespace" } else { "" };
        let name = quoted(self.name);
        self.fault(format_args!("<{}> cannot hold the element {name}{namespace} here", parent.name))
    }

    /// Refuses any attribute that is not among `names`.
    pub(super) fn allow(&self, names: &[&str]) -> Result<()> {
        for (name, _) in &self.attributes {
            ensure!(
                names.contains(name),
                self,
                "<{}> cannot have the attribute {} here",
                self.name,
                quoted(name)
            );
        }
        Ok(())
    }

    pub(super) fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| value.trim_ascii())
    }

    pub(super) fn require(&self, name: &str) -> Result<&str> {
        self.get(name)
            .ok_or_else(|| self.fault(format_args!("<{}> needs the attribute {name}", self.name)))
    }

    /// Finds which of the attributes `names` it has, and the value. Having two is a fault.
    pub(super) fn one_of(&self, names: &[&'static str]) -> Result<Option<(&'static str, &str)>> {
        let mut present = names.iter().filter_map(|&name| Some((name, self.get(name)?)));
        match (present.next(), present.next()) {
            (Some((a, _)), Some((b, _))) => {
                Err(self.fault(format_args!("<{}> cannot have both {a} and {b}", self.name)))
            }
            (first, _) => Ok(first),
        }
    }

    pub(super) fn comment(&self) -> Option<Box<str>> {
        let words = Vec::from_iter(self.get("comment")?.split_ascii_whitespace());
        (!words.is_empty()).then(|| words.join(" ").into())
    }

    /// Checks that `text` is one name token of XML. From U+00C0 on, only spaces are refused.
    pub(super) fn token<'t>(&self, text: &'t str) -> Result<&'t str> {
        let fits = |c: char| {
            c.is_ascii_alphanumeric()
                || "-_.:\u{B7}".contains(c)
                || c >= '\u{C0}' && !general_category(c).short_name().starts_with('Z')
        };
        ensure!(
            !text.is_empty() && text.chars().all(fits),
            self,
            "{} is not a name; use letters, digits and - _ . : with no space",
            quoted(text)
        );
        Ok(text)
    }

    /// The words of `list`, the value of the attribute `name`. An empty list or a repeated word is
    /// an error.
    pub(super) fn distinct_words<'t>(&self, name: &str, list: &'t str) -> Result<Vec<&'t str>> {
        let mut words = Vec::from_iter(list.split_ascii_whitespace());
        ensure!(!words.is_empty(), self, "the attribute {name} is empty");
        words.sort_unstable();
        match words.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => Err(self.fault(format_args!("{name} repeats {}", quoted(pair[0])))),
            None => Ok(words),
        }
    }

    /// Section 5.
    pub(super) fn code_point(&self, text: &str) -> Result<char> {
        let is_digit = |byte: u8| matches!(byte, b'0'..=b'9' | b'A'..=b'F');
        ensure!(
            (4..=6).contains(&text.len()) && text.bytes().all(is_digit),
            self,
            "{} is not a code point; write 4 to 6 hexadecimal digits in upper case, as in 00DF",
            quoted(text)
        );
        let c = u32::from_str_radix(text, 16).ok().and_then(char::from_u32);
        c.ok_or_else(|| self.fault(format_args!("{text} is a surrogate or is past 10FFFF")))
    }

    pub(super) fn range(&self, first: &str, last: &str) -> Result<std::ops::RangeInclusive<char>> {
        let range = self.code_point(first)?..=self.code_point(last)?;
        ensure!(!range.is_empty(), self, "the range from {first} to {last} runs backwards");
        Ok(range)
    }

    /// The code points of the attribute `cp`, of which there may be none.
    pub(super) fn sequence(&self) -> Result<Box<[char]>> {
        let words = self.require("cp")?.split_ascii_whitespace();
        let len = words.clone().count();
        ensure!(
            len <= SEQUENCE_CODE_POINTS,
            self,
            "the sequence is longer than the limit of {SEQUENCE_CODE_POINTS} code points"
        );
        let mut sequence = Vec::with_capacity(len);
        for word in words {
            sequence.push(self.code_point(word)?);
        }
        Ok(sequence.into())
    }
}
