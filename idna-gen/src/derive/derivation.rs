//! The result of the derivation, with the step that decided each code point.

use std::collections::BTreeMap;

use super::definitions::Definitions;
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::base::json::serialize_as_text;
use crate::base::version::Rules;
use crate::data::table::MappingTable;

/// The step that decides a status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display)]
pub(crate) enum Step {
    #[strum(to_string = "Step 6.1")]
    Deviation,
    #[strum(to_string = "Step 6.2")]
    ExcludedOrUnassigned,
    #[strum(to_string = "Step 6.3")]
    OutsideBaseValidSet,
    #[strum(to_string = "Step 6.4")]
    MapsToNothing,
    #[strum(to_string = "Step 6.5")]
    MapsToItself,
    #[strum(to_string = "Step 6.6")]
    MapsToOther,
    #[strum(to_string = "Step 7")]
    NotWhollyValid,
}

serialize_as_text!(Step);

impl Step {
    pub(crate) fn summary(self) -> &'static str {
        match self {
            Self::Deviation => "deviation: in the deviation set",
            Self::ExcludedOrUnassigned => "disallowed: excluded or unassigned",
            Self::OutsideBaseValidSet => "disallowed: maps outside the base valid set",
            Self::MapsToNothing => "ignored: maps to nothing",
            Self::MapsToItself => "valid: maps to itself",
            Self::MapsToOther => "mapped: maps to something else",
            Self::NotWhollyValid => "disallowed: leads to a code point that is not valid",
        }
    }
}

/// A derived table, with the step that decided each code point.
#[derive(Clone, Debug)]
pub struct Derivation {
    pub(crate) rules: Rules,
    pub(crate) table: MappingTable,
    pub(crate) decided_by: CodePointMap<Step>,
    /// Two under revision 12, which runs with and without UseSTD3ASCIIRules; otherwise one.
    pub(crate) runs: Vec<Run>,
}

impl Derivation {
    pub(super) fn of_one_run(rules: Rules, run: Run) -> Self {
        let decided_by = CodePointMap::from_fn(|cp| run.decided_by(cp));
        Self { rules, table: run.table.clone(), decided_by, runs: vec![run] }
    }
}

/// One pass through Steps 1 to 7.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    /// `None` under revision 35, whose derivation has no such flag.
    pub(crate) use_std3_ascii_rules: Option<bool>,
    pub(crate) definitions: Definitions,
    /// The clause of Step 6 that applied.
    pub(crate) initial: CodePointMap<Step>,
    /// Each code point that Step 7 disallowed, with the cause: a code point in its mapping or its
    /// NFD that is not valid.
    pub(crate) removed: BTreeMap<CodePoint, CodePoint>,
    pub(crate) table: MappingTable,
}

impl Run {
    pub(super) fn decided_by(&self, cp: CodePoint) -> Step {
        if self.removed.contains_key(&cp) { Step::NotWhollyValid } else { self.initial[cp] }
    }
}
