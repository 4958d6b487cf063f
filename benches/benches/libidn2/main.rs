//! idna-c beside the system's libidn2. One C program is linked to each shared library in turn.

use std::error::Error;
use std::process::{Command, ExitCode};
use std::time::Duration;

use idna_benches::{CProgram, Lists, Runner, Suite};

const ROUNDS: usize = 31;

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/libidn2/caller.c");
const CRATE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../idna-c");
const PREFIX: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/idna-c");

/// `IDN2_NFC_INPUT | IDN2_NONTRANSITIONAL`, which curl passes.
const LOOKUP: i32 = 1 | 8;
const NO_TR46: i32 = 64;
const DECODE: i32 = -1;

fn main() -> ExitCode {
    Suite::main(ROUNDS, run)
}

fn run(suite: &mut Suite) -> Result<(), Box<dyn Error>> {
    let lists = Lists::from_env()?;
    let programs = &mut start()?;
    let version = programs[1].ask("v 0", &[]).next().ok_or("libidn2 gave no version")?;
    let mut report = format!(
        "Nanoseconds a name, and how many times faster idna-c is than libidn2 {version}.\n"
    );
    for (order, lists) in [("shuffled", &lists.shuffled()), ("in order", &lists)] {
        report += &format!(
            "\nOn {}:\n\n| list | idna-c | libidn2 |\n| --- | ---: | ---: |\n",
            lists.source
        );
        for (title, names, flags) in rows(lists) {
            let names = agreed(title, names, flags, programs)?;
            let group = format!("{title}, {order}");
            let times = suite.measure(&group, &names, &mut runners(programs, flags));
            let ours = times[0];
            let theirs = times[1];
            report += &format!("| {title} | {ours:.0} | {theirs:.0} ({:.1}x) |\n", theirs / ours);
        }
    }
    println!("\n{report}");
    Ok(())
}

fn rows(lists: &Lists) -> [(&'static str, Vec<String>, i32); 9] {
    [
        ("lookup of ascii", lists.ascii.clone(), LOOKUP),
        ("lookup of ascii-mixed-case", lists.ascii_mixed_case.clone(), LOOKUP),
        ("lookup of unicode", lists.unicode.clone(), LOOKUP),
        ("lookup of unicode-as-typed", lists.unicode_as_typed.clone(), LOOKUP),
        ("lookup of a-labels", lists.a_labels.clone(), LOOKUP),
        ("lookup of names with a fault", lists.invalid(), LOOKUP),
        ("lookup of unicode, not mapped", lists.unicode.clone(), NO_TR46),
        ("decoding of a-labels", lists.a_labels.clone(), DECODE),
        ("decoding of ascii", lists.ascii.clone(), DECODE),
    ]
}

/// Builds and starts caller.c twice: linked to idna-c, and linked to the system's libidn2.
fn start() -> Result<[CProgram; 2], Box<dyn Error>> {
    let prefix = format!("PREFIX={PREFIX}");
    if !Command::new("make").args(["--silent", "-C", CRATE, "install", &prefix]).status()?.success()
    {
        return Err("idna-c did not build".into());
    }
    let start = |name: &str, libraries: &[&str]| {
        let arguments = [&["-Wall", "-Wextra", "-Werror", SOURCE], libraries].concat();
        CProgram::start(format!("{PREFIX}/{name}").as_ref(), &arguments)
            .map_err(|cause| format!("it needs Debian's libidn2-dev; {cause}"))
    };
    let ours = [&format!("-L{PREFIX}/lib"), &*format!("-Wl,-rpath,{PREFIX}/lib"), "-lidn2"];
    Ok([start("ours", &ours)?, start("theirs", &["-lidn2"])?])
}

/// Keeps the names for which both libraries give the same string or error, and prints their number.
fn agreed(
    title: &str,
    mut names: Vec<String>,
    flags: i32,
    programs: &mut [CProgram; 2],
) -> Result<Vec<String>, String> {
    let request = format!("a {flags}");
    let count = names.len();
    let [ours, theirs] = programs
        .each_mut()
        .map(|program| Vec::from_iter(program.ask(&request, &names).take(count)));
    let mut answers = ours.iter().zip(&theirs);
    names.retain(|_| answers.next().is_some_and(|(ours, theirs)| ours == theirs));
    eprintln!("{title}: both give the same answer for {} of {count} names", names.len());
    if names.is_empty() {
        Err(format!("there is no name to measure for the {title}"))
    } else {
        Ok(names)
    }
}

fn runners(programs: &mut [CProgram; 2], flags: i32) -> [Runner<'_, String>; 2] {
    let [ours, theirs] = programs;
    [("idna-c", ours), ("libidn2", theirs)].map(|(library, program)| {
        Runner::self_timed(library, move |names| {
            let line = program.ask(&format!("t {flags}"), names).next();
            Duration::from_nanos(line.and_then(|line| line.parse().ok()).expect("it gives a time"))
        })
    })
}
