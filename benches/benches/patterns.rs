//! A lookup in a `NameMap` of a million patterns, beside a search of a `HashSet` for each ancestor.

use std::collections::HashSet;
use std::error::Error;
use std::process::ExitCode;

use idna_benches::{Lists, Runner, Suite};
use idna_core::{Name, NameMap};

const PATTERNS: usize = 1_000_000;

/// Enough lookups that the entries which they read cannot all stay in the processor's cache.
const LOOKUPS: usize = 200_000;

/// A title, and what is put before a listed zone to make a name.
const ROWS: [(&str, &str); 4] = [
    ("a listed zone", ""),
    ("one label below it", "www."),
    ("five labels below it", "a.bb.ccc.dddd.eeeee."),
    ("not listed", "www.un"),
];

fn main() -> ExitCode {
    Suite::main(5, run)
}

fn run(suite: &mut Suite) -> Result<(), Box<dyn Error>> {
    let lists = Lists::from_env()?;
    let seeds = lists.ascii.iter().chain(&lists.a_labels).cycle().take(PATTERNS);
    let numbered = seeds.enumerate().map(|(number, seed)| format!("z{number}.{seed}").parse());
    let mut zones: Vec<Name> = numbered.filter_map(Result::ok).collect();
    if zones.is_empty() {
        return Err("the lists have no host name to make patterns from".into());
    }

    let set: HashSet<Name> = zones.iter().cloned().collect();
    let mut map = NameMap::new();
    for zone in &zones {
        map.insert(format!(".{zone}").parse()?, ());
    }
    let in_map = |name: &Name| map.get(name).is_some();
    let in_set = |name: &Name| name.ancestors().any(|zone| set.contains(&zone));

    fastrand::Rng::with_seed(46).shuffle(&mut zones);
    let mut table = String::from("| name | `NameMap` | `HashSet` |\n| --- | --: | --: |\n");
    for (title, prefix) in ROWS {
        let names = zones.iter().take(LOOKUPS).map(|zone| format!("{prefix}{zone}").parse());
        let names: Vec<Name> = names.filter_map(Result::ok).collect();
        if names.iter().any(|name| in_map(name) != in_set(name)) {
            return Err(format!("the map and the set disagree on `{title}`").into());
        }
        let mut runners = [Runner::each("NameMap", in_map), Runner::each("HashSet", in_set)];
        let times = suite.measure(title, &names, &mut runners);
        let ratio = times[1] / times[0];
        table += &format!("| {title} | {:.0} | {:.0} ({ratio:.1}x) |\n", times[0], times[1]);
    }
    print!("\nNanoseconds a lookup, among {} patterns:\n\n{table}", map.len());
    Ok(())
}
