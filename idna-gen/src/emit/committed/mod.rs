//! Checking what a checkout ships: that each generated file is what the generator emits, and that
//! the crates that are compiled from them return the generator's values.

pub(crate) mod listing;
pub(crate) mod values;

use std::path::Path;

use super::header::{Follow, Header};
use super::render;
use crate::base::error::printable;
use crate::base::parallel;
use crate::verify::{Check, Outcome, Shipped, ShippedTables, Subject, TestRun};
use crate::{DataFile, Error, Result, Verification, Version};
use listing::Listing;

/// A crate that has generated tables.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Crate {
    Tables,
    Security,
}

impl Verification<'_> {
    /// Adds the check that the file at `path` is what the generator emits for idna-tables.
    pub fn check_tables(&mut self, path: &Path) -> Result<()> {
        self.check_shipped(&Shipped { core: Some(ShippedTables::at(path)), ..Shipped::default() })
    }

    /// Adds a check for each part of `shipped` that is given.
    #[doc(hidden)]
    pub fn check_shipped(&mut self, shipped: &Shipped) -> Result<()> {
        let check = |owner, tables: &Option<ShippedTables>| {
            tables.as_ref().map_or(Ok(Vec::new()), |tables| check_crate(self, owner, tables))
        };
        let (core, security) = parallel::join(
            || check(Crate::Tables, &shipped.core),
            || check(Crate::Security, &shipped.security),
        );
        let mut checks = Vec::from_iter(core?.into_iter().chain(security?));
        checks.sort_by_key(|check| check.subject as u8);
        self.checks.extend(checks);
        if let Some(run) = &shipped.conformance {
            let outcome =
                run.outcome(|summary| Ok(Outcome::Same { detail: printable(summary) }))?;
            self.checks.push(Check { subject: Subject::Conformance, outcome });
        }
        Ok(())
    }
}

fn check_crate(
    verification: &Verification,
    owner: Crate,
    tables: &ShippedTables,
) -> Result<Vec<Check>> {
    let [of_file, of_compiled] = match owner {
        Crate::Tables => [Subject::GeneratedTables, Subject::CompiledTables],
        Crate::Security => [Subject::SecurityTables, Subject::CompiledSecurity],
    };
    let (text, name) = (read(&tables.file)?, printable(&tables.file.to_string_lossy()));
    let header = Header::parse(&text);
    let outcome = file_outcome(verification, owner, &header, &text, &name)?;
    let mut checks = vec![Check { subject: of_file, outcome }];
    if let Some(run) = &tables.listing {
        let outcome = compiled_outcome(verification, owner, &header, run)?;
        checks.push(Check { subject: of_compiled, outcome });
    }
    Ok(checks)
}

fn file_outcome(
    verification: &Verification,
    owner: Crate,
    header: &Header,
    text: &str,
    name: &str,
) -> Result<Outcome> {
    let failed = |cause: &str| Outcome::Failed {
        detail: format!("{name} {cause}; `cargo xtask bump VERSION` rewrites it"),
    };
    let (true, Some(version)) = (header.is_intact, header.version) else {
        return Ok(failed("was edited after it was generated"));
    };
    if let Some(why) = obstacle(verification, owner, version, header.follow) {
        let detail = format!("{why}; {name} is of Unicode {version}, and matches its own checksum");
        return Ok(Outcome::missing_file(detail));
    }
    let render = if owner == Crate::Security { render::security } else { render::core };
    let expected = render(verification, header.follow)?;
    if text == expected {
        return Ok(Outcome::Same { detail: format!("{name} is what the generator emits") });
    }
    // The first line has the checksum, which always differs.
    let same = text.lines().zip(expected.lines()).skip(1).take_while(|(a, b)| a == b).count();
    Ok(failed(&format!("is not what the generator emits, from line {}", same + 2)))
}

fn compiled_outcome(
    verification: &Verification,
    owner: Crate,
    header: &Header,
    run: &TestRun,
) -> Result<Outcome> {
    let version = header.version.unwrap_or(verification.dataset.ucd.version);
    if let Some(why) = obstacle(verification, owner, version, header.follow) {
        return Ok(Outcome::missing_file(why));
    }
    run.outcome(|printed| {
        let model = render::model(verification, header.follow)?;
        let expected = match owner {
            Crate::Tables => values::of_tables(&model),
            Crate::Security => values::of_security(&model, verification.dataset.security.get()?)?,
        };
        Ok(expected.compare(&Listing::parse(printed)))
    })
}

/// Why this data cannot give a file of `version` again, if it cannot.
fn obstacle(
    verification: &Verification,
    owner: Crate,
    version: Version,
    follow: Follow,
) -> Option<String> {
    let (dataset, own) = (verification.dataset, verification.dataset.ucd.version);
    if owner == Crate::Security && !dataset.should_have(DataFile::Confusables) {
        Some(format!("the files of UTS #39 are not read for {own}"))
    } else if owner == Crate::Security {
        dataset.security.get().err().map(|absent| printable(&absent.to_string()))
    } else if dataset.is_icu4x() && version != own {
        Some(format!("ICU4X has Unicode {own}, the tables {version}"))
    } else {
        (dataset.is_icu4x() && follow == Follow::Published)
            .then(|| "the tables follow the published files".to_owned())
    }
}

/// Git may have checked the file out with CRLF.
pub(super) fn read(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).map_err(|error| Error::io(path, error))?;
    Ok(String::from_utf8_lossy(&bytes).replace("\r\n", "\n"))
}
