//! Hostile input at a tenth of the limit and at the limit. If time is linear, a byte takes as long
//! in both.

use std::hint::black_box;

use idna_benches::{Runner, race};
use idna_core::MAX_INPUT_BYTES;
use idna_security::{Protected, text};

/// What each input repeats.
const UNITS: [(&str, &str); 8] = [
    ("marks out of order", "\u{301}\u{323}"),
    ("one long ASCII label", "om"),
    ("look-alike labels", "о."),
    ("imitations", "é."),
    ("strokes among Latin", "a一a一a一."),
    ("right-to-left labels", "ס1."),
    ("words with second readings", "iłvv-"),
    ("invalid labels", "\u{202E}."),
];

pub(crate) fn print_table() {
    let mut protected = Protected::default();
    protected.insert(&"e.".repeat(127)).expect("127 labels are the most that the DNS allows");
    let tasks: [&dyn Fn(&str); 5] = [
        &|input| drop(black_box(text::loose_skeleton(input))),
        &|input| _ = black_box(text::whole_script_confusables(input)),
        &|input| drop(black_box(protected.display(input))),
        &|input| drop(black_box(protected.imitations_under_any_suffix(input))),
        &|input| drop(black_box(text::bidi_skeleton(input))),
    ];
    println!("\nNanoseconds a byte, at a tenth of the input limit and at the limit.\n");
    println!(
        "| input | loose skeleton | whole-script | protected display | any suffix | bidi skeleton |"
    );
    println!("| --- | --: | --: | --: | --: | --: |");
    for (title, unit) in UNITS {
        let inputs = [MAX_INPUT_BYTES / 10, MAX_INPUT_BYTES - 1]
            .map(|bytes| unit.repeat(bytes / unit.len()) + "x");
        let cell = |task| {
            format!("{:.0} and {:.0}", per_byte(task, &inputs[0]), per_byte(task, &inputs[1]))
        };
        println!("| {title} | {} |", tasks.map(cell).join(" | "));
    }
}

fn per_byte(task: &dyn Fn(&str), input: &str) -> f64 {
    race(&[input], &mut [Runner::each("", |input: &&str| task(input))], 5)[0] / input.len() as f64
}
