//! Reading the file of `--lgr`.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result};
use idna_lgr::{MAX_RULESET_BYTES, Ruleset};

use crate::escape;

pub(super) fn read(path: &Path) -> Result<Ruleset> {
    let name = escape::visible(&path.to_string_lossy());
    let mut bytes = Vec::new();
    // One byte past the limit is enough for the file to be refused.
    File::open(path)
        .and_then(|file| file.take(MAX_RULESET_BYTES as u64 + 1).read_to_end(&mut bytes))
        .with_context(|| format!("cannot read {name}"))?;
    Ruleset::from_xml(bytes).with_context(|| format!("cannot use the ruleset {name}"))
}
