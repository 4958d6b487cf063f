//! ICANN's rulesets, and the cases that go with them. `RULESETS` names their folder.

mod cases;
mod properties;
mod tables;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::{env, fs};

use idna_lgr::Ruleset;

fn folder(variable: &str) -> PathBuf {
    env::var_os(variable).unwrap_or_else(|| panic!("{variable} must name a folder")).into()
}

/// The text and the ruleset of each file, by its path within the folder.
type Files = BTreeMap<String, (String, Ruleset)>;

static FILES: LazyLock<Files> = LazyLock::new(|| read_folder("RULESETS"));

fn read_folder(variable: &str) -> Files {
    let root = folder(variable);
    let entries = |folder: &PathBuf| folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let paths = entries(&root).filter(|path| path.is_dir()).flat_map(|path| entries(&path));
    let load = |path: PathBuf| {
        let name = path.strip_prefix(&root).unwrap().to_str().unwrap().to_owned();
        let text = fs::read_to_string(path).unwrap();
        let ruleset = Ruleset::from_bytes(&text).unwrap_or_else(|error| panic!("{name}: {error}"));
        (name, (text, ruleset))
    };
    paths.map(load).collect()
}
