//! Seeded damage of the kinds that disks, downloads and merges cause.

use std::ops::Range;

use fastrand::Rng;
use idna_gen::DataFile;

/// What has happened to a stretch of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    LostRow,
    ZeroedBlock,
    /// The end is lost, from the start of a row on.
    Cut,
}

#[derive(Debug)]
pub(super) struct Damage {
    pub(super) file: DataFile,
    pub(super) kind: Kind,
    bytes: Range<usize>,
}

impl Damage {
    /// One of each kind, unless the file has no rows.
    pub(super) fn of_each_kind(file: DataFile, text: &str, rng: &mut Rng) -> Vec<Self> {
        let rows = rows(text);
        let damage = |kind| {
            let row = rng.choice(&rows)?.clone();
            // From the end of a row on, zeros fall into its comment, where no parser looks.
            let bytes = match kind {
                Kind::LostRow => row,
                Kind::ZeroedBlock => row.end - 1..text.len().min(row.end + 511),
                Kind::Cut => row.start..text.len(),
            };
            Some(Self { file, kind, bytes })
        };
        [Kind::LostRow, Kind::ZeroedBlock, Kind::Cut].into_iter().filter_map(damage).collect()
    }

    pub(super) fn applied_to(&self, text: &str) -> Vec<u8> {
        let zeros = if self.kind == Kind::ZeroedBlock { self.bytes.len() } else { 0 };
        let mut bytes = text.as_bytes().to_vec();
        bytes.splice(self.bytes.clone(), vec![0; zeros]);
        bytes
    }
}

/// The bytes of each line that holds data.
fn rows(text: &str) -> Vec<Range<usize>> {
    let mut rows = Vec::new();
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        if !line.split('#').next().unwrap().trim_start_matches('\u{FEFF}').trim().is_empty() {
            rows.push(start..start + line.len());
        }
        start += line.len();
    }
    rows
}
