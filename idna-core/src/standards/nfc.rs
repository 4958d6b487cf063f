//! Normalization Form C (UAX #15), for all of Unicode.

use alloc::borrow::Cow;

use idna_tables::Properties;

use crate::Error;
use crate::buffers::Chars;
use crate::standards::hangul;
use crate::status::properties;

/// Text whose code points have none of these properties is in NFC.
pub(crate) const MAY_CHANGE: Properties =
    Properties::NON_STARTER.or(Properties::NFC_NO).or(Properties::NFC_MAYBE);

/// The longest run of marks that is given to [`sort_by_exchange`], which takes quadratic time.
pub(crate) const FEW_MARKS: usize = 12;

/// Normalizes `text` to NFC by the library's version of Unicode, and borrows it if it already is.
///
/// [`to_ascii`](crate::to_ascii) does this itself. IDNA2008 registration and lookup do not.
///
/// # Errors
///
/// It fails only past [`MAX_INPUT_BYTES`](crate::MAX_INPUT_BYTES).
///
/// # Examples
///
/// ```
/// assert_eq!(idna_core::to_nfc("u\u{308}ber")?, "über");
/// # Ok::<(), idna_core::Error>(())
/// ```
pub fn to_nfc(text: &str) -> Result<Cow<'_, str>, Error> {
    let mut chars = Chars::of(text)?;
    normalize(&mut chars);
    let unchanged = chars.iter().copied().eq(text.chars());
    Ok(if unchanged { Cow::Borrowed(text) } else { Cow::Owned(chars.iter().collect()) })
}

pub(crate) fn normalize(text: &mut Chars) {
    if is_surely_nfc(text) {
        return;
    }
    let mut normalized = Chars::new();
    normalize_into(text, &mut normalized);
    text.clear();
    text.extend(normalized.iter().copied());
}

/// Writes the NFC of `text` to `out`, which is empty.
///
/// It works on one segment at a time: a code point and those after it that may change it. Most
/// segments are a single letter, which would only decompose and compose to itself again.
pub(crate) fn normalize_into(mut text: &[char], out: &mut Chars) {
    while let [first, ..] = text {
        let (segment, rest) = text.split_at(segment_len(text));
        // Every segment but the first starts with a code point that NFC cannot change, so if that
        // is all it has, it can be copied. The first segment may start with any code point, so it
        // needs the `may_change` test too.
        if segment.len() == 1 && !(out.is_empty() && may_change(*first)) {
            out.push(*first);
        } else {
            normalize_segment(segment, out);
        }
        text = rest;
    }
}

/// The length of the segment that starts `text`, which is not empty.
#[inline(always)]
pub(crate) fn segment_len(text: &[char]) -> usize {
    1 + text[1..].iter().take_while(|&&c| may_change(c)).count()
}

#[inline(always)]
pub(crate) fn may_change(c: char) -> bool {
    properties(c).intersects(MAY_CHANGE)
}

fn normalize_segment(segment: &[char], out: &mut Chars) {
    let start = out.len();
    for &c in segment {
        decompose(c, out);
    }
    let decomposed = &mut out[start..];
    // Two code points are in order if the first is a starter, as it nearly always is.
    if decomposed.len() > 2 || combining_class(decomposed[0]) != 0 {
        reorder(decomposed);
    }
    let len = compose(decomposed);
    out.truncate(start + len);
}

/// The position of the first code point that NFC would change.
pub(crate) fn first_change(text: &[char]) -> Option<usize> {
    if is_surely_nfc(text) {
        return None;
    }
    let mut normalized = Chars::new();
    normalize_into(text, &mut normalized);
    (0..text.len()).find(|&position| normalized.get(position) != text.get(position))
}

/// The quick check of UAX #15, section 9, with one refinement. A code point whose NFC_Quick_Check
/// is Maybe cannot change after a starter that neither composes nor decomposes, so there it counts
/// as Yes. Most Indic vowel signs pass that way.
pub(crate) fn is_surely_nfc(text: &[char]) -> bool {
    const COMPOSES_OR_DECOMPOSES: Properties =
        Properties::COMPOSES_FORWARD.or(Properties::DECOMPOSES);
    let mut starter = Properties::default();
    let mut last_class = 0;
    for &c in text {
        let own = idna_tables::properties(c);
        let class = own.combining_class();
        let in_doubt = own.intersects(Properties::NFC_NO)
            | (class != 0) & (class < last_class)
            | own.intersects(Properties::NFC_MAYBE) & starter.intersects(COMPOSES_OR_DECOMPOSES);
        if in_doubt {
            return false;
        }
        starter = if class == 0 { own } else { starter };
        last_class = class;
    }
    true
}

pub(crate) fn combining_class(c: char) -> u8 {
    properties(c).combining_class()
}

/// Hangul syllables stay whole: they would only compose again.
fn decompose(c: char, out: &mut Chars) {
    match idna_tables::decomposition(c) {
        Some((first, second)) => {
            decompose(first, out);
            if let Some(second) = second {
                decompose(second, out);
            }
        }
        None => out.push(c),
    }
}

/// The Canonical Ordering Algorithm (Unicode, 3.11, D109): sorts each run of marks by class.
fn reorder(text: &mut [char]) {
    for marks in text.split_mut(|&c| combining_class(c) == 0) {
        if marks.len() > FEW_MARKS {
            sort_by_counting(marks);
        } else {
            sort_by_exchange(marks);
        }
    }
}

pub(crate) fn sort_by_exchange(marks: &mut [char]) {
    for mut at in 1..marks.len() {
        let class = combining_class(marks[at]);
        while at > 0 && combining_class(marks[at - 1]) > class {
            marks.swap(at - 1, at);
            at -= 1;
        }
    }
}

/// Takes linear time, and keeps marks of one class in their order.
#[cold]
fn sort_by_counting(marks: &mut [char]) {
    let mut unsorted = Chars::new();
    let mut places = [0u32; 256];
    for &c in marks.iter() {
        unsorted.push(c);
        places[usize::from(combining_class(c))] += 1;
    }
    // Each count becomes the sum of the counts before it, which is where its class starts.
    let mut start = 0;
    for place in &mut places {
        let count = *place;
        *place = start;
        start += count;
    }
    for &c in unsorted.iter() {
        let place = &mut places[usize::from(combining_class(c))];
        marks[*place as usize] = c;
        *place += 1;
    }
}

/// The Canonical Composition Algorithm (D117). Returns the length of the result.
pub(crate) fn compose(chars: &mut [char]) -> usize {
    let mut len = 0;
    let mut starter = None;
    let mut last_class = 0;
    for read in 0..chars.len() {
        let c = chars[read];
        let own = properties(chars[read]);
        let class = own.combining_class();
        // D115: a code point between the starter and `c` blocks `c`, unless its class is lower.
        let reachable = starter.filter(|&at| {
            own.intersects(Properties::NFC_MAYBE) && (at + 1 == len || last_class < class)
        });
        // Written as nested `if let`s, this function compiles to nearly twice the size.
        if let Some((at, composite)) = reachable.and_then(|at| Some((at, composite(chars[at], c)?)))
        {
            chars[at] = composite;
            continue;
        }
        if class == 0 {
            starter = Some(len);
        }
        chars[len] = c;
        last_class = class;
        len += 1;
    }
    len
}

fn composite(first: char, second: char) -> Option<char> {
    hangul::composite(first, second).or_else(|| {
        let composes = properties(first).intersects(Properties::COMPOSES_FORWARD);
        if composes { idna_tables::composition(first, second) } else { None }
    })
}
