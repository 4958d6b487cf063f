//! The bidi rule (RFC 5893).

use super::processor::Processor;
use super::violation::{Recorder, Rule};
use crate::base::code_point::CodePoint;
use crate::data::ucd::BidiClass::{self, Al, An, Bn, Cs, En, Es, Et, L, Nsm, On, R};

const B1: Rule = Rule::Bidi("1: a label of a Bidi domain name must begin with L, R or AL");
const B2: Rule =
    Rule::Bidi("2: a right-to-left label holds only R, AL, numbers, marks and neutrals");
const B3: Rule = Rule::Bidi("3: a right-to-left label must end with R, AL, EN or AN");
const B4: Rule = Rule::Bidi("4: a right-to-left label must not hold both EN and AN");
const B5: Rule = Rule::Bidi("5: a left-to-right label holds only L, EN, marks and neutrals");
const B6: Rule = Rule::Bidi("6: a left-to-right label must end with L or EN");

/// Section 1.4: such a label is an RTL label, and makes its name a Bidi domain name.
pub(crate) fn has_right_to_left(data: &Processor, label: &[CodePoint]) -> bool {
    label.iter().any(|&cp| matches!(data.bidi_class[cp], R | Al | An))
}

/// The six conditions of section 2.
pub(super) fn check(data: &Processor, label: &[CodePoint], record: &mut Recorder) {
    let Some(&first) = label.first() else { return };
    let class = |cp: CodePoint| data.bidi_class[cp];
    let last = label.iter().copied().rfind(|&cp| class(cp) != Nsm).unwrap_or(first);
    let mut condition = |rule, code_points: &[CodePoint], allowed: &[BidiClass]| {
        if let Some(&cp) = code_points.iter().find(|&&cp| !allowed.contains(&class(cp))) {
            record.require_of(cp, rule, false);
        }
    };
    condition(B1, &[first], &[L, R, Al]);
    if class(first) == L {
        condition(B5, label, &[L, En, Es, Cs, Et, On, Bn, Nsm]);
        condition(B6, &[last], &[L, En]);
    } else if matches!(class(first), R | Al) {
        condition(B2, label, &[R, Al, An, En, Es, Cs, Et, On, Bn, Nsm]);
        condition(B3, &[last], &[R, Al, En, An]);
        let has = |wanted| label.iter().any(|&cp| class(cp) == wanted);
        record.require(B4, !(has(En) && has(An)));
    }
}
