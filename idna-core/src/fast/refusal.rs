//! The first error of a label that the fast path could not take, where that is quick to tell.
//!
//! ToASCII has no output after an error, so it can then skip the general path. The labels before this
//! one must be valid, and must not bring the bidi rule into play.

use idna_tables::Properties;

use super::label::Label;
use crate::error::Findings;
use crate::profile::Hyphens;
use crate::standards::punycode::ACE_PREFIX;
use crate::standards::uts46::validity::{self, NEVER_VALID, Prefix};
use crate::standards::{bidi, nfc};
use crate::{Error, Profile};

impl Label {
    /// The error for the ASCII character `c`, which comes next, if the profile forbids it and nothing
    /// that follows could bring an earlier one. That spares reading the rest of the label.
    #[inline(always)]
    pub(super) fn refuse_next(&self, c: char, profile: &Profile) -> Option<Error> {
        const DOUBTFUL: Properties =
            NEVER_VALID.or(Properties::MARK).or(Properties::DEVIATION).or(nfc::MAY_CHANGE);
        let rule = profile.ascii_rule(c)?;
        // With U+0338 after them, these three compose to something else.
        let is_settled = !(matches!(c, '<' | '=' | '>')
            || profile.hyphens != Hyphens::Anywhere
            || self.union.intersects(DOUBTFUL)
            || self.chars.starts_with(&ACE_PREFIX)
            || self.union.intersects(Properties::NOT_LDH) && self.has_forbidden_ascii(profile));
        is_settled.then(|| Error::new(rule).at(self.chars.len(), c))
    }

    /// The first error of a label that has been through Steps 1 to 3, by the general path's criteria.
    pub(super) fn refuse(&self, profile: &Profile) -> Option<Error> {
        if self.chars.starts_with(&ACE_PREFIX) || profile.transitional_processing {
            return None;
        }
        let mut findings = Findings::default();
        bidi::note_direction(self.union, &mut findings);
        validity::check(&self.chars, self.union, Prefix::Checked, profile, &mut findings);
        findings.result().err().filter(|_| findings.is_settled())
    }
}
