//! `conformance`: a version's published test file, run on the reference processor.

mod errata;
mod quirks;
mod rows;

use self::errata::Erratum;
use self::quirks::{Actual, Quirks};
use self::rows::{Expected, Operation, Row};
use super::versions;
use crate::audit::reference::{Processor, Rule, string};
use crate::base::code_point::CodePoint;
use crate::base::error::printable;
use crate::base::text::{count, plural};
use crate::base::write::print;
use crate::data::files::sha256;
use crate::{DataFile, Errata, Error, Folder, Purpose, Release, Result, Verdict, Version};

/// The result for one test file.
struct Report {
    version: Version,
    file: DataFile,
    rows: usize,
    mismatches: Vec<Mismatch>,
    /// An erratum, with the number of rows that it took out of `mismatches`.
    erratum: Option<(&'static Erratum, usize)>,
}

/// A row whose expectations were not all met.
struct Mismatch {
    line: usize,
    description: String,
    fingerprint: String,
}

/// The test file of `version`. Unicode 5.2.0 has none.
fn test_file(version: Version) -> Option<DataFile> {
    let files = Purpose::Conformance.files(Release::Final(version));
    files.into_iter().find(|file| matches!(file, DataFile::IdnaTest | DataFile::IdnaTestV2))
}

/// Those of `folders` whose version has a test file.
pub(super) fn tested(mut folders: Vec<Folder>) -> Vec<Folder> {
    folders.retain(|folder| test_file(folder.version()).is_some());
    folders
}

pub(super) fn run(folders: &[Folder], errata: Errata) -> Result<Verdict> {
    if folders.is_empty() {
        return Err(Error::other("no version here has a test file; the first is 6.0.0"));
    }
    let reports = versions::for_each(folders, |folder| Report::of(folder, errata))?;
    let passed = reports.iter().filter(|report| report.mismatches.is_empty()).count();
    let rows: String = reports.iter().map(Report::row).collect();
    let remarks: String = reports.iter().map(Report::remarks).collect();
    let verdict = Verdict::finding_if(passed < reports.len());
    print(&format!(
        "Version  File              Rows  Matched  Errata  Mismatched\n{rows}{remarks}\n\
         {}Passed {passed} of {}.\n",
        if verdict == Verdict::Finding { "FINDING. " } else { "" },
        plural(reports.len(), "test file"),
    ))?;
    Ok(verdict)
}

impl Report {
    fn of(folder: &Folder, errata: Errata) -> Result<Self> {
        let version = folder.version();
        let file = test_file(version).ok_or_else(|| {
            Error::other(format!("Unicode {version} has no test file; the first is 6.0.0"))
        })?;
        let document = folder.read(file)?;
        let rows = rows::read(document.get()?, file)?;
        let data = Processor::read(folder)?;
        let quirks = Quirks::of(version);
        let mismatches = rows.iter().filter_map(|row| check(&data, &quirks, row)).collect();
        let report = Self { version, file, rows: rows.len(), mismatches, erratum: None };
        Ok(if errata == Errata::Accept { report.with_erratum() } else { report })
    }

    fn with_erratum(mut self) -> Self {
        let found: Vec<_> = self.mismatches.iter().map(|row| row.fingerprint.as_str()).collect();
        if let Some(erratum) = errata::explaining(self.version, &found) {
            let before = self.mismatches.len();
            self.mismatches.retain(|row| !erratum.covers(&row.fingerprint));
            self.erratum = Some((erratum, before - self.mismatches.len()));
        }
        self
    }

    fn row(&self) -> String {
        let excused = self.erratum.map_or(0, |(_, n)| n);
        let mismatched = self.mismatches.len();
        let matched = count(self.rows - excused - mismatched);
        let rows = count(self.rows);
        let excused = count(excused);
        let mismatched = count(mismatched);
        let version = self.version;
        let file = self.file.name();
        format!("{version:<8} {file:<14} {rows:>7} {matched:>8} {excused:>7} {mismatched:>11}\n")
    }

    fn remarks(&self) -> String {
        let version = self.version;
        let file = self.file.name();
        let mut text = String::new();
        if let Some((Erratum { name, reason, .. }, rows)) = self.erratum {
            let rows = plural(rows, "row");
            text += &format!("\nKnown erratum `{name}`, {rows} of {version}: {reason}\n");
        }
        for Mismatch { line, description, fingerprint } in &self.mismatches {
            text += &format!("\nMISMATCH {version} {file}:{line} (fingerprint {fingerprint})\n");
            text += description;
        }
        text
    }
}

fn check(data: &Processor, quirks: &Quirks, row: &Row) -> Option<Mismatch> {
    let mut differences = String::new();
    let mut fingerprinted = format!("{:?}", values(&row.source));
    for (operation, expected) in &row.expectations {
        let actual = quirks.run(data, *operation, &row.source);
        if !quirks.matches(expected, &actual) {
            differences += &describe(*operation, expected, &actual);
            let wanted = (expected.text.as_deref().map(values), expected.is_error);
            fingerprinted += &format!(
                "{operation}{wanted:?}{:?}",
                (values(&actual.text), actual.broken.is_some())
            );
        }
    }
    if differences.is_empty() {
        return None;
    }
    Some(Mismatch {
        line: row.line,
        description: format!("  {}\n{differences}", printable(&row.text.replace('\t', " "))),
        fingerprint: sha256(fingerprinted.as_bytes())[..10].to_owned(),
    })
}

fn values(text: &[CodePoint]) -> Vec<u32> {
    text.iter().map(|cp| cp.value()).collect()
}

fn describe(operation: Operation, expected: &Expected, actual: &Actual) -> String {
    let quote = |text: &[_]| format!("\"{}\"", printable(&string(text)));
    let wanted = match (&expected.text, expected.is_error) {
        (Some(text), false) => quote(text),
        (Some(text), true) => format!("{} and an error", quote(text)),
        (None, _) => "an error".to_owned(),
    };
    let broken = actual.broken.map(|rule: Rule| format!(" and an error ({rule})"));
    format!(
        "  {operation}: expected {wanted}, got {}{}\n",
        quote(&actual.text),
        broken.unwrap_or_default()
    )
}
