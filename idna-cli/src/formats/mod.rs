//! Finding and converting the names in CSV files, hosts files, zone files and running text.
//!
//! Each format has a reader, which only says where the names are. `lexer` separately finds every
//! *candidate*: text that could be a name in any format. `rewriter` converts the reader's names and
//! reports the candidates that the reader passed over. `searcher` gives them all to `lookalikes`.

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
