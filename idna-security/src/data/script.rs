//! Scripts and sets of them.

use core::fmt;

use crate::generated::scripts::{CODES, RECOMMENDED, SETS, WORDS};

/// A script, or one of the writing systems `Hanb`, `Hntl`, `Jpan` and `Kore`, which use several
/// scripts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Script(&'static str);

impl Script {
    /// The four-letter code of ISO 15924, such as `Latn`.
    pub fn code(self) -> &'static str {
        self.0
    }
}

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

/// A set of scripts. It prints as their codes with spaces between, or as `all` or `none`.
///
/// ```
/// let scripts = idna_security::text::resolved_scripts("ねガ");
/// assert!(scripts.iter().map(|script| script.code()).eq(["Jpan"]));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScriptSet([u64; WORDS]);

impl ScriptSet {
    pub(crate) const NONE: Self = Self([0; WORDS]);
    pub(crate) const ALL: Self = Self([u64::MAX; WORDS]);
    pub(crate) const LATIN: Self = Self::of(&["Latn"]);
    /// The writing systems that the Highly Restrictive level lets Latin mix with.
    pub(crate) const CJK: Self = Self::of(&["Hanb", "Jpan", "Kore"]);
    /// Every script but `Hntl`, the writing system that joins Han and Latin from Unicode 18 on.
    pub(crate) const HAN_AND_LATIN_APART: Self = Self::of(&["Hntl"]).complement();
    /// The scripts that have an Allowed character of their own.
    pub(crate) const RECOMMENDED: Self = Self(RECOMMENDED);

    /// Whether the set holds no script.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    /// Whether the set holds every script, as that of a hyphen or an ASCII digit does.
    #[inline]
    pub fn is_all(self) -> bool {
        self == Self::ALL
    }

    /// Whether any script is in both sets.
    #[inline]
    pub fn intersects(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    /// The scripts, in the order of their codes.
    pub fn iter(self) -> impl Iterator<Item = Script> {
        let holds = move |bit: &usize| self.0[bit / 64] >> (bit % 64) & 1 != 0;
        (0..CODES.len()).filter(holds).map(|bit| Script(CODES[bit]))
    }

    #[inline]
    pub(super) fn at(index: u16) -> Self {
        Self(SETS[usize::from(index)])
    }

    /// The set of `codes`, for constants.
    pub(crate) const fn of(codes: &[&str]) -> Self {
        let mut words = [0; WORDS];
        let mut wanted = 0;
        while wanted < codes.len() {
            let mut bit = 0;
            while bit < CODES.len() {
                if number(CODES[bit]) == number(codes[wanted]) {
                    words[bit / 64] |= 1 << (bit % 64);
                }
                bit += 1;
            }
            wanted += 1;
        }
        Self(words)
    }

    const fn complement(mut self) -> Self {
        let mut word = 0;
        while word < WORDS {
            self.0[word] = !self.0[word];
            word += 1;
        }
        self
    }

    #[inline]
    pub(crate) fn intersection(self, other: Self) -> Self {
        self.combine(other, |a, b| a & b)
    }

    pub(crate) fn union(self, other: Self) -> Self {
        self.combine(other, |a, b| a | b)
    }

    pub(crate) fn without(self, other: Self) -> Self {
        self.combine(other, |a, b| a & !b)
    }

    #[inline]
    fn combine(mut self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word = operation(*word, *other);
        }
        self
    }
}

/// A code as a number, because a constant function cannot compare strings.
const fn number(code: &str) -> u32 {
    let bytes = code.as_bytes();
    u32::from_be_bytes([bytes[0], bytes[1], bytes[2], bytes[3]])
}

impl fmt::Display for ScriptSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_all() {
            return f.write_str("all");
        }
        let mut scripts = self.iter();
        f.write_str(scripts.next().map_or("none", Script::code))?;
        for script in scripts {
            write!(f, " {script}")?;
        }
        Ok(())
    }
}

impl fmt::Debug for ScriptSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ScriptSet({self})")
    }
}
