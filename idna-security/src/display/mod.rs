//! Choosing the form of a name that is safe to show.

mod escape;
mod input;
mod reason;
mod rules;
mod shown;

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use idna_core::{Error, Profile, punycode};
use input::Input;
pub use reason::Reason;
pub use shown::{Kept, Shown};

use crate::labels::labels;

/// The form of `name` to show to a person: Unicode, but Punycode for labels that look deceptive.
///
/// The name may be in either form, and is read under [`Profile::DNS`]. If it is invalid, the result
/// is all ASCII and carries the error.
///
/// ```
/// use idna_security::{Reason, display};
///
/// assert_eq!(display("xn--bcher-kva.de").as_str(), "bücher.de");
///
/// let shown = display("bücher.\u{430}pple.com");
/// assert_eq!(shown.as_str(), "bücher.xn--pple-43d.com");
/// assert_eq!(shown.kept()[0].reason(), Reason::MixedScripts);
/// assert_eq!(shown.kept()[0].to_string(), "label 2 mixes scripts (U+0430)");
/// ```
pub fn display(name: &str) -> Shown<'_> {
    display_and_keep(&Profile::DNS, name, |_, _| {})
}

/// [`display`], where `profile` says which names are valid.
///
/// ```
/// use idna_security::{Profile, display_with};
///
/// assert!(display_with(&Profile::STRICT, "_dmarc.bücher.de").error().is_some());
/// ```
pub fn display_with<'a>(profile: &Profile, name: &'a str) -> Shown<'a> {
    display_and_keep(profile, name, |_, _| {}).without_controls()
}

/// `keep_more` is given the Unicode form, and may add to the labels that the rules keep.
#[inline]
pub(crate) fn display_and_keep<'a>(
    profile: &Profile,
    name: &'a str,
    keep_more: impl FnOnce(&str, &mut Vec<Kept>),
) -> Shown<'a> {
    let (unicode, result) = profile.to_unicode(name);
    let input = Input { name, profile: *profile };
    if let Err(error) = result {
        return invalid(input, error);
    }
    let mut kept = rules::labels_to_keep(&unicode);
    keep_more(&unicode, &mut kept);
    if kept.is_empty() {
        return Shown { text: unicode, kept, error: None, input };
    }
    match encode(&unicode, &mut kept) {
        Ok(text) => Shown { text: Cow::Owned(text), kept, error: None, input },
        Err(error) => invalid(input, error),
    }
}

fn invalid(input: Input<'_>, error: Error) -> Shown<'_> {
    let text = Cow::Owned(escape::invalid_name(&input.profile, input.name));
    Shown { text, kept: Vec::new(), error: Some(error), input }
}

/// `name` with the `kept` labels in Punycode. It also sorts `kept`, and leaves one reason for each
/// label.
#[cold]
fn encode(name: &str, kept: &mut Vec<Kept>) -> Result<String, Error> {
    kept.sort_by_key(Kept::label);
    kept.dedup_by_key(|kept| kept.label());
    let mut out = String::new();
    let mut kept = kept.iter().peekable();
    for (index, label) in labels(name).enumerate() {
        if kept.next_if(|kept| kept.label() == index).is_some() {
            out.push_str("xn--");
            out.push_str(&punycode::encode(label)?);
        } else {
            out.push_str(label);
        }
        out.push('.');
    }
    out.pop();
    Ok(out)
}
