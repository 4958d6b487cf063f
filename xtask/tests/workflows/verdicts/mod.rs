//! Each planted fault is crossed with each command that gives a verdict.

mod faults;
mod rows;
mod scene;

use rayon::prelude::*;

use faults::{FAULTS, Fault};
use scene::Scene;

/// `bump` comes last, as it changes the checkout.
const COMMANDS: [&str; 8] = [
    "verify --from MIRROR",
    "verify --complete --from MIRROR",
    "verify --compiled --from MIRROR",
    "verify --all --from MIRROR",
    "emit",
    "export --from MIRROR",
    "report --out audit.html --from MIRROR",
    "bump 99",
];

/// The commands of xtask that do not run the list of checks.
const OTHER_COMMANDS: [&str; 9] =
    ["bench", "changes", "compare", "conformance", "explain", "fetch", "help", "probe", "release"];

#[test]
fn each_command_gives_the_expected_status_for_each_fault() {
    // This makes the files that all scenes share before any thread of the pool can wait for them.
    Scene::new();
    let wrong: Vec<_> = FAULTS.par_iter().flat_map_iter(wrong_answers).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

fn wrong_answers(fault: &Fault) -> Vec<String> {
    let scene = Scene::new();
    (fault.plant)(&scene);
    let mut wrong = Vec::new();
    for (command, expected) in COMMANDS.into_iter().zip(fault.statuses) {
        let (status, printed) = if command == "emit" {
            (scene.emit_status(), None)
        } else {
            let outcome = scene.run(command);
            (outcome.status, Some(outcome.stdout + &outcome.stderr))
        };
        let shows_rows =
            |printed: &String| fault.rows.iter().all(|row| shows_as_not_passed(printed, row));
        let hides_a_row = status == 1 && printed.as_ref().is_some_and(|text| !shows_rows(text));
        if status != expected || hides_a_row {
            let printed = printed.unwrap_or_default();
            wrong
                .push(format!("{}: `{command}` exits with {status}:\n{printed:.5000}", fault.name));
        }
    }
    wrong
}

fn shows_as_not_passed(printed: &str, row: &str) -> bool {
    let words = ["DIFFERS", "FAILED", "Failed:", "partial:", "is not in"];
    printed.lines().any(|line| line.contains(row) && words.iter().any(|word| line.contains(word)))
}

#[test]
fn no_check_is_left_out() {
    let printed = Scene::new().run("verify").is(0, &[]).stdout;
    let rows = printed.split("\n\n").nth(1).unwrap().lines();
    // ICU4X carries no made-up version. The tests of idna-gen make each comparison with it fail.
    let can_fail =
        rows.filter(|row| !row.contains("no second source") && !row.starts_with("ICU4X"));
    let mut listed: Vec<_> = can_fail.map(|row| row[..25].trim_end()).collect();
    let mut planted: Vec<_> = FAULTS.iter().flat_map(|fault| fault.rows).copied().collect();
    listed.sort_unstable();
    planted.sort_unstable();
    planted.dedup();
    assert_eq!(listed, planted);
}

#[test]
fn no_command_is_left_out() {
    let help = Scene::new().run("--help").is(0, &[]).stdout;
    let list = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    for name in list.lines().filter_map(|line| line.split_whitespace().next()) {
        let is_crossed = COMMANDS.iter().any(|command| command.split(' ').next() == Some(name));
        assert!(is_crossed != OTHER_COMMANDS.contains(&name), "{name}");
    }
}
