//! The URLs of a download, and the credentials that they may hold.

use std::fmt;

use anyhow::{Result, anyhow, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use percent_encoding::percent_decode_str;
use url::Position;

/// An error never quotes a URL, as it may hold a password. It gives this advice instead.
pub(super) const ENCODING_ADVICE: &str =
    "in a password, write / as %2F, # as %23 and a space as %20";

/// An http or https URL. It prints without its user, password and query, which may be secret.
#[derive(Clone)]
pub(super) struct Url(url::Url);

impl Url {
    pub(super) fn parse(text: &str) -> Result<Self> {
        Self::new(text.parse())
    }

    fn new(parsed: Result<url::Url, url::ParseError>) -> Result<Self> {
        let url =
            parsed.map_err(|cause| anyhow!("it is not a URL ({cause}); {ENCODING_ADVICE}"))?;
        let is_http = matches!(url.scheme(), "http" | "https");
        ensure!(is_http, "the URL starts with neither http:// nor https://");
        Ok(Self(url))
    }

    /// The URL of the file at `path` below this one.
    pub(super) fn child(&self, path: &str) -> Self {
        let mut child = self.0.clone();
        child.set_path(&format!("{}/{path}", self.0.path().trim_end_matches('/')));
        Self(child)
    }

    /// Where a `Location` header leads from here. The credentials go along only to the same scheme,
    /// host and port.
    pub(super) fn join(&self, location: &str) -> Result<Self> {
        let mut next = Self::new(self.0.join(location))?;
        if next.0.origin() == self.0.origin() && next.authorization().is_none() {
            // These fail only for a URL that has no host.
            _ = next.0.set_username(self.0.username());
            _ = next.0.set_password(self.0.password());
        }
        Ok(next)
    }

    pub(super) fn is_https(&self) -> bool {
        self.0.scheme() == "https"
    }

    /// In lower case, and without the brackets of an IPv6 address.
    pub(super) fn host(&self) -> &str {
        self.0.host_str().unwrap_or_default().trim_matches(['[', ']'])
    }

    pub(super) fn decoded_path(&self) -> String {
        percent_decode_str(self.0.path()).decode_utf8_lossy().into_owned()
    }

    /// The URL without its credentials and its fragment.
    pub(super) fn to_request(&self) -> String {
        format!("{}://{}", self.0.scheme(), &self.0[Position::BeforeHost..Position::AfterQuery])
    }

    /// The value of the `Authorization` header. ureq would send the credentials undecoded.
    pub(super) fn authorization(&self) -> Option<String> {
        let credentials =
            format!("{}:{}", self.0.username(), self.0.password().unwrap_or_default());
        let decoded: Vec<u8> = percent_decode_str(&credentials).collect();
        (credentials != ":").then(|| format!("Basic {}", BASE64_STANDARD.encode(decoded)))
    }
}

impl fmt::Display for Url {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = &self.0[Position::BeforeHost..Position::AfterPath];
        write!(f, "{}://{}", self.0.scheme(), place.trim_end_matches('/'))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_location_is_resolved_and_credentials_stay_at_their_origin() {
        let base = Url::parse("HTTPS://me:pw@A.example/b/c/d?q").unwrap();
        for (location, expected) in [
            ("e?x=http://y/../z#f", "https://a.example/b/c/e?x=http://y/../z"),
            ("./../e", "https://a.example/b/e"),
            ("../../../e/..", "https://a.example/"),
            ("/e/../f", "https://a.example/f"),
            ("?r", "https://a.example/b/c/d?r"),
            ("", "https://a.example/b/c/d?q"),
            ("https://a.example/e", "https://a.example/e"),
            ("https://a.example:443/e", "https://a.example/e"),
            ("/e/%2E%2e/f g", "https://a.example/f%20g"),
            ("https://a.example:8/e", "https://a.example:8/e"),
            ("http://a.example", "http://a.example/"),
            ("//[::1]:8/e", "https://[::1]:8/e"),
        ] {
            let next = base.join(location).unwrap();
            assert_eq!(next.to_request(), expected);
            assert_eq!(next.authorization().is_some(), expected.starts_with("https://a.example/"));
        }
    }

    #[test]
    fn other_text_is_refused_without_being_quoted() {
        for text in
            ["ftp://secret", "http://", "http://a:99999", "http://me:secret/x@a", "http://a b"]
        {
            let error = Url::parse(text).err().expect(text);
            assert!(!format!("{error:#}").contains("secret"));
        }
    }
}
