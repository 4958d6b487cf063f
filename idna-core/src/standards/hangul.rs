//! Composition of Hangul syllables (Unicode, 3.12).

const S_BASE: u32 = 0xAC00;
const L_BASE: u32 = 0x1100;
const V_BASE: u32 = 0x1161;
const T_BASE: u32 = 0x11A7;
const L_COUNT: u32 = 19;
const V_COUNT: u32 = 21;
const T_COUNT: u32 = 28;

/// Composes a leading consonant (L) with a vowel (V), or such a syllable with a trailing consonant (T).
pub(crate) fn composite(first: char, second: char) -> Option<char> {
    let index =
        |c: char, base: u32, count: u32| u32::from(c).checked_sub(base).filter(|&i| i < count);
    let s_index = if let Some(l) = index(first, L_BASE, L_COUNT) {
        (l * V_COUNT + index(second, V_BASE, V_COUNT)?) * T_COUNT
    } else {
        let lv = index(first, S_BASE, L_COUNT * V_COUNT * T_COUNT).filter(|s| s % T_COUNT == 0)?;
        lv + index(second, T_BASE, T_COUNT).filter(|&t| t != 0)?
    };
    char::from_u32(S_BASE + s_index)
}
