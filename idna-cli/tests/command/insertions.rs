//! The guarantees of `--in text`. A known name is put into a line, and markup or a letter is
//! inserted at a random place in it, so the right result is known without the command's own rules.

use fastrand::Rng;
use idna_core::idna2008::{Category, category};

use crate::support::{file, idna};

const NAMES: [&str; 6] =
    ["bücher.de", "www.müller.com", "shop.é-a.co.uk", "пример.рф", "例え.jp", "한국.kr"];

const LINES: [&str; 10] = [
    "{}",
    "see {} now",
    "({}).",
    "GET https://{}/a 200",
    "see https://{}",
    "Anna <anna@{}>",
    "||{}^",
    "server=/{}/192.0.2.1",
    "<td>1</td><td>{}</td>",
    "{\"host\":\"{}\"}",
];

const MARKUP: [&str; 20] = [
    "\x1B[m",
    "\x1B[01;31m\x1B[K",
    "\x1B[38:5:196m",
    "\x1B[?25l",
    "\x1B(B",
    "\u{9B}1;31m",
    "\x1B]8;;https://example.com/\x1B\\",
    "\x1B]0;a title\x07",
    "<b>",
    "</b>",
    "<wbr/>",
    "<span class=\"a b\">",
    "<a href='https://example.com/?a>b'>",
    "<w:t>",
    "<!-- -->",
    "**",
    "'''",
    "\x1B[2 q",
    "<i title=\"a<b\">",
    "<?php echo $a ?>",
];

/// Only twenty warnings are listed in a run, and a line may get two.
const LINES_IN_A_RUN: usize = 10;

/// A line and its allowed results. It may also always be left unchanged with a warning.
struct Case {
    line: String,
    allowed: Vec<String>,
}

fn ascii(name: &str) -> Option<String> {
    idna_core::to_ascii(name).ok().map(String::from)
}

fn pick(random: &mut Rng, choices: &[&'static str]) -> &'static str {
    choices[random.usize(..choices.len())]
}

fn cut<'a>(random: &mut Rng, name: &'a str) -> (&'a str, &'a str) {
    let places = Vec::from_iter((0..=name.len()).filter(|&at| name.is_char_boundary(at)));
    name.split_at(places[random.usize(..places.len())])
}

/// Returns how many lines were converted.
fn check(command: &str, cases: &[Case]) -> usize {
    let mut converted = 0;
    for cases in cases.chunks(LINES_IN_A_RUN) {
        let input = String::from_iter(cases.iter().map(|case| format!("{}\n", case.line)));
        let (_, stdout, stderr) = idna(command, input);
        assert_eq!(stdout.lines().count(), cases.len(), "{stderr}");
        for (number, (Case { line, allowed }, result)) in
            (1..).zip(cases.iter().zip(stdout.lines()))
        {
            let is_reported = result == line && stderr.contains(&format!("line {number}: "));
            let is_allowed = allowed.iter().any(|allowed| allowed == result);
            assert!(is_reported || is_allowed, "{line:?} became {result:?}\n{stderr}");
            converted += usize::from(result != line);
        }
    }
    converted
}

#[test]
fn a_name_with_markup_at_any_place_is_converted_whole_or_reported() {
    let mut random = Rng::with_seed(30);
    for command in ["to-ascii", "to-unicode", "display"] {
        let mut cases = Vec::new();
        for _ in 0..600 {
            let (unicode, place) = (pick(&mut random, &NAMES), pick(&mut random, &LINES));
            let mut forms = [unicode.to_owned(), ascii(unicode).unwrap()];
            if command != "to-ascii" {
                forms.reverse();
            }
            let [from, to] = &forms;
            let (start, end) = cut(&mut random, from);
            let markup = pick(&mut random, &MARKUP);
            let line = place.replace("{}", &format!("{start}{markup}{end}"));
            // The name may be converted only if the markup is at one of its ends.
            let allowed = if line.contains(from) { vec![line.replace(from, to)] } else { vec![] };
            cases.push(Case { line, allowed });
        }
        assert!(check(&format!("{command} --in text"), &cases) > 30);
    }
}

#[test]
fn a_name_with_any_letter_at_any_place_is_converted_whole_or_reported() {
    let mut random = Rng::with_seed(31);
    // Most valid letters are Han. Picking a range first gives the other scripts a fair share.
    let is_valid = |c: &char| category(*c) == Category::Pvalid;
    let valid = Vec::from_iter(('\u{80}'..'\u{40000}').filter(is_valid));
    let runs = Vec::from_iter(valid.chunk_by(|a, b| *a as u32 + 1 == *b as u32));
    let mut cases = Vec::new();
    for _ in 0..3000 {
        let letters = runs[random.usize(..runs.len())];
        let letter = letters[random.usize(..letters.len())];
        let (name, place) = (pick(&mut random, &NAMES), pick(&mut random, &LINES));
        let (start, end) = cut(&mut random, name);
        let longer = format!("{start}{letter}{end}");
        let line = place.replace("{}", &longer);
        let mut allowed = Vec::from_iter(ascii(&longer).map(|whole| place.replace("{}", &whole)));
        // A letter after the whole name may be a word that touches it.
        if end.is_empty() {
            allowed.push(line.replace(name, &ascii(name).unwrap()));
        }
        // The letter made the top-level domain unknown, and such a name need not be reported.
        if name.ends_with(".рф") && start.contains('.') && !end.is_empty() {
            allowed.push(line.clone());
        }
        cases.push(Case { line, allowed });
    }
    assert!(check("to-ascii --in text", &cases) > cases.len() / 3);
}

#[test]
fn an_imitation_with_markup_at_any_place_is_found_once() {
    let mut random = Rng::with_seed(32);
    let (mut log, mut expected) = (String::new(), String::new());
    for number in 1..=2000 {
        let name =
            pick(&mut random, &["paypa1.com", "login.xn--pypal-4ve.com", "p\u{430}ypal.com"]);
        let (start, end) = cut(&mut random, name);
        let marked = format!("{start}{}{end}", pick(&mut random, &MARKUP));
        log += &format!("{}\n", pick(&mut random, &LINES).replace("{}", &marked));
        expected += &format!("{name}\tpaypal.com\t{number}\n");
    }
    let brands = file("paypal.com");
    let hits = idna(&format!("lookalikes --of {} --in text", brands.path().display()), &log).1;
    for ((hit, expected), line) in hits.lines().zip(expected.lines()).zip(log.lines()) {
        assert_eq!(hit, expected, "{line:?}");
    }
    assert_eq!(hits, expected);
}
