//! Decodes the escapes that logs, source code, mail and threat reports use for a character.

use std::sync::LazyLock;

use super::edited::Edited;
use super::extent::prefix;
use crate::formats::byte_set::ByteSet;
use crate::formats::record::{STAND_IN, readable};

/// Defanging, as in `example[dot]com`: the text between the brackets, and what it stands for.
const DEFANGED: [(&str, &str); 6] =
    [(".", "."), ("dot", "."), ("@", "@"), ("at", "@"), (":", ":"), ("://", "://")];

/// How shells and `cat -v` spell the `ESC [` that starts a colour code.
const COLOUR_CODE_STARTS: [&str; 3] = [r"\e[", r"\033[", "^[["];

static STARTS: LazyLock<ByteSet> = LazyLock::new(|| ByteSet::new(b"[({%\\&=#^\x1A\x1B"));

/// A decoded value, and the length of the escape that it came from.
type Parsed<T> = Option<(T, usize)>;

/// `source` with each escape replaced by what it stands for, and U+FFFD for what is not UTF-8.
pub(super) fn unescape(source: &[u8]) -> Edited<'_> {
    let text = readable(source);
    let mut changes = Vec::new();
    let mut done = 0;
    let mut from = 0;
    while let Some(at) = STARTS.find(text.as_bytes(), from) {
        from = at + 1;
        // A SUB in the source itself replaces no invalid byte. Read it as BEL, which is markup.
        let control = (source[at] == STAND_IN as u8).then(|| ("\x07".into(), 1));
        let Some((meaning, len)) = control.or_else(|| escape(&text[at..])) else { continue };
        // As in `example [dot] com`.
        let is_spaced = text[at..].starts_with(['[', '(', '{'])
            && text[done..at].ends_with(' ')
            && text[at + len..].starts_with(' ');
        let margin = usize::from(is_spaced);
        done = at + len + margin;
        from = done;
        changes.push((at - margin..done, meaning));
    }
    Edited::new(text, changes.into_iter())
}

/// The escape at the start of `text`, if there is one.
fn escape(text: &str) -> Parsed<String> {
    if let Some(start) = COLOUR_CODE_STARTS.iter().find(|&start| text.starts_with(start)) {
        return Some(("\x1B[".into(), start.len()));
    }
    let (c, len) = match text.as_bytes()[0] {
        b'&' => return entity(text),
        b'[' | b'(' | b'{' => return defanged(text).or_else(|| label_length(text)),
        b'%' => utf8(text, percent).or_else(|| legacy_percent(text)),
        // Quoted-printable counts only beyond ASCII, so that `id=41` is not decoded.
        b'=' => utf8(text, |byte| number(byte, "=", 2, 16)).filter(|(c, _)| !c.is_ascii()),
        // rsyslog writes controls, and optionally non-ASCII bytes, as `#` and three octal digits.
        b'#' => utf8(text, |byte| number(byte, "#", 3, 8)).filter(|(c, _)| !matches!(c, ' '..='~')),
        b'\\' => backslash(text),
        _ if text.starts_with(STAND_IN) => Some((char::REPLACEMENT_CHARACTER, 1)),
        // `ESC \` ends a terminal's hyperlink, as BEL does. Its backslash starts no escape.
        _ => text.starts_with("\x1B\\").then_some(('\x07', 2)),
    }?;
    Some((c.into(), len))
}

/// A URL within a URL is encoded again, which makes `%2F` into `%252F`.
fn percent(text: &str) -> Parsed<u32> {
    ["%2525", "%25", "%"].iter().find_map(|sign| number(text, sign, 2, 16))
}

/// Reads `%u00FC`, or Latin-1 such as `%FC`. Capitals are required there, to spare `LIKE '%face%'`.
fn legacy_percent(text: &str) -> Parsed<char> {
    utf16(text, |unit| number(unit, "%u", 4, 16)).or_else(|| {
        let (byte, len) = percent(text)?;
        let is_letter = byte >= 0xC0 && !text[..len].contains(|c: char| c.is_ascii_lowercase());
        is_letter.then_some((char::from_u32(byte)?, len))
    })
}

