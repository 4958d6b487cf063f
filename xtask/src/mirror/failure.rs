//! Why an attempt to download failed, and whether another attempt may do better.

use std::fmt;
use std::io::ErrorKind;
use std::time::{Duration, SystemTime};

use anyhow::{Error, anyhow};
use rustls::CertificateError;
use ureq::http::HeaderMap;

use super::draft;
use super::proxy::Route;
use super::url::Url;

const WITHOUT_NETWORK: &str = "Without a network, run `cargo xtask verify --offline`, set UCD_MIRROR \
    to a URL or folder laid out as unicode.org/Public, or pass --from DIR";

const UNKNOWN_AUTHORITY: &str = "If your network has a certificate authority of its own, add it to \
    the system's store or name its file in SSL_CERT_FILE";

/// The mirror has no such file.
#[derive(Debug)]
pub(crate) struct Missing {
    cause: &'static str,
    hint: &'static str,
}

impl Missing {
    pub(super) fn new(path: &str, cause: &'static str) -> Self {
        let hint = if draft::is_draft_path(path) {
            "there may be no draft at present, or not a whole one"
        } else {
            "is that version released?"
        };
        Self { cause, hint }
    }
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; {}", self.cause, self.hint)
    }
}

impl std::error::Error for Missing {}

pub(super) enum Failure {
    /// Another attempt would end in the same way.
    Permanent(Error),
    /// Another attempt may succeed, after the wait that the server asked for, if any.
    Transient { cause: String, retry_after: Option<Duration> },
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Permanent(error)
    }
}

impl Failure {
    pub(super) fn of_status(status: u16, headers: &HeaderMap) -> Self {
        let cause = format!("HTTP status {status}");
        match status {
            429 | 503 => Self::Transient { cause, retry_after: retry_after(headers) },
            408 | 500.. => Self::Transient { cause, retry_after: None },
            _ => Self::Permanent(unreachable_mirror(&cause)),
        }
    }

    /// Names the place that failed, when that is not the mirror's own URL.
    pub(super) fn after_redirect_to(self, url: &Url) -> Self {
        let place = format!("after a redirect to {url}");
        match self {
            Self::Permanent(error) => Self::Permanent(error.context(place)),
            Self::Transient { cause, retry_after } => {
                Self::Transient { cause: format!("{place}: {cause}"), retry_after }
            }
        }
    }

    /// A time-out is not retried: with no network, more attempts only make the wait longer.
    pub(super) fn of_connection(error: &ureq::Error, route: &Route) -> Self {
        use ureq::Error::{ConnectionFailed, Io, Protocol};
        let cause = format!("{error}{route}");
        match (tls_error(error), error) {
            (Some(rustls::Error::InvalidCertificate(fault)), _) => {
                Self::Permanent(bad_certificate(fault, route))
            }
            (_, Io(error)) if error.kind() == ErrorKind::FileTooLarge => anyhow!("{error}").into(),
            (None, Io(_) | ConnectionFailed | Protocol(_)) => {
                Self::Transient { cause, retry_after: None }
            }
            _ => Self::Permanent(unreachable_mirror(&cause)),
        }
    }
}

/// The error for a mirror that cannot be reached. It names the other ways to get the files.
pub(super) fn unreachable_mirror(cause: &str) -> Error {
    anyhow!("{cause}.\n{WITHOUT_NETWORK}")
}

/// ureq reports a failed handshake as an I/O error, with rustls's error inside.
fn tls_error(error: &ureq::Error) -> Option<&rustls::Error> {
    match error {
        ureq::Error::Rustls(error) => Some(error),
        ureq::Error::Io(error) => error.get_ref()?.downcast_ref(),
        _ => None,
    }
}

fn bad_certificate(fault: &CertificateError, route: &Route) -> Error {
    match fault {
        CertificateError::UnknownIssuer => {
            anyhow!("the certificate has an unknown issuer{route}.\n{UNKNOWN_AUTHORITY}")
        }
        // The text may quote names from the certificate.
        _ => anyhow!("the certificate is refused{route}: {}", without_controls(&fault.to_string())),
    }
}

fn without_controls(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}

/// `Retry-After` is a number of seconds or a date (RFC 9110, section 10.2.3). A date is measured
/// from the response's own `Date`, as the two clocks may differ.
fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let header = |name| headers.get(name)?.to_str().ok().map(str::trim);
    let date = |name| httpdate::parse_http_date(header(name)?).ok();
    let value = header("retry-after").filter(|value| !value.is_empty())?;
    if value.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(Duration::from_secs(value.parse().unwrap_or(u64::MAX)));
    }
    date("retry-after")?.duration_since(date("date").unwrap_or_else(SystemTime::now)).ok()
}
