//! Normalization Form D (Unicode, 3.11 and 3.12).

use alloc::vec::Vec;

use idna_tables::Properties;

const S_BASE: u32 = 0xAC00;
const L_BASE: u32 = 0x1100;
const V_BASE: u32 = 0x1161;
const T_BASE: u32 = 0x11A7;
const V_COUNT: u32 = 21;
const T_COUNT: u32 = 28;

pub(super) fn nfd(text: &str) -> Vec<char> {
    let mut chars = Vec::with_capacity(text.len());
    for c in text.chars() {
        decompose(c, &mut chars);
    }
    reorder(&mut chars);
    chars
}

/// Appends the full canonical decomposition of `c`.
fn decompose(c: char, out: &mut Vec<char>) {
    if let Some((first, second)) = idna_tables::decomposition(c) {
        decompose(first, out);
        if let Some(second) = second {
            decompose(second, out);
        }
    } else if idna_tables::properties(c).intersects(Properties::DECOMPOSES) {
        // The tables leave out only the decompositions of Hangul syllables.
        for_each_jamo(c, |jamo| out.push(jamo));
    } else {
        out.push(c);
    }
}

/// Visits the two or three jamo of a Hangul syllable.
#[inline]
pub(super) fn for_each_jamo(syllable: char, mut visit: impl FnMut(char)) {
    let index = u32::from(syllable) - S_BASE;
    let lv = index / T_COUNT;
    let t = index % T_COUNT;
    let jamo = |code_point| char::from_u32(code_point).unwrap_or(syllable);
    visit(jamo(L_BASE + lv / V_COUNT));
    visit(jamo(V_BASE + lv % V_COUNT));
    if t != 0 {
        visit(jamo(T_BASE + t));
    }
}

/// The Canonical Ordering Algorithm: a stable sort of each run of non-starters by combining class.
pub(super) fn reorder(text: &mut [char]) {
    for run in text.split_mut(|&c| combining_class(c) == 0) {
        run.sort_by_key(|&c| combining_class(c));
    }
}

pub(super) fn combining_class(c: char) -> u8 {
    idna_tables::properties(c).combining_class()
}
