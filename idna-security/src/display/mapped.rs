//! Telling whether a name is written as it is processed.

use idna_core::{Profile, to_nfc};

/// Whether steps 1 and 2 of UTS #46, section 4, change more of `name` than the case of ASCII letters.
///
/// `allow_mapping(false)` cannot tell this of an invalid name, whose first error may be another.
pub(super) fn is_changed(profile: &Profile, name: &str) -> bool {
    if name.is_ascii() {
        return false;
    }
    if name.chars().any(|c| !c.is_ascii() && profile.map_code_point(c).ne([c])) {
        return true;
    }
    // `J` and a caron are in NFC, but `j` and a caron compose.
    let lower_case = name.to_ascii_lowercase();
    to_nfc(&lower_case).map_or(false, |nfc| nfc != lower_case)
}
