//! IDNA2003, UTS #46 and IDNA2008 side by side (UTS #46 revision 12, table 4).

use std::collections::BTreeMap;

use super::markdown;
use crate::base::code_point::CodePoint;
use crate::base::text::count;
use crate::data::table::Category;
use crate::data::table::{Entry, Status};
use crate::data::ucd::GeneralCategory;
use crate::derive::idna2003::{Idna2003, Treatment, is_ldh};
use crate::derive::idna2008;
use crate::{Result, Ucd};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, strum::Display)]
enum Class {
    Valid,
    #[strum(to_string = "Mapped / Ignored")]
    Mapped,
    Deviation,
    Disallowed,
    /// Unassigned in Unicode 3.2: IDNA2003 looks it up but does not register it.
    LookupValid,
}

/// How IDNA2003, UTS #46 and IDNA2008, in that order, treat a code point.
type Pattern = [Class; 3];

const ROWS: [(char, Pattern); 11] = {
    use Class::*;
    [
        ('a', [Valid, Valid, Valid]),
        ('b', [Disallowed, Disallowed, Disallowed]),
        ('c', [Valid, Disallowed, Disallowed]),
        ('d', [Mapped, Disallowed, Disallowed]),
        ('e', [Mapped, Mapped, Disallowed]),
        ('f', [Valid, Valid, Disallowed]),
        ('g', [Mapped, Deviation, Valid]),
        ('h', [LookupValid, Valid, Valid]),
        ('i', [LookupValid, Disallowed, Disallowed]),
        ('j', [LookupValid, Valid, Disallowed]),
        ('k', [LookupValid, Mapped, Disallowed]),
    ]
};

pub(super) fn compare(ucd: &Ucd) -> Result<String> {
    let mut buckets = buckets(ucd)?;
    let row = |name: String, pattern: Pattern, members: Vec<CodePoint>| {
        let ends = [members.first(), members.last().filter(|_| members.len() > 1)];
        let samples: Vec<_> =
            ends.into_iter().flatten().map(|&cp| format!("{cp} {}", ucd.names.get(cp))).collect();
        let [idna2003, uts46, idna2008] = pattern.map(|class| class.to_string());
        vec![name, count(members.len()), idna2003, uts46, idna2008, samples.join("; ")]
    };
    let mut rows = vec![markdown::headings([
        "Row",
        "Count",
        "IDNA2003",
        "UTS #46",
        "IDNA2008",
        "First and last",
    ])];
    for (letter, pattern) in ROWS {
        rows.push(row(
            format!("({letter})"),
            pattern,
            buckets.remove(&pattern).unwrap_or_default(),
        ));
    }
    for (pattern, members) in buckets {
        rows.push(row("other".to_owned(), pattern, members));
    }
    Ok(format!(
        "## IDNA2003, UTS #46 and IDNA2008 in Unicode {}\n\n\
         The rows of UTS #46 revision 12, table 4, on the derived tables with UseSTD3ASCIIRules.\n\
         Left out: ASCII, and unassigned, control, private-use and surrogate code points.\n\n{}",
        ucd.version,
        markdown::table(&rows)
    ))
}

fn buckets(ucd: &Ucd) -> Result<BTreeMap<Pattern, Vec<CodePoint>>> {
    use GeneralCategory::{Cc, Cn, Co, Cs};
    let idna2003 = Idna2003::new(ucd)?;
    let uts46 = crate::derive(ucd)?;
    let idna2008 = idna2008::derive(ucd)?;
    let counted =
        |&cp: &CodePoint| !cp.is_ascii() && !matches!(ucd.general_category[cp], Cn | Cc | Co | Cs);
    let mut buckets: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for cp in CodePoint::all().filter(counted) {
        let pattern = [
            under_idna2003(&idna2003, cp),
            under_uts46(uts46.table.get(cp)),
            under_idna2008(idna2008.categories[cp]),
        ];
        buckets.entry(pattern).or_default().push(cp);
    }
    Ok(buckets)
}

fn under_idna2003(idna2003: &Idna2003, cp: CodePoint) -> Class {
    match idna2003.treatment(cp, true) {
        // RFC 3490, 3.1, treats every label separator as a full stop.
        _ if crate::derive::is_label_separator(cp) => Class::Mapped,
        Treatment::Valid => Class::Valid,
        Treatment::Mapped(_) => Class::Mapped,
        Treatment::Prohibited => Class::Disallowed,
        Treatment::Unassigned => Class::LookupValid,
    }
}

/// Since 16.0.0 the STD3 rules are not in the table, so they are applied to the mapping here.
fn under_uts46(entry: Entry) -> Class {
    let breaks_std3 = |&cp: &CodePoint| cp.is_ascii() && !is_ldh(cp) && cp != CodePoint::of('.');
    match entry.status {
        Status::Valid => Class::Valid,
        Status::Deviation => Class::Deviation,
        Status::Mapped | Status::Ignored if !entry.mapping.iter().any(breaks_std3) => Class::Mapped,
        _ => Class::Disallowed,
    }
}

fn under_idna2008(category: Category) -> Class {
    match category {
        Category::Pvalid | Category::ContextJ | Category::ContextO => Class::Valid,
        Category::Disallowed | Category::Unassigned => Class::Disallowed,
    }
}
