//! `--in` and the options that go with it.

use anyhow::{Result, ensure};
use clap::builder::Resettable;
use clap::{Arg, Args, ValueEnum};
use idna_core::Profile;

use crate::characters;
use crate::formats::{Column, CsvOptions, FileFormat, Syntax, TopLevelDomains, is_delimiter};
use crate::streams::Output;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum FormatName {
    /// The chosen columns of a table with commas, semicolons or tabs
    Csv,
    /// The names after each address of a hosts file
    Hosts,
    /// The owners and the names in the record data of a DNS zone file
    Zone,
    /// The hosts in URLs, mail addresses and filter rules, and bare names in logs and prose
    Text,
}

#[derive(Args)]
#[command(next_help_heading = "Names within a file")]
pub(crate) struct FileOptions {
    /// Convert the names within a file of this format, and copy everything else unchanged
    #[arg(id = "in", long, value_name = "FORMAT", conflicts_with = "json")]
    format: Option<FormatName>,
    /// A CSV column of names, URLs or mail addresses: its header in any case, or its number from 1. It may be repeated
    #[arg(long, value_parser = column)]
    column: Vec<Column>,
    /// The CSV delimiter, if the one that is detected is wrong. Write "tab" for a tab
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    delimiter: Option<u8>,
    /// Take the first CSV row as data, even if it looks like a header
    #[arg(long)]
    no_header: bool,
    /// Also treat NAME as a top-level domain, such as that of a private network. It may be repeated
    #[arg(long, value_name = "NAME", value_parser = top_level_domain, value_delimiter = ',')]
    tld: Vec<String>,
    /// Exit with 1 after a warning, such as that a possible name was left as it is
    #[arg(long)]
    deny_warnings: bool,
}

impl FileOptions {
    /// Passes `--deny-warnings` to `output`, and returns the format, or `None` if the input is a
    /// list.
    pub(crate) fn apply(self, output: &mut Output) -> Result<Option<FileFormat>> {
        output.deny_warnings(self.deny_warnings);
        self.format()
    }

    fn format(self) -> Result<Option<FileFormat>> {
        let Self { format, column: columns, delimiter, no_header: has_no_header, tld, .. } = self;
        ensure!(
            format == Some(FormatName::Csv)
                || columns.is_empty() && delimiter.is_none() && !has_no_header,
            "--column, --delimiter and --no-header need --in csv"
        );
        ensure!(
            !(has_no_header && columns.iter().any(|column| matches!(column, Column::Header(_)))),
            "with --no-header, give --column a number"
        );
        ensure!(format.is_some() || tld.is_empty(), "--tld needs --in");
        let syntax = match format {
            None => return Ok(None),
            Some(FormatName::Csv) => Syntax::Csv(CsvOptions {
                columns,
                delimiter,
                has_no_header,
                takes_whole_cells: false,
            }),
            Some(FormatName::Hosts) => Syntax::Hosts,
            Some(FormatName::Zone) => Syntax::Zone,
            Some(FormatName::Text) => Syntax::Text,
        };
        Ok(Some(FileFormat { syntax, tlds: TopLevelDomains { added: tld } }))
    }
}

/// Adapts `--in` to `lookalikes`, which only searches the file, and may print JSON.
pub(super) fn searched(format: Arg) -> Arg {
    let help = "Search a whole file, such as a log, and also print the line number of each name. FORMAT is text, csv, hosts or zone";
    format
        .help(help)
        .hide_possible_values(true)
        .conflicts_with(Resettable::Reset)
        .requires("of")
        .conflicts_with("loose")
}

fn column(text: &str) -> Result<Column, &'static str> {
    match text.parse::<usize>() {
        _ if characters::trim(text).is_empty() => Err("give a header or a number"),
        Ok(number) => number.checked_sub(1).map(Column::Index).ok_or("columns count from 1"),
        Err(_) => Ok(Column::Header(text.into())),
    }
}

/// The Unicode form of one label, which may be written as `.intern` or `*.intern`.
fn top_level_domain(text: &str) -> Result<String, String> {
    let label = characters::trim(text).trim_start_matches("*.").trim_matches('.');
    let unicode = Profile::STRICT.try_to_unicode(label).map_err(|error| error.to_string())?;
    match unicode.rsplit_once('.') {
        Some((_, last)) => Err(format!("give only the last label, as in --tld {last}")),
        None if unicode.is_empty() => Err("give a label, as in --tld intern".into()),
        None => Ok(unicode.into()),
    }
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if is_delimiter(byte) => Ok(byte),
        _ => Err("give \"tab\", or one ASCII punctuation mark that is not part of names"),
    }
}
