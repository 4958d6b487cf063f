//! Terminal escape sequences, tags and emphasis marks. They have no width, so the letters on their
//! two sides are displayed as one word.

use std::ops::{Range, RangeInclusive};

use super::edited::Edited;
use super::extent::prefix;
use crate::characters::is_white_space;

/// The elements of HTML that start a cell or a paragraph, and so do end a word. `br` is not among
/// them, since pages use it to wrap a long name.
const BLOCKS: &str = "td th tr table caption li ol ul dd dl dt p div pre blockquote h1 h2 h3 h4 h5 h6 option title body";

/// The emphasis marks of Markdown and BBCode. A single `*` or `_` is read as part of the label.
const EMPHASIS: [&str; 9] = ["**", "~~", "`", "[b]", "[/b]", "[i]", "[/i]", "[u]", "[/u]"];

const ESCAPE: char = '\x1B';

/// The single character for `ESC [` (ECMA-48, 5.4).
const CONTROL_SEQUENCE_INTRODUCER: char = '\u{9B}';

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
    /// The tag of one of the [`BLOCKS`].
    Block,
}

/// All the markup in `text`, in order.
pub(crate) fn find(text: &str) -> Vec<Markup> {
    let mut all = Vec::new();
    let mut end = 0;
    for (at, c) in text.char_indices() {
        let markup = match c {
            _ if at < end => None,
            '<' => tag(&text[at..]),
            '*' | '~' | '`' | '[' => emphasis(&text[at..]),
            ..' ' | '\x7F' | CONTROL_SEQUENCE_INTRODUCER => control(c, &text[at..]),
            _ => None,
        };
        if let Some((len, role)) = markup {
            end = at + len;
            all.push(Markup { span: at..end, role });
        }
    }
    all
}

/// `text` as it is displayed: without its `markup`, and with a space where a block starts or ends.
pub(crate) fn displayed(text: &str, markup: &[Markup]) -> Edited {
    let width = |markup: &Markup| if markup.role == Role::Block { " " } else { "" };
    Edited::new(text, markup.iter().map(|markup| (markup.span.clone(), width(markup))))
}

/// `text` with a space for each [`Role::Style`], so that all of its `markup` parts words.
pub(super) fn as_breaks(text: &str, markup: &[Markup]) -> Edited {
    let styles = markup.iter().filter(|markup| markup.role == Role::Style);
    Edited::new(text, styles.map(|style| (style.span.clone(), " ")))
}

fn emphasis(text: &str) -> Option<(usize, Role)> {
    let mark = EMPHASIS.iter().find(|&mark| text.starts_with(mark))?;
    Some((mark.len(), Role::Style))
}

/// A tag or a comment. `<anna@example.com>` and `<https://example.com>` are neither.
fn tag(text: &str) -> Option<(usize, Role)> {
    let inside = text[1..].strip_prefix('/').unwrap_or(&text[1..]);
    let name = prefix(inside, |c| c.is_ascii_alphanumeric() || matches!(c, '-' | ':' | '_'));
    let rest = &inside[name.len()..];
    let is_element = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && (rest.starts_with(|c| c == '>' || is_white_space(c)) || rest.starts_with("/>"));
    if !is_element && !text.starts_with("<!--") {
        return None;
    }
    let is_block = BLOCKS.split(' ').any(|block| name.eq_ignore_ascii_case(block));
    let mut quote = None;
    for (at, c) in text.char_indices().skip(1) {
        match c {
            '<' => return None,
            '>' if quote.is_none() => {
                return Some((at + 1, if is_block { Role::Block } else { Role::Inline }));
            }
            '"' | '\'' if quote.is_none() && text[..at].ends_with('=') => quote = Some(c),
            _ if quote == Some(c) => quote = None,
            _ => {}
        }
    }
    None
}

/// The control character `c` that starts `text`, with the rest of its sequence (ECMA-48, 5.3 to 5.6).
fn control(c: char, text: &str) -> Option<(usize, Role)> {
    let rest = &text[c.len_utf8()..];
    let len = match c {
        // These separate fields or lines.
        '\0' | '\t'..='\r' | '\x1C'..='\x1F' => return None,
        CONTROL_SEQUENCE_INTRODUCER => sequence(rest, '0'..='?', '@'..='~')?,
        ESCAPE if rest.starts_with('[') => {
            1 + sequence(&rest[1..], '!'..='?', '@'..='~').unwrap_or(0)
        }
        ESCAPE if rest.starts_with([']', 'P', 'X', '^', '_']) => {
            return Some((1 + prefix(rest, |c| !c.is_ascii_control()).len(), Role::Inline));
        }
        ESCAPE => sequence(rest, '!'..='/', '0'..='~').unwrap_or(0),
        _ => 0,
    };
    Some((c.len_utf8() + len, Role::Style))
}

/// The length of the `parameters` and the one of `finals` that start `text`, such as `01;31m`.
fn sequence(
    text: &str,
    parameters: RangeInclusive<char>,
    finals: RangeInclusive<char>,
) -> Option<usize> {
    let len = prefix(text, |c| parameters.contains(&c)).len();
    text[len..].starts_with(|c| finals.contains(&c)).then_some(len + 1)
}
