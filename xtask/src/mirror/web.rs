//! Downloading a file from a mirror on the web.
//!
//! Redirects are followed here and not by ureq, because each step needs its own choice of proxy,
//! and must be refused if it leads to the draft.

use std::fmt;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail, ensure};
use ureq::http::HeaderMap;

use super::client::Client;
use super::draft::{self, Draft};
use super::failure::{Failure, Missing};
use super::url::Url;
use super::{Download, retry};

const MAX_REDIRECTS: usize = 10;
const ATTEMPT_TIMEOUT: Duration = Duration::from_secs(180);

pub(crate) struct Web {
    root: Url,
    client: Client,
}

impl Web {
    pub(super) fn new(root: &str) -> Result<Self> {
        Ok(Self { root: Url::parse(root)?, client: Client::default() })
    }

    pub(super) fn get(&self, path: &str) -> Result<Download> {
        retry::with_retries(path, || self.attempt(path))
    }

    fn attempt(&self, path: &str) -> Result<Download, Failure> {
        let deadline = Instant::now() + ATTEMPT_TIMEOUT;
        let mut url = self.root.child(path);
        for redirects in 0..=MAX_REDIRECTS {
            let locate = |failure: Failure| {
                if redirects == 0 { failure } else { failure.after_redirect_to(&url) }
            };
            let (head, body) = self.client.get(&url, deadline).map_err(locate)?.into_parts();
            match head.status.as_u16() {
                200 | 203 => return Download::from_response(&head, body, path).map_err(locate),
                300..=303 | 307 | 308 => url = self.follow(path, &url, &head.headers)?,
                404 => return Err(anyhow!(Missing::new(path, "HTTP status 404")).into()),
                status => return Err(locate(Failure::of_status(status, &head.headers))),
            }
        }
        Err(anyhow!("there are more than {MAX_REDIRECTS} redirects").into())
    }

    /// Where the redirect from `url` leads, if the file at `path` may come from there.
    fn follow(&self, path: &str, url: &Url, headers: &HeaderMap) -> Result<Url> {
        let location = headers.get("location").and_then(|location| location.to_str().ok());
        let location = location.context("a redirect has no readable Location")?;
        let next = url.join(location).context("a redirect has a bad Location")?;
        if draft::is_reached(path, &self.root.decoded_path(), &next.decoded_path()) {
            bail!(Draft(next.to_string()));
        }
        ensure!(next.is_https() || !url.is_https(), "it redirects from https to {next}");
        Ok(next)
    }
}

impl fmt::Display for Web {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root.fmt(f)
    }
}
