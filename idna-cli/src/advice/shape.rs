//! What a line is, if it is not a name.

use idna_core::{AsciiSet, LABEL_SEPARATORS};

use super::address::{Address, Host, is_reverse_name};
use super::punctuation::{Punctuation, is_delimiter, is_quote};
use crate::{characters, escape};

/// Where a name was given, which decides which flags are good advice.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Setting {
    /// In a list for `to-ascii` or `to-unicode`.
    List,
    /// Within a file, or to a command that has no `--in`.
    Alone,
    /// To a command that has none of the flags that change a profile.
    WithoutFlags,
}

pub(super) enum Shape<'a> {
    Root,
    Comment,
    BeforeComment,
    HostsLine,
    ZoneLine,
    FilterRule,
    Fields,
    Quoted,
    StrayQuote,
    Apostrophe,
    /// Words among which is a name or an address.
    Text,
    Address(Address<'a>),
    ReverseName,
}

impl<'a> Shape<'a> {
    /// The shape of a line that the library refused.
    pub(super) fn of(text: &'a str) -> Option<Self> {
        let words = Vec::from_iter(text.split_ascii_whitespace());
        Self::of_known_file(text, &words).or_else(|| match words[..] {
            [word] => Self::of_word(word),
            _ => Self::of_words(text, &words),
        })
    }

    /// The shape of a line that the library accepted in spite of its `punctuation`.
    pub(super) fn of_accepted(text: &str, punctuation: Punctuation) -> Self {
        match punctuation {
            Punctuation::Delimiter if is_comment(text) => Self::Comment,
            Punctuation::Delimiter => Self::Fields,
            Punctuation::Quote if is_quoted(text) => Self::Quoted,
            Punctuation::Quote => Self::StrayQuote,
            Punctuation::Apostrophe => Self::Apostrophe,
        }
    }

    fn of_known_file(text: &str, words: &[&str]) -> Option<Self> {
        match words {
            _ if is_comment(text) => Some(Self::Comment),
            [first, ..] if is_filter_rule(first) => Some(Self::FilterRule),
            [first, second, ..] if is_hosts_entry(first, second) => Some(Self::HostsLine),
            [_, _, ..] if is_zone_entry(words) => Some(Self::ZoneLine),
            [_, rest @ ..] if is_end_comment(rest) => Some(Self::BeforeComment),
            _ => None,
        }
    }

    fn of_word(word: &'a str) -> Option<Self> {
        // A path or a query may have commas and quotes of its own.
        let start =
            word.find('/').filter(|&at| word[at..].starts_with("//")).map_or(0, |at| at + 2);
        let head = &word[..word[start..].find(['/', '?', '#']).map_or(word.len(), |at| start + at)];
        let bare = within_angle_brackets(word).filter(|inner| inner.len() + 2 == word.len());
        match Punctuation::of(head, AsciiSet::LDH) {
            _ if word.strip_prefix(LABEL_SEPARATORS) == Some("") => Some(Self::Root),
            _ if is_reverse_name(word) && word.contains('/') => Some(Self::ReverseName),
            Some(Punctuation::Delimiter) if !has_credentials(head) => Some(Self::Fields),
            _ if is_quoted(word) => Some(Self::Quoted),
            _ => Address::of(bare.unwrap_or(word)).map(Self::Address),
        }
    }

    fn of_words(text: &'a str, words: &[&str]) -> Option<Self> {
        let mailbox = within_angle_brackets(text).filter(|_| text.matches('@').count() == 1);
        let dotted = words.iter().filter(|word| word.trim_matches('.').contains('.')).count();
        let has_address = words.iter().any(|word| Address::of(word).is_some());
        let has_delimiters = text.split(is_delimiter).count() >= words.len().min(3)
            || words.first()?.trim_end_matches(is_delimiter).contains(is_delimiter);
        let is_row = text.contains('\t') || has_delimiters;
        match mailbox.and_then(Address::of) {
            Some(address @ Address::Mail(_)) => Some(Self::Address(address)),
            _ if is_row => Some(Self::Fields),
            _ if is_quoted(text) => Some(Self::Quoted),
            // Two words may well be one name with a space in it, unless each has a dot.
            _ if has_address || dotted > usize::from(words.len() == 2) => Some(Self::Text),
            _ => None,
        }
    }

    /// What the line is and what to do about it.
    pub(super) fn advice(&self, setting: Setting) -> String {
        let (what, option) = match self {
            Self::Address(address) => return address_advice(*address),
            Self::Root => ("this is the root alone; give a name with at least one label", None),
            Self::Comment => ("this looks like a comment, not a name; remove it", None),
            Self::BeforeComment => ("this ends with a comment; remove the comment", None),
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
        match (option, setting) {
            (None, _) => what.into(),
            (Some(option), Setting::List) => {
                format!("{what}; pass --in {option}, or give one name a line")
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
    let is_row = text.starts_with(';')
        && text.contains('.')
        && !text.contains("; ")
        && !text.starts_with(";;");
    text.starts_with(['#', ';']) && !is_row || text.starts_with("! ") || text.starts_with("// ")
}

fn is_end_comment(words: &[&str]) -> bool {
    match words {
        [";", rest @ ..] => !rest.iter().any(|word| word.contains([';', '.'])),
        [first, ..] => first.starts_with('#') || *first == "//",
        [] => false,
    }
}

fn is_filter_rule(word: &str) -> bool {
    let hides =
        word.split_once("##").is_some_and(|(list, _)| list.contains('.') && !list.contains('/'));
    word.starts_with("||") || word.starts_with("@@|") || hides
}

/// Block lists shorten the address 0.0.0.0 to 0.
fn is_hosts_entry(first: &str, second: &str) -> bool {
    let is_address = first == "0" || matches!(Address::of(first), Some(Address::Ip));
    is_address && second.starts_with(characters::is_alphanumeric)
}

/// A type such as `A` may be an ordinary word, so the data must look like an address or a name.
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

/// Whether `head` is the start of a URL whose only commas or semicolons are in its user name.
fn has_credentials(head: &str) -> bool {
    let parts = head.split_once("://").zip(head.rsplit_once('@'));
    parts.is_some_and(|((scheme, rest), (_, host))| {
        let user = rest.split(is_delimiter).next().unwrap_or(rest);
        !scheme.contains(is_delimiter) && !host.contains(is_delimiter) && !user.contains('.')
    })
}

fn within_angle_brackets(text: &str) -> Option<&str> {
    Some(text.strip_suffix('>')?.rsplit_once('<')?.1)
}
