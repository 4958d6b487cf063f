//! Hostile input at two sizes, the larger ten times the smaller and just within the limits.

use std::hint::black_box;
use std::process::ExitCode;

use idna_benches::{Runner, Suite};
use idna_core::{Form, MAX_INPUT_BYTES, MAX_LABEL_CODE_POINTS, Profile, idna2008, punycode};

const LABEL: usize = MAX_LABEL_CODE_POINTS - 10;

/// A title, how to make the input from a count, and the larger count.
type Run = (&'static str, fn(usize) -> String, usize);

const RUNS: [Run; 10] = [
    ("combining marks", marks, LABEL),
    ("marks past the label limit", marks, MAX_INPUT_BYTES / 2 - 10),
    ("joiners", |n| repeat("ب\u{64E}\u{64E}\u{200C}", n), LABEL),
    ("U+0660", |n| format!("ب{}", repeat("\u{660}", n)), LABEL),
    ("U+30FB", |n| repeat("\u{30FB}", n) + "中", LABEL),
    ("distinct code points", distinct, LABEL),
    ("ignored characters", |n| repeat("\u{AD}", n) + "ü", MAX_INPUT_BYTES / 2 - 10),
    ("dots", |n| repeat(".", n), MAX_INPUT_BYTES),
    ("xn-- digits, valid", |n| format!("xn--{}", punycode::encode(&distinct(n)).unwrap()), LABEL),
    ("xn-- digits, repeated", |n| format!("xn--tda{}", repeat("a", n)), LABEL),
];

fn repeat(text: &str, code_points: usize) -> String {
    text.chars().cycle().take(code_points).collect()
}

/// Marks in falling order of combining class, so that normalization must move them all.
fn marks(count: usize) -> String {
    format!("a{}", repeat("\u{35D}\u{35C}\u{315}\u{301}\u{323}\u{31B}\u{327}\u{334}", count))
}

/// Code points in falling order, so that Punycode's decoder inserts each one at the front.
fn distinct(count: usize) -> String {
    ('一'..='龥').rev().take(count).collect()
}

/// Calls the functions that do the most work: they check every rule, or collect every violation.
fn convert(name: &str) {
    black_box(Profile::IDNA2008.diagnose(name, Form::Ascii));
    black_box(Profile::LENIENT.to_unicode(name)).1.ok();
    black_box(idna2008::lookup(name)).ok();
}

fn main() -> ExitCode {
    Suite::main(200, |suite| {
        let mut table = String::from(
            "| input | count at 10x | 1x, µs | 10x, µs | ratio |\n| --- | --: | --: | --: | --: |\n",
        );
        for (title, make, count) in RUNS {
            let mut sizes = [("1x", make(count / 10)), ("10x", make(count))]
                .map(|(scale, name)| Runner::each(scale, move |()| convert(&name)));
            let times = suite.measure(title, &[()], &mut sizes);
            let short = times[0] / 1e3;
            let long = times[1] / 1e3;
            table +=
                &format!("| {title} | {count} | {short:.0} | {long:.0} | {:.1} |\n", long / short);
        }
        print!("\n{table}");
        Ok(())
    })
}
