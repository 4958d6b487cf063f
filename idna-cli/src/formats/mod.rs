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

pub use crate::url::is_special_scheme;
pub use csv::{Column, CsvOptions, is_delimiter};
pub use extent::surely_labels;
pub use record::{find_ace_prefix, has_two_hyphens, is_plain_ascii};
pub use rewriter::{Batch, Converter, Note, Rewriter, Topic};
pub use scanner::{FileFormat, Scanner};
pub use searcher::Searcher;
pub use top_level::is_top_level;
