//! Recognizes UTF-8 that an earlier program read in a legacy code page, which turns `ü` into `Ã¼`.

use std::sync::LazyLock;

use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use idna_security::{augmented_scripts, is_allowed};

use crate::characters::is_alphanumeric;

/// A code page in reverse. It is indexed by code point, and gives the byte from 0x80 to 0xFF that
/// encodes it, or 0 if none does. None of these code pages has a character beyond U+FB02.
type Page = Vec<u8>;

/// The code pages that spreadsheets and editors fall back on.
static PAGES: LazyLock<[Page; 4]> =
    LazyLock::new(|| [WINDOWS_1252, WINDOWS_1251, WINDOWS_1250, MACINTOSH].map(page));

fn page(encoding: &'static Encoding) -> Page {
    let mut page = vec![0; 0x1_0000];
    for byte in 0x80..=0xFF {
        for c in encoding.decode_without_bom_handling(&[byte]).0.chars() {
            page[c as usize] = byte;
        }
        // This also covers ISO 8859-1, which differs only in reading these bytes as C1 controls.
        if encoding == WINDOWS_1252 && byte < 0xA0 {
            page[usize::from(byte)] = byte;
        }
    }
    page
}

/// The original text, if encoding `text` in one of the code pages gives plausible UTF-8.
#[inline]
pub(super) fn repair(text: &str) -> Option<String> {
    if text.is_ascii() {
        return None;
    }
    let mut chars = text[text.bytes().position(|byte| !byte.is_ascii())?..].chars();
    let first = chars.next()?;
    let second = chars.next().filter(|c| !c.is_ascii())?;
    // A quick test: the first two characters beyond ASCII must be a lead and a continuation byte.
    let starts_utf8 = |page: &&Page| {
        matches!((byte_of(first, page), byte_of(second, page)), (Some(0xC2..), Some(..0xC0)))
    };
    PAGES.iter().filter(starts_utf8).find_map(|page| {
        let bytes: Option<Vec<u8>> = text.chars().map(|c| byte_of(c, page)).collect();
        String::from_utf8(bytes?).ok().filter(|repaired| is_plausible(repaired))
    })
}

fn byte_of(c: char, page: &Page) -> Option<u8> {
    if c.is_ascii() {
        Some(c as u8)
    } else {
        page.get(c as usize).copied().filter(|&byte| byte != 0)
    }
}

/// A few real words, such as the Czech `Úžas` and the Ukrainian `дії`, give valid UTF-8 by chance.
/// The result then has a single letter of an unrelated script, whereas a name that really was
/// misread gives a whole word of that script.
fn is_plausible(repaired: &str) -> bool {
    let implausible = repaired.chars().filter(|&c| !c.is_ascii() && !is_plausible_alone(c));
    implausible.count() != 1
}

/// Whether `c` could be the only character beyond ASCII in a name: a Latin letter or accent that
/// UTS #39 allows, or a symbol such as `’`. A symbol counts only if its UTF-8 has at least three
/// bytes, because such sequences seldom arise by chance.
fn is_plausible_alone(c: char) -> bool {
    let scripts = augmented_scripts(c);
    let is_latin = !scripts.is_all() && scripts.iter().any(|script| script.code() == "Latn");
    let is_sign = !is_alphanumeric(c) && c.len_utf8() >= 3;
    is_latin && is_allowed(c) || is_sign
}
