//! How `probe` treats the command that it starts.
#![cfg(unix)]

use std::io::Read;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

use super::{fixture, run};

#[test]
fn a_command_that_does_not_answer_each_name_is_an_error_that_says_why() {
    let mirror = fixture::mirror(&[99]);
    for (command, phrases) in [
        (&["./absent; echo"][..], ["`./absent; echo` cannot be started", "No such file"]),
        (&["sh", "-c", "echo out of luck >&2; kill -9 $$"], ["died (signal: 9", "out of luck"]),
        (&["sh", "-c", "head -n 3; exit 7"], ["died (exit status: 7)", "wrote 3 lines"]),
        (&["sed", "2d"], ["wrong number of lines", "an empty line"]),
        (&["yes"], ["wrong number of lines", "more than one"]),
        (&["cat", "/dev/zero"], ["wrote a line of more than", "512 bytes"]),
        (&["sh", "-c", r"read _; printf '%0512d\r\n%0513d\n' 0 0"], ["512 bytes", "after 1 line"]),
        (&["sh", "-c", "sleep 30 & echo gone >&2"], ["wrote 0 lines", "message was: gone"]),
    ] {
        run(mirror.path(), &[&["probe", "--"], command].concat()).is(2, &phrases);
    }
    run(mirror.path(), &["probe", "--timeout", "0.1", "--", "sleep", "30"])
        .is(2, &["hangs", "0.1 s"]);
}

#[test]
fn the_exit_status_and_the_messages_of_the_command_are_no_verdict() {
    let mirror = fixture::mirror(&[99]);
    let holds_its_answers = r#"all=$(cat); printf '%s\n' "$all" | tee /dev/stderr; exit 3"#;
    let outcome = run(mirror.path(), &["probe", "--json", "--", "sh", "-c", holds_its_answers]);
    let report: Value =
        serde_json::from_str(&outcome.is(1, &["answered", "says little"]).stdout).unwrap();
    assert!(report["flags"].is_object() && report["standard"].is_string());
    assert!(report["differences"][0]["code_point"].as_str().unwrap().starts_with("U+"));
}

/// Starts a probe of a script that leaves a stray child and then runs `ending`. The script has
/// the returned process's standard output as descriptor 3, where a child that survives says so.
fn start(mirror: &Path, timeout: &str, ending: &str) -> Child {
    let script = format!("(sleep 20; echo survived >&3) & {ending}");
    let mut command = Command::new("sh");
    command.args(["-c", r#"exec "$@" 3>&1 > /dev/null"#, "sh", env!("CARGO_BIN_EXE_idna-gen")]);
    command.args(["--from", ".", "probe", "--timeout", timeout, "--", "sh", "-c", &script]);
    command.current_dir(mirror).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap()
}

#[test]
fn a_stray_child_is_not_waited_for_and_ends_with_the_command() {
    let mirror = fixture::mirror(&[99]);
    for (timeout, ending, status) in [("10", "cat", 1), ("0.5", "wait", 2)] {
        let output = start(mirror.path(), timeout, ending).wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stdout[..]), (Some(status), &b""[..]));
    }
}

#[test]
fn the_command_ends_when_the_probe_is_killed() {
    let mirror = fixture::mirror(&[99]);
    let mut probe = start(mirror.path(), "60", "read _; printf . >&3; wait");
    probe.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    probe.kill().unwrap();
    assert_eq!(probe.wait_with_output().unwrap().stdout, b"");
}
