//! Recognizes common kinds of line that are not a name, and gives the advice for each.

use idna_core::{AsciiSet, LABEL_SEPARATORS};

use super::address::{Address, Host, is_reverse_name};
use super::punctuation::{Punctuation, is_delimiter, is_quote};
use crate::{characters, escape};

/// Where a name was given. This decides which flags a message may suggest.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Setting {
    /// In a list for `to-ascii` or `to-unicode`, where `--in` and `--patterns` can be suggested.
    List,
    /// The name is in a file that is being converted, or was given to `inspect`. Only the flags
    /// that change a profile can be suggested.
    Alone,
    /// To a command that has none of the flags that change a profile.
    WithoutFlags,
}

pub(super) enum Shape<'a> {
    /// A dot alone.
    Root,
    Comment,
    EndsWithComment,
    HostsLine,
    ZoneLine,
    FilterRule,
    /// A row of a table.
    Fields,
    Quoted,
    StrayQuote,
    Apostrophe,
    /// Several words, among which is a name or an address.
    Text,
    Address(Address<'a>),
    /// A name with a slash in a reverse zone, such as `0/25.2.0.192.in-addr.arpa`.
    ReverseName,
}

impl<'a> Shape<'a> {
    /// What a line that the library refused looks like, if it is recognized.
    pub(super) fn of(text: &'a str) -> Option<Self> {
        let words = Vec::from_iter(text.split_ascii_whitespace());
        if let Some(shape) = Self::of_known_file(text, &words) {
            return Some(shape);
        }
        match words[..] {
            [word] => Self::of_word(word),
            _ => Self::of_words(text, &words),
        }
    }

    /// What a line looks like if the library accepted it, although it has `punctuation`.
    pub(super) fn of_accepted(text: &str, punctuation: Punctuation) -> Self {
        match punctuation {
            Punctuation::Delimiter if is_comment(text) => Self::Comment,
            Punctuation::Delimiter => Self::Fields,
            Punctuation::Quote if is_quoted(text) => Self::Quoted,
            Punctuation::Quote => Self::StrayQuote,
            Punctuation::Apostrophe => Self::Apostrophe,
        }
    }

    /// Recognizes comments, and the lines of filter lists, hosts files and zone files.
    fn of_known_file(text: &str, words: &[&str]) -> Option<Self> {
        if is_comment(text) {
            return Some(Self::Comment);
        }
        match words {
            [first, ..] if is_filter_rule(first) => Some(Self::FilterRule),
            [first, second, ..] if is_hosts_entry(first, second) => Some(Self::HostsLine),
            [_, _, ..] if is_zone_entry(words) => Some(Self::ZoneLine),
            [_, rest @ ..] if is_end_comment(rest) => Some(Self::EndsWithComment),
            _ => None,
        }
    }

    fn of_word(word: &'a str) -> Option<Self> {
        if word.strip_prefix(LABEL_SEPARATORS) == Some("") {
            return Some(Self::Root);
        }
        if is_reverse_name(word) && word.contains('/') {
            return Some(Self::ReverseName);
        }
        // Commas in the path or the query of a URL do not make it a row of a table.
        let head = before_path(word);
        let has_delimiter = Punctuation::of(head, AsciiSet::LDH) == Some(Punctuation::Delimiter);
        if has_delimiter && !has_delimiters_only_in_user_name(head) {
            return Some(Self::Fields);
        }
        if is_quoted(word) {
            return Some(Self::Quoted);
        }
        let address = match final_angle_brackets(word) {
            Some(inner) if inner.len() + "<>".len() == word.len() => inner,
            _ => word,
        };
        Address::of(address).map(Self::Address)
    }

    fn of_words(text: &'a str, words: &[&str]) -> Option<Self> {
        if let Some(address) = mailbox(text) {
            return Some(Self::Address(address));
        }
        if is_row(text, words) {
            return Some(Self::Fields);
        }
        if is_quoted(text) {
            return Some(Self::Quoted);
        }
        let has_address = words.iter().any(|word| Address::of(word).is_some());
        let dotted = words.iter().filter(|word| word.trim_matches('.').contains('.')).count();
        // Two words, as in `my shop.de`, may be one name with a stray space, unless both have a dot.
        let has_name = if words.len() == 2 { dotted == 2 } else { dotted > 0 };
        (has_address || has_name).then_some(Self::Text)
    }

    /// What the line is and what to do about it.
    pub(super) fn advice(&self, setting: Setting) -> String {
        let (what, format) = match self {
            Self::Address(address) => return address_advice(*address),
            Self::Root => ("this is the root alone; give a name with at least one label", None),
            Self::Comment => ("this looks like a comment, not a name; remove it", None),
            Self::EndsWithComment => ("this ends with a comment; remove the comment", None),
            Self::Quoted => ("this is quoted; remove the quotes", None),
            Self::StrayQuote => ("this has a quote, which no host name has; remove it", None),
            Self::Apostrophe => ("this has an apostrophe, which no host name has", None),
            Self::ReverseName if setting == Setting::WithoutFlags => (REVERSE_NAME, None),
            Self::ReverseName => {
                return format!("{REVERSE_NAME}; to convert it, pass --profile zone");
            }
            Self::HostsLine => ("this looks like a line of a hosts file", Some("hosts")),
            Self::ZoneLine => ("this looks like a line of a zone file", Some("zone")),
            Self::FilterRule => ("this looks like a filter rule", Some("text")),
            Self::Text => ("this holds several words", Some("text")),
            Self::Fields => {
                ("this holds several fields, like a row of CSV", Some("csv with --column"))
            }
        };
        match (format, setting) {
            (None, _) => what.into(),
            (Some(format), Setting::List) => {
                format!("{what}; pass --in {format}, or give one name a line")
            }
            (Some(_), _) => format!("{what}; give one name alone"),
        }
    }
}

