//! Detecting that a request for a release has led to the draft.
//!
//! Before a version is out, its folder at unicode.org may redirect to `draft/`. The files there
//! already carry the final version number, so only their path shows that they are a draft.

use std::fmt;

/// The error when a request for a released file is redirected to the draft. It holds the URL or
/// path that the request ended at.
#[derive(Debug)]
pub(crate) struct Draft(pub(super) String);

impl fmt::Display for Draft {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "it redirects to the draft, at {}, so that version is not released yet.\n\
             To check the draft, run `cargo xtask verify draft`",
            self.0
        )
    }
}

impl std::error::Error for Draft {}

/// Whether `path` asks for a file of the draft.
pub(super) fn is_draft_path(path: &str) -> bool {
    path.starts_with("draft/")
}

/// Whether `wanted` is a file of a release, and the `place` that it led to is in a folder named
/// `draft`. The folders that lead to the mirror's own `root` may have any name.
pub(super) fn is_reached(wanted: &str, root: &str, place: &str) -> bool {
    let root = segments(root);
    let place = segments(place);
    let below_root = place.strip_prefix(root.as_slice()).unwrap_or(&place);
    !is_draft_path(wanted) && below_root.iter().any(|s| s.eq_ignore_ascii_case("draft"))
}

fn segments(path: &str) -> Vec<&str> {
    path.split(['/', '\\']).filter(|segment| !segment.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_folder_named_draft_outside_the_root_counts() {
        for (root, place, expected) in [
            ("/Public", "/Public/draft/ucd/A.txt", true),
            ("/Public", "/elsewhere/DRAFT/99.0.0/A.txt", true),
            ("/Public", "/Public/drafts/draft-1/draft.txt", false),
            ("/draft/Public/", "/draft/Public/moved/A.txt", false),
            ("/draft/Public/", "/draft/Public/draft/A.txt", true),
            ("/draft/Public/", "/Public/draft/A.txt", true),
        ] {
            assert_eq!(is_reached("99.0.0/ucd/A.txt", root, place), expected, "{place}");
            assert!(!is_reached("draft/ucd/A.txt", root, place));
        }
    }
}
