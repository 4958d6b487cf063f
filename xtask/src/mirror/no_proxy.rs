//! The list of hosts in `NO_PROXY`, read as curl reads it.

use std::net::IpAddr;

/// Whether `list` says that `host`, which is in lower case, is reached without a proxy.
pub(super) fn covers(list: &str, host: &str) -> bool {
    let list = list.to_ascii_lowercase();
    let mut entries = list.split([',', ' ', '\t', '\r', '\n']).filter(|entry| !entry.is_empty());
    entries.any(|entry| entry_covers(entry, host))
}

fn entry_covers(entry: &str, host: &str) -> bool {
    if wildcard_covers(entry, host) {
        return true;
    }
    match host.parse() {
        Ok(address) => network_covers(entry, address),
        Err(_) => domain_covers(entry, host),
    }
}

/// curl knows only a lone `*`. Many other programs also take `*.example.com` and `10.*`.
fn wildcard_covers(entry: &str, host: &str) -> bool {
    entry.strip_prefix('*').is_some_and(|end| host.ends_with(end))
        || entry.strip_suffix('*').is_some_and(|start| host.starts_with(start))
}

/// A domain covers itself and its subdomains. A dot at either end of it makes no difference.
fn domain_covers(entry: &str, host: &str) -> bool {
    let before = host.trim_end_matches('.').strip_suffix(entry.trim_matches('.'));
    before.is_some_and(|before| before.is_empty() || before.ends_with('.'))
}

/// The entry is one address, or a network such as `10.0.0.0/8`.
fn network_covers(entry: &str, address: IpAddr) -> bool {
    let (network, length) = match entry.split_once('/') {
        Some((network, length)) => (network, Some(length)),
        None => (entry, None),
    };
    let (common_bits, all_bits) = match (network.trim_matches(['[', ']']).parse(), address) {
        (Ok(IpAddr::V4(a)), IpAddr::V4(b)) => ((a.to_bits() ^ b.to_bits()).leading_zeros(), 32),
        (Ok(IpAddr::V6(a)), IpAddr::V6(b)) => ((a.to_bits() ^ b.to_bits()).leading_zeros(), 128),
        _ => return false,
    };
    length.map_or(Ok(all_bits), str::parse).is_ok_and(|length| common_bits >= length)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_domain_covers_itself_and_its_subdomains() {
        for list in ["example.com", ".example.com", "EXAMPLE.com.", "a, example.com ,b", "a,,com"] {
            for host in ["example.com", "files.example.com", "a.b.example.com."] {
                assert!(covers(list, host), "{list} {host}");
            }
        }
        for list in ["", ",", ".", "ample.com", "example", "a.example.com", "example.com:80"] {
            assert!(!covers(list, "example.com"), "{list}");
        }
    }

    #[test]
    fn addresses_networks_and_wildcards() {
        for (list, host, expected) in [
            ("10.1.2.3", "10.1.2.3", true),
            ("2.3", "10.1.2.3", false),
            ("10.1.2.2/31", "10.1.2.3", true),
            ("10.1.2.0/31", "10.1.2.3", false),
            ("10.1.2.3/33,10.1.2.3/x,::/0", "10.1.2.3", false),
            ("0:0::1", "::1", true),
            ("FD00::/8", "fd12::1", true),
            ("fd00::/12", "fd12::1", false),
            ("localhost", "127.0.0.1", false),
            ("*", "::1", true),
            ("*.example.com", "files.example.com", true),
            ("*.example.com", "example.com", false),
            ("10.*", "10.1.2.3", true),
        ] {
            assert_eq!(covers(list, host), expected, "{list} {host}");
        }
    }
}