const REVERSE_NAME: &str =
    "this has a slash, which a reverse zone may have (RFC 2317) but a host name may not";

fn address_advice(address: Address) -> String {
    let (what, host) = match address {
        Address::Ip => return "this is an IP address, not a name, and needs no conversion".into(),
        Address::WithPort(name) => ("this has a port", Host::Name(name)),
        Address::Url(host) => ("this looks like a URL", host),
        Address::Mail(host) => ("this looks like a mail address", host),
    };
    match host {
        Host::Name(name) => format!("{what}; give only its host, {}", escape::quoted(name)),
        Host::IpAddress => format!("{what} whose host is an IP address, which needs no conversion"),
        Host::Unclear => format!("{what}, not a name"),
    }
}

fn is_comment(text: &str) -> bool {
    // `;example.com;1` is a row of a table whose first field is empty.
    let is_row = text.starts_with(';')
        && text.contains('.')
        && !text.contains("; ")
        && !text.starts_with(";;");
    text.starts_with(['#', ';']) && !is_row || text.starts_with("! ") || text.starts_with("// ")
}

/// Whether the `words` after a name are a comment. In `a.de ; b.de` they are a second name.
fn is_end_comment(words: &[&str]) -> bool {
    match words {
        [";", rest @ ..] => !rest.iter().any(|word| word.contains([';', '.'])),
        [first, ..] => first.starts_with('#') || *first == "//",
        [] => false,
    }
}

/// Whether `word` is a rule for an ad blocker, such as `||example.com^` or `example.com##.banner`.
fn is_filter_rule(word: &str) -> bool {
    let hides_element = match word.split_once("##") {
        Some((domains, _)) => domains.contains('.') && !domains.contains('/'),
        None => false,
    };
    word.starts_with("||") || word.starts_with("@@|") || hides_element
}

/// An address and then a name. Some block lists shorten the address 0.0.0.0 to `0`.
fn is_hosts_entry(first: &str, second: &str) -> bool {
    let is_address = first == "0" || matches!(Address::of(first), Some(Address::Ip));
    is_address && second.starts_with(characters::is_alphanumeric)
}

/// Whether `words`, which is not empty, is a directive or a record of a zone file. A type such as
/// `A` may be an ordinary word, so something like a record's data must follow it.
fn is_zone_entry(words: &[&str]) -> bool {
    const KEYWORDS: [&str; 10] =
        ["IN", "A", "AAAA", "CNAME", "MX", "NS", "PTR", "SOA", "SRV", "TXT"];
    let keyword = words.iter().take(3).position(|word| KEYWORDS.contains(word));
    let is_data = |word: &&str| word.contains(['.', ':', '"']) || KEYWORDS.contains(word);
    ["$ORIGIN", "$TTL", "$INCLUDE"].contains(&words[0])
        || keyword.is_some_and(|at| words[at + 1..].iter().any(is_data))
}

fn is_quoted(text: &str) -> bool {
    text.strip_prefix(is_quote).is_some_and(|rest| rest.ends_with(is_quote))
}

/// Whether a line that has white space is a row of a table, and not a sentence with a comma in it.
/// It is a row if it has a tab, at least three fields, as many fields as words, or a comma or
/// semicolon inside its first word.
fn is_row(text: &str, words: &[&str]) -> bool {
    let Some(first) = words.first() else { return false };
    let fields = text.split(is_delimiter).count();
    text.contains('\t')
        || fields >= words.len().min(3)
        || first.trim_end_matches(is_delimiter).contains(is_delimiter)
}

/// The part of `word` before its path, query or fragment, if it were a URL.
fn before_path(word: &str) -> &str {
    let host_start = match word.find('/') {
        Some(at) if word[at..].starts_with("//") => at + "//".len(),
        _ => 0,
    };
    match word[host_start..].find(['/', '?', '#']) {
        Some(at) => &word[..host_start + at],
        None => word,
    }
}

/// Whether `head` is like `ftp://a;b@example.com`, with its commas or semicolons before the `@`.
/// `https://example.com,me@example.com` is a row instead, as the dot before its comma shows.
fn has_delimiters_only_in_user_name(head: &str) -> bool {
    let Some((scheme, rest)) = head.split_once("://") else { return false };
    let Some((_, host)) = head.rsplit_once('@') else { return false };
    let before_delimiter = rest.split(is_delimiter).next().unwrap_or(rest);
    !scheme.contains(is_delimiter)
        && !host.contains(is_delimiter)
        && !before_delimiter.contains('.')
}

/// The mail address in text such as `Jo Doe <jo@example.com>`.
fn mailbox(text: &str) -> Option<Address<'_>> {
    let address = Address::of(final_angle_brackets(text)?)?;
    let is_only_address = matches!(address, Address::Mail(_)) && text.matches('@').count() == 1;
    is_only_address.then_some(address)
}

/// What is between the angle brackets that end `text`.
fn final_angle_brackets(text: &str) -> Option<&str> {
    let (_, inner) = text.strip_suffix('>')?.rsplit_once('<')?;
    Some(inner)
}
