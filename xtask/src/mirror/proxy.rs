//! Choosing the proxy for a URL from the environment, as curl does.
//!
//! ureq's own choice is not used: it ignores the URL's scheme, prefers `ALL_PROXY`, and connects
//! directly when it cannot read a variable.

use std::{env, fmt};

use anyhow::{Context, Result, ensure};
use ureq::Proxy;
use ureq::http::Uri;

use super::no_proxy;
use super::url::{ENCODING_ADVICE, Url};

/// The variables for each scheme. The first one that is set decides.
const FOR_HTTPS: [&str; 4] = ["https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY"];
/// curl ignores `HTTP_PROXY`, because a request can set it for a CGI program. xtask is not one.
const FOR_HTTP: [&str; 4] = ["http_proxy", "HTTP_PROXY", "all_proxy", "ALL_PROXY"];
const EXCEPTIONS: [&str; 2] = ["no_proxy", "NO_PROXY"];

/// How a URL is reached. It prints as the words that an error message needs.
pub(super) enum Route {
    Direct,
    /// Directly, although this variable names a proxy for the other scheme.
    DirectForThisScheme(&'static str),
    Through(&'static str, Proxy),
}

impl Route {
    pub(super) fn to(url: &Url) -> Result<Self> {
        if first_set(&EXCEPTIONS).is_some_and(|(_, list)| no_proxy::covers(&list, url.host())) {
            return Ok(Self::Direct);
        }
        let own = if url.is_https() { FOR_HTTPS } else { FOR_HTTP };
        let other = if url.is_https() { FOR_HTTP } else { FOR_HTTPS };
        let Some((variable, value)) = first_set(&own) else {
            return Ok(first_set(&other)
                .map_or(Self::Direct, |(variable, _)| Self::DirectForThisScheme(variable)));
        };
        let proxy = parse(&value).with_context(|| format!("cannot use the proxy in {variable}"))?;
        Ok(Self::Through(variable, proxy))
    }

    pub(super) fn proxy(&self) -> Option<&Proxy> {
        match self {
            Self::Through(_, proxy) => Some(proxy),
            Self::Direct | Self::DirectForThisScheme(_) => None,
        }
    }
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Direct => Ok(()),
            Self::DirectForThisScheme(variable) => {
                write!(f, " (with no proxy: {variable} is for URLs of another scheme)")
            }
            Self::Through(variable, proxy) => {
                write!(f, " (through the proxy {}:{} in {variable})", proxy.host(), proxy.port())
            }
        }
    }
}

/// The name and value of the first variable that is not blank.
fn first_set(variables: &[&'static str]) -> Option<(&'static str, String)> {
    variables.iter().find_map(|&variable| {
        let value = env::var_os(variable)?.to_string_lossy().trim().to_owned();
        (!value.is_empty()).then_some((variable, value))
    })
}

fn parse(value: &str) -> Result<Proxy> {
    let url = if value.contains("://") { value.to_owned() } else { format!("http://{value}") };
    let uri: Uri =
        url.parse().ok().with_context(|| format!("it is not a URL; {ENCODING_ADVICE}"))?;
    let host = uri.host().filter(|host| !host.is_empty()).context("the URL has no host")?;
    // ureq would take the default port in place of one that it cannot read.
    let host_and_port = uri.authority().and_then(|it| it.as_str().rsplit('@').next());
    let has_port = host_and_port.is_some_and(|it| it.trim_end_matches(':') != host);
    ensure!(!has_port || uri.port_u16().is_some(), "the URL has a bad port; {ENCODING_ADVICE}");
    Proxy::new(&url).ok().context(
        "expected [SCHEME://][USER:PASSWORD@]HOST[:PORT], where SCHEME is http, https, socks4, \
         socks4a, socks5 or socks5h",
    )
}
