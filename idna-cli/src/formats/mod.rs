//! Finding and converting the names in CSV files, hosts files, zone files and free text.
//!
//! A reader only says where the names are, so the bytes around them cannot change. The rewriter
//! checks each reader against the greedy finder. This folder uses nothing else of the command,
//! which lets the fuzz target include it.

mod bytes;
mod csv;
mod extent;
mod finder;
mod hosts;
mod record;
mod rewriter;
mod scanner;
mod searcher;
mod text;
mod top_level;
mod zone;

pub(crate) use csv::{Column, CsvOptions, is_delimiter};
pub(crate) use extent::surely_labels;
pub(crate) use record::{find_ace_prefix, has_two_hyphens, is_plain_ascii};
pub(crate) use rewriter::{Batch, Converter, Note, Rewriter, Topic};
pub(crate) use scanner::{FileFormat, Scanner};
pub(crate) use searcher::Searcher;
pub(crate) use text::is_special_scheme;
pub(crate) use top_level::is_top_level;
