//! Reads UTF-8 one code point at a time, so that nothing after the first fault need be read.

use core::char::REPLACEMENT_CHARACTER;

/// Splits the first code point from `bytes`, which is not empty.
///
/// Bytes that are not UTF-8 are read as U+FFFD, just as `String::from_utf8_lossy` reads them.
#[inline]
pub(crate) fn split_first(bytes: &[u8]) -> (char, &[u8]) {
    let low_bits = |byte: u8| u32::from(byte & 0x3F);
    let (value, rest) = match *bytes {
        [a @ 0xC2..=0xDF, b @ 0x80..=0xBF, ref rest @ ..] => (low_bits(a) << 6 | low_bits(b), rest),
        [a @ 0xE0..=0xEF, b @ 0x80..=0xBF, c @ 0x80..=0xBF, ref rest @ ..]
            if a > 0xE0 || b >= 0xA0 =>
        {
            (u32::from(a & 0x0F) << 12 | low_bits(b) << 6 | low_bits(c), rest)
        }
        [a @ 0..=0x7F, ref rest @ ..] => (a.into(), rest),
        _ => return split_rare(bytes),
    };
    char::from_u32(value).map_or_else(|| split_rare(bytes), |c| (c, rest))
}

/// Leaves code points of four bytes, and errors, to the standard library.
#[inline(never)]
fn split_rare(bytes: &[u8]) -> (char, &[u8]) {
    let len = if bytes[0] >= 0xF0 { 4 } else { 3 }.min(bytes.len());
    let (c, len) = match core::str::from_utf8(&bytes[..len]) {
        Ok(text) => (text.chars().next(), len),
        Err(error) => (None, error.error_len().unwrap_or(len)),
    };
    (c.unwrap_or(REPLACEMENT_CHARACTER), &bytes[len..])
}

#[cfg(test)]
mod tests {
    use alloc::string::String;

    /// The first and last byte of each range that UTF-8 tells apart.
    const EDGES: [u8; 19] = [
        0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF,
        0xF0, 0xF1, 0xF4, 0xF5,
    ];

    #[test]
    fn any_four_bytes_are_read_as_the_standard_library_reads_them() {
        for number in 0..EDGES.len().pow(4) {
            let bytes = [0, 1, 2, 3].map(|at| EDGES[number / EDGES.len().pow(at) % EDGES.len()]);
            let mut rest = &bytes[..];
            let mut text = String::new();
            while !rest.is_empty() {
                let (c, tail) = super::split_first(rest);
                text.push(c);
                rest = tail;
            }
            assert_eq!(text, String::from_utf8_lossy(&bytes), "{bytes:X?}");
        }
    }
}
