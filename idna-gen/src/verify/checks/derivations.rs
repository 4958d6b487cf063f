//! The derived tables against the published ones.

use crate::base::code_point::CodePoint;
use crate::base::text::plural;
use crate::data::dataset::Source;
use crate::data::files::{Absent, Optional};
use crate::data::published::PublishedTable;
use crate::data::table::{Entry, Idna2008Status, Status};
use crate::data::ucd::nfkc_casefold;
use crate::derive::Derivation;
use crate::derive::idna2008::{self, Idna2008};
use crate::verify::check::{Check, Outcome};
use crate::verify::difference::{Difference, Value, diff};
use crate::verify::errata;
use crate::verify::subject::Subject;
use crate::{DataFile, Dataset, Result, Verification};

const TABLE: &str = "IdnaMappingTable.txt";

pub(crate) fn derivations(verification: &Verification) -> Result<Vec<Check>> {
    let Verification { dataset, derivation, idna2008, .. } = verification;
    let compared = |subject, differences: Result<_, Absent>| {
        Check::new(subject, differences.map(|differences| outcome(dataset, subject, differences)))
    };
    let table = compared(Subject::MappingTable, mapping_table(dataset, derivation));
    let categories = if dataset.should_have(DataFile::Idna2008) {
        compared(Subject::Idna2008Categories, categories(dataset, idna2008))
    } else {
        let detail = "Unicode published none before 6.1.0, so they have no second source";
        Check { subject: Subject::Idna2008Categories, outcome: Outcome::not_applicable(detail) }
    };
    if dataset.is_icu4x() {
        let lacking = |subject, detail| Check { subject, outcome: Outcome::missing_file(detail) };
        let marks = lacking(Subject::Idna2008Status, "ICU4X does not carry them");
        return Ok(vec![
            table,
            categories,
            marks,
            lacking(Subject::NfkcCasefold, "ICU4X has no copy to compare with"),
        ]);
    }
    let mut marks = compared(Subject::Idna2008Status, marks(dataset, idna2008));
    if marks.is_finding() && is_copy_without_marks(dataset) {
        marks.outcome = Outcome::missing_file("this copy of the table has no NV8 or XV8 marks");
    }
    Ok(vec![table, categories, marks, compared(Subject::NfkcCasefold, casefold(dataset))])
}

/// Many libraries drop the marks from their copy, as UTS #46 makes no use of them.
fn is_copy_without_marks(dataset: &Dataset) -> bool {
    let has_none = |table: &PublishedTable| {
        table.idna2008_status.values().iter().all(|&mark| mark == Idna2008Status::Unmarked)
    };
    matches!(&dataset.source, Source::Folder(folder) if folder.table().is_some())
        && dataset.published.table.get().is_ok_and(has_none)
}

fn outcome(dataset: &Dataset, subject: Subject, differences: Vec<Difference>) -> Outcome {
    match errata::explaining(dataset.ucd.version, subject, &differences) {
        Some(erratum) => Outcome::Erratum { erratum, differences },
        None if dataset.is_icu4x() => {
            Outcome::of(differences, "no difference in the effect of 1,112,064 scalar values")
        }
        None => {
            let code_points = plural(compared_code_points(dataset, subject), "code point");
            Outcome::of(differences, format!("no difference in {code_points}"))
        }
    }
}

fn compared_code_points(dataset: &Dataset, subject: Subject) -> usize {
    let is_of_table = matches!(subject, Subject::MappingTable | Subject::Idna2008Status);
    if is_of_table && !dataset.other_versions.is_empty() {
        return CodePoint::all().filter(|&cp| dataset.table_covers(cp)).count();
    }
    CodePoint::COUNT
}

fn mapping_table(dataset: &Dataset, derived: &Derivation) -> Result<Vec<Difference>, Absent> {
    let published = dataset.published.table.get()?;
    let is_icu4x = dataset.is_icu4x();
    let visible = |cp| match derived.table.get(cp) {
        // ICU4X has only the nontransitional effect, which leaves a deviation as it is.
        entry if entry.status == Status::Deviation && is_icu4x => {
            Entry { status: Status::Valid, mapping: &[] }
        }
        entry => entry,
    };
    let pair = |cp| where_covered(dataset, cp, visible(cp), published.entries.get(cp));
    let published_in = if is_icu4x { "ICU4X" } else { TABLE };
    Ok(diff(&dataset.ucd.names, pair, |cp| derived.decided_by[cp].to_string(), published_in))
}

fn categories(dataset: &Dataset, derived: &Optional<Idna2008>) -> Result<Vec<Difference>, Absent> {
    let derived = derived.get()?;
    let published = dataset.published.categories.get()?;
    let pair = |cp| (derived.categories[cp], published[cp]);
    Ok(diff(&dataset.ucd.names, pair, |cp| derived.decided_by[cp].to_string(), "Idna2008.txt"))
}

/// Compares the NV8 and XV8 marks. The expected mark is computed from the published status, so that
/// a wrong status is not reported a second time here.
fn marks(dataset: &Dataset, derived: &Optional<Idna2008>) -> Result<Vec<Difference>, Absent> {
    let version = dataset.ucd.version;
    let derived = derived.get()?;
    let table = dataset.published.table.get()?;
    let expected =
        |cp| idna2008::status(version, cp, table.entries.statuses[cp], derived.categories[cp]);
    let pair = |cp| where_covered(dataset, cp, expected(cp), table.idna2008_status[cp]);
    Ok(diff(&dataset.ucd.names, pair, |cp| derived.decided_by[cp].to_string(), TABLE))
}

/// The two values to compare at `cp`. In a draft, the mapping table and the UCD may be of different
/// versions. If the older one lacks `cp`, this returns equal values, so that no difference is
/// reported.
fn where_covered<T: Copy + PartialEq>(
    dataset: &Dataset,
    cp: CodePoint,
    derived: T,
    published: T,
) -> (T, T) {
    if derived == published || dataset.table_covers(cp) {
        (derived, published)
    } else {
        (derived, derived)
    }
}

fn casefold(dataset: &Dataset) -> Result<Vec<Difference>, Absent> {
    let ucd = &dataset.ucd;
    let folding = ucd.case_folding.get()?;
    let ignorable = ucd.default_ignorable.get()?;
    let computed = nfkc_casefold::compute(&ucd.normalizer, folding, ignorable);
    let pair = |cp| (Folded(cp, computed.get(cp)), Folded(cp, ucd.nfkc_casefold.get(cp)));
    let inputs = "UnicodeData.txt, CaseFolding.txt and DerivedCoreProperties.txt";
    Ok(diff(&ucd.names, pair, |_| inputs.to_owned(), "DerivedNormalizationProps.txt"))
}

/// A code point and its NFKC_Casefold value, if that is not itself.
#[derive(PartialEq)]
struct Folded<'a>(CodePoint, Option<&'a Vec<CodePoint>>);

impl From<Folded<'_>> for Value {
    fn from(Folded(cp, value): Folded) -> Self {
        Self::Sequence { mapping: value.cloned().unwrap_or_else(|| vec![cp]) }
    }
}
