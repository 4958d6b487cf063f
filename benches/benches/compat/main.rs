//! idna-compat beside the `idna` crate: every public function on valid, invalid and long names.
//!
//! A first argument that does not start with `-` selects the rows whose titles contain it, and lists
//! each function of those rows.

mod calls;
mod rows;

use std::error::Error;
use std::process::ExitCode;

use calls::{Input, Pass, ours, theirs};
use idna_benches::{Lists, Runner, Suite};
use rows::{Kind, Row};

const ROUNDS: usize = 7;

/// The nanoseconds that one function takes per text of a row, in each crate.
struct Timing {
    function: &'static str,
    ours: f64,
    theirs: f64,
}

impl Timing {
    fn ratio(&self) -> f64 {
        self.ours / self.theirs
    }
}

fn main() -> ExitCode {
    Suite::main(ROUNDS, run)
}

fn run(suite: &mut Suite) -> Result<(), Box<dyn Error>> {
    let lists = Lists::from_env()?;
    let groups = [
        ("valid", rows::valid(&lists)),
        ("invalid", rows::invalid(&lists)),
        ("long", rows::long()),
    ];
    if let Some(row) = groups.iter().flat_map(|(_, rows)| rows).find(|row| row.texts.is_empty()) {
        return Err(format!("the list for `{}` has no name to measure", row.title).into());
    }
    for row in groups.iter().flat_map(|(_, rows)| rows) {
        benchmark(suite, row);
    }
    let wanted = std::env::args().nth(1).filter(|argument| !argument.starts_with('-'));
    println!("On {}: the time of idna-compat, divided by that of the idna crate.", lists.source);
    for (group, rows) in groups.iter() {
        print_table(suite, group, rows, wanted.as_deref());
    }
    Ok(())
}

fn print_table(suite: &Suite, group: &str, rows: &[Row], wanted: Option<&str>) {
    println!(
        "\n| {group:34} | best | median | worst | {:26} | its ns, ours and theirs |",
        "worst function"
    );
    println!("| {0:-<34} | ---: | -----: | ----: | {0:-<26} | {0:-<22}: |", "");
    for row in rows.iter().filter(|row| row.title.contains(wanted.unwrap_or_default())) {
        let timings = timings(suite, row);
        if wanted.is_some() {
            for timing in timings.chunks(1) {
                print_line(row, timing);
            }
        } else {
            print_line(row, &timings);
        }
    }
}

/// `timings` is sorted from the best ratio to the worst.
fn print_line(row: &Row, timings: &[Timing]) {
    let best = &timings[0];
    let median = &timings[timings.len() / 2];
    let worst = &timings[timings.len() - 1];
    println!(
        "| {:34} | {:4.2} | {:6.2} | {:5.2} | {:26} | {:>23} |",
        row.title,
        best.ratio(),
        median.ratio(),
        worst.ratio(),
        worst.function,
        format!("{:.0}, {:.0}", worst.ours, worst.theirs)
    );
}

type Functions = &'static [(&'static str, Pass)];

fn inputs_and_functions(row: &Row) -> (Vec<Input>, [Functions; 2]) {
    let functions = match row.kind {
        Kind::Names => [ours::OF_NAMES, theirs::OF_NAMES],
        Kind::AsciiForms => [ours::OF_ASCII, theirs::OF_ASCII],
        Kind::Labels => [ours::OF_LABELS, theirs::OF_LABELS],
        Kind::Punycode => [ours::OF_PUNYCODE, theirs::OF_PUNYCODE],
    };
    (row.texts.iter().map(|text| Input::new(text)).collect(), functions)
}

/// All the functions of a row are one criterion benchmark. One for each would take about an hour.
fn benchmark(suite: &mut Suite, row: &Row) {
    let (inputs, [ours, theirs]) = inputs_and_functions(row);
    let mut runners = [("idna-compat", ours), ("idna 1.1", theirs)].map(|(name, functions)| {
        Runner::batches(name, move |inputs| {
            for (_, pass) in functions {
                pass(inputs);
            }
        })
    });
    suite.benchmark(row.title, &inputs, &mut runners);
}

fn timings(suite: &Suite, row: &Row) -> Vec<Timing> {
    let (inputs, [ours, theirs]) = inputs_and_functions(row);
    let timings = ours.iter().zip(theirs).map(|(&(function, ours), &(_, theirs))| {
        let times =
            suite.race(&inputs, &mut [ours, theirs].map(|pass| Runner::batches(function, pass)));
        Timing { function, ours: times[0], theirs: times[1] }
    });
    let mut timings: Vec<_> = timings.collect();
    timings.sort_by(|a, b| a.ratio().total_cmp(&b.ratio()));
    timings
}
