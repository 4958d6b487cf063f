//! The name as it was given, so that `Shown::was_mapped` does its work only when it is called.

use idna_core::{Profile, to_nfc};

#[derive(Clone, Copy, Debug)]
pub(super) struct Input<'a> {
    pub(super) name: &'a str,
    pub(super) profile: Profile,
}

impl Input<'_> {
    /// Whether steps 1 and 2 of UTS #46, section 4, change more than the case of ASCII letters.
    ///
    /// `allow_mapping(false)` cannot answer this for an invalid name, which may fail another rule
    /// first.
    pub(super) fn is_changed_by_mapping(&self) -> bool {
        if self.name.is_ascii() {
            return false;
        }
        if self.name.chars().any(|c| !c.is_ascii() && self.profile.map_code_point(c).ne([c])) {
            return true;
        }
        // Convert to lower case before testing for NFC, as UTS #46 does, because case can change
        // the answer: NFC leaves `J` and a combining caron alone, but composes `j` and one into
        // `ǰ`.
        let lower_case = self.name.to_ascii_lowercase();
        to_nfc(&lower_case).map_or(false, |nfc| nfc != lower_case)
    }
}
