//! Compares the bidi skeleton with ICU's `uspoof_getBidiSkeleton`.

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};

use idna_core::Status;
use idna_security::text;
use idna_tables::{BidiClass, Category, bidi_class, category};

use super::files::{path_in, unicode_file};
use crate::random;

/// The reply of icu.c to each of `texts`.
fn ask(texts: &[String]) -> Vec<String> {
    let mut command = Command::new(path_in("ICU_SKELETON"));
    command.arg(unicode_file("security/confusables.txt"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let input = texts.join("\n") + "\n";
    let writer = std::thread::spawn(move || stdin.write_all(input.as_bytes()));
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && writer.join().unwrap().is_ok());
    let replies: Vec<_> =
        String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect();
    assert_eq!(replies.len(), texts.len());
    replies
}

/// The first texts whose `key` is not ICU's.
fn differences(texts: &[String], key: fn(&str) -> String) -> Vec<&String> {
    let differs =
        |(text, reply): &(&String, String)| reply.splitn(3, ' ').nth(2) != Some(&key(text));
    texts.iter().zip(ask(texts)).filter(differs).map(|(text, _)| text).take(10).collect()
}

/// The code points that are valid in a name, and have the same properties in ICU's version of
/// Unicode as in ours. Our skeleton does not mirror characters, so this also asserts that IDNA2008
/// allows no mirrored one.
fn comparable() -> Vec<char> {
    let is_valid = |&c: &char| matches!(idna_core::status(c), Status::Valid | Status::Deviation(_));
    let valid: Vec<_> = ('!'..=char::MAX).filter(|c| !c.is_control()).filter(is_valid).collect();
    let replies = ask(&valid.iter().map(char::to_string).collect::<Vec<_>>());
    let mut same = Vec::new();
    let mut left_out = BTreeMap::<_, usize>::new();
    for (c, reply) in valid.into_iter().zip(&replies) {
        let (class, kind) = reply.split(' ').next().zip(reply.split(' ').nth(1)).unwrap();
        assert!(kind != "mirrored" || category(c) == Category::Disallowed, "{c:?}");
        match kind {
            "plain" if class.eq_ignore_ascii_case(&format!("{:?}", bidi_class(c))) => same.push(c),
            "plain" => *left_out.entry("of another bidi class").or_default() += 1,
            _ => *left_out.entry(kind).or_default() += 1,
        }
    }
    println!("ICU: code points left out, by reason: {left_out:?}");
    same
}

#[test]
#[ignore = "needs ICU 74 or later and Unicode's files: run .ci/confusables"]
fn bidi_skeletons_are_those_of_icu() {
    let characters = comparable();
    let mut texts: Vec<_> =
        characters.iter().map(|c| format!("a{c}1.א{c}ב1{c}2.ب{c}3{c}")).collect();
    let not_left_to_right = characters.iter().filter(|&&c| bidi_class(c) != BidiClass::L);
    let usual: Vec<_> = "am01--..$אוסבاهب١٥۱\u{5B8}\u{64E}\u{651}\u{301}\u{200C}".chars().collect();
    let mixture: Vec<_> =
        not_left_to_right.zip(usual.iter().cycle()).flat_map(|(&a, &b)| [a, b]).collect();
    texts.extend(random::texts(&usual, 50_000).chain(random::texts(&mixture, 50_000)));

    assert!(characters.len() > 100_000);
    assert_eq!(differences(&texts, text::bidi_skeleton), [""; 0]);
    assert_eq!(differences(&texts[..10], text::skeleton).len(), 10, "a planted fault");
    println!(
        "ICU: the same bidi skeleton for {} texts, with {} code points",
        texts.len(),
        characters.len()
    );
}
