//! Tracks the bidi rule (RFC 5893) across the labels of a name.
//!
//! The rule applies to every label, but only if some label has right-to-left text.

use super::label::Label;
use crate::Profile;
use crate::standards::bidi;

#[derive(Default)]
pub(super) struct Directions {
    pub(super) has_rtl_label: bool,
    /// Whether a label without right-to-left text would break the rule, if the rule applied.
    pub(super) has_bidi_violation: bool,
    /// Whether the latest label has yet to be checked. Most names have one international label and
    /// no right-to-left text, so the check is put off until the next label is read or it is needed.
    has_unchecked_label: bool,
}

impl Directions {
    /// Records the direction of `label`. Returns false if it has right-to-left text and breaks the rule.
    #[inline(always)]
    pub(super) fn record(&mut self, label: &Label, profile: &Profile) -> bool {
        if !label.union.intersects(bidi::RIGHT_TO_LEFT) {
            self.has_unchecked_label = true;
        } else if profile.check_bidi && label.breaks_bidi_rule(profile) {
            return false;
        } else {
            self.has_rtl_label = true;
        }
        true
    }

    /// Checks the `latest` label against the rule, if that check was put off.
    #[inline(always)]
    pub(super) fn check_latest(&mut self, latest: &Label, profile: &Profile) {
        if core::mem::take(&mut self.has_unchecked_label) {
            self.has_bidi_violation |= latest.breaks_bidi_rule(profile);
        }
    }
}
