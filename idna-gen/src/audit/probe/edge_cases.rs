//! Names on which implementations go wrong in ways that no flag describes.
//!
//! They are sent once the fit has been chosen, so that a fault here cannot change the fit.

use super::question::{Question, Topic};

pub(super) const OUTER_SPACES: Topic = Topic::Sample("spaces around a name");

#[rustfmt::skip]
const EDGE_CASES: &[(Topic, &[&str])] = &[
    (OUTER_SPACES, &[
        " example.com", "example.com ", " bücher.de ", "\ta.b", "c.d\t", "\u{1}e", "f\u{1F}", "\u{A0}g",
        "h\u{3000}", "\u{2003}ü", "\u{1680}i",
    ]),
    // A host parser refuses these, but so does a command that merely refuses a numeric last label.
    (Topic::Sample("numbers that are no IP address"), &[
        "a.1", "ü.0x", "1.2.3.256", "256.1", "1.2.3.4.5", "09", "1..2", "0x100000000", "[::1", "[a]",
    ]),
    (Topic::Sample("labels that resemble numbers"), &["1.a", "0x7g", "1.2.3.4x", "1e3", "1.2.3.4..", "-1"]),
    (Topic::Sample("escapes that are malformed or decode to a delimiter"), &[
        "a%", "b%6", "c%zz", "d%FF", "e%C3", "%2565", "f%2Fg", "h%20", "%00i",
    ]),
    // Only U+1100..U+1112, U+1161..U+1175 and U+11A8..U+11C2 compose (Unicode, section 3.12).
    (Topic::Sample("Hangul composition"), &[
        "\u{1100}\u{1161}", "\u{1112}\u{1175}", "\u{1113}\u{1161}", "\u{10FF}\u{1161}", "\u{1100}\u{1160}",
        "\u{1100}\u{1176}", "\u{AC00}\u{11A7}", "\u{AC00}\u{11A8}", "\u{AC00}\u{11C2}", "\u{AC00}\u{11C3}",
        "\u{D788}\u{11A7}", "\u{D788}\u{11C2}", "\u{AC01}\u{11A8}", "\u{D7A3}\u{11A8}", "\u{D7C0}\u{11A8}",
        "\u{1100}\u{1161}\u{11A7}", "\u{1100}\u{1161}\u{11A8}\u{11A8}", "\u{1100}\u{11A8}",
        "\u{1100}\u{1100}\u{1161}", "\u{AC00}\u{1161}", "\u{1100}\u{308}\u{1161}", "\u{AC00}\u{308}\u{11A8}",
        "\u{3131}\u{314F}",
    ]),
];

/// Around the 30 marks of the Stream-Safe Text Format (UAX #15, section 13), and past the usual
/// sizes of a buffer.
const RUN_LENGTHS: [usize; 8] = [29, 30, 31, 32, 33, 64, 65, 130];

pub(super) fn questions() -> Vec<Question> {
    let mut questions = Vec::new();
    for &(topic, names) in EDGE_CASES {
        for &name in names {
            questions.extend(Question::in_both_forms(topic, name.to_owned()));
        }
    }
    for length in RUN_LENGTHS {
        // The last mark must move before all the others, or compose with the letter across them.
        let reordered = format!("q{}\u{323}", "\u{308}".repeat(length - 1));
        let composed = format!("a{}\u{308}", "\u{334}".repeat(length - 1));
        for name in [reordered, composed] {
            questions.extend(Question::in_both_forms(Topic::Sample("long runs of marks"), name));
        }
    }
    questions
}
