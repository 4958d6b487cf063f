//! The ways in which logs, source code, mail and threat reports spell a character.

use crate::formats::record::colour_code;

/// What analysts put between brackets so that a name is not a link.
const DEFANGED: [(&str, &str); 6] =
    [(".", "."), ("dot", "."), ("@", "@"), ("at", "@"), (":", ":"), ("://", "://")];

/// The endings of HTML's entities for accented letters, as in `&uuml;`, and their marks.
const ACCENTS: [(&str, char); 9] = [
    ("grave", '\u{300}'),
    ("acute", '\u{301}'),
    ("circ", '\u{302}'),
    ("tilde", '\u{303}'),
    ("uml", '\u{308}'),
    ("ring", '\u{30A}'),
    ("caron", '\u{30C}'),
    ("cedil", '\u{327}'),
    ("slash", '\u{338}'),
];

/// The longest entity or pair of brackets that is read.
const MAX_ENCLOSED_BYTES: usize = 10;

/// A value, and the length of its spelling.
type Spelt<T> = Option<(T, usize)>;

#[inline(always)]
pub(crate) const fn may_start_escape(byte: u8) -> bool {
    let is_bracket = (byte == b'[') | (byte == b'(') | (byte == b'{');
    is_bracket | (byte == b'%') | (byte == b'\\') | (byte == b'&') | (byte == b'=') | (byte == 0x1B)
}

/// If `bytes` starts with an escape, adds what it stands for to `out` and returns its length.
pub(super) fn read(bytes: &[u8], out: &mut String) -> Option<usize> {
    let (c, len) = match bytes[0] {
        b'%' => utf8(bytes, percent).or_else(|| legacy_percent(bytes)),
        // In `id=41`, the digits are not quoted-printable.
        b'=' => utf8(bytes, |byte| number(byte, b"=", 2, 16)).filter(|(c, _)| !c.is_ascii()),
        b'\\' => backslash(bytes),
        b'&' => return entity(bytes, out),
        0x1B => colour_code(bytes).map(|len| (' ', len)),
        _ => return defanged(bytes, out),
    }?;
    out.push(c);
    Some(len)
}

/// A URL within a URL is encoded again, which makes `%2F` into `%252F`.
fn percent(bytes: &[u8]) -> Spelt<u32> {
    [&b"%2525"[..], b"%25", b"%"].iter().find_map(|prefix| number(bytes, prefix, 2, 16))
}

/// Old programs write `%u00FC`, or a letter of Latin-1. The `%fa` of SQL's `%facebook` is neither.
fn legacy_percent(bytes: &[u8]) -> Spelt<char> {
    utf16(bytes, |unit| number(unit, b"%u", 4, 16)).or_else(|| {
        let (byte, len) = percent(bytes)?;
        let is_letter = byte >= 0xC0 && !bytes[..len].iter().any(u8::is_ascii_lowercase);
        is_letter.then_some((char::from_u32(byte)?, len))
    })
}

fn backslash(bytes: &[u8]) -> Spelt<char> {
    let wide = |(c, _): &(char, usize)| !c.is_ascii();
    let scalar = |(value, len)| Some((char::from_u32(value)?, len));
    match *bytes.iter().take(5).find(|&&byte| byte != b'\\')? {
        b'u' => utf16(bytes, |unit| escaped(unit, b"u", 4, 16)).or_else(|| {
            let digits = enclosed(bytes.strip_prefix(b"\\u{")?, b'}')?;
            scalar((u32::from_str_radix(digits, 16).ok()?, digits.len() + 4))
        }),
        b'U' => escaped(bytes, b"U", 8, 16).and_then(scalar),
        // Servers write the bytes of UTF-8 in this way, and Python a character up to U+00FF.
        b'x' => utf8(bytes, |byte| escaped(byte, b"x", 2, 16))
            .or_else(|| escaped(bytes, b"x", 2, 16).and_then(scalar)),
        // The DNS counts in decimal, and C in octal.
        b'0'..=b'9' => [10, 8]
            .into_iter()
            .find_map(|radix| utf8(bytes, |byte| escaped(byte, b"", 3, radix)).filter(wide)),
        sign @ (b'.' | b'/' | b'-') => Some((sign.into(), backslashes(bytes) + 1)),
        _ if bytes[1] == b'\\' => Some(('\\', 2)),
        sign => matches!(sign, b'n' | b'r' | b't').then_some((' ', 2)),
    }
}

