//! The commands for names that look alike, which are built on `idna-security`.

mod display;
mod logs;
mod lookalikes;
mod names;
mod skeleton;

use anyhow::Result;
pub(super) use display::KeptLabel;

use crate::arguments::confusable::Confusable;
use crate::streams::Output;

pub(super) fn run(command: Confusable, output: &mut Output) -> Result<()> {
    match command {
        Confusable::Display { protection, list, file } => {
            let format = file.apply(output)?;
            let policy = display::Policy::new(&protection, &list, output)?;
            match format {
                Some(format) => logs::display(policy, &format, &list, output),
                None => display::run(&policy, &list, output),
            }
        }
        Confusable::Skeleton { key, bidi, list } => skeleton::run(key, bidi, &list, output),
        Confusable::Lookalikes { tables, list, file, .. } if !tables.lgr.is_empty() => {
            file.apply(output)?;
            super::registry::groups(&tables, &list, output)
        }
        Confusable::Lookalikes { of, suffix, key, list, file, .. } => {
            match (of, file.apply(output)?) {
                (Some(path), Some(format)) => {
                    logs::lookalikes(&path, suffix, format, &list, output)
                }
                (Some(path), None) => lookalikes::of(&path, suffix, &list, output),
                (None, _) => lookalikes::among(key, &list, output),
            }
        }
    }
}
