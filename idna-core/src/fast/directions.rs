//! What the labels so far mean for the bidi rule, which applies only to names with right-to-left text.

use super::label::Label;
use crate::Profile;
use crate::standards::bidi;

#[derive(Default)]
pub(super) struct Directions {
    pub(super) has_rtl_label: bool,
    pub(super) has_broken_label: bool,
    /// Whether the latest label has yet to be checked. Most names have no right-to-left text, so the
    /// check waits until the name proves to have some or the next label is read.
    has_open_label: bool,
}

impl Directions {
    /// Records the direction of `label`. Returns false if it has right-to-left text and breaks the rule.
    #[inline(always)]
    pub(super) fn admit(&mut self, label: &Label, profile: &Profile) -> bool {
        if !label.union.intersects(bidi::RIGHT_TO_LEFT) {
            self.has_open_label = true;
        } else if profile.check_bidi && label.breaks_bidi_rule(profile) {
            return false;
        } else {
            self.has_rtl_label = true;
        }
        true
    }

    /// Checks the `latest` label against the rule, if that has been put off.
    #[inline(always)]
    pub(super) fn close(&mut self, latest: &Label, profile: &Profile) {
        if core::mem::take(&mut self.has_open_label) {
            self.has_broken_label |= latest.breaks_bidi_rule(profile);
        }
    }
}