/// JSON within JSON doubles each backslash.
fn backslashes(bytes: &[u8]) -> usize {
    bytes.iter().take(4).take_while(|&&byte| byte == b'\\').count()
}

fn escaped(bytes: &[u8], letter: &[u8], digits: usize, radix: u32) -> Spelt<u32> {
    let start = Some(backslashes(bytes)).filter(|&start| start > 0)?;
    number(&bytes[start..], letter, digits, radix).map(|(value, len)| (value, start + len))
}

fn number(bytes: &[u8], prefix: &[u8], digits: usize, radix: u32) -> Spelt<u32> {
    let add = |value, &digit| Some(value * radix + char::from(digit).to_digit(radix)?);
    let value = bytes.strip_prefix(prefix)?.get(..digits)?.iter().try_fold(0, add)?;
    Some((value, prefix.len() + digits))
}

/// The character whose bytes `read` gives one after the other.
fn utf8(bytes: &[u8], read: impl Fn(&[u8]) -> Spelt<u32>) -> Spelt<char> {
    let (mut units, mut end) = ([0; 4], 0);
    for count in 1..=units.len() {
        let (unit, len) = read(&bytes[end..])?;
        (units[count - 1], end) = (unit.try_into().ok()?, end + len);
        if let Ok(text) = str::from_utf8(&units[..count]) {
            return Some((text.chars().next()?, end));
        }
    }
    None
}

fn utf16(bytes: &[u8], read: impl Fn(&[u8]) -> Spelt<u32>) -> Spelt<char> {
    let (first, len) = read(bytes)?;
    char::from_u32(first).map(|c| (c, len)).or_else(|| {
        let (second, more) = read(&bytes[len..])?;
        Some((char::decode_utf16([first as u16, second as u16]).next()?.ok()?, len + more))
    })
}

fn entity(bytes: &[u8], out: &mut String) -> Option<usize> {
    let name = enclosed(&bytes[1..], b';')?;
    match name.as_bytes() {
        [b'#', b'x' | b'X', ..] => {
            out.push(char::from_u32(u32::from_str_radix(&name[2..], 16).ok()?)?)
        }
        [b'#', ..] => out.push(char::from_u32(name[1..].parse().ok()?)?),
        b"szlig" => out.push('ß'),
        b"aelig" => out.push('æ'),
        &[letter, ref ending @ ..] => {
            let &(_, mark) = ACCENTS.iter().find(|(known, _)| known.as_bytes() == ending)?;
            out.extend([letter.into(), mark]);
        }
        [] => return None,
    }
    Some(name.len() + 2)
}

/// Spaces may stand on both sides of the brackets.
fn defanged(bytes: &[u8], out: &mut String) -> Option<usize> {
    let closing = if bytes[0] == b'(' { b')' } else { bytes[0] + 2 };
    let (spelling, sign) = DEFANGED.iter().find(|(spelling, _)| {
        bytes.get(spelling.len() + 1) == Some(&closing)
            && bytes[1..=spelling.len()].eq_ignore_ascii_case(spelling.as_bytes())
    })?;
    let len = spelling.len() + 2;
    let is_spaced = out.ends_with(' ') && bytes.get(len) == Some(&b' ');
    out.truncate(out.len() - usize::from(is_spaced));
    out.push_str(sign);
    Some(len + usize::from(is_spaced))
}

fn enclosed(bytes: &[u8], closing: u8) -> Option<&str> {
    let len = bytes.iter().take(MAX_ENCLOSED_BYTES).position(|&byte| byte == closing)?;
    str::from_utf8(&bytes[..len]).ok()
}
