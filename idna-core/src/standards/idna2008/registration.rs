//! The registration protocol (RFC 5891, section 4).

use alloc::string::String;
use alloc::vec::Vec;

use super::context_o;
use super::label::{check_u_label, decode_a_label, encode_u_label};
use crate::buffers::{Chars, Text};
use crate::error::Findings;
use crate::limits::DNS_LABEL_BYTES;
use crate::standards::punycode::Punycode;
use crate::standards::uts46::validity;
use crate::{Error, Rule};

/// The three forms in which a registry may accept a label (section 4.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request<'a> {
    /// The Unicode form, such as `bücher`.
    ULabel(&'a str),
    /// The ASCII form, such as `xn--bcher-kva`.
    ALabel(&'a str),
    /// Both, which must match. The RFC prefers this.
    Pair {
        /// The Unicode form.
        u_label: &'a str,
        /// The ASCII form.
        a_label: &'a str,
    },
}

/// A label that may be registered, in both forms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Label {
    /// The form to show.
    pub u_label: String,
    /// The form to put in the zone.
    pub a_label: String,
}

pub(crate) fn register<P: Punycode>(request: Request<'_>) -> Result<Label, Error> {
    let u_label = candidate::<P>(request)?;
    let mut a_label = Text::new();
    encode_u_label::<P>(&u_label, &mut a_label)?; // 4.4
    validate(&u_label, Findings::default()).result()?;
    if a_label.len() > DNS_LABEL_BYTES {
        return Err(Error::new(Rule::LabelTooLong)); // 4.2.4
    }
    Ok(Label { u_label: u_label.iter().collect(), a_label: a_label.as_str().into() })
}

/// Fails if the request gives no U-label to check, or is past a limit of the library.
pub(crate) fn violations<P: Punycode>(request: Request<'_>) -> Result<Vec<Error>, Error> {
    let u_label = candidate::<P>(request)?;
    let mut a_label = Text::new();
    encode_u_label::<P>(&u_label, &mut a_label)?;
    let mut findings = validate(&u_label, Findings::keeping_all());
    // A label of only ASCII would go into the zone as it is.
    let length = if u_label.iter().all(char::is_ascii) { u_label.len() } else { a_label.len() };
    if length > DNS_LABEL_BYTES {
        findings.of_label(Rule::LabelTooLong);
    }
    Ok(findings.into_all())
}

/// Section 4.2.1.
fn candidate<P: Punycode>(request: Request<'_>) -> Result<Chars, Error> {
    match request {
        Request::ULabel(u_label) => Chars::of(u_label),
        Request::ALabel(a_label) => from_a_label::<P>(a_label),
        Request::Pair { u_label, a_label } => {
            let given = Chars::of(u_label)?;
            let decoded = from_a_label::<P>(a_label)?;
            if *given == *decoded { Ok(decoded) } else { Err(Error::new(Rule::LabelMismatch)) }
        }
    }
}

fn from_a_label<P: Punycode>(a_label: &str) -> Result<Chars, Error> {
    let a_label = Chars::of(a_label)?;
    if a_label.contains(&'.') {
        return Err(Error::new(Rule::FullStop));
    }
    match a_label.iter().position(char::is_ascii_uppercase) {
        Some(position) => Err(Error::new(Rule::ALabelNotLowercase).at(position, a_label[position])),
        None => decode_a_label::<P>(&a_label),
    }
}

/// Sections 4.2.2 to 4.2.4: the tests of lookup, and those that lookup may leave out.
fn validate(u_label: &[char], mut findings: Findings) -> Findings {
    if u_label.is_empty() {
        findings.of_label(Rule::EmptyLabel);
    }
    check_u_label(u_label, &mut findings);
    validity::no_hyphen_at_edge(u_label, &mut findings); // 4.2.3.1
    context_o::check(u_label, &mut findings); // 4.2.3.3
    if u_label.iter().all(char::is_ascii) {
        findings.of_label(Rule::NotULabel); // 4.2.4
    }
    findings
}
