//! Mixed scripts, restriction levels and mixed numbers (UTS #39, section 5).

use core::fmt;

use super::allowed::is_in_profile;
use crate::data::{ScriptSet, augmented_scripts, zero_of};

/// The resolved script set (5.1): the scripts that every character of `text` belongs to.
///
/// ```
/// use idna_security::text::resolved_scripts;
///
/// assert_eq!(resolved_scripts("мир-1").to_string(), "Cyrl");
/// assert_eq!(resolved_scripts("切ね").to_string(), "Jpan");
/// ```
pub fn resolved_scripts(text: &str) -> ScriptSet {
    text.chars().map(augmented_scripts).fold(ScriptSet::ALL, ScriptSet::intersection)
}

/// Whether no one script holds every character of `text` (5.1).
///
/// ```
/// assert!(idna_security::text::is_mixed_script("p\u{430}ypal"));
/// ```
pub fn is_mixed_script(text: &str) -> bool {
    resolved_scripts(text).is_empty()
}

/// How freely a text mixes scripts (5.2). The levels are ordered from the strictest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum RestrictionLevel {
    /// Every character is ASCII and Allowed.
    AsciiOnly,
    /// One script holds every character. From Unicode 18 on, Han with Latin counts as one script,
    /// `Hntl`.
    SingleScript,
    /// Latin is mixed with Chinese, Japanese or Korean writing.
    HighlyRestrictive,
    /// Latin is mixed with one other recommended script, which is not Cyrillic or Greek.
    ModeratelyRestrictive,
    /// Scripts are mixed in any other way.
    MinimallyRestrictive,
    /// The text has a character that is not [Allowed](crate::is_allowed), and so does every
    /// canonically equivalent text.
    Unrestricted,
}

impl RestrictionLevel {
    /// A name for programs, such as `single-script`. It will not change.
    pub fn name(self) -> &'static str {
        match self {
            Self::AsciiOnly => "ascii-only",
            Self::SingleScript => "single-script",
            Self::HighlyRestrictive => "highly-restrictive",
            Self::ModeratelyRestrictive => "moderately-restrictive",
            Self::MinimallyRestrictive => "minimally-restrictive",
            Self::Unrestricted => "unrestricted",
        }
    }
}

impl fmt::Display for RestrictionLevel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The strictest level that `text` meets, under the General Security Profile (5.2).
///
/// The profile holds up to canonical equivalence (3.1). So `ĕ` is within it although that code
/// point is Restricted, because `e` and the combining breve are Allowed.
///
/// ```
/// use idna_security::text::{RestrictionLevel, restriction_level};
///
/// assert_eq!(restriction_level("eコマース"), RestrictionLevel::HighlyRestrictive);
/// assert!(restriction_level("p\u{430}ypal") > RestrictionLevel::ModeratelyRestrictive);
/// ```
pub fn restriction_level(text: &str) -> RestrictionLevel {
    if !is_in_profile(text) {
        RestrictionLevel::Unrestricted
    } else if text.is_ascii() {
        RestrictionLevel::AsciiOnly
    } else if !is_mixed_script(text) {
        RestrictionLevel::SingleScript
    } else {
        level_of_mixture(text)
    }
}

/// Steps 5 to 8.
fn level_of_mixture(text: &str) -> RestrictionLevel {
    const TOO_LIKE_LATIN: ScriptSet = ScriptSet::of(&["Cyrl", "Grek"]);
    let others =
        text.chars().map(augmented_scripts).filter(|set| !set.intersects(ScriptSet::LATIN));
    let others = others.fold(ScriptSet::ALL, ScriptSet::intersection);
    if others.intersects(ScriptSet::CJK) {
        RestrictionLevel::HighlyRestrictive
    } else if others.intersects(ScriptSet::RECOMMENDED.without(TOO_LIKE_LATIN)) {
        RestrictionLevel::ModeratelyRestrictive
    } else {
        RestrictionLevel::MinimallyRestrictive
    }
}

/// Whether `text` has decimal digits of more than one system (5.3).
///
/// ```
/// assert!(idna_security::text::has_mixed_numbers("7৪9"));
/// assert!(!idna_security::text::has_mixed_numbers("789"));
/// ```
pub fn has_mixed_numbers(text: &str) -> bool {
    digit_of_second_system(text).is_some()
}

/// The first digit that is of another system than the first digit of `text`.
pub(crate) fn digit_of_second_system(text: &str) -> Option<char> {
    let mut digits = text.chars().filter_map(|c| Some((c, zero_of(c)?)));
    let (_, first) = digits.next()?;
    digits.find(|&(_, zero)| zero != first).map(|(digit, _)| digit)
}
