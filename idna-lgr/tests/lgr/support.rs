//! Writing small rulesets.

use idna_lgr::{Ruleset, Variants};

pub(crate) const LETTERS: &str = r#"<range first-cp="0061" last-cp="007A"/>"#;

/// The metadata is on line 2, `data` on line 3 and `rules` on line 4.
pub(crate) fn xml(data: &str, rules: &str) -> String {
    format!(
        "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'>
        <meta><unicode-version>11.0.0</unicode-version></meta>
        <data>{data}</data>
        <rules>{rules}</rules></lgr>"
    )
}

#[track_caller]
pub(crate) fn ruleset(data: &str, rules: &str) -> Ruleset {
    Ruleset::from_xml(xml(data, rules)).unwrap()
}

#[track_caller]
pub(crate) fn assert_refused(xml: impl AsRef<[u8]>, line: usize, cause: &str) {
    let error = Ruleset::from_xml(xml).err().unwrap_or_else(|| panic!("accepted despite: {cause}"));
    assert!(
        error.line() == Some(line) && error.to_string().contains(cause),
        "{error}, not {cause}"
    );
}

/// Each variant as `label:disposition`, with a space between them.
pub(crate) fn listed(variants: Variants) -> String {
    let entries = variants.map(Result::unwrap).map(|v| format!("{}:{}", v.label, v.disposition));
    Vec::from_iter(entries).join(" ")
}
