//! No lookup or flag of the tables is left out of `verify --compiled`.
//!
//! That command fails if a crate lists a lookup that the generator has no value for. These tests
//! fail if a crate has a lookup that it does not list.

use std::fs;
use std::path::Path;

/// The free functions and the flags that `source` offers to other modules.
fn lookups<'a>(source: &'a str, visibilities: &[&str]) -> Vec<&'a str> {
    let name = |line: &'a str| {
        let is_flag = line.contains("Self(flag::");
        let line = if is_flag { line.trim_start() } else { line };
        let item = visibilities.iter().find_map(|visibility| line.strip_prefix(visibility))?;
        let keywords = if is_flag { &["const "][..] } else { &["fn ", "const fn "] };
        let rest = keywords.iter().find_map(|keyword| item.strip_prefix(keyword))?;
        rest.split([':', '(', '<']).next()
    };
    source.lines().filter_map(name).collect()
}

fn unlisted<'a>(lookups: &[&'a str], listing: &str) -> Vec<&'a str> {
    let code = listing.lines().filter(|line| !line.trim_start().starts_with("//"));
    let words: Vec<_> =
        code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    lookups.iter().copied().filter(|name| !words.contains(name)).collect()
}

fn sources_below(path: &Path) -> String {
    match path.read_dir() {
        Ok(entries) => entries.map(|entry| sources_below(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|it| it == "rs") => {
            fs::read_to_string(path).unwrap()
        }
        Err(_) => String::new(),
    }
}

#[test]
fn each_crate_lists_every_lookup_and_flag() {
    for (folder, visibilities) in
        [("idna-tables/src", &["pub "][..]), ("idna-security/src/data", &["pub ", "pub(crate) "])]
    {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder);
        let (sources, listing) =
            (sources_below(&folder), sources_below(&folder.join("listing.rs")));
        let lookups = lookups(&sources, visibilities);
        assert!(lookups.len() > 15, "{lookups:?}");
        assert_eq!(unlisted(&lookups, &listing), [""; 0], "add these to listing.rs in {folder:?}");
    }
}

#[test]
fn a_new_lookup_and_a_new_flag_are_noticed() {
    let source = "pub fn script(c: char) {}\npub fn age(c: char) {}\nfn private() {}\n\
                  impl Flags {\n    pub const EMOJI: Self = Self(flag::EMOJI);\n    pub fn has() {}\n}";
    let listing = "// age\nlist(\"script\", script);";
    assert_eq!(unlisted(&lookups(source, &["pub "]), listing), ["age", "EMOJI"]);
}
