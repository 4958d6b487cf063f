//! The digest of each input against the checkout's pin file.

use strum::IntoEnumIterator;

use crate::base::text::plural;
use crate::data::dataset::Source;
use crate::data::files::Input;
use crate::verify::{Cause, Mismatch, Outcome, Pins, Verification};
use crate::{DataFile, Dataset, Release, Version};

impl Pins {
    fn of(&self, file: DataFile, version: Version) -> Option<&String> {
        self.digests.get(&file.path(Release::Final(version)))
    }

    pub(crate) fn of_table(&self, version: Version) -> Option<&String> {
        self.of(DataFile::IdnaMappingTable, version)
    }
}

/// The inputs of `dataset`, each marked with whether `pins` has its digest.
pub(crate) fn marked_inputs(dataset: &Dataset, pins: Option<&Pins>) -> Vec<Input> {
    let mut inputs = dataset.inputs.clone();
    for input in &mut inputs {
        let pin = pins.and_then(|pins| pins.of(file_of(input)?, dataset.ucd.version));
        input.pinned = pin == Some(&input.sha256);
    }
    inputs
}

pub(crate) fn check(verification: &Verification, pins: &Pins) -> Outcome {
    let dataset = verification.dataset;
    let mut agreeing = 0;
    let mut differing = Vec::new();
    let mut unpinned = Vec::new();
    for input in &verification.inputs {
        let Some(file) = file_of(input) else { continue };
        if input.pinned {
            agreeing += 1;
        } else if is_from_table_option(dataset, file) {
            // Nobody expects their own copy of the table to be the pinned one.
        } else if pins.of(file, dataset.ucd.version).is_some() {
            differing.push(input.file.as_str());
        } else {
            unpinned.push(file);
        }
    }
    // An edit to the previous table could hide a breach of the stability promise.
    for previous in &verification.previous {
        if !previous.input.pinned && pins.of_table(previous.version).is_some() {
            differing.push(&previous.input.file);
        }
    }

    if !differing.is_empty() {
        let detail = format!("the digest is not the pinned one for {}", differing.join(", "));
        return match pins.mismatch {
            Mismatch::Finding => Outcome::Failed { detail },
            Mismatch::Partial => Outcome::not_run(Cause::Unpinned, detail),
        };
    }
    if !unpinned.is_empty() {
        return without_pins(dataset, pins, &unpinned);
    }
    if pins.is_previous_required
        && let Some(previous) = verification.previous.iter().find(|it| !it.input.pinned)
    {
        let detail = format!(
            "there is no pin for {}; `cargo xtask fetch {}` adds it",
            previous.input.file, previous.version
        );
        return Outcome::not_run(Cause::Unpinned, detail);
    }
    let detail = format!("the digests in {} for {}", pins.file, plural(agreeing, "file"));
    Outcome::Same { detail }
}

fn without_pins(dataset: &Dataset, pins: &Pins, unpinned: &[DataFile]) -> Outcome {
    let version = dataset.ucd.version;
    let names: Vec<_> = unpinned.iter().map(|file| file.name()).collect();
    let detail = format!(
        "{} has no digest for {}; `cargo xtask fetch {version}` adds what is missing",
        pins.file,
        names.join(", ")
    );
    let mut later_files = DataFile::iter().filter(|&file| is_new_since_first_release(file));
    let is_of_first_release = later_files.all(|file| pins.of(file, version).is_none())
        && unpinned.iter().all(|&file| is_new_since_first_release(file));
    Outcome::not_run(
        if is_of_first_release { Cause::OlderPinFile } else { Cause::Unpinned },
        detail,
    )
}

/// The first release did not read these files, so its pin files have none of them.
fn is_new_since_first_release(file: DataFile) -> bool {
    file.is_for_security_only()
        || file == DataFile::PropertyValueAliases
        || file.is_second_source() && file != DataFile::NormalizationTest
}

/// Whether `file` came from `--table`.
fn is_from_table_option(dataset: &Dataset, file: DataFile) -> bool {
    file == DataFile::IdnaMappingTable
        && matches!(&dataset.source, Source::Folder(folder) if folder.table().is_some())
}

fn file_of(input: &Input) -> Option<DataFile> {
    DataFile::iter().find(|file| file.name() == input.file)
}
