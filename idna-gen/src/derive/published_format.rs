//! Derived tables in the formats of IdnaMappingTable.txt (UTS #46, table 2b) and Idna2008.txt.

use std::collections::BTreeSet;

use super::Derivation;
use crate::base::code_point::{CodePoint, Range, runs};
use crate::data::table::{Entry, Idna2008Status};
use crate::derive::idna2008;
use crate::{Result, Ucd, Version};

impl Derivation {
    /// The table as IdnaMappingTable.txt would have it, row for row, with the deciding step in each
    /// comment.
    ///
    /// The IDNA2008 status field is there if `ucd` has the properties that it needs.
    pub fn to_published_format(&self, ucd: &Ucd) -> String {
        let mut text = format!(
            "# IdnaMappingTable.txt\n# Version: {}\n# Derived from the UCD by idna-gen: UTS #46 {}.\n",
            ucd.version, self.rules
        );
        let categories = idna2008::derive(ucd);
        if let Err(absent) = &categories {
            text += &format!(
                "# Without the IDNA2008 status field, which needs {}.\n",
                absent.file.name()
            );
        }
        let mark = |cp| match &categories {
            Ok(derived) => {
                idna2008::status(ucd.version, cp, self.table.statuses[cp], derived.categories[cp])
            }
            Err(_) => Idna2008Status::Unmarked,
        };
        let values = CodePoint::all()
            .map(|cp| (cp, (self.table.get(cp), mark(cp), row_boundary_key(ucd, cp))));
        for (range, (entry, mark, _)) in runs(values) {
            let line = format!(
                "{:<42} # {:<8} {}",
                fields(range, entry, mark),
                self.steps_in(range),
                ucd.names.of_range(range)
            );
            text += line.trim_end();
            text.push('\n');
        }
        text + &format!("\n# Total code points: {}\n", CodePoint::COUNT)
    }

    /// The code points of one row may owe the same status to different steps.
    fn steps_in(&self, range: Range) -> String {
        let steps: BTreeSet<_> = range.iter().map(|cp| self.decided_by[cp]).collect();
        steps.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
    }
}

impl Ucd {
    /// Derives the IDNA2008 categories, and gives them as Idna2008.txt would have them, with the
    /// same ranges, spacing and character names.
    #[doc(hidden)]
    pub fn to_idna2008_format(&self) -> Result<String> {
        let categories = idna2008::derive(self)?.categories;
        let mut text = format!(
            "# Idna2008-{}.txt\n# Derived from the UCD by idna-gen: RFC 5892, section 3.\n\n",
            self.version
        );
        for (range, category) in runs(CodePoint::all().map(|cp| (cp, categories[cp]))) {
            let mut names = self.name_or_label(range.first);
            if range.len() > 1 {
                names += &format!("..{}", self.name_or_label(range.last));
            }
            text += &format!("{:<12}; {category:<11} # {names}\n", hex_range(range));
        }
        Ok(text + "\n# EOF\n")
    }
}

/// The published table starts a new row wherever this value changes, even if the status does not.
/// It is the Age of `cp`, and whether `cp` is a noncharacter.
fn row_boundary_key(ucd: &Ucd, cp: CodePoint) -> (Option<Version>, bool) {
    (ucd.age.0.as_ref().ok().and_then(|ages| ages[cp]), ucd.prop_list.noncharacter.contains(cp))
}

fn fields(range: Range, entry: Entry, mark: Idna2008Status) -> String {
    let mut fields = format!("{:<14}; {:<10}", hex_range(range), entry.status);
    if entry.status.has_mapping() {
        fields += &format!(" ; {}", entry.mapping.iter().map(hex).collect::<Vec<_>>().join(" "));
    } else if mark != Idna2008Status::Unmarked {
        fields += &format!(" ;      ; {mark}");
    }
    fields
}

fn hex_range(range: Range) -> String {
    if range.len() == 1 {
        return hex(&range.first);
    }
    format!("{}..{}", hex(&range.first), hex(&range.last))
}

fn hex(cp: &CodePoint) -> String {
    format!("{:04X}", cp.value())
}
