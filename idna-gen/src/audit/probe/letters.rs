//! The letters that make a context for the code point under test.
//!
//! If the command were wrong about one of them, every name would fail. So each letter has a spare,
//! and the first round tests both.

use super::question::{Answered, Question, Topic};

/// A letter's part in a context, as an index into [`CANDIDATES`].
#[derive(Clone, Copy)]
pub(super) enum Role {
    /// Bidi_Class L and Joining_Type U. It composes with nothing.
    LeftToRight,
    /// Bidi_Class R and Joining_Type U.
    RightToLeft,
    /// Bidi_Class L and Joining_Type D.
    JoiningLeftToRight,
    /// Bidi_Class AL and Joining_Type D.
    JoiningRightToLeft,
    /// Bidi_Class EN.
    EuropeanDigit,
    /// Bidi_Class AN.
    ArabicDigit,
}

/// For each role: a letter, its spare, and a name to test them in, with `#` for the letter.
const CANDIDATES: [([char; 2], &str); 6] = [
    (['q', '\u{14B}'], "#z.\u{5D6}"),
    (['\u{5D0}', '\u{5D1}'], "#\u{5D6}"),
    (['\u{1820}', '\u{1821}'], "#\u{200C}#.\u{5D6}"),
    (['\u{628}', '\u{62A}'], "#\u{200C}#\u{5D6}"),
    (['1', '2'], "z#.\u{5D6}#"),
    (['\u{660}', '\u{661}'], "\u{5D6}#"),
];

pub(super) struct Letters(Vec<char>);

impl Letters {
    pub(super) fn questions() -> impl Iterator<Item = Question> {
        CANDIDATES.into_iter().flat_map(|(letters, name)| {
            letters.map(|letter| Question {
                name: name.replace('#', &letter.to_string()),
                topic: Topic::Sample("the letters of other contexts"),
                subject: None,
            })
        })
    }

    /// `answered` holds the answers to [`Self::questions`].
    pub(super) fn choose(answered: &[Answered], is_right: impl Fn(&Answered) -> bool) -> Self {
        let mut letters = Vec::new();
        for (([letter, spare], _), tried) in CANDIDATES.into_iter().zip(answered.chunks(2)) {
            let needs_spare = !is_right(&tried[0]) && is_right(&tried[1]);
            letters.push(if needs_spare { spare } else { letter });
        }
        Self(letters)
    }

    pub(super) fn get(&self, role: Role) -> char {
        self.0[role as usize]
    }
}
