//! Known faults in Unicode's published files.

use std::ops::RangeInclusive;

use super::difference::{Difference, Value};
use super::subject::Subject;
use crate::Version;
use crate::base::code_point::{CodePoint, Range};
use crate::data::table::Category;
use crate::data::table::Status;

static ERRATA: [Erratum; 2] = [
    Erratum {
        name: "new-capitals-disallowed",
        reason: "The 11.0.0 table left the capital letters that were new in that version \
                 disallowed. The steps map them to their lower-case letters, as the 12.0.0 table does.",
        versions: Version::new(11, 0, 0)..=Version::new(11, 0, 0),
        subject: Subject::MappingTable,
        faults: &[
            Fault::LeftDisallowed { capitals: Range::of('\u{1C90}', '\u{1CBA}'), to: '\u{10D0}' },
            Fault::LeftDisallowed { capitals: Range::of('\u{1CBD}', '\u{1CBF}'), to: '\u{10FD}' },
            Fault::LeftDisallowed { capitals: Range::of('\u{A7B8}', '\u{A7B8}'), to: '\u{A7B9}' },
            Fault::LeftDisallowed {
                capitals: Range::of('\u{16E40}', '\u{16E5F}'),
                to: '\u{16E60}',
            },
        ],
    },
    Erratum {
        name: "tham-digit-one-pvalid",
        reason: "U+19DA stopped being a decimal digit in Unicode 6.0.0, so RFC 5892 disallows it. \
                 The files for 6.1.0 to 6.3.0 keep it PVALID; those from 7.0.0 do not.",
        versions: Version::new(6, 1, 0)..=Version::new(6, 3, 0),
        subject: Subject::Idna2008Categories,
        faults: &[Fault::LeftPvalid('\u{19DA}')],
    },
];

#[derive(Debug, serde::Serialize)]
pub(crate) struct Erratum {
    pub(crate) name: &'static str,
    pub(crate) reason: &'static str,
    #[serde(skip)]
    versions: RangeInclusive<Version>,
    #[serde(skip)]
    subject: Subject,
    #[serde(skip)]
    faults: &'static [Fault],
}

#[derive(Debug)]
enum Fault {
    /// Published as disallowed; derived as mapped, in order, to the code points from `to` on.
    LeftDisallowed { capitals: Range, to: char },
    /// Published as PVALID; derived as DISALLOWED.
    LeftPvalid(char),
}

/// A code point with its derived and its published value.
type Mismatch = (CodePoint, Value, Value);

impl Fault {
    fn mismatches(&self) -> Vec<Mismatch> {
        match *self {
            Self::LeftDisallowed { capitals, to } => {
                let mapped =
                    |to| Value::Entry { status: Status::Mapped, mapping: vec![CodePoint::of(to)] };
                let disallowed =
                    || Value::Entry { status: Status::Disallowed, mapping: Vec::new() };
                capitals.iter().zip(to..).map(|(cp, to)| (cp, mapped(to), disallowed())).collect()
            }
            Self::LeftPvalid(c) => {
                vec![(CodePoint::of(c), Category::Disallowed.into(), Category::Pvalid.into())]
            }
        }
    }
}

impl Erratum {
    pub(crate) fn ranges(&self) -> impl Iterator<Item = Range> {
        self.faults.iter().map(|fault| match *fault {
            Fault::LeftDisallowed { capitals, .. } => capitals,
            Fault::LeftPvalid(c) => Range::of(c, c),
        })
    }
}

/// The erratum that has exactly the code points and values of `differences`, if there is one.
pub(super) fn explaining(
    version: Version,
    subject: Subject,
    differences: &[Difference],
) -> Option<&'static Erratum> {
    let found = || {
        differences
            .iter()
            .flat_map(|d| d.range.iter().map(|cp| (cp, d.derived.clone(), d.published.clone())))
    };
    ERRATA.iter().find(|erratum| {
        erratum.versions.contains(&version)
            && erratum.subject == subject
            && found().eq(erratum.faults.iter().flat_map(Fault::mismatches))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pvalid(first: char, last: char, derived: Category) -> [Difference; 1] {
        [Difference {
            range: Range::of(first, last),
            names: String::new(),
            derived: derived.into(),
            published: Category::Pvalid.into(),
            decided_by: String::new(),
            published_in: String::new(),
        }]
    }

    #[test]
    fn an_erratum_matches_only_its_versions_code_points_and_values() {
        let explained = |minor, differences: &[Difference]| {
            explaining(Version::new(6, minor, 0), Subject::Idna2008Categories, differences)
                .is_some()
        };
        let exact = pvalid('\u{19DA}', '\u{19DA}', Category::Disallowed);
        assert!(explained(2, &exact));
        assert!(!explained(4, &exact));
        assert!(!explained(2, &pvalid('\u{19DA}', '\u{19DB}', Category::Disallowed)));
        assert!(!explained(2, &pvalid('\u{19DA}', '\u{19DA}', Category::Unassigned)));
    }
}
