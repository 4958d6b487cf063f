//! Seeded single edits to a data file, each of which leaves a row that looks right.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use fastrand::Rng;
use idna_gen::DataFile;

const MISSING: &str = "# @missing:";

/// One row of a file, before and after.
#[derive(Debug)]
pub(super) struct Edit {
    pub(super) file: DataFile,
    pub(super) line: usize,
    pub(super) old: String,
    /// Empty if the row is deleted.
    pub(super) new: String,
    /// The code points whose value changes. `None` for a default, and for a row that names none.
    pub(super) touched: Option<RangeInclusive<u32>>,
}

impl Edit {
    /// The totals are left out where a file may lack them, so that the edit reaches the checks.
    pub(super) fn applied_to(&self, text: &str) -> Vec<u8> {
        let needs_totals =
            matches!(self.file, DataFile::IdentifierStatus | DataFile::IdentifierType);
        let is_kept = |line: &&str| needs_totals || !line.starts_with("# Total code points");
        let lines = (1..).zip(text.lines());
        let lines = lines.map(|(line, old)| if line == self.line { &self.new } else { old });
        lines.filter(is_kept).flat_map(|line| [line, "\n"]).collect::<String>().into_bytes()
    }
}

/// A line's number and its fields.
type Row<'a> = (usize, Vec<&'a str>);

/// The rows of one file, in classes, so that a rare kind of row is edited as often as a common one.
pub(super) struct Editor<'a> {
    file: DataFile,
    classes: Vec<Vec<Row<'a>>>,
}

impl<'a> Editor<'a> {
    /// `None` if the file has no rows.
    pub(super) fn new(file: DataFile, text: &'a str) -> Option<Self> {
        let mut classes = BTreeMap::<_, Vec<_>>::new();
        for (line, text) in (1..).zip(text.lines()) {
            let data =
                if text.starts_with(MISSING) { text } else { text.split('#').next().unwrap() };
            let fields: Vec<_> = data.split(';').map(str::trim).collect();
            let class = match file {
                DataFile::UnicodeData | DataFile::ArabicShaping => fields.get(2),
                DataFile::PropertyValueAliases => {
                    fields.first().filter(|&&property| property == "sc")
                }
                _ => fields.get(1),
            };
            if !fields[0].is_empty() {
                classes
                    .entry((class.copied(), text.starts_with(MISSING)))
                    .or_default()
                    .push((line, fields));
            }
        }
        (!classes.is_empty()).then(|| Self { file, classes: classes.into_values().collect() })
    }

    /// Most edits give a field the value that it has in another row. The others delete a row, or
    /// move the end of its range by one.
    pub(super) fn edit(&self, rng: &mut Rng) -> Edit {
        let (line, fields) = self.row(rng);
        let range = range_of(fields[0]);
        let old = fields.join(";");
        let (new, touched) = match (rng.u8(..6), &range) {
            (0, _) => (String::new(), range),
            (1, Some(span)) if self.file != DataFile::UnicodeData => {
                let first = *span.start();
                let last = *span.end();
                let (end, moved) =
                    if first < last { (last - 1, last) } else { (last + 1, last + 1) };
                (
                    old.replacen(fields[0], &format!("{first:04X}..{end:04X}"), 1),
                    Some(moved..=moved),
                )
            }
            _ => (self.with_other_value(fields, rng).unwrap_or_default(), range),
        };
        Edit { file: self.file, line: *line, old, new, touched }
    }

    fn row(&self, rng: &mut Rng) -> &Row<'a> {
        let class = rng.choice(&self.classes).unwrap();
        rng.choice(class).unwrap()
    }

    fn with_other_value(&self, fields: &[&'a str], rng: &mut Rng) -> Option<String> {
        // In UnicodeData.txt these are the category, the two classes and the decomposition.
        let columns = if self.file == DataFile::UnicodeData { 2..6 } else { 1..fields.len() };
        (0..100).find_map(|_| {
            let column = rng.choice(columns.clone())?;
            let mut fields = fields.to_vec();
            fields[column] = self.row(rng).1.get(column).filter(|&&it| it != fields[column])?;
            Some(fields.join(";"))
        })
    }
}

pub(super) fn range_of(field: &str) -> Option<RangeInclusive<u32>> {
    let (first, last) = field.split_once("..").unwrap_or((field, field));
    Some(u32::from_str_radix(first, 16).ok()?..=u32::from_str_radix(last, 16).ok()?)
}
