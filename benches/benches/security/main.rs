//! idna-security beside ICU4C's `uspoof`, then its time on large sets and on hostile input.

mod limits;
mod protected;
mod uspoof;

use std::error::Error;
use std::hint::black_box;
use std::process::ExitCode;

use idna_benches::{Lists, Runner, Suite};
use idna_security::{display, skeleton, text};
use uspoof::Uspoof;

/// How many times each library processes the names of a row.
const ROUNDS: usize = 51;

/// Processes a name, and may use the buffer. Returns whether the name has a skeleton or, for
/// `display`, whether all of it is shown in Unicode.
type Task = fn(&str, &mut String) -> bool;

fn main() -> ExitCode {
    Suite::main(ROUNDS, run)
}

fn run(suite: &mut Suite) -> Result<(), Box<dyn Error>> {
    let lists = Lists::from_env()?;
    let mut uspoof = Uspoof::start()?;
    let key: Task = |name, _| black_box(skeleton(name)).is_ok();
    let mut table = String::from(
        "| task | idna-security | ICU4C | times faster | accepted |\n| --- | --: | --: | --: | --: |\n",
    );
    for (title, names, own, theirs) in [
        ("skeleton of text, unicode", &lists.unicode, skeleton_of_text as Task, 's'),
        ("skeleton of text, ascii", &lists.ascii, skeleton_of_text, 's'),
        ("ToUnicode and skeleton, unicode", &lists.unicode, key, 'S'),
        ("ToUnicode and skeleton, a-labels", &lists.a_labels, key, 'S'),
        ("display, unicode", &lists.unicode, is_shown, 'C'),
        ("display, a-labels", &lists.a_labels, is_shown, 'C'),
        ("display, unicode; ICU4C without ToUnicode", &lists.unicode, is_shown, 'c'),
    ] {
        if names.is_empty() {
            return Err(format!("there is no name to measure for `{title}`").into());
        }
        let mut buffer = String::new();
        let accepted = names.iter().filter(|name| own(name, &mut buffer)).count();
        let they_accepted = uspoof.pass(theirs, names).1;
        let mut runners = [
            Runner::each("idna-security", |name: &String| own(name, &mut buffer)),
            Runner::self_timed("ICU4C", |names| uspoof.pass(theirs, names).0),
        ];
        let times = suite.measure(title, names, &mut runners);
        let ours = times[0];
        let theirs = times[1];
        table += &format!(
            "| {title} | {ours:.0} | {theirs:.0} | {:.1} | {accepted} and {they_accepted} |\n",
            theirs / ours
        );
    }
    print!(
        "\nOn {}: nanoseconds a name, and how many names each accepts.\n\n{table}",
        lists.source
    );
    protected::print_table(&lists);
    limits::print_table();
    Ok(())
}

fn skeleton_of_text(name: &str, buffer: &mut String) -> bool {
    buffer.clear();
    text::skeleton_into(name, buffer);
    !black_box(buffer).is_empty()
}

fn is_shown(name: &str, _: &mut String) -> bool {
    let shown = display(name);
    black_box(&shown).error().is_none() && shown.kept().is_empty()
}
