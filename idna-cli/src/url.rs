//! Finding the host of a URL, as the URL Standard does.

/// Whether `scheme` is one of the URL Standard's special schemes, other than `file`. Any number of
/// slashes and backslashes may follow these.
pub fn is_special_scheme(scheme: &str) -> bool {
    ["http", "https", "ws", "wss", "ftp"].iter().any(|special| scheme.eq_ignore_ascii_case(special))
}

/// The start of `text` up to a path, a query or a fragment. `text` follows the slashes of a URL.
pub fn authority(text: &str) -> &str {
    let end = text.bytes().position(|byte| matches!(byte, b'/' | b'\\' | b'?' | b'#'));
    &text[..end.unwrap_or(text.len())]
}

/// What follows the user name and the password in `authority`.
pub fn without_credentials(authority: &str) -> &str {
    authority.rsplit('@').next().unwrap_or(authority)
}

/// The host of `authority`, and its port, which may be empty. An IPv6 address keeps its brackets.
pub fn host_and_port(authority: &str) -> (&str, &str) {
    let rest = without_credentials(authority);
    match rest.rsplit_once(':') {
        Some((host, port)) if !port.ends_with(']') => (host, port),
        _ => (rest, ""),
    }
}
