//! idna-lgr on ICANN's rulesets. With no other library to compare it with, the time to find a label's
//! disposition is compared with that of idna-core's `idna2008::register`.

mod zone;

use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use idna_benches::{Lists, Runner, Suite};
use idna_core::idna2008::{Request, register};
use idna_lgr::{Disposition, Index, Ruleset};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ROUNDS: usize = 21;
const CHINESE: &str = "rz-lgr-5/lgr-5-chinese-script-26may22-en.xml";
const LATIN: &str = "rz-lgr-5/lgr-5-latin-script-26may22-en.xml";
/// Second-level rulesets, because the generated labels have digits, which the root zone refuses.
const ZONE_TABLES: [&str; 2] = ["second-level-2024/de.xml", "second-level-2024/und-Hani.xml"];
const ZONE_LABELS: usize = 1_000_000;

fn main() -> ExitCode {
    Suite::main(ROUNDS, run)
}

fn run(suite: &mut Suite) -> Result<()> {
    let folder =
        env::var_os("IDNA_BENCH_RULESETS").ok_or("give the folder of rulesets with --from")?;
    let folder = PathBuf::from(folder);
    // This runs first, so that no other benchmark has raised the process's peak memory.
    let mut report = loading(suite, &folder)?;
    report += &loading_text(suite)?;
    let words = words(&folder)?;
    for name in [CHINESE, LATIN] {
        report += &indexing(name, &Ruleset::from_xml(fs::read(folder.join(name))?)?, &words);
    }
    for name in ZONE_TABLES {
        let table = Ruleset::from_xml(fs::read(folder.join(name))?)?;
        let words = valid(&table, &words);
        if words.is_empty() {
            report += &format!("A zone is not measured: no word is valid under {name}.\n");
        } else {
            report += &zone::measure(name, &table, &words)?;
        }
    }
    report += "\n| ruleset | valid words | dispositions a second | time beside IDNA2008's | allocatable variants, median µs |\n| --- | --: | --: | --: | --: |\n";
    for path in entries(&folder)?.iter().filter(|path| path.is_dir()) {
        for path in entries(path)? {
            report += &row(suite, &path, &words)?;
        }
    }
    print!("\n{report}");
    Ok(())
}

fn entries(folder: &Path) -> Result<BTreeSet<PathBuf>> {
    folder.read_dir()?.map(|entry| Ok(entry?.path())).collect()
}

/// The first label of each Unicode name, and the labels of the rulesets' test cases, which cover more
/// scripts.
fn words(folder: &Path) -> Result<BTreeSet<String>> {
    let names = Lists::from_env()?.unicode;
    let mut words = BTreeSet::from_iter(
        names.iter().filter_map(|name| name.split('.').next()).map(String::from),
    );
    for table in ["labels.tsv", "icann-tests.tsv"] {
        let rows = fs::read_to_string(folder.join(table))?;
        let rows = rows.lines().filter(|row| !row.starts_with('#'));
        words.extend(rows.filter_map(|row| row.split('\t').nth(1)).map(String::from));
    }
    Ok(words)
}

fn valid<'a>(ruleset: &Ruleset, words: &'a BTreeSet<String>) -> Vec<&'a str> {
    words
        .iter()
        .map(String::as_str)
        .filter(|word| *ruleset.disposition(word) != Disposition::Invalid)
        .collect()
}

fn loading(suite: &mut Suite, folder: &Path) -> Result<String> {
    let xml = fs::read(folder.join(CHINESE))?;
    Ruleset::from_xml(&xml)?;
    let peak = peak_memory();
    let mut runners = [Runner::each("idna-lgr", |xml: &Vec<u8>| Ruleset::from_xml(xml))];
    let milliseconds = suite.measure("loading the Chinese rules", &[xml], &mut runners)[0] / 1e6;
    Ok(format!("Loading {CHINESE}: {milliseconds:.1} ms; {peak}.\n"))
}

fn loading_text(suite: &mut Suite) -> Result<String> {
    const TITLE: &str = "Loading the Chinese table of RFC 3743";
    let Some(folder) = env::var_os("IDN_TABLES") else {
        return Ok(format!("{TITLE} is not measured: IDN_TABLES does not name its folder.\n"));
    };
    let text = fs::read(Path::new(&folder).join("text/rfc3743-chinese.txt"))?;
    Ruleset::from_bytes(&text)?;
    let mut runners = [Runner::each("idna-lgr", |text: &Vec<u8>| Ruleset::from_bytes(text))];
    let milliseconds = suite.measure(TITLE, &[text], &mut runners)[0] / 1e6;
    Ok(format!("{TITLE}: {milliseconds:.1} ms.\n"))
}

/// A different label for each `number`. It joins the starts of two words and that number.
fn zone_label(words: &[&str], number: usize) -> String {
    let part = |at: usize, len| words[at % words.len()].chars().take(len);
    String::from_iter(part(number, 6).chain(part(number / words.len(), 5))) + &number.to_string()
}

fn indexing(name: &str, ruleset: &Ruleset, words: &BTreeSet<String>) -> String {
    let words = valid(ruleset, words);
    if words.is_empty() {
        return format!("Indexing is not measured: no word is valid under {name}.\n");
    }
    let zone = String::from_iter((0..ZONE_LABELS).map(|n| zone_label(&words, n) + "\n"));
    let mut runners = [Runner::each("idna-lgr", |()| Index::new(ruleset).extend(zone.lines()))];
    let seconds = idna_benches::race(&[()], &mut runners, 3)[0] / 1e9;
    format!("Indexing {ZONE_LABELS} labels under {name}: {seconds:.2} s; {}.\n", peak_memory())
}

fn row(suite: &Suite, path: &Path, words: &BTreeSet<String>) -> Result<String> {
    let name = path.file_stem().unwrap_or_default().display();
    let ruleset = Ruleset::from_xml(fs::read(path)?)?;
    let words = valid(&ruleset, words);
    if words.is_empty() {
        return Ok(format!("| {name} | 0 | not measured | | |\n"));
    }
    let mut runners = [
        Runner::each("disposition", |word: &&str| ruleset.disposition(word)),
        Runner::each("IDNA2008", |word: &&str| register(Request::ULabel(word))),
    ];
    let times = suite.race(&words, &mut runners);
    let mut walk =
        [Runner::each("variants", |word: &&str| ruleset.allocatable_variants(word).count())];
    let mut walks =
        Vec::from_iter(words.chunks(1).map(|word| idna_benches::race(word, &mut walk, 3)[0]));
    walks.sort_by(f64::total_cmp);
    let rate = 1e9 / times[0];
    let ratio = times[0] / times[1];
    let median = walks[walks.len() / 2] / 1e3;
    Ok(format!("| {name} | {} | {rate:.0} | {ratio:.1} | {median:.1} |\n", words.len()))
}

/// The peak memory of the whole process so far, which includes the input.
fn peak_memory() -> String {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    peak.map_or("memory is measured only on Linux".into(), |peak| {
        format!("the process has peaked at {}", peak.trim())
    })
}
