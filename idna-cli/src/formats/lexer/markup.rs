//! Terminal escape sequences, tags and emphasis marks. They take no space, so the letters on their
//! two sides are displayed as one word.

use std::ops::{Range, RangeInclusive};
use std::sync::LazyLock;

use super::edited::Edited;
use super::extent::prefix;
use crate::characters::is_white_space;
use crate::formats::byte_set::ByteSet;

/// The elements of HTML that start a new line, and so do end a word.
const BLOCKS: &str = "br hr p div pre blockquote h1 h2 h3 h4 h5 h6 tr table caption li ol ul dd dl \
    dt option title body address article aside details figcaption figure footer form header legend \
    main nav section summary";

/// Emphasis in Markdown, MediaWiki and BBCode. A single `*` or `_` is read as part of the label.
const EMPHASIS: &str = "** ~~ ` ''' '' [b] [/b] [i] [/i] [u] [/u]";

/// Markup starts with one of these. The controls are those that terminals and chat programs act on.
static STARTS: LazyLock<ByteSet> =
    LazyLock::new(|| ByteSet::new("<*~`'[\x01\x02\x03\x07\x08\x0E\x0F\x1B\u{9B}".as_bytes()));

pub(crate) struct Markup {
    pub(crate) span: Range<usize>,
    pub(crate) role: Role,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    /// A colour code or an emphasis mark, which holds no name.
    Style,
    /// A tag or a terminal's link, which may hold names of its own.
    Inline,
    /// A tag that starts a new line or cell. It is read as this text.
    Break(&'static str),
}

/// All the markup in `text`, in order.
pub(crate) fn find(text: &str) -> Vec<Markup> {
    let mut all = Vec::new();
    let mut from = 0;
    while let Some(at) = STARTS.find(text.as_bytes(), from) {
        from = at + 1;
        if let Some((len, role)) = text.get(at..).and_then(read) {
            from = at + len;
            all.push(Markup { span: at..from, role });
        }
    }
    all
}

/// `text` as it is displayed, without its `markup`.
pub(crate) fn displayed<'a>(text: &'a str, markup: &[Markup]) -> Edited<'a> {
    let shown = |markup: &Markup| if let Role::Break(text) = markup.role { text } else { "" };
    Edited::new(text.into(), markup.iter().map(|markup| (markup.span.clone(), shown(markup))))
}

/// `text` with a space for each [`Role::Style`]. Tags stay, as their brackets already end a word.
pub(super) fn as_breaks<'a>(text: &'a str, markup: &[Markup]) -> Edited<'a> {
    let styles = markup.iter().filter(|markup| markup.role == Role::Style);
    Edited::new(text.into(), styles.map(|style| (style.span.clone(), " ")))
}

/// The length and role of the markup at the start of `text`. See ECMA-48, 5, for escape sequences.
fn read(text: &str) -> Option<(usize, Role)> {
    let first = text.chars().next()?;
    let rest = &text[first.len_utf8()..];
    let len = match first {
        '<' => return tag(text),
        '\x1B' if rest.starts_with([']', 'P', 'X', '^', '_']) => {
            return Some((1 + prefix(rest, |c| !c.is_ascii_control()).len(), Role::Inline));
        }
        '\x1B' if rest.starts_with('[') => 2 + sequence(&rest[1..], ' '..='?', '@').unwrap_or(0),
        '\x1B' => 1 + sequence(rest, '!'..='/', '0').unwrap_or(0),
        // This is `ESC [` as one character.
        '\u{9B}' => first.len_utf8() + sequence(rest, '0'..='?', '@')?,
        _ if first.is_ascii_control() => 1,
        _ => EMPHASIS.split(' ').find(|&mark| text.starts_with(mark))?.len(),
    };
    Some((len, Role::Style))
}

/// The length of the `parameters` and the final character that start `text`, such as `01;31m`.
fn sequence(text: &str, parameters: RangeInclusive<char>, least_final: char) -> Option<usize> {
    let len = prefix(text, |c| parameters.contains(&c)).len();
    text[len..].starts_with(|c| (least_final..='~').contains(&c)).then_some(len + 1)
}

/// Reads a tag, a comment or a processing instruction, but not `<a@b.de>` or `<https://b.de>`.
fn tag(text: &str) -> Option<(usize, Role)> {
    let inside = text[1..].strip_prefix('/').unwrap_or(&text[1..]);
    let name = prefix(inside, |c| c.is_ascii_alphanumeric() || matches!(c, '-' | ':' | '_'));
    let rest = &inside[name.len()..];
    let is_element = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && (rest.starts_with(|c| c == '>' || is_white_space(c)) || rest.starts_with("/>"));
    if !is_element && !text[1..].starts_with(['!', '?']) {
        return None;
    }
    let role = match &*name.to_ascii_lowercase() {
        "td" | "th" => Role::Break(" | "),
        name if BLOCKS.split(' ').any(|block| block == name) => Role::Break(" "),
        _ => Role::Inline,
    };
    let mut quote = None;
    for (at, c) in text.char_indices().skip(1) {
        match c {
            '<' if quote.is_none() => return None,
            '>' if quote.is_none() => return Some((at + 1, role)),
            '"' | '\'' if quote.is_none() && text[..at].ends_with('=') => quote = Some(c),
            _ if quote == Some(c) => quote = None,
            _ => {}
        }
    }
    None
}
