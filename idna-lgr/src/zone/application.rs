//! What someone applies for, and the two forms of a label.

use idna_core::idna2008::Request;
use idna_core::punycode;

use super::names::{NameError, ZoneName};

const ACE_PREFIX: &str = "xn--";

/// A label that someone applies for. It is not mapped, so a capital letter is refused.
///
/// If the zone has a [name](super::ZoneBuilder::name), that name may follow the label, in Unicode
/// or ASCII form: in the zone `de`, both `bücher` and `bücher.de` apply for `bücher`.
/// To give both forms of the label, convert an [`idna_core::idna2008::Request`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Application<'a> {
    request: Request<'a>,
    pub(super) holder: Option<&'a str>,
}

impl<'a> Application<'a> {
    /// An application for a label in either form. It is an A-label if it starts with `xn--`.
    pub fn new(label: &'a str) -> Self {
        let start = label.get(..ACE_PREFIX.len());
        if start.is_some_and(|start| start.eq_ignore_ascii_case(ACE_PREFIX)) {
            Request::ALabel(label).into()
        } else {
            Request::ULabel(label).into()
        }
    }

    /// Says who applies, so that the label can be bundled with those that they hold.
    pub fn holder(self, holder: Option<&'a str>) -> Self {
        Self { holder, ..self }
    }

    /// The request for the label alone.
    pub(super) fn request(self, zone: Option<&ZoneName>) -> Result<Request<'a>, NameError> {
        let Some(zone) = zone else { return Ok(self.request) };
        Ok(match self.request {
            Request::ULabel(name) => Request::ULabel(zone.label_just_below(name)?),
            Request::ALabel(name) => Request::ALabel(zone.label_just_below(name)?),
            Request::Pair { u_label, a_label } => Request::Pair {
                u_label: zone.label_just_below(u_label)?,
                a_label: zone.label_just_below(a_label)?,
            },
        })
    }
}

impl<'a> From<Request<'a>> for Application<'a> {
    fn from(request: Request<'a>) -> Self {
        Self { request, holder: None }
    }
}

/// The label in its Unicode form, which may be invalid. Returns `None` for an A-label that does not
/// decode, or decodes to ASCII.
pub(super) fn unicode_form(request: Request) -> Option<String> {
    match request {
        Request::ULabel(u_label) | Request::Pair { u_label, .. } => Some(u_label.into()),
        Request::ALabel(a_label) => {
            let decoded = punycode::decode(a_label.to_ascii_lowercase().strip_prefix(ACE_PREFIX)?);
            decoded.ok().filter(|u_label| !u_label.is_ascii())
        }
    }
}

/// The form that goes into the zone. It is `None` if the label is too long to encode.
pub(super) fn ascii_form(unicode: &str) -> Option<String> {
    if unicode.is_ascii() {
        return Some(unicode.into());
    }
    Some([ACE_PREFIX, &punycode::encode(unicode).ok()?].concat())
}
