//! Finding and converting the names in CSV files, hosts files, zone files and running text.
//!
//! The reader of each format only says where the names are, so the bytes around them cannot change.
//! `lexer` finds everything that could be a name, whatever the format. `rewriter` compares the two,
//! and `searcher` hands all that the lexer finds to its caller.

mod byte_set;
mod csv;
mod hosts;
mod lexer;
mod record;
mod rewriter;
mod scanner;
mod searcher;
mod text;
mod top_level;
mod zone;

pub use csv::{Column, CsvOptions, is_delimiter};
pub use record::find_ace_prefix;
pub use rewriter::{Batch, Converter, Note, Rewriter, Topic};
pub use scanner::{FileFormat, Scanner, Syntax};
pub use searcher::Searcher;
pub use top_level::{TopLevelDomains, is_top_level};
