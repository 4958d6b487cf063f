//! Reading as much of a name as can be read.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use idna_core::{Error, Profile, Rule};

/// The full stop, and the three that UTS #46 maps to it.
const SEPARATORS: [char; 4] = ['.', '\u{3002}', '\u{FF0E}', '\u{FF61}'];

/// The Unicode form of `name`. If it is invalid, each label is read by itself, so that none can
/// hide another. Nothing is read of input that is past the limit.
pub(super) fn read<'a>(profile: &Profile, name: &'a str) -> (Cow<'a, str>, Result<(), Error>) {
    match profile.to_unicode(name) {
        (unicode, Ok(())) => (unicode, Ok(())),
        (_, Err(error)) if error.rule() == Rule::InputLimit => ("".into(), Err(error)),
        (_, Err(error)) => (label_by_label(profile, name).into(), Err(error)),
    }
}

#[cold]
fn label_by_label(profile: &Profile, name: &str) -> String {
    let labels = name.split(SEPARATORS).map(|label| match profile.to_unicode(label) {
        (unicode, Ok(())) => unicode,
        _ => invalid_label(label),
    });
    labels.collect::<Vec<_>>().join(".")
}

fn invalid_label(label: &str) -> Cow<'_, str> {
    match Profile::LENIENT.to_unicode(label) {
        // Some programs show `xn--paypal-` as `paypal`, but it is another label. A soft hyphen
        // changes its spelling and leaves its key.
        (ascii, Err(error)) if error.rule() == Rule::NeedlessPunycode => ascii + "\u{AD}",
        (_, Err(error)) if error.rule() == Rule::LabelLimit => "\u{FFFD}".into(),
        (unicode, _) => unicode,
    }
}
