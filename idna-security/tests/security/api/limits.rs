//! Input at and past the limits of idna-core.

use idna_core::{MAX_INPUT_BYTES, MAX_LABEL_CODE_POINTS, Rule};
use idna_security::{Protected, bidi_skeleton, display, loose_skeleton, skeleton};

#[test]
fn input_past_the_limit_is_refused() {
    let name = "a".repeat(MAX_INPUT_BYTES + 1);
    let mut protected = Protected::default();
    let shown = display(&name);
    let errors = [
        shown.error(),
        skeleton(&name).err(),
        loose_skeleton(&name).err(),
        protected.insert(&name).err(),
        protected.imitated_by(&name).err(),
        protected.imitations_under_any_suffix(&name).1.err(),
        bidi_skeleton(&name).err(),
    ];
    assert_eq!(errors.map(|error| error.map(|error| error.rule())), [Some(Rule::InputLimit); 7]);
    assert_eq!(shown.as_str(), "");
}

#[test]
fn a_label_too_long_for_punycode_is_an_error_and_not_shown() {
    let name = "♥".repeat(MAX_LABEL_CODE_POINTS + 1);
    let shown = display(&name);
    assert_eq!(shown.error().map(|error| error.rule()), Some(Rule::LabelLimit));
    assert!(shown.as_str().is_ascii());
}

#[test]
fn every_label_of_the_longest_name_is_judged() {
    let labels = MAX_INPUT_BYTES / 3;
    let mut protected = Protected::default();
    protected.insert("e.e.e").unwrap();
    assert_eq!(
        display(&"о.".repeat(labels - 1).chars().chain(['x']).collect::<String>()).kept().len(),
        labels - 1
    );
    assert_eq!(protected.display(&"é.".repeat(labels)).kept().len(), labels);
    assert_eq!(protected.imitated_by(&"é.".repeat(labels)), Ok(vec!["e.e.e"]));
}

/// If the names of a key were listed each time that it occurs, there would be 45 million to sort.
#[test]
fn names_that_share_a_key_are_listed_once_however_often_it_occurs() {
    let count = 1 << 14;
    let mut protected = Protected::default();
    for number in 0..count {
        let label = format!("{number:014b}").replace('0', "l");
        assert_eq!(protected.insert(&format!("{label}.com")), Ok(true));
    }
    let name = "lllllllllllllĺ.com.".repeat(2_750);
    assert_eq!(protected.imitations_under_any_suffix(&name).0.len(), count);
    assert_eq!(protected.display(&name).kept().len(), 2_750);
}
