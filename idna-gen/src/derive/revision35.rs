//! UTS #46 revision 35, section 6: the rules since Unicode 16.0.0. A function for each step.

use std::collections::BTreeMap;

use super::definitions::{BaseMapping, Definitions, SetDefinition};
use super::derivation::{Run, Step};
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet};
use crate::data::table::{MappingTable, Status};
use crate::{Ucd, Version};

const FULL_STOP: CodePoint = CodePoint::of('.');

/// Section 2.3.
const LABEL_SEPARATORS: [CodePoint; 4] =
    [FULL_STOP, CodePoint::of('\u{FF0E}'), CodePoint::of('\u{3002}'), CodePoint::of('\u{FF61}')];

pub(super) fn run(ucd: &Ucd) -> Run {
    let mut definitions = Definitions {
        base_mapping: step_1_base_mapping(ucd),
        base_valid_set: step_2_base_valid_set(ucd),
        base_exclusion_set: step_3_base_exclusion_set(),
        deviation_set: step_4_deviation_set(),
        adjusted: Vec::new(),
    };
    step_5_backward_compatibility(ucd.version, &mut definitions, STEP_5_CHANGES);
    let (mut table, initial) = step_6_initial_values(ucd, &definitions);
    let removed = step_7_final_values(&mut table);
    Run { use_std3_ascii_rules: None, definitions, initial, removed, table }
}

pub(super) fn step_1_base_mapping(ucd: &Ucd) -> BaseMapping {
    let mut mapping = BaseMapping::new(ucd.nfkc_casefold.clone()); // 1.2
    for &separator in &LABEL_SEPARATORS[1..] {
        mapping.except("Step 1.1.a, label separator", separator, FULL_STOP);
    }
    for control in ucd.prop_list.bidi_control.iter() {
        mapping.except("Step 1.1.b, Bidi_Control", control, control);
    }
    mapping.except(
        "Step 1.1.c, capital sharp s",
        CodePoint::of('\u{1E9E}'),
        CodePoint::of('\u{DF}'),
    );
    mapping
}

/// Table 3, row by row.
fn step_2_base_valid_set(ucd: &Ucd) -> SetDefinition {
    let category = &ucd.general_category;
    SetDefinition::default()
        .plus(r"\P{Changes_When_NFKC_Casefolded}", ucd.changes_when_nfkc_casefolded.complement())
        .plus(r"\u00DF", CodePointSet::of(['\u{DF}']))
        .minus(r"\p{c}", CodePointSet::matching(|cp| category[cp].is_other()))
        .minus(r"\p{z}", CodePointSet::matching(|cp| category[cp].is_separator()))
        .minus(r"\p{IDS_*_Operator}", ucd.prop_list.ids_operator.clone())
        .plus(r"\p{ascii}", CodePointSet::of('\0'..='\x7F'))
        .minus(r"[\u002E]", CodePointSet::of(['.']))
}

fn step_3_base_exclusion_set() -> SetDefinition {
    SetDefinition::default()
        .plus("the replacement characters", CodePointSet::of(['\u{FFFC}', '\u{FFFD}']))
        .plus("the tag characters", CodePointSet::of('\u{E0001}'..='\u{E007F}'))
}

pub(super) fn step_4_deviation_set() -> CodePointSet {
    CodePointSet::of(['\u{200C}', '\u{200D}', '\u{DF}', '\u{3C2}'])
}

/// A clause of Step 5: it adjusts the mapping or the sets for one code point, from a version on.
pub(super) struct Change {
    since: Version,
    code_point: CodePoint,
    adjust: fn(&mut Definitions, CodePoint),
}

/// The specification lists none yet.
pub(super) const STEP_5_CHANGES: &[Change] = &[];

pub(super) fn step_5_backward_compatibility(
    version: Version,
    definitions: &mut Definitions,
    changes: &[Change],
) {
    for change in changes.iter().filter(|change| change.since <= version) {
        (change.adjust)(definitions, change.code_point);
        definitions.adjusted.push(change.code_point);
    }
}

pub(super) fn step_6_initial_values(
    ucd: &Ucd,
    definitions: &Definitions,
) -> (MappingTable, CodePointMap<Step>) {
    let mut table = MappingTable::all_disallowed();
    let steps = CodePointMap::from_fn(|cp| {
        let value = definitions.base_mapping.value(&cp);
        let (step, status) = if definitions.deviation_set.contains(cp) {
            (Step::Deviation, Status::Deviation) // 6.1
        } else if definitions.base_exclusion_set.contains(cp) || ucd.is_unassigned(cp) {
            (Step::ExcludedOrUnassigned, Status::Disallowed) // 6.2
        } else if !is_label_separator(cp) && outside_base_valid_set(definitions, value).is_some() {
            (Step::OutsideBaseValidSet, Status::Disallowed) // 6.3
        } else if value.is_empty() {
            (Step::MapsToNothing, Status::Ignored) // 6.4
        } else if value == [cp] {
            (Step::MapsToItself, Status::Valid) // 6.5
        } else {
            (Step::MapsToOther, Status::Mapped) // 6.6
        };
        table.set(cp, status, value);
        step
    });
    (table, steps)
}

/// Returns each code point that it disallowed, with the code point in its mapping that is neither
/// valid nor a deviation.
pub(super) fn step_7_final_values(table: &mut MappingTable) -> BTreeMap<CodePoint, CodePoint> {
    disallow_until_stable(table, |table| {
        let is_allowed = |cp| matches!(table.statuses[cp], Status::Valid | Status::Deviation);
        let mapped = table.mappings().filter(|&(cp, _)| table.statuses[cp] == Status::Mapped);
        mapped
            .filter_map(|(cp, value)| Some((cp, *value.iter().find(|&&v| !is_allowed(v))?)))
            .collect()
    })
}

/// The last clause of Step 7: repeat until no status changes.
pub(super) fn disallow_until_stable(
    table: &mut MappingTable,
    find: impl Fn(&MappingTable) -> Vec<(CodePoint, CodePoint)>,
) -> BTreeMap<CodePoint, CodePoint> {
    let mut removed = BTreeMap::new();
    loop {
        let found = find(table);
        if found.is_empty() {
            return removed;
        }
        for &(cp, _) in &found {
            table.set(cp, Status::Disallowed, &[]);
        }
        removed.extend(found);
    }
}

pub(crate) fn is_label_separator(cp: CodePoint) -> bool {
    LABEL_SEPARATORS.contains(&cp)
}

/// The first code point of `value` that is not in the base valid set.
pub(crate) fn outside_base_valid_set(
    definitions: &Definitions,
    value: &[CodePoint],
) -> Option<CodePoint> {
    value.iter().copied().find(|&cp| !definitions.base_valid_set.contains(cp))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_5_change_decides_from_its_version_on() {
        let ucd = crate::data::ucd::icu::ucd().unwrap();
        let q = CodePoint::of('Q');
        let k = CodePoint::of('k');
        let adjust = |definitions: &mut Definitions, cp| {
            definitions.base_mapping.except("Step 5", cp, CodePoint::of('k'));
        };
        let mapping_with_change_since = |since| {
            let mut definitions = run(&ucd).definitions;
            let changes = [Change { since, code_point: q, adjust }];
            step_5_backward_compatibility(ucd.version, &mut definitions, &changes);
            step_6_initial_values(&ucd, &definitions).0.get(q).mapping.to_vec()
        };
        assert_eq!(mapping_with_change_since(ucd.version), [k]);
        assert_eq!(mapping_with_change_since(Version::new(255, 0, 0)), [CodePoint::of('q')]);
    }
}
