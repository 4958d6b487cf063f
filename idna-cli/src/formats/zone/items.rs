//! Splitting an entry of a master file into its items (RFC 1035, section 5.1).

use std::ops::Range;

use crate::formats::record::first_line;

/// Puts the items of the first entry in `items`, and returns its length if it ends in `bytes`.
pub(super) fn split(bytes: &[u8], items: &mut Vec<Range<usize>>) -> Option<usize> {
    items.clear();
    let mut at = 0;
    let mut depth = 0_usize;
    loop {
        let start = at;
        at += 1;
        match bytes.get(start)? {
            b'\n' | b'\r' if depth == 0 => return Some(at),
            b'\n' | b'\r' | b' ' | b'\t' => {}
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            b';' => at += first_line(&bytes[at..])?.len(),
            b'"' => {
                let end = find_unescaped(bytes, at, |byte| byte == b'"');
                items.push(at..end.unwrap_or(bytes.len()));
                at = end? + 1;
            }
            _ => {
                at = find_unescaped(bytes, start, ends_item)?;
                items.push(start..at);
            }
        }
    }
}

/// Finds a quoted string with a line break in it, which BIND refuses, and returns its first line.
pub(super) fn open_string(bytes: &[u8], items: &[Range<usize>]) -> Option<Range<usize>> {
    items.iter().filter(|item| is_quoted(bytes, item)).find_map(|item| {
        let end =
            find_unescaped(&bytes[..item.end], item.start, |byte| matches!(byte, b'\n' | b'\r'))?;
        // The LF of an escaped CRLF does not count.
        (!bytes[..=end].ends_with(b"\\\r\n")).then(|| item.start - 1..end)
    })
}

pub(super) fn is_quoted(bytes: &[u8], item: &Range<usize>) -> bool {
    bytes[..item.start].ends_with(b"\"") && bytes.get(item.end).is_none_or(|&byte| byte == b'"')
}

fn ends_item(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b' ' | b'\t' | b'(' | b')' | b';' | b'"')
}

/// The offset of the first wanted byte at or after `at` that no backslash escapes.
pub(super) fn find_unescaped(
    bytes: &[u8],
    mut at: usize,
    is_wanted: impl Fn(u8) -> bool,
) -> Option<usize> {
    loop {
        at += bytes.get(at..)?.iter().position(|&byte| byte == b'\\' || is_wanted(byte))?;
        if bytes[at] != b'\\' {
            return Some(at);
        }
        at += 2;
    }
}
