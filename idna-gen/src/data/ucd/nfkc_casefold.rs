//! NFKC_Casefold, computed from the properties that define it (UAX #44, table 9).

use crate::base::code_point::{CodePoint, CodePointSet, SparseMap};
use crate::data::ucd::normalize::Normalizer;

/// Unicode's data reaches the fixed point within three rounds and 18 code points. These limits end
/// the loop for damaged data, which may have none.
const MAX_ROUNDS: usize = 8;
const MAX_LENGTH: usize = 256;

/// NFKC_Casefold of each code point that it changes. One round applies NFKC, folds case, removes
/// default ignorables and applies NFKC again. Rounds are repeated until nothing changes.
pub(crate) fn compute(
    normalizer: &Normalizer,
    case_folding: &SparseMap<Vec<CodePoint>>,
    default_ignorable: &CodePointSet,
) -> SparseMap<Vec<CodePoint>> {
    let round = |text: &[CodePoint]| {
        let mut folded = case_folding.apply_to_all(&normalizer.nfkc(text));
        folded.retain(|&cp| !default_ignorable.contains(cp));
        normalizer.nfkc(&folded)
    };
    let fixed_point = |cp| {
        let mut text = vec![cp];
        for _ in 0..MAX_ROUNDS {
            let next = round(&text);
            if next == text || next.len() > MAX_LENGTH {
                break;
            }
            text = next;
        }
        (text != [cp]).then_some((cp, text))
    };
    let may_change = |&cp: &CodePoint| {
        normalizer.decomposes(cp)
            || case_folding.get(cp).is_some()
            || default_ignorable.contains(cp)
    };
    CodePoint::all().filter(may_change).filter_map(fixed_point).collect()
}
