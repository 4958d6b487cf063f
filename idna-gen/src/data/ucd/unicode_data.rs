//! Parsing UnicodeData.txt. The `ucd-parse` crate parses only the rows that have a decomposition,
//! because its regular expression is slow. The other rows are split into fields here.

use super::{BidiClass, GeneralCategory, Names};
use crate::base::code_point::{CodePoint, CodePointMap, Range, SparseMap};
use crate::data::files::{Document, Row};
use crate::data::ucd::normalize::Decomposition;
use crate::{Result, Version};

/// How the names of the two rows of a range end (UAX #44, 4.2.3).
const FIRST: &str = ", First>";
const LAST: &str = ", Last>";

pub(super) struct UnicodeData {
    pub(super) names: Names,
    pub(super) general_category: CodePointMap<GeneralCategory>,
    pub(super) combining_class: CodePointMap<u8>,
    pub(super) bidi_class: CodePointMap<Option<BidiClass>>,
    pub(super) decompositions: SparseMap<Decomposition>,
}

impl UnicodeData {
    pub(super) fn parse(document: &Document) -> Result<Self> {
        let mut data = Self {
            names: Names::default(),
            general_category: CodePointMap::filled(GeneralCategory::Cn),
            combining_class: CodePointMap::filled(0),
            bidi_class: CodePointMap::filled(None),
            decompositions: SparseMap::default(),
        };
        let mut rows = document.rows();
        while let Some(row) = rows.next() {
            let (first, name) = code_point_and_name(&row)?;
            let mut last = first;
            if name.ends_with(FIRST) {
                last = end_of_range(&row, first, rows.next())?;
            }
            data.add(&row, Range { first, last }, name)?;
        }
        Ok(data)
    }

    fn add(&mut self, row: &Row, range: Range, name: &str) -> Result<()> {
        if self.names.0.last().is_some_and(|(previous, _)| previous.last >= range.first) {
            return Err(row.error(format!("{} is repeated or out of order", range.first)));
        }
        self.names.0.push((range, name.replace(FIRST, ">")));
        self.general_category.fill(range, row.value(2, "General_Category")?);
        self.combining_class.fill(range, row.value(3, "Canonical_Combining_Class")?);
        self.bidi_class.fill(range, Some(row.value(4, "Bidi_Class")?));
        if !row.field(5).is_empty() {
            let parsed: ucd_parse::UnicodeData = row.parse()?;
            self.decompositions.insert(range.first, decomposition(row, &parsed.decomposition)?);
        }
        Ok(())
    }

    /// Fails unless the file lists the same code points as DerivedAge.txt. It has no header, so
    /// this is the only way to tell its version.
    pub(super) fn check_repertoire(
        &self,
        document: &Document,
        age: &CodePointMap<Option<Version>>,
        is_noncharacter: impl Fn(CodePoint) -> bool,
    ) -> Result<()> {
        let listed = |cp| self.general_category[cp] != GeneralCategory::Cn;
        let differs = |&cp: &CodePoint| listed(cp) != age[cp].is_some() && !is_noncharacter(cp);
        let Some(cp) = CodePoint::all().find(differs) else { return Ok(()) };
        let cause = match age[cp] {
            Some(age) => format!("{cp} is missing, which DerivedAge.txt has since {age}"),
            None => format!("{cp} is listed, which DerivedAge.txt does not have"),
        };
        let row = document.rows().find(|row| row.range().is_ok_and(|range| range.first >= cp));
        let cause = format!("mixed versions or a damaged file: {cause}");
        Err(row.map_or_else(|| document.error_at_end(&cause), |row| row.error(&cause)))
    }
}

fn code_point_and_name<'a>(row: &'a Row) -> Result<(CodePoint, &'a str)> {
    let found = row.field_count();
    let name = row.field(1);
    if found != 15 {
        return Err(row.error(format!("expected 15 fields between semicolons, and found {found}")));
    }
    if name.is_empty() || !name.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return Err(row.error("a character name is empty, or is not printable ASCII"));
    }
    Ok((row.value(0, "code point")?, name))
}

fn end_of_range(row: &Row, first: CodePoint, next: Option<Row>) -> Result<CodePoint> {
    let Some(end) = next else { return Err(row.error("a range has no end")) };
    let (last, name) = code_point_and_name(&end)?;
    if !name.ends_with(LAST) || last <= first {
        return Err(row.error("a range has no end"));
    }
    if !row.fields().skip(2).eq(end.fields().skip(2)) {
        return Err(end.error("the end of a range has other values than its start"));
    }
    Ok(last)
}

fn decomposition(row: &Row, parsed: &ucd_parse::UnicodeDataDecomposition) -> Result<Decomposition> {
    if parsed.mapping().iter().any(|cp| cp.scalar().is_none()) {
        return Err(row.error("a decomposition holds a surrogate"));
    }
    let mapping: Vec<CodePoint> = parsed.mapping().iter().map(|&cp| cp.into()).collect();
    match (parsed.is_canonical(), mapping.as_slice()) {
        (false, [_, ..]) => Ok(Decomposition::Compatibility(mapping)),
        (true, &[only]) => Ok(Decomposition::Singleton(only)),
        (true, &[first, second]) => Ok(Decomposition::Pair(first, second)),
        _ => Err(row.error("a decomposition is empty, or canonical and longer than two")),
    }
}
