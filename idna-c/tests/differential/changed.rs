//! The code points that Unicode has changed since the versions in Debian 12's libidn2.
//!
//! They are found by comparing our tables with Unicode's older files, not from libidn2's answers.

use std::ops::RangeInclusive;

use idna_core::idna2008::category;
use idna_core::{Status, status};
use idna_tables::bidi_class;

use crate::call::variable;

const MAPPING_TABLE: &str = "idna/14.0.0/IdnaMappingTable.txt";
const CATEGORIES: &str = "idna/idna2008derived/Idna2008-12.0.0.txt";
const UNICODE_DATA: &str = "14.0.0/ucd/UnicodeData.txt";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Change {
    None,
    /// It has another status, mapping, category or bidi class now.
    Changed,
    /// It has not changed, and maps to ASCII that STD3 forbids.
    MapsToPunctuation,
}

pub(crate) struct Changes(pub(crate) Vec<Change>);

impl Changes {
    pub(crate) fn read() -> Self {
        let mut changes = vec![Change::None; 0x11_0000];
        for_each_row(MAPPING_TABLE, |c, fields| {
            changes[c as usize] = mapping_change(c, fields);
        });
        for_each_row(CATEGORIES, |c, fields| {
            if !format!("{:?}", category(c)).eq_ignore_ascii_case(fields[0]) {
                changes[c as usize] = Change::Changed;
            }
        });
        for_each_row(UNICODE_DATA, |c, fields| {
            if bidi_class(c).short_name() != fields[3] {
                changes[c as usize] = Change::Changed;
            }
        });
        Self(changes)
    }

    pub(crate) fn any(&self, text: &str, change: Change) -> bool {
        text.chars().any(|c| self.0[c as usize] == change)
    }
}

fn mapping_change(c: char, fields: &[&str]) -> Change {
    let old = || fields[1].split_whitespace().filter_map(|hex| char::from_u32(number(hex)));
    match (fields[0], status(c)) {
        ("valid", Status::Valid)
        | ("ignored", Status::Ignored)
        | ("disallowed", Status::Disallowed) => Change::None,
        ("disallowed_STD3_valid", Status::Valid) if c.is_ascii() => Change::None,
        ("mapped", Status::Mapped(new)) | ("deviation", Status::Deviation(new))
            if new.chars().eq(old()) =>
        {
            Change::None
        }
        ("disallowed_STD3_mapped", Status::Mapped(new)) if new.chars().eq(old()) => {
            Change::MapsToPunctuation
        }
        _ => Change::Changed,
    }
}

fn for_each_row(path: &str, mut take: impl FnMut(char, &[&str])) {
    for line in unicode_file(path).lines() {
        let fields: Vec<_> = line.split('#').next().unwrap().split(';').map(str::trim).collect();
        if fields.len() > 1 {
            for c in range(fields[0]).filter_map(char::from_u32) {
                take(c, &fields[1..]);
            }
        }
    }
}

pub(crate) fn unicode_file(path: &str) -> String {
    let path = format!("{}/{path}", variable("UCD_MIRROR"));
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn range(field: &str) -> RangeInclusive<u32> {
    let (first, last) = field.split_once("..").unwrap_or((field, field));
    number(first)..=number(last)
}

pub(crate) fn number(hex: &str) -> u32 {
    u32::from_str_radix(hex, 16).unwrap()
}
