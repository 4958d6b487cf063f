//! Hangul syllables, which decompose and compose by arithmetic (Unicode, section 3.12).

use crate::base::code_point::{CodePoint, Range};

pub(crate) const SYLLABLES: Range = Range::of('\u{AC00}', '\u{D7A3}');
pub(crate) const LEADING: Range = Range::of('\u{1100}', '\u{1112}');
pub(crate) const VOWELS: Range = Range::of('\u{1161}', '\u{1175}');
pub(crate) const TRAILING: Range = Range::of('\u{11A8}', '\u{11C2}');

fn offset_in(range: Range, cp: CodePoint) -> Option<u32> {
    range.contains(cp).then(|| cp.value() - range.first.value())
}

/// Replaces each syllable in `text` by its jamo.
pub(super) fn decompose(text: Vec<CodePoint>) -> Vec<CodePoint> {
    if !text.iter().any(|&cp| SYLLABLES.contains(cp)) {
        return text;
    }
    text.into_iter().flat_map(jamo_of).flatten().collect()
}

/// A syllable has one of 21 vowels, and one of 27 trailing consonants or none.
fn jamo_of(cp: CodePoint) -> [Option<CodePoint>; 3] {
    let Some(index) = offset_in(SYLLABLES, cp) else { return [Some(cp), None, None] };
    let nth = |range: Range, n: u32| CodePoint::new(range.first.value() + n);
    let trailing = (index % 28).checked_sub(1).and_then(|n| nth(TRAILING, n));
    [nth(LEADING, index / 28 / 21), nth(VOWELS, index / 28 % 21), trailing]
}

/// The Jamo_Short_Name of each jamo of a syllable, joined. Unicode never changes these names.
pub(super) fn short_names(syllable: CodePoint) -> Option<String> {
    const OF_LEADING: &str = "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H";
    const OF_VOWELS: &str = "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I";
    const OF_TRAILING: &str =
        ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H";
    let index = offset_in(SYLLABLES, syllable)? as usize;
    let leading = OF_LEADING.split(',').nth(index / 28 / 21)?;
    let vowel = OF_VOWELS.split(',').nth(index / 28 % 21)?;
    let trailing = OF_TRAILING.split(',').nth(index % 28)?;
    Some([leading, vowel, trailing].concat())
}

pub(super) fn compose(first: CodePoint, second: CodePoint) -> Option<CodePoint> {
    let index = if let Some(leading) = offset_in(LEADING, first) {
        (leading * 21 + offset_in(VOWELS, second)?) * 28
    } else {
        let open_syllable = offset_in(SYLLABLES, first).filter(|index| index % 28 == 0)?;
        open_syllable + offset_in(TRAILING, second)? + 1
    };
    CodePoint::new(SYLLABLES.first.value() + index)
}
