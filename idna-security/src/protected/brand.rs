//! Which label of a protected name is its own, and which are its suffix.

use alloc::vec::Vec;

use crate::labels::labels;

/// The labels that countries most often put between a registered label and their own code, as in
/// `co.uk`. The Public Suffix List has more, but it changes weekly and is no part of Unicode's data.
const SECOND_LEVELS: [&str; 31] = [
    "ac", "ad", "asso", "biz", "co", "com", "ed", "edu", "firm", "go", "gob", "gouv", "gov", "gr",
    "gv", "id", "in", "info", "int", "ltd", "me", "mil", "name", "ne", "net", "nom", "or", "org",
    "plc", "sch", "web",
];

/// The label before the suffix of `name`, which is in Unicode form and has no root dot.
pub(super) fn own_label(name: &str) -> &str {
    let labels: Vec<_> = labels(name).collect();
    match labels[..] {
        [.., own, second, country] if own != "www" && is_suffix(second, country) => own,
        [.., own, _] => own,
        _ => name,
    }
}

fn is_suffix(second: &str, country: &str) -> bool {
    country.len() == 2 && SECOND_LEVELS.contains(&second)
}
