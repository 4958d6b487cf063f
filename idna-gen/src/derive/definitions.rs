//! What Steps 1 to 5 define and Step 6 reads.

use std::fmt;

use crate::base::code_point::{CodePoint, CodePointSet, SparseMap};

#[derive(Clone, Debug)]
pub(crate) struct Definitions {
    pub(crate) base_mapping: BaseMapping,
    pub(crate) base_valid_set: SetDefinition,
    pub(crate) base_exclusion_set: SetDefinition,
    pub(crate) deviation_set: CodePointSet,
    /// The code points that Step 5 touched.
    pub(crate) adjusted: Vec<CodePoint>,
}

/// The base mapping value of every code point, and the clause of Step 1 that gave it.
#[derive(Clone, Debug)]
pub(crate) struct BaseMapping {
    nfkc_casefold: SparseMap<Vec<CodePoint>>,
    exceptions: SparseMap<(&'static str, [CodePoint; 1])>,
}

impl BaseMapping {
    /// Starts from Step 1.2, by which every code point maps to its NFKC_Casefold.
    pub(super) fn new(nfkc_casefold: SparseMap<Vec<CodePoint>>) -> Self {
        Self { nfkc_casefold, exceptions: SparseMap::default() }
    }

    /// Makes `cp` map to `value` instead of its NFKC_Casefold. `clause` names the rule that says
    /// so.
    pub(super) fn except(&mut self, clause: &'static str, cp: CodePoint, value: CodePoint) {
        self.exceptions.insert(cp, (clause, [value]));
    }

    pub(super) fn drop_exception(&mut self, cp: CodePoint) {
        self.exceptions.remove(cp);
    }

    pub(crate) fn value<'a>(&'a self, cp: &'a CodePoint) -> &'a [CodePoint] {
        self.exceptions.get(*cp).map_or_else(|| self.nfkc_casefold.apply(cp), |(_, value)| value)
    }

    pub(crate) fn clause(&self, cp: CodePoint) -> &'static str {
        self.exceptions.get(cp).map_or("Step 1.2, NFKC_Casefold", |(clause, _)| clause)
    }
}

/// A set that is defined by adding and subtracting other sets. It records each of those clauses, so
/// that `explain` can say why a code point is in it or not.
#[derive(Clone, Debug, Default)]
pub(crate) struct SetDefinition {
    members: CodePointSet,
    clauses: Vec<Clause>,
}

#[derive(Clone, Debug)]
pub(crate) struct Clause {
    verb: &'static str,
    notation: &'static str,
    /// The code points that this clause added or removed.
    changed: CodePointSet,
}

impl SetDefinition {
    pub(super) fn plus(mut self, notation: &'static str, mut set: CodePointSet) -> Self {
        set.subtract(&self.members);
        self.members.add(&set);
        self.clauses.push(Clause { verb: "added", notation, changed: set });
        self
    }

    pub(super) fn minus(mut self, notation: &'static str, mut set: CodePointSet) -> Self {
        set.subtract(&self.members.complement());
        self.members.subtract(&set);
        self.clauses.push(Clause { verb: "removed", notation, changed: set });
        self
    }

    pub(crate) fn contains(&self, cp: CodePoint) -> bool {
        self.members.contains(cp)
    }

    /// The last clause that added or removed `cp`.
    pub(crate) fn clause(&self, cp: CodePoint) -> Option<&Clause> {
        self.clauses.iter().rev().find(|clause| clause.changed.contains(cp))
    }
}

impl fmt::Display for Clause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} by {}", self.verb, self.notation)
    }
}
