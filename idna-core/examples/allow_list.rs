//! Says which names are within the zones that a configuration file allows.
//!
//! The file has a zone on each line, in either form, and may have comments that start with `#`.
//!
//! ```sh
//! cargo run --example allow_list -- zones.conf www.bücher.de
//! ```

use std::collections::HashSet;
use std::error::Error;
use std::process::ExitCode;

use idna_core::Name;

struct AllowList(HashSet<Name<'static>>);

impl AllowList {
    /// A bad line is an error, since a list that is silently shorter does something else.
    fn read(configuration: &str) -> Result<Self, String> {
        let lines = configuration.trim_start_matches('\u{FEFF}').lines();
        let entries = lines.map(|line| line.split('#').next().unwrap_or_default().trim());
        let zones = entries
            .zip(1..)
            .filter(|(entry, _)| !entry.is_empty())
            .map(|(entry, line)| entry.parse().map_err(|error| format!("line {line}: {error}")));
        zones.collect::<Result<_, _>>().map(Self)
    }

    /// It takes a `Name`, so the filter sees just what the program will connect to.
    fn allows(&self, name: &Name) -> bool {
        name.ancestors().any(|zone| self.0.contains(&zone))
    }

    fn verdict(&self, typed: &str) -> String {
        match Name::try_from(typed) {
            Ok(name) if self.allows(&name) => format!("{name} is allowed"),
            Ok(name) => format!("{name} is not on the list"),
            Err(error) => format!("{typed:?} is invalid: {error}"),
        }
    }
}

fn run(mut arguments: impl Iterator<Item = String>) -> Result<(), Box<dyn Error>> {
    let path = arguments.next().ok_or("give a file of zones, and then the names to check")?;
    let configuration =
        std::fs::read_to_string(&path).map_err(|cause| format!("{path}: {cause}"))?;
    let list = AllowList::read(&configuration)?;
    arguments.for_each(|typed| println!("{}", list.verdict(&typed)));
    Ok(())
}

fn main() -> ExitCode {
    if let Err(cause) = run(std::env::args().skip(1)) {
        eprintln!("error: {cause}");
        return ExitCode::from(2);
    }
    ExitCode::SUCCESS
}

#[test]
fn every_spelling_of_a_listed_zone_is_allowed_and_nothing_else() {
    let list = AllowList::read("\u{FEFF}# Shops\r\n Bücher.de. # ours\r\n\r\nexample.com").unwrap();
    assert_eq!(list.verdict("WWW。bücher。de"), "www.xn--bcher-kva.de is allowed");
    assert_eq!(list.verdict("badexample.com"), "badexample.com is not on the list");
    assert!(list.verdict("bad.test／.example.com").contains("is invalid"));
    assert!(AllowList::read("a.de\nhttps://b.de").err().unwrap().starts_with("line 2: "));
}
