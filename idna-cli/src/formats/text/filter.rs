//! The lists of names in the rules of ad blockers and of dnsmasq.

use crate::characters::is_white_space;
use crate::formats::lexer::class::{is_dot, is_in_label};

/// The options whose value is a list of names.
const OPTIONS: [&str; 4] = ["domain=", "from=", "to=", "denyallow="];

/// The options of dnsmasq that put names between slashes.
const DNSMASQ: [&str; 6] = ["address", "server", "local", "ipset", "nftset", "rebind-domain-ok"];

/// If `line` is a rule that hides elements, returns the list of names before its `##` or `$$`. The
/// rest of the rule is a CSS selector or a script, where a dot does not make a name.
pub(super) fn hiding_rule_list(line: &str) -> Option<&str> {
    let (list, rest) = line.split_at(memchr::memchr2(b'#', b'$', line.as_bytes())?);
    let selector = match rest.split_at(1) {
        ("#", rest) => rest.trim_start_matches(['@', '?', '$', '%']).strip_prefix('#')?,
        (_, rest) => rest.trim_start_matches('@').strip_prefix('$')?,
    };
    // In Markdown's `## Title` a space follows. The selector in `###id` starts with its own `#`.
    let is_selector =
        selector.strip_prefix('#').unwrap_or(selector).starts_with(|c| c != ' ' && c != '#');
    let is_entry = |entry: &str| is_plain(bare_entry(entry)) || bare_entry(entry).starts_with('/');
    let list = list.trim_start_matches(is_white_space);
    (is_selector && list.split(',').all(is_entry)).then_some(list)
}

/// The lists in options such as `$script,domain=a.example|~b.example`, at the end of `tail`.
/// The pattern before them and the value of an option may have a `$` too.
pub(super) fn option_lists(tail: &str) -> impl Iterator<Item = &str> {
    let (_, options) = tail.split_once('$').unwrap_or_default();
    options
        .split([',', '$'])
        .filter_map(|option| OPTIONS.iter().find_map(|key| option.strip_prefix(key)))
}

/// What is between the first and the last slash of `address=/a.example/b.example/0.0.0.0`.
pub(super) fn dnsmasq_list(word: &str) -> Option<&str> {
    let word = word.trim_start_matches(['-', '#', '"', '\'']);
    let rest = DNSMASQ.iter().find_map(|option| word.strip_prefix(option))?.strip_prefix("=/")?;
    Some(rest.rsplit_once('/')?.0)
}

pub(super) fn names(list: &str) -> impl Iterator<Item = &str> {
    list.split([',', '|']).map(bare_entry).filter(|entry| is_plain(entry))
}

/// `entry` without a `~`, which negates it, a leading dot (subdomains) or a final `>` (frames).
fn bare_entry(entry: &str) -> &str {
    entry.trim_start_matches(['~', '.']).trim_end_matches('>')
}

fn is_plain(entry: &str) -> bool {
    entry.chars().all(|c| is_in_label(c) || is_dot(c))
}
