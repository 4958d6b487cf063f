//! Running the command.

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::Value;
use tempfile::NamedTempFile;

pub(crate) fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_idna"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

/// The exit status, standard output and standard error.
pub(crate) fn run_on_bytes(arguments: &[&str], input: &[u8]) -> (i32, Vec<u8>, String) {
    let mut child = start(arguments);
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may refuse the input before it has read it all.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    (output.status.code().unwrap(), output.stdout, String::from_utf8(output.stderr).unwrap())
}

pub(crate) fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> (i32, String, String) {
    let (status, stdout, stderr) = run_on_bytes(arguments, input.as_ref());
    (status, String::from_utf8(stdout).unwrap(), stderr)
}

/// Like [`run`], with the arguments in one string.
pub(crate) fn idna(line: &str, input: impl AsRef<[u8]>) -> (i32, String, String) {
    run(&Vec::from_iter(line.split(' ')), input)
}

pub(crate) fn prints(line: &str) -> (i32, String) {
    let (status, stdout, _) = idna(line, "");
    (status, stdout.trim_end_matches('\n').to_owned())
}

pub(crate) fn file(content: impl AsRef<[u8]>) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, content).unwrap();
    file
}

/// The object on each line of `--json`.
pub(crate) fn records(stdout: &str) -> Vec<Value> {
    stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub(crate) fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// Checks that `--in` with these options converts exactly the names that `marked` has between ⟦
/// and ⟧, in both directions, and that `to-ascii` warns of exactly those between ⟪ and ⟫.
#[track_caller]
pub(crate) fn assert_converts(options: &str, marked: &str) {
    let typed = with_names(marked, str::to_owned);
    let ascii = with_names(marked, |name| idna_core::to_ascii(name).unwrap().into());
    let unicode = with_names(marked, |name| idna_core::to_unicode(name).0.into());
    let left = marked.split(['⟪', '⟫']).skip(1).step_by(2);
    let left = Vec::from_iter(left.map(|name| format!("{name:?}")));
    for (command, input, expected, left) in
        [("to-ascii", &typed, &ascii, &left[..]), ("to-unicode", &ascii, &unicode, &[])]
    {
        let (status, stdout, stderr) = idna(&format!("{command} --in {options}"), input);
        for (line, expected) in stdout.lines().zip(expected.lines()) {
            assert_eq!(line, expected, "{stderr}");
        }
        assert_eq!((status, &stdout), (0, expected), "{command}: {stderr}");
        let messages = stderr.lines().filter(|message| !message.contains("which can deceive"));
        let named = messages.map(|message| {
            message
                .splitn(3, ": ")
                .last()
                .unwrap()
                .split(": warning: left as it is")
                .next()
                .unwrap()
        });
        assert_eq!(Vec::from_iter(named), left, "{command} on {input}");
    }
}

/// Checks that `command` leaves `input` as it is, with one warning that says `reason`.
#[track_caller]
pub(crate) fn assert_leaves(command: &str, input: &str, reason: &str) {
    let (status, stdout, stderr) = idna(command, input);
    assert_eq!((status, &*stdout, stderr.lines().count()), (0, input, 1), "{stderr}");
    assert!(stderr.contains("warning: left as it is") && stderr.contains(reason), "{stderr}");
}

/// Checks that `--in` leaves `input` as it is, and reports one fault that says `reason`.
#[track_caller]
pub(crate) fn assert_reports(options: &str, input: &str, reason: &str) {
    let (status, stdout, stderr) = idna(&format!("to-ascii --in {options}"), input);
    assert_eq!((status, &*stdout, stderr.lines().count()), (1, input, 1), "{stderr}");
    assert!(stderr.contains(reason), "{stderr}");
}

fn with_names(marked: &str, convert: fn(&str) -> String) -> String {
    let marked = marked.replace(['⟪', '⟫'], "");
    let parts = marked.split(['⟦', '⟧']).enumerate();
    parts.map(|(index, part)| if index % 2 == 1 { convert(part) } else { part.into() }).collect()
}
