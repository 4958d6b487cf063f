//! Finds the first error of an invalid label without the general path, in the easy cases.
//!
//! ToASCII has no output after an error, so the error is all that it needs. The caller must make
//! sure that the earlier labels are valid and cannot affect the bidi rule.

use idna_tables::Properties;

use super::label::Label;
use crate::error::Findings;
use crate::profile::Hyphens;
use crate::standards::punycode::ACE_PREFIX;
use crate::standards::uts46::validity::{self, NEVER_VALID, Prefix};
use crate::standards::{bidi, nfc};
use crate::{Error, Profile};

impl Label {
    /// The error for the next character `c`, if it is forbidden ASCII and that is certain to be the
    /// label's first error. The rest of the label then need not be read.
    #[inline(always)]
    pub(super) fn error_for_next(&self, c: char, profile: &Profile) -> Option<Error> {
        const MAY_FAIL_EARLIER: Properties =
            NEVER_VALID.or(Properties::MARK).or(Properties::DEVIATION).or(nfc::MAY_CHANGE);
        let rule = profile.ascii_rule(c)?;
        // NFC composes `<`, `=` or `>` with a following U+0338, and the result is not ASCII.
        let is_first = !(matches!(c, '<' | '=' | '>')
            || profile.hyphens != Hyphens::Anywhere
            || self.union.intersects(MAY_FAIL_EARLIER)
            || self.chars.starts_with(&ACE_PREFIX)
            || self.union.intersects(Properties::NOT_LDH) && self.has_forbidden_ascii(profile));
        is_first.then(|| Error::new(rule).at(self.chars.len(), c))
    }

    /// The first error of a mapped and normalized label, found by the general path's own checks.
    /// Gives `None` if there is none, or if the rest of the name could change which error is first.
    pub(super) fn first_error(&self, profile: &Profile) -> Option<Error> {
        if self.chars.starts_with(&ACE_PREFIX) || profile.transitional_processing {
            return None;
        }
        let mut findings = Findings::default();
        bidi::note_direction(self.union, &mut findings);
        validity::check(&self.chars, self.union, Prefix::Checked, profile, &mut findings);
        findings.result().err().filter(|_| findings.is_settled())
    }
}
