//! Why a label stays Punycode.

use core::fmt;

/// Why a label is not shown as Unicode. It prints as the end of a sentence about the label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// A character is not [Allowed](crate::is_allowed), as in `i♥ny`.
    ///
    /// This is stricter than UTS #39, which accepts `ĕ` because it decomposes to Allowed
    /// characters.
    Restricted,
    /// Scripts are mixed beyond the Highly Restrictive level, as in `paypαl`.
    MixedScripts,
    /// Latin beyond ASCII is mixed with Chinese, Japanese or Korean, as in `café카페`.
    LatinWithCjk,
    /// Digits come from two systems, as in `7৪9`.
    MixedNumbers,
    /// A mark is repeated, or more than four nonspacing marks are in a row.
    RepeatedMark,
    /// A mark merges with its letter, as a dot above does with `i`.
    HiddenMark,
    /// A mark is not on a letter of its own script.
    MisplacedMark,
    /// A character looks like punctuation and is outside the context that it is for, as in `a‧b`.
    Punctuation,
    /// A hyphen is at either end, or in both the third and the fourth place. IDNA2008 forbids that.
    Hyphen,
    /// In a label with Latin letters, a run of CJK characters passes for ASCII, as in `comノlogin`.
    Stroke,
    /// A kana or a kana mark is among characters that it does not go with, as in `日本ー野球`.
    MisplacedKana,
    /// The whole label looks like ASCII digits, as `12з4` does.
    DigitLookalike,
    /// The whole label looks like ASCII, as `ѕсоре` does. A label that is not Latin is still shown
    /// under a top-level domain of its own script.
    AsciiLookalike,
    /// The label looks like ASCII because of a letter such as `þ`, and is not under the top-level
    /// domain of a country that uses that letter, such as `.is`.
    TopLevelLetter,
    /// The label is part of an imitation of a [protected](crate::Protected) name.
    Imitation,
}

impl Reason {
    /// A name for programs, such as `mixed-scripts`. It will not change.
    pub fn name(self) -> &'static str {
        self.name_and_message().0
    }

    fn name_and_message(self) -> (&'static str, &'static str) {
        match self {
            Self::Restricted => {
                ("restricted", "has a character that Unicode restricts in identifiers")
            }
            Self::MixedScripts => ("mixed-scripts", "mixes scripts"),
            Self::LatinWithCjk => {
                ("latin-with-cjk", "mixes Latin beyond ASCII with Chinese, Japanese or Korean")
            }
            Self::MixedNumbers => ("mixed-numbers", "mixes two systems of digits"),
            Self::RepeatedMark => ("repeated-mark", "repeats or piles up marks"),
            Self::HiddenMark => ("hidden-mark", "has a mark that merges with its letter"),
            Self::MisplacedMark => {
                ("misplaced-mark", "has a mark that is not on a letter of its script")
            }
            Self::Punctuation => ("punctuation", "has a character that looks like punctuation"),
            Self::Hyphen => ("hyphen", "has a hyphen at an end, or in its third and fourth places"),
            Self::Stroke => {
                ("stroke", "has a CJK character that passes for ASCII beside Latin letters")
            }
            Self::MisplacedKana => ("misplaced-kana", "has a kana or a kana mark out of place"),
            Self::DigitLookalike => ("digit-lookalike", "looks like a number in ASCII digits"),
            Self::AsciiLookalike => ("ascii-lookalike", "looks like an ASCII label"),
            Self::TopLevelLetter => (
                "top-level-letter",
                "looks like ASCII through a letter of another top-level domain",
            ),
            Self::Imitation => ("imitation", "imitates a protected name"),
        }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name_and_message().1)
    }
}
