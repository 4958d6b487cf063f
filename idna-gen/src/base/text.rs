//! Formatting numbers and booleans for messages.

/// `12,919`
pub(crate) fn count(n: usize) -> String {
    match n {
        ..1000 => n.to_string(),
        _ => format!("{},{:03}", count(n / 1000), n % 1000),
    }
}

/// `1 check`, `2 checks`
pub(crate) fn plural(n: usize, noun: &str) -> String {
    format!("{} {noun}{}", count(n), if n == 1 { "" } else { "s" })
}

pub(crate) fn yes_no(holds: bool) -> &'static str {
    if holds { "yes" } else { "no" }
}
