//! Searches of short texts, such as a name or a line, a block of bytes at a time.
//!
//! A call of `memchr` costs more than such a search, and a plain loop is not vectorised for so few
//! bytes. A test is vectorised only if it has no branch, so each is written with `|` and `&`.

const BLOCK: usize = 16;
const HALF: usize = BLOCK / 2;

/// Whether some byte passes `test`.
#[inline(always)]
pub(super) fn any(bytes: &[u8], test: impl Fn(u8) -> bool) -> bool {
    position(bytes, test).is_some()
}

#[inline(always)]
pub(super) fn contains(bytes: &[u8], sought: u8) -> bool {
    any(bytes, |byte| byte == sought)
}

#[inline]
pub(super) fn is_ascii(bytes: &[u8]) -> bool {
    !any(bytes, |byte| !byte.is_ascii())
}

/// A letter, a digit, a hyphen or an underscore of ASCII.
#[inline(always)]
pub(super) fn is_word_byte(byte: u8) -> bool {
    let (letter, digit) = ((byte | 0x20).wrapping_sub(b'a'), byte.wrapping_sub(b'0'));
    (letter < 26) | (digit < 10) | (byte == b'-') | (byte == b'_')
}

/// The place of the first byte that passes `test`.
#[inline(always)]
pub(super) fn position(bytes: &[u8], test: impl Fn(u8) -> bool) -> Option<usize> {
    search(bytes, bytes, |byte, _| test(byte))
}

/// Like [`position`], but `test` is also given the next byte, which is 0 after the last.
#[inline(always)]
pub(super) fn position_of_pair(
    bytes: &[u8],
    test: impl Fn(u8, u8) -> bool + Copy,
) -> Option<usize> {
    let (&last, firsts) = bytes.split_last()?;
    search(firsts, &bytes[1..], test).or_else(|| test(last, 0).then_some(firsts.len()))
}

/// The two slices have the same length. Blocks overlap, so that no bytes are left over.
#[inline(always)]
fn search(firsts: &[u8], seconds: &[u8], test: impl Fn(u8, u8) -> bool) -> Option<usize> {
    let Some(last) = firsts.len().checked_sub(BLOCK) else {
        let (Some(first), Some(second)) = (both_ends(firsts), both_ends(seconds)) else {
            return firsts.iter().zip(seconds).position(|(&first, &second)| test(first, second));
        };
        let place = in_block(&first, &second, &test)?;
        return Some(if place < HALF { place } else { place + firsts.len() - BLOCK });
    };
    let mut at = 0;
    loop {
        match in_block(firsts[at..].first_chunk()?, seconds[at..].first_chunk()?, &test) {
            Some(place) => return Some(at + place),
            None if at == last => return None,
            None => at = last.min(at + BLOCK),
        }
    }
}

#[inline(always)]
fn both_ends(bytes: &[u8]) -> Option<[u8; BLOCK]> {
    let mut block = [0; BLOCK];
    block[..HALF].copy_from_slice(bytes.first_chunk::<HALF>()?);
    block[HALF..].copy_from_slice(bytes.last_chunk::<HALF>()?);
    Some(block)
}

#[inline(always)]
fn in_block(
    firsts: &[u8; BLOCK],
    seconds: &[u8; BLOCK],
    test: &impl Fn(u8, u8) -> bool,
) -> Option<usize> {
    let mut marks = [0; BLOCK];
    for at in 0..BLOCK {
        marks[at] = if test(firsts[at], seconds[at]) { u8::MAX } else { 0 };
    }
    let marks = u128::from_le_bytes(marks);
    (marks != 0).then(|| marks.trailing_zeros() as usize / 8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_place_is_found_at_each_length() {
        for len in 0..3 * BLOCK {
            for at in 0..=len {
                let bytes = Vec::from_iter((0..len).map(|place| u8::from(place >= at)));
                let expected = (at < len).then_some(at);
                assert_eq!(position(&bytes, |byte| byte == 1), expected);
                let before = position_of_pair(&bytes, |byte, next| byte < next);
                assert_eq!(before, expected.and_then(|at| at.checked_sub(1)));
            }
        }
    }
}
