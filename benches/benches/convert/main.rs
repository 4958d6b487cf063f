//! idna-core beside its peers: a criterion benchmark for each list and library, then a table.

mod libraries;
mod library;
mod programs;
mod validate;

use std::error::Error;
use std::process::ExitCode;

use idna_benches::{Lists, Runner, Suite, by_script};
use idna_core::Form;
use library::Library;
use programs::ADA;

/// How many times each library processes the names of a row.
const ROUNDS: usize = 101;

/// A script with fewer names than this gets no row.
const FEWEST_NAMES: usize = 30;

const LEGEND: &str = "\
* ada validates no name that is all ASCII.
ICU4C and ada write to the caller's buffer, and do not look for forbidden ASCII.";

struct Row {
    title: String,
    names: Vec<String>,
    form: Form,
}

fn main() -> ExitCode {
    Suite::main(ROUNDS, run)
}

fn run(suite: &mut Suite) -> Result<(), Box<dyn Error>> {
    let lists = Lists::from_env()?;
    let libraries = &mut libraries::installed()?;
    let shuffled = lists.shuffled();
    let rows = rows_of(&shuffled, libraries)?;
    let rows_in_order = rows_of(&lists, libraries)?;
    let invalid =
        Row::agreed("invalid to ASCII", &shuffled.invalid(), Form::Ascii, &mut libraries[..2])?;
    for row in rows.iter() {
        row.benchmark(suite, libraries);
    }
    invalid.benchmark(suite, &mut libraries[..2]);

    let scripts: Vec<_> = [&rows[2], &rows[5]].into_iter().flat_map(Row::by_script).collect();
    println!("\nNanoseconds a name, and how many times faster idna-core is.");
    print_table(suite, &shuffled.source, rows.iter().chain(&scripts), libraries);
    // ICU4C and ada are left out: they look for fewer faults, so they would not refuse the same names.
    print_table(
        suite,
        "those names with a fault put in",
        [&invalid].into_iter(),
        &mut libraries[..2],
    );
    print_table(suite, &lists.source, rows_in_order.iter(), libraries);
    if let Some(ada) = libraries.pop_if(|library| library.name() == ADA) {
        let pair = &mut [libraries::idna_core_for_urls(), ada];
        let rows = rows_of(&shuffled, pair)?;
        print_table(suite, "the shuffled lists, under the URL Standard's rules", rows.iter(), pair);
    }
    println!("\n{LEGEND}");
    Ok(validate::print_table(suite, &lists, &shuffled)?)
}

fn rows_of(lists: &Lists, libraries: &mut [Box<dyn Library>]) -> Result<Vec<Row>, String> {
    let rows = [
        ("ascii", &lists.ascii, Form::Ascii),
        ("ascii-mixed-case", &lists.ascii_mixed_case, Form::Ascii),
        ("unicode", &lists.unicode, Form::Ascii),
        ("unicode-as-typed", &lists.unicode_as_typed, Form::Ascii),
        ("a-labels to ASCII", &lists.a_labels, Form::Ascii),
        ("a-labels to Unicode", &lists.a_labels, Form::Unicode),
    ];
    rows.into_iter()
        .map(|(title, names, form)| Row::agreed(title, names, form, libraries))
        .collect()
}

fn print_table<'a>(
    suite: &Suite,
    source: &str,
    rows: impl Iterator<Item = &'a Row>,
    libraries: &mut [Box<dyn Library>],
) {
    println!("\nOn {source}:\n");
    let headings: String =
        libraries.iter().map(|library| format!(" {:>16} |", library.name())).collect();
    println!(
        "| {:32} |{headings}\n| {:-<32} |{}",
        "list",
        "",
        format!(" {:->16} |", ":").repeat(libraries.len())
    );
    for row in rows {
        let cells: String =
            row.cells(suite, libraries).iter().map(|cell| format!(" {cell:>16} |")).collect();
        println!("| {:32} |{cells}", row.title);
    }
}

impl Row {
    /// Keeps the names for which every library gives the same answer, and reports the rest.
    fn agreed(
        title: &str,
        names: &[String],
        form: Form,
        libraries: &mut [Box<dyn Library>],
    ) -> Result<Self, String> {
        let answers: Vec<_> =
            libraries.iter_mut().map(|library| library.answers(names, form)).collect();
        let dissenter = |at: usize| answers.iter().position(|own| own[at] != answers[0][at]);
        let agreed: Vec<_> = (0..names.len())
            .filter(|&at| dissenter(at).is_none())
            .map(|at| names[at].clone())
            .collect();
        eprintln!(
            "{title}: all give the same answer for {} of {} names",
            agreed.len(),
            names.len()
        );
        if let Some((at, library)) = (0..names.len()).find_map(|at| Some((at, dissenter(at)?))) {
            eprintln!(
                "  the rest are left out, such as {:?}, where {} differs",
                names[at],
                libraries[library].name()
            );
        }
        if agreed.is_empty() {
            return Err(format!("the list for `{title}` has no name to measure"));
        }
        Ok(Self { title: title.to_owned(), names: agreed, form })
    }

    fn by_script(&self) -> impl Iterator<Item = Self> {
        let groups =
            by_script(&self.names).into_iter().filter(|(_, names)| names.len() >= FEWEST_NAMES);
        let direction = if self.form == Form::Ascii { "to ASCII" } else { "to Unicode" };
        groups.map(move |(script, names)| Self {
            title: format!("{script} {direction}"),
            names,
            form: self.form,
        })
    }

    fn runners<'a>(&self, libraries: &'a mut [Box<dyn Library>]) -> Vec<Runner<'a, String>> {
        let form = self.form;
        let runner = |library: &'a mut Box<dyn Library>| {
            Runner::self_timed(library.name(), move |names| library.pass(names, form))
        };
        libraries.iter_mut().map(runner).collect()
    }

    fn benchmark(&self, suite: &mut Suite, libraries: &mut [Box<dyn Library>]) {
        suite.benchmark(&self.title, &self.names, &mut self.runners(libraries));
    }

    fn cells(&self, suite: &Suite, libraries: &mut [Box<dyn Library>]) -> Vec<String> {
        let times = suite.race(&self.names, &mut self.runners(libraries));
        let is_all_ascii = self.form == Form::Ascii && self.names[0].is_ascii();
        let peers = libraries.iter().zip(&times).skip(1).map(|(library, time)| {
            let note = if library.name() == ADA && is_all_ascii { "*" } else { "" };
            format!("{time:.0} ({:.1}x){note}", time / times[0])
        });
        [format!("{:.1}", times[0])].into_iter().chain(peers).collect()
    }
}
