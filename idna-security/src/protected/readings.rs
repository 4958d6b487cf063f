//! A *second reading* is another letter that a letter passes for, besides the one in its key. So
//! `ł` has the key `l` and the second reading `t`.
//!
//! These lists are the project's judgement and not Unicode's data, so nothing checks them. No
//! stored key depends on them. A letter's second reading and its key never start with the same
//! letter. So where the search tries both, they lead to different branches of the trie, and no
//! branch is searched twice.

/// How many letters of one imitation may take their second reading. It bounds the search.
pub(super) const MOST_SECOND_READINGS: u8 = 4;

/// The second reading of a letter beyond ASCII.
pub(super) fn of_letter(letter: char) -> Option<&'static str> {
    Some(match letter {
        // A stroke through the letter makes the bar of another.
        'ɵ' | 'ө' | 'ѳ' | 'θ' => "e",
        'ł' | 'ƚ' | 'ɫ' | 'ɬ' => "t",
        'ғ' | 'ӻ' => "f",
        // A stem without a dot is a short l.
        'ı' | 'ɩ' | 'ι' => "l",
        // The palochka is drawn like a capital I.
        'ӏ' => "i",
        // The small tail below the letter is as easy to overlook as an accent.
        'ц' => "u",
        // The bottom is between round and pointed.
        'υ' => "v",
        'ν' | 'ѵ' => "u",
        // A reader sees the bowl and overlooks the stem.
        'ð' | 'δ' => "o",
        // The bowl and the stem are nearly those of another letter.
        'þ' | 'ϸ' => "b",
        'ԛ' | 'ɋ' => "g",
        // A turned e has the outline of a.
        'ə' | 'ә' | 'ǝ' => "a",
        // The left half of the ligature is open.
        'œ' => "ce",
        // German writes ss where ß is not available.
        'ß' => "ss",
        _ => return None,
    })
}

/// The second reading of the start of `key`, and how many bytes it stands for.
///
/// These are ASCII, so legitimate words differ by them too, as `mail` and `mall` do. When you add
/// one, make the hash in `filter.rs` the same for both sides of it.
#[inline]
pub(super) fn of_ascii(key: &[u8]) -> Option<(&'static str, usize)> {
    match key {
        // A name may be written in capitals, and a capital I looks like l.
        [b'i', ..] => Some(("l", 1)),
        [b'l', ..] => Some(("i", 1)),
        [b'v', b'v', ..] => Some(("w", 2)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::loose_skeleton;

    #[test]
    fn a_second_reading_is_a_key_and_starts_with_another_letter_than_the_first() {
        for (c, second) in ('\0'..='\u{FFFF}').filter_map(|c| Some((c, of_letter(c)?))) {
            let first = loose_skeleton(c.encode_utf8(&mut [0; 4]));
            assert_eq!(loose_skeleton(second), second);
            assert!(!first.is_empty() && first.bytes().next() != second.bytes().next(), "{c}");
        }
    }
}
