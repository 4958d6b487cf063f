//! `idna skeleton` prints a key for each name, which is the same for names that look alike.

use anyhow::Result;
use idna_security::text;

use super::names;
use crate::arguments::List;
use crate::arguments::confusable::Key;
use crate::commands::list::Record;
use crate::streams::Output;

pub(crate) fn run(key: Key, bidi: bool, list: &List, output: &mut Output) -> Result<()> {
    let of = if bidi { as_displayed } else { as_typed };
    names::for_each(list, output, |record, output| {
        let skeleton = record.output.map(|unicode| of(unicode, key));
        let record = Record { output: skeleton.as_deref(), ..record };
        record.write(list.format, output)?;
        record.report(output)
    })
}

/// The bidi skeleton. With `--loose`, it is the loose skeleton of the name in display order.
pub(super) fn as_displayed(unicode: &str, key: Key) -> String {
    as_typed(&text::display_order(names::without_root(unicode)), key)
}

fn as_typed(unicode: &str, key: Key) -> String {
    if key.loose { text::loose_skeleton(unicode) } else { text::skeleton(unicode) }
}
