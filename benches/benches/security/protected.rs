//! Building and searching protected sets. A name should take about as long at both sizes.

use std::hint::black_box;

use idna_benches::{Lists, Runner, race};
use idna_security::Protected;

const SIZES: [u32; 2] = [10_000, 100_000];

/// Makes a different name of each number.
type Maker = fn(u32) -> String;

pub(crate) fn print_table(lists: &Lists) {
    let names = [&lists.ascii[..], &lists.a_labels].concat();
    println!("\nNanoseconds a name, with {} and with {} protected names.\n", SIZES[0], SIZES[1]);
    println!(
        "| protected names | insert | imitations | under any suffix |\n| --- | --: | --: | --: |"
    );
    for (title, maker) in [("distinct keys", with_own_key as Maker), ("one key", with_shared_key)] {
        let [small, large] = SIZES.map(|size| times(&Vec::from_iter((0..size).map(maker)), &names));
        let cells = [0, 1, 2].map(|task| format!("{:.0} and {:.0}", small[task], large[task]));
        println!("| {title} | {} |", cells.join(" | "));
    }
}

fn times(brands: &[String], names: &[String]) -> [f64; 3] {
    let build = |brands: &&[String]| {
        let mut protected = Protected::default();
        for name in *brands {
            assert_eq!(protected.insert(name), Ok(true));
        }
        protected
    };
    let insert =
        race(&[brands], &mut [Runner::each("", |all: &&[String]| black_box(build(all)))], 3)[0];
    let protected = build(&brands);
    let mut runners = [
        Runner::each("", |name: &String| protected.imitations(name).0.len()),
        Runner::each("", |name: &String| protected.imitations_under_any_suffix(name).0.len()),
    ];
    let searches = race(names, &mut runners, 5);
    [insert / brands.len() as f64, searches[0], searches[1]]
}

/// Spells `number` in eight letters. Multiplying it by an odd constant keeps the names distinct, and
/// makes few of them share a long prefix.
fn with_own_key(number: u32) -> String {
    let bits = number.wrapping_mul(0x9E37_79B9);
    let letter = |place: u32| char::from(b"abcdeghiklnoprst"[(bits >> (4 * place)) as usize % 16]);
    String::from_iter((0..8).map(letter)) + ".com"
}

/// Spells `number` in binary with `1` and `l`, which look alike, so all the names have one skeleton.
fn with_shared_key(number: u32) -> String {
    format!("{number:017b}.com").replace('0', "l")
}
