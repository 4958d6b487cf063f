//! Why one code point has its status.

use crate::base::code_point::{CodePoint, spell};
use crate::base::text::yes_no;
use crate::data::files::{Absent, Optional};
use crate::data::table::{Idna2008Status, Status};
use crate::derive::{Run, SetDefinition, Step, outside_base_valid_set};
use crate::{DataFile, Dataset, Result, Ucd, Verification};

type Lines = Vec<(String, String)>;

pub(super) fn explain(dataset: &Dataset, cp: CodePoint) -> Result<String> {
    let ucd = dataset.ucd();
    let verification = Verification::of_derivations(dataset)?;
    let mut text =
        format!("{cp} {}\nUnicode {}, from {}\n", ucd.names.get(cp), ucd.version, dataset.source);
    text += &section("Properties", properties(ucd, cp));
    for run in &verification.derivation.runs {
        let flag = run.use_std3_ascii_rules.map(|flag| format!(", UseSTD3ASCIIRules={flag}"));
        let title = format!(
            "Derivation by UTS #46 {}{}",
            verification.derivation.rules,
            flag.unwrap_or_default()
        );
        text += &section(&title, steps(ucd, run, cp));
    }
    text += &section("Mapping table", result(&verification, cp));
    text += &section("IDNA2008", idna2008(&verification, cp));
    if dataset.should_have(DataFile::Confusables) {
        let lines = uts39(dataset, cp).unwrap_or_else(|absent| vec![line("all", unknown(&absent))]);
        text += &section("UTS #39", lines);
    }
    Ok(text)
}

fn section(title: &str, lines: Lines) -> String {
    let width = lines.iter().map(|(label, _)| label.len()).max().unwrap_or(0);
    let body: String =
        lines.iter().map(|(label, value)| format!("  {label:width$}  {value}\n")).collect();
    format!("\n{title}\n{body}")
}

fn line(label: impl ToString, value: impl ToString) -> (String, String) {
    (label.to_string(), value.to_string())
}

fn known<'a, T, V: ToString>(data: &'a Optional<T>, value: impl FnOnce(&'a T) -> V) -> String {
    data.get().map_or_else(|absent| unknown(&absent), |data| value(data).to_string())
}

fn unknown(absent: &Absent) -> String {
    format!("unknown without {}", absent.file.name())
}

fn properties(ucd: &Ucd, cp: CodePoint) -> Lines {
    let age = |age: Option<crate::Version>| {
        age.map_or("unassigned".into(), |v| format!("{}.{}", v.major, v.minor))
    };
    vec![
        line("Age", known(&ucd.age, |ages| age(ages[cp]))),
        line("General_Category", ucd.general_category[cp]),
        line(
            "Block",
            known(&ucd.blocks, |blocks| crate::base::error::printable(blocks.name_of(cp))),
        ),
        line("NFKC_Casefold", spell(ucd.nfkc_casefold.apply(&cp))),
        line("Changes_When_NFKC_Casefolded", yes_no(ucd.changes_when_nfkc_casefolded.contains(cp))),
        line("Case_Folding", known(&ucd.case_folding, |folding| spell(folding.apply(&cp)))),
        line("NFD", spell(&ucd.normalizer.nfd(&[cp]))),
        line("NFKC", spell(&ucd.normalizer.nfkc(&[cp]))),
        line(
            "Default_Ignorable_Code_Point",
            known(&ucd.default_ignorable, |set| yes_no(set.contains(cp))),
        ),
        line("Bidi_Control", yes_no(ucd.prop_list.bidi_control.contains(cp))),
        line("IDS_*_Operator", yes_no(ucd.prop_list.ids_operator.contains(cp))),
        line("Join_Control", yes_no(ucd.prop_list.join_control.contains(cp))),
        line("White_Space", yes_no(ucd.prop_list.white_space.contains(cp))),
        line("Noncharacter_Code_Point", yes_no(ucd.prop_list.noncharacter.contains(cp))),
        line(
            "Hangul_Syllable_Type L, V or T",
            known(&ucd.conjoining_jamo, |set| yes_no(set.contains(cp))),
        ),
        line("Canonical_Combining_Class", ucd.normalizer.combining_class[cp]),
        line("NFC_Quick_Check", ucd.normalizer.quick_check()[cp]),
        line("Bidi_Class", known(&ucd.bidi_class, |classes| classes[cp])),
        line("Joining_Type", known(&ucd.joining_type, |types| types[cp])),
        line("Script", known(&ucd.script, |scripts| scripts[cp])),
    ]
}

