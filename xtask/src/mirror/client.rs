//! One HTTP request, with its time limits, its proxy and its trusted authorities.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::Result;
use ureq::config::IpFamily;
use ureq::http::Response;
use ureq::tls::TlsConfig;
use ureq::{Agent, Body, Proxy, ProxyProtocol};

use super::failure::Failure;
use super::proxy::Route;
use super::roots;
use super::url::Url;

const CONNECT_TIMEOUT: Duration = Duration::from_secs(5);
const SILENCE_TIMEOUT: Duration = Duration::from_secs(10);

/// Keeps an agent for each kind of connection, so that one connection serves many files.
#[derive(Default)]
pub(super) struct Client(Mutex<HashMap<Connection, Agent>>);

#[derive(Clone, PartialEq, Eq, Hash)]
struct Connection {
    proxy: Option<Proxy>,
    needs_tls: bool,
}

impl Client {
    /// The response, whatever its status. Its body too must arrive before `deadline`.
    pub(super) fn get(&self, url: &Url, deadline: Instant) -> Result<Response<Body>, Failure> {
        let route = Route::to(url)?;
        let mut request = self.agent(url, &route)?.get(url.to_request());
        if let Some(authorization) = url.authorization() {
            request = request.header("Authorization", authorization);
        }
        let time_left = deadline.saturating_duration_since(Instant::now());
        let response = request.config().timeout_global(Some(time_left)).build().call();
        response.map_err(|error| Failure::of_connection(&error, &route))
    }

    fn agent(&self, url: &Url, route: &Route) -> Result<Agent> {
        let proxy = route.proxy().cloned();
        let needs_tls =
            url.is_https() || proxy.as_ref().is_some_and(|p| p.protocol() == ProxyProtocol::Https);
        let connection = Connection { proxy, needs_tls };
        let mut agents = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if !agents.contains_key(&connection) {
            agents.insert(connection.clone(), connection.new_agent()?);
        }
        Ok(agents[&connection].clone())
    }
}

impl Connection {
    fn new_agent(&self) -> Result<Agent> {
        let mut config = Agent::config_builder()
            .proxy(self.proxy.clone())
            .accept_encoding("gzip")
            .max_redirects(0)
            .http_status_as_error(false)
            .timeout_resolve(Some(CONNECT_TIMEOUT))
            .timeout_connect(Some(CONNECT_TIMEOUT))
            .timeout_per_read(Some(SILENCE_TIMEOUT));
        if self.proxy.as_ref().is_some_and(|proxy| proxy.protocol() == ProxyProtocol::Socks4) {
            // ureq hands the proxy the host's first address, and SOCKS4 cannot carry IPv6.
            config = config.ip_family(IpFamily::Ipv4Only);
        }
        if self.needs_tls {
            config = config.tls_config(tls_config()?);
        }
        Ok(config.build().new_agent())
    }
}

fn tls_config() -> Result<TlsConfig> {
    #[allow(deprecated, reason = "ring lacks post-quantum key exchange; the files are public")]
    let crypto = Arc::new(rustls::crypto::ring::default_provider());
    let config = TlsConfig::builder().unversioned_rustls_crypto_provider(crypto);
    Ok(config.root_certs(roots::load()?).build())
}
