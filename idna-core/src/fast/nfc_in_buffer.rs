//! Normalization Form C in the caller's buffer, for text of any length and without an allocator.

use crate::standards::nfc::{self, FEW_MARKS, combining_class};

/// [`to_nfc`](crate::to_nfc) for code points. It never allocates, and has no limit on the length.
///
/// Most text that is in NFC is returned as it is, whatever the buffer. Other text is decomposed in
/// `buffer`, and gives `None` if that is too short. Four times the length of `text` is always enough.
///
/// ```
/// assert_eq!(idna_core::to_nfc_in(&['u', '\u{308}'], &mut ['\0'; 8]), Some(&['ü'][..]));
/// assert_eq!(idna_core::to_nfc_in(&['u', '\u{308}'], &mut []), None);
/// ```
pub fn to_nfc_in<'a>(text: &'a [char], buffer: &'a mut [char]) -> Option<&'a [char]> {
    if nfc::is_surely_nfc(text) {
        return Some(text);
    }
    let mut text = text;
    let mut len = 0;
    while let [first, ..] = text {
        let (segment, rest) = text.split_at(nfc::segment_len(text));
        let room = &mut buffer[len..];
        *room.first_mut()? = *first;
        // As in `nfc::normalize_into`, a segment of one code point is in NFC unless it is the first.
        let is_nfc = segment.len() == 1 && !(len == 0 && nfc::may_change(*first));
        len += if is_nfc { 1 } else { normalize_segment(segment, room)? };
        text = rest;
    }
    Some(&buffer[..len])
}

/// Decomposes, sorts and composes `segment` in `room`, and returns the length of the result.
fn normalize_segment(segment: &[char], room: &mut [char]) -> Option<usize> {
    let mut len = 0;
    for &c in segment {
        len = decompose(c, room, len)?;
    }
    for marks in room[..len].split_mut(|&c| combining_class(c) == 0) {
        sort_in_place(marks);
    }
    Some(nfc::compose(&mut room[..len]))
}

/// Writes the full decomposition of `c` at index `at`, and returns the index after it.
fn decompose(c: char, room: &mut [char], at: usize) -> Option<usize> {
    if let Some((first, second)) = idna_tables::decomposition(c) {
        let at = decompose(first, room, at)?;
        second.map_or(Some(at), |second| decompose(second, room, at))
    } else {
        *room.get_mut(at)? = c;
        Some(at + 1)
    }
}

/// Sorts marks by combining class, with a stable merge sort that needs no extra memory. To merge
/// the halves, it rotates the slice once for each class in the left half.
fn sort_in_place(mut marks: &mut [char]) {
    if marks.len() <= FEW_MARKS {
        return nfc::sort_by_exchange(marks);
    }
    let mut left = marks.len() / 2;
    sort_in_place(&mut marks[..left]);
    sort_in_place(&mut marks[left..]);
    while left > 0 {
        let class = combining_class(marks[0]);
        let lesser = marks[left..].partition_point(|&c| combining_class(c) < class);
        let equal = marks[..left].partition_point(|&c| combining_class(c) == class);
        marks[..left + lesser].rotate_left(left);
        marks = &mut marks[lesser + equal..];
        left -= equal;
    }
}