fn steps(ucd: &Ucd, run: &Run, cp: CodePoint) -> Lines {
    let definitions = &run.definitions;
    let mapping = &definitions.base_mapping;
    vec![
        line(
            "Step 1",
            format!("base mapping: {} ({})", spell(mapping.value(&cp)), mapping.clause(cp)),
        ),
        line(
            "Step 2",
            format!("in the base valid set: {}", membership(&definitions.base_valid_set, cp)),
        ),
        line(
            "Step 3",
            format!(
                "in the base exclusion set: {}",
                membership(&definitions.base_exclusion_set, cp)
            ),
        ),
        line(
            "Step 4",
            format!("in the deviation set: {}", yes_no(definitions.deviation_set.contains(cp))),
        ),
        line(
            "Step 5",
            format!("changed for compatibility: {}", yes_no(definitions.adjusted.contains(&cp))),
        ),
        line(run.initial[cp], step_6(ucd, run, cp)),
        line("Step 7", step_7(ucd, run, cp)),
    ]
}

fn membership(set: &SetDefinition, cp: CodePoint) -> String {
    let clause = set.clause(cp).map_or("no clause adds it".to_owned(), ToString::to_string);
    format!("{} ({clause})", yes_no(set.contains(cp)))
}

fn step_6(ucd: &Ucd, run: &Run, cp: CodePoint) -> String {
    let outside = outside_base_valid_set(&run.definitions, run.definitions.base_mapping.value(&cp));
    match (run.initial[cp], outside) {
        (Step::ExcludedOrUnassigned, _) if ucd.is_unassigned(cp) => {
            "disallowed: unassigned".to_owned()
        }
        (Step::ExcludedOrUnassigned, _) => "disallowed: in the base exclusion set".to_owned(),
        (Step::OutsideBaseValidSet, Some(to)) => {
            format!(
                "disallowed: its base mapping has {to} {}, not in the base valid set",
                ucd.names.get(to)
            )
        }
        (step, _) => step.summary().to_owned(),
    }
}

fn step_7(ucd: &Ucd, run: &Run, cp: CodePoint) -> String {
    run.removed.get(&cp).map_or("no change".to_owned(), |&to| {
        format!(
            "disallowed: it leads to {to} {}, which is {}",
            ucd.names.get(to),
            run.table.statuses[to]
        )
    })
}

fn result(verification: &Verification, cp: CodePoint) -> Lines {
    let derivation = &verification.derivation;
    let published = &verification.dataset.published.table;
    let derived = derivation.table.get(cp);
    let reason = match derived.status {
        Status::DisallowedStd3Valid | Status::DisallowedStd3Mapped => {
            ", with UseSTD3ASCIIRules only"
        }
        _ => "",
    };
    let row = known(published, |table| {
        let mark = Some(table.idna2008_status[cp]).filter(|&mark| mark != Idna2008Status::Unmarked);
        let mark = mark.map(|mark| format!("; {mark}")).unwrap_or_default();
        let entry = table.entries.get(cp);
        format!("{entry}{mark} ({})", agreement(verification, cp, entry == derived))
    });
    vec![
        line("derived", format!("{derived} ({}{reason})", derivation.decided_by[cp])),
        line("published", row),
    ]
}

fn idna2008(verification: &Verification, cp: CodePoint) -> Lines {
    let derived = match verification.idna2008.get() {
        Ok(derived) => derived,
        Err(absent) => return vec![line("derived", unknown(&absent))],
    };
    let published = known(&verification.dataset.published.categories, |published| {
        format!(
            "{} ({})",
            published[cp],
            agreement(verification, cp, published[cp] == derived.categories[cp])
        )
    });
    vec![
        line("derived", format!("{} ({})", derived.categories[cp], derived.decided_by[cp])),
        line("published", published),
    ]
}

fn uts39(dataset: &Dataset, cp: CodePoint) -> Result<Lines, Absent> {
    let security = dataset.security.get()?;
    Ok(vec![
        line("Identifier_Status", security.status[cp]),
        line("Identifier_Type", security.types[cp]),
        line("Script_Extensions", security.script_extensions.of(cp).join(" ")),
        line("prototype", security.prototypes.get(cp).map_or("none".to_owned(), |it| spell(it))),
        line("skeleton", spell(&dataset.skeleton()?(&[cp]))),
    ])
}

fn agreement(verification: &Verification, cp: CodePoint, is_same: bool) -> String {
    if is_same {
        return "the same".to_owned();
    }
    match verification.errata().find(|erratum| erratum.ranges().any(|range| range.contains(cp))) {
        Some(erratum) => format!("DIFFERS, by the known erratum `{}`", erratum.name),
        None => "DIFFERS".to_owned(),
    }
}