fn backslash(text: &str) -> Parsed<char> {
    let scalar = |(value, len)| Some((char::from_u32(value)?, len));
    let count = backslashes(text);
    match *text.as_bytes().get(count)? {
        b'u' => utf16(text, |unit| after_backslash(unit, "u", 4, 16)).or_else(|| {
            let digits = prefix(text.strip_prefix("\\u{")?, |c| c.is_ascii_hexdigit());
            let len = "\\u{}".len() + digits.len();
            text.get(..len)?.strip_suffix('}')?;
            scalar((u32::from_str_radix(digits, 16).ok()?, len))
        }),
        b'U' => after_backslash(text, "U", 8, 16).and_then(scalar),
        // `\xNN` is a byte of UTF-8 in a server's log, but a character up to U+00FF in Python.
        b'x' => utf8(text, |byte| after_backslash(byte, "x", 2, 16))
            .or_else(|| after_backslash(text, "x", 2, 16).and_then(scalar)),
        // `\NNN` is decimal in a zone file, and octal in C.
        b'0'..=b'9' => [10, 8].into_iter().find_map(|radix| {
            utf8(text, |byte| after_backslash(byte, "", 3, radix)).filter(|(c, _)| !c.is_ascii())
        }),
        sign @ (b'.' | b'/' | b'-') => Some((sign.into(), count + 1)),
        _ if count > 1 => Some(('\\', 2)),
        letter => matches!(letter, b'n' | b'r' | b't').then_some((' ', 2)),
    }
}

/// JSON within JSON doubles each backslash, so up to four are read as one.
fn backslashes(text: &str) -> usize {
    text.bytes().take(4).take_while(|&byte| byte == b'\\').count()
}

fn after_backslash(text: &str, letter: &str, digits: usize, radix: u32) -> Parsed<u32> {
    let count = backslashes(text);
    let (value, len) = number(&text[count..], letter, digits, radix)?;
    (count > 0).then_some((value, count + len))
}

fn number(text: &str, sign: &str, digits: usize, radix: u32) -> Parsed<u32> {
    let mut value = 0;
    for digit in text.strip_prefix(sign)?.get(..digits)?.chars() {
        value = value * radix + digit.to_digit(radix)?;
    }
    Some((value, sign.len() + digits))
}

/// Decodes one character of UTF-8 from successive escapes. `read` decodes the escape of one byte.
fn utf8(text: &str, read: impl Fn(&str) -> Parsed<u32>) -> Parsed<char> {
    let mut bytes = [0; 4];
    let mut end = 0;
    for count in 1..=bytes.len() {
        let (byte, len) = read(&text[end..])?;
        bytes[count - 1] = byte.try_into().ok()?;
        end += len;
        if let Ok(decoded) = str::from_utf8(&bytes[..count]) {
            return Some((decoded.chars().next()?, end));
        }
    }
    None
}

fn utf16(text: &str, read: impl Fn(&str) -> Parsed<u32>) -> Parsed<char> {
    let (first, len) = read(text)?;
    char::from_u32(first).map(|c| (c, len)).or_else(|| {
        let (second, more) = read(&text[len..])?;
        Some((char::decode_utf16([first as u16, second as u16]).next()?.ok()?, len + more))
    })
}

fn entity(text: &str) -> Parsed<String> {
    let name = prefix(&text[1..], |c| c.is_ascii_alphanumeric() || c == '#');
    let spelling = text.get(..name.len() + "&;".len())?;
    let decoded = html_escape::decode_html_entities(spelling);
    (decoded != spelling).then(|| (decoded.into(), spelling.len()))
}

fn defanged(text: &str) -> Parsed<String> {
    DEFANGED.iter().find_map(|&(spelling, sign)| {
        let [opening, inside @ .., closing] = text.as_bytes().get(..spelling.len() + 2)? else {
            return None;
        };
        let is_pair = matches!((opening, closing), (b'[', b']') | (b'(', b')') | (b'{', b'}'));
        let is_spelt = is_pair && inside.eq_ignore_ascii_case(spelling.as_bytes());
        is_spelt.then(|| (sign.into(), spelling.len() + 2))
    })
}

/// Reads a label's length as a dot. Windows's DNS server logs names as `(7)example(3)com(0)`.
fn label_length(text: &str) -> Parsed<String> {
    let length = |text: &str| {
        let digits = prefix(text.strip_prefix('(')?, |c| c.is_ascii_digit()).len();
        (matches!(digits, 1..=2) && text[1 + digits..].starts_with(')')).then_some(digits + 2)
    };
    let len = length(text)?;
    let label = prefix(&text[len..], |c| !matches!(c, '(' | '.' | ' '));
    length(&text[len + label.len()..])?;
    (!label.is_empty()).then(|| (".".into(), len))
}
