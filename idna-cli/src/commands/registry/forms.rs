//! The two forms of a label.

use idna_core::idna2008::{Request, violations};
use idna_core::{Error, Rule, punycode};
use idna_lgr::Disposition;

const ACE_PREFIX: &str = "xn--";

/// A variant of a label, or a label that it collides with.
#[derive(serde::Serialize)]
pub(super) struct Related {
    pub(super) u_label: String,
    pub(super) a_label: Option<String>,
    pub(super) disposition: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) ambiguous: bool,
}

impl Related {
    pub(super) fn new(u_label: String, disposition: Option<&Disposition>) -> Self {
        let (a_label, disposition) = (ascii(&u_label), disposition.map(ToString::to_string));
        Self { u_label, a_label, disposition, ambiguous: false }
    }
}

/// A label that is given alone is an A-label if it has the prefix.
pub(super) fn request(label: &str) -> Request<'_> {
    match label.get(..ACE_PREFIX.len()).is_some_and(|start| start.eq_ignore_ascii_case(ACE_PREFIX))
    {
        true => Request::ALabel(label),
        false => Request::ULabel(label),
    }
}

/// The Unicode form, valid or not, if there is one.
pub(super) fn unicode(request: Request) -> Option<String> {
    match request {
        Request::ULabel(u_label) | Request::Pair { u_label, .. } => Some(u_label.into()),
        Request::ALabel(a_label) => {
            let decoded = punycode::decode(a_label.to_ascii_lowercase().strip_prefix(ACE_PREFIX)?);
            decoded.ok().filter(|u_label| !u_label.is_ascii())
        }
    }
}

/// The form that goes into the zone.
pub(super) fn ascii(unicode: &str) -> Option<String> {
    match unicode.is_ascii() {
        true => Some(unicode.into()),
        false => punycode::encode(unicode).ok().map(|encoded| ACE_PREFIX.to_owned() + &encoded),
    }
}

/// Whether a label of only ASCII is taken, although it is no U-label.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum PlainLabels {
    Taken,
    Refused,
}

/// What IDNA2008 has against a label. A dot is reported once, by the rule that says what to do.
pub(super) fn idna2008_errors(request: Request, plain: PlainLabels) -> Vec<Error> {
    let mut errors = violations(request);
    errors.retain(|error| match error.rule() {
        Rule::NotULabel => plain == PlainLabels::Refused,
        Rule::Idna2008Disallowed => error.code_point() != Some('.'),
        _ => true,
    });
    errors
}
