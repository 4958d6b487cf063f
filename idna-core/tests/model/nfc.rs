//! NFC as the Unicode Standard defines it (3.11 and 3.12), with no quick check.

use idna_tables::{composition, decomposition, properties};

fn class(c: char) -> u8 {
    properties(c).combining_class()
}

pub(crate) fn nfd(text: &str) -> Vec<char> {
    let mut chars: Vec<char> = Vec::new();
    for c in text.chars() {
        decompose(c, &mut chars);
    }
    for run in chars.split_mut(|&c| class(c) == 0) {
        run.sort_by_key(|&c| class(c));
    }
    chars
}

pub(crate) fn nfc(text: &str) -> String {
    let mut out: Vec<char> = Vec::new();
    for c in nfd(text) {
        let starter = out.iter().rposition(|&earlier| class(earlier) == 0);
        let unblocked =
            starter.filter(|&at| out[at + 1..].iter().all(|&between| class(between) < class(c)));
        match unblocked.and_then(|at| Some((at, compose(out[at], c)?))) {
            Some((at, composite)) => out[at] = composite,
            None => out.push(c),
        }
    }
    out.into_iter().collect()
}

fn decompose(c: char, out: &mut Vec<char>) {
    if ('가'..='힣').contains(&c) {
        let index = c as u32 - 0xAC00;
        let jamo = [0x1100 + index / 588, 0x1161 + index % 588 / 28, 0x11A7 + index % 28];
        return out
            .extend(jamo.into_iter().filter(|&jamo| jamo != 0x11A7).filter_map(char::from_u32));
    }
    match decomposition(c) {
        Some((first, second)) => {
            decompose(first, out);
            if let Some(second) = second {
                decompose(second, out);
            }
        }
        None => out.push(c),
    }
}

fn compose(first: char, second: char) -> Option<char> {
    match (first as u32, second as u32) {
        (l @ 0x1100..=0x1112, v @ 0x1161..=0x1175) => {
            char::from_u32(0xAC00 + (l - 0x1100) * 588 + (v - 0x1161) * 28)
        }
        (lv @ 0xAC00..=0xD7A3, t @ 0x11A8..=0x11C2) if (lv - 0xAC00) % 28 == 0 => {
            char::from_u32(lv + t - 0x11A7)
        }
        _ => composition(first, second),
    }
}
