//! Reading a data file line by line. Every parser uses this, so every error names its file and
//! line.

mod defaults;
mod ending;
mod fields;
mod row;
mod totals;

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use regex::Regex;
use sha2::{Digest, Sha256};

pub(crate) use row::Row;

use super::{DataFile, archive};
use crate::base::code_point::{CodePoint, Range};
use crate::{Error, Release, Result, Version};

/// The SHA-256 digest of `bytes`, as `sha256sum` prints it.
pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl DataFile {
    /// Checks that `bytes` look like a whole copy of this file, without parsing the rows.
    pub fn check(self, release: Release, bytes: &[u8]) -> Result<()> {
        Document::new(self, self.name().into(), bytes).check(release)?;
        Ok(())
    }

    /// Whether `bytes` end as only a whole copy of this file can. Some files have no such mark.
    #[doc(hidden)]
    pub fn has_end_mark(self, bytes: &[u8]) -> bool {
        ending::is_marked(&Document::new(self, self.name().into(), bytes))
    }
}

/// The text of one file.
pub(crate) struct Document {
    file: DataFile,
    path: PathBuf,
    text: String,
    pub(crate) sha256: String,
}

impl Document {
    /// Decodes UTF-8, or UTF-16 with a byte-order mark, and accepts any line ending. Bytes that are
    /// not UTF-8 are harmless in a comment, and fail the row's own parser anywhere else.
    pub(crate) fn new(file: DataFile, path: PathBuf, bytes: &[u8]) -> Self {
        let mut text = match std::str::from_utf8(bytes) {
            Ok(text) => text.strip_prefix('\u{FEFF}').unwrap_or(text).to_owned(),
            Err(_) => encoding_rs::UTF_8.decode(bytes).0.into_owned(),
        };
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Self { file, path, text, sha256: sha256(bytes) }
    }

    pub(crate) fn read(file: DataFile, path: &Path) -> Result<Self> {
        Ok(Self::new(file, path.to_owned(), &archive::read_file(path)?))
    }

    /// Checks that the file is whole and of `release`. Returns the version that it names.
    pub(crate) fn check(&self, release: Release) -> Result<Option<Version>> {
        if self.text.trim_start().starts_with('<') {
            return Err(self.error(1, "this is a web page, not a Unicode data file"));
        }
        if self.text.trim().is_empty() {
            return Err(self.error(1, "the file is empty"));
        }
        self.check_no_zeros()?;
        let header = self.header_version()?;
        if let Some((line, found)) = header
            && let Release::Final(wanted) = release
            && found != wanted
        {
            let cause = format!("mixed versions: this file is of Unicode {found}, not {wanted}");
            return Err(self.error(line, cause));
        }
        let version = header.map(|(_, version)| version);
        ending::check(self, version)?;
        totals::check(self)?;
        Ok(version)
    }

    /// Checks that no row holds something that the parser of this file would pass over.
    pub(crate) fn check_format(&self) -> Result<()> {
        fields::check(self)?;
        defaults::check(self)
    }

    /// `# Name-17.0.0.txt` or `# Version: 17.0.0`, with its line. UnicodeData.txt has no header.
    fn header_version(&self) -> Result<Option<(usize, Version)>> {
        static VERSION: LazyLock<Regex> = LazyLock::new(|| {
            Regex::new(r"^#\s*(?:Version:?\s*|\w+-)([0-9]+\.[0-9]+\.[0-9]+)")
                .expect("a valid regex")
        });
        if self.file == DataFile::UnicodeData || self.file == DataFile::IdnaTest {
            return Ok(None);
        }
        let mut header = self.lines().take_while(|(_, line)| data_of(line).is_empty());
        let named = header.find_map(|(number, line)| Some((number, VERSION.captures(line)?)));
        // The test files name their version only from 16.0.0 on.
        if named.is_none() && self.file == DataFile::IdnaTestV2 {
            return Ok(None);
        }
        let (line, captures) =
            named.ok_or_else(|| self.error(1, "the header names no Unicode version"))?;
        Ok(Some((line, captures[1].parse().map_err(|cause| self.error(line, cause))?)))
    }

    /// A crash or a bad disk can overwrite part of a file with zero bytes. If that part started in
    /// a comment, the rows that it replaced would vanish without a parse error.
    fn check_no_zeros(&self) -> Result<()> {
        let Some(at) = self.text.find('\0') else { return Ok(()) };
        let cause = "zero bytes: the file is damaged, or is UTF-16 with no byte-order mark";
        Err(self.error(self.text[..=at].lines().count(), cause))
    }

    /// Every line as it stands, with its number.
    pub(crate) fn raw_lines(&self) -> impl Iterator<Item = (usize, &str)> {
        (1..).zip(self.text.lines())
    }

    fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        self.raw_lines().map(|(number, line)| (number, line.trim()))
    }

    /// The lines that hold data, without their comments.
    pub(crate) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let rows =
            self.lines().map(|(line, text)| Row { document: self, line, text: data_of(text) });
        rows.filter(|row| !row.text.is_empty())
    }

    /// Visits the rows of a file that must list every code point once, in order.
    pub(crate) fn for_each_range(
        &self,
        mut visit: impl FnMut(&Row, Range) -> Result<()>,
    ) -> Result<()> {
        let mut expected = CodePoint::new(0);
        for row in self.rows() {
            let range = row.range()?;
            match expected {
                Some(cp) if cp == range.first => visit(&row, range)?,
                Some(cp) if cp < range.first => {
                    return Err(row.error(format!("a gap: no row for {cp} comes before {range}")));
                }
                _ => return Err(row.error(format!("{range} overlaps an earlier row"))),
            }
            expected = CodePoint::new(range.last.value() + 1);
        }
        match expected {
            Some(cp) => Err(self.error_at_end(format!("the file is truncated: no row for {cp}"))),
            None => Ok(()),
        }
    }

    /// The `@missing` lines, which give the values of unlisted code points (UAX #44, 4.2.10).
    pub(crate) fn missing_rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.lines().filter_map(|(line, text)| {
            let text = text.strip_prefix('#')?.trim_start().strip_prefix("@missing:")?;
            Some(Row { document: self, line, text: data_of(text) })
        })
    }

    pub(crate) fn error(&self, line: usize, cause: impl ToString) -> Error {
        Error::damaged(&self.path, line, cause)
    }

    pub(crate) fn error_at_end(&self, cause: impl ToString) -> Error {
        self.error(self.text.lines().count(), cause)
    }
}

fn data_of(line: &str) -> &str {
    line.split_once('#').map_or(line, |(data, _)| data).trim()
}
