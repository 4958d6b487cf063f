//! UTS #46 revision 12, section 6: the rules from Unicode 5.2.0 to 15.1.0.
//!
//! Steps 4 to 6 are those of revision 35. Two versions vary: 5.2.0 has only the run with
//! UseSTD3ASCIIRules, and 15.1.0 already has revision 35's sharp s, IDS operators and Step 7.

use std::collections::BTreeMap;

use super::definitions::{BaseMapping, Definitions, SetDefinition};
use super::derivation::{Derivation, Run};
use super::idna2003::{Idna2003, Treatment, is_ldh};
use super::revision35::{self, STEP_5_CHANGES, disallow_until_stable, is_label_separator};
use crate::base::code_point::{CodePoint, CodePointSet};
use crate::base::version::Rules;
use crate::data::table::{MappingTable, Status};
use crate::{Result, Ucd};

pub(super) fn derive(ucd: &Ucd, rules: Rules) -> Result<Derivation> {
    let idna2003 = Idna2003::new(ucd)?;
    let mut derivation = Derivation::of_one_run(rules, run(ucd, rules, &idna2003, true)?);
    if rules != Rules::Unicode5_2 {
        add_std3_statuses(&mut derivation, run(ucd, rules, &idna2003, false)?);
    }
    Ok(derivation)
}

/// A code point that is disallowed only under UseSTD3ASCIIRules gets a `disallowed_STD3_*` status.
fn add_std3_statuses(derivation: &mut Derivation, without_std3: Run) {
    for cp in CodePoint::all() {
        let entry = without_std3.table.get(cp);
        let status = match (derivation.table.statuses[cp], entry.status) {
            (Status::Disallowed, Status::Valid) => Status::DisallowedStd3Valid,
            (Status::Disallowed, Status::Mapped) => Status::DisallowedStd3Mapped,
            _ => continue,
        };
        derivation.table.set(cp, status, entry.mapping);
    }
    derivation.runs.push(without_std3);
}

fn run(ucd: &Ucd, rules: Rules, idna2003: &Idna2003, use_std3_ascii_rules: bool) -> Result<Run> {
    let base_mapping = step_1_base_mapping(ucd, rules);
    let base_valid_set = step_2_base_valid_set(ucd, rules, use_std3_ascii_rules)?;
    let treatment = |cp| idna2003.treatment(cp, use_std3_ascii_rules);
    let mut definitions = Definitions {
        base_exclusion_set: step_3_base_exclusion_set(treatment, &base_mapping, &base_valid_set),
        base_mapping,
        base_valid_set,
        deviation_set: revision35::step_4_deviation_set(),
        adjusted: Vec::new(),
    };
    revision35::step_5_backward_compatibility(ucd.version, &mut definitions, STEP_5_CHANGES);
    let (mut table, initial) = revision35::step_6_initial_values(ucd, &definitions);
    let removed = match rules {
        Rules::Unicode15_1 => revision35::step_7_final_values(&mut table),
        _ => step_7_final_values(ucd, &mut table),
    };
    Ok(Run {
        use_std3_ascii_rules: Some(use_std3_ascii_rules),
        definitions,
        initial,
        removed,
        table,
    })
}

/// As in revision 35, except that Step 1.1.c applies only from 15.1.0 on.
fn step_1_base_mapping(ucd: &Ucd, rules: Rules) -> BaseMapping {
    let mut mapping = revision35::step_1_base_mapping(ucd);
    if rules != Rules::Unicode15_1 {
        mapping.drop_exception(CodePoint::of('\u{1E9E}'));
    }
    mapping
}

/// Table 3, row by row.
fn step_2_base_valid_set(
    ucd: &Ucd,
    rules: Rules,
    use_std3_ascii_rules: bool,
) -> Result<SetDefinition> {
    let category = &ucd.general_category;
    let set = SetDefinition::default()
        .plus(r"\P{Changes_When_NFKC_Casefolded}", ucd.changes_when_nfkc_casefolded.complement())
        .minus(r"\p{c}", CodePointSet::matching(|cp| category[cp].is_other()))
        .minus(r"\p{z}", CodePointSet::matching(|cp| category[cp].is_separator()));
    let set = if rules == Rules::Unicode15_1 {
        set.plus(r"\u00DF", CodePointSet::of(['\u{DF}']))
            .minus(r"\p{IDS_*_Operator}", ucd.prop_list.ids_operator.clone())
    } else {
        let block = ucd.blocks.get()?.named(&["Ideographic Description Characters"]);
        set.minus(r"\p{Block=Ideographic_Description_Characters}", block)
    };
    let ascii = CodePointSet::of('\0'..='\x7F');
    Ok(if use_std3_ascii_rules {
        set.minus(r"\p{ascii}", ascii).plus(r"[\u002Da-zA-Z0-9]", CodePointSet::matching(is_ldh))
    } else {
        set.plus(r"\p{ascii}", ascii).minus(r"[\u002E]", CodePointSet::of(['.']))
    })
}

fn step_3_base_exclusion_set<'a>(
    idna2003: impl Fn(CodePoint) -> Treatment<'a>,
    base_mapping: &BaseMapping,
    base_valid_set: &SetDefinition,
) -> SetDefinition {
    let maps_differently = |cp| match idna2003(cp) {
        Treatment::Prohibited | Treatment::Unassigned => false,
        _ if is_label_separator(cp) => false,
        Treatment::Valid => base_mapping.value(&cp) != [cp],
        Treatment::Mapped(value) => base_mapping.value(&cp) != value,
    };
    let was_prohibited = |cp| {
        let is_valid = |&cp: &CodePoint| base_valid_set.contains(cp);
        idna2003(cp) == Treatment::Prohibited
            && (is_valid(&cp) || base_mapping.value(&cp).iter().all(is_valid))
    };
    SetDefinition::default()
        .plus("Step 3.2, IDNA2003 maps it differently", CodePointSet::matching(maps_differently))
        .plus("Step 3.3, IDNA2003 prohibits it", CodePointSet::matching(was_prohibited))
}

/// The NFD form of each valid code point (7.1) and of each mapping (7.2) must be wholly valid.
fn step_7_final_values(ucd: &Ucd, table: &mut MappingTable) -> BTreeMap<CodePoint, CodePoint> {
    disallow_until_stable(table, |table| {
        let to_blame = |cp: CodePoint| {
            let decomposed = match table.get(cp) {
                entry if entry.status == Status::Valid => ucd.normalizer.nfd(&[cp]),
                entry if entry.status == Status::Mapped => ucd.normalizer.nfd(entry.mapping),
                _ => return None,
            };
            Some((cp, decomposed.into_iter().find(|&part| table.statuses[part] != Status::Valid)?))
        };
        CodePoint::all().filter_map(to_blame).collect()
    })
}
