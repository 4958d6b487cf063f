//! The examples in the README and the manual print what they show.
//!
//! An example is a `console` block. A line that starts with `$ ` is a command, the lines below it
//! are its output, and a line that is only `...` stands for any number of lines.

use std::ffi::OsString;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::mirror::Outcome;

const XTASK: &str = env!("CARGO_BIN_EXE_xtask");

/// Runs the built xtask for `cargo xtask`, and shows messages in their place among the results.
const PRELUDE: &str = r#"exec 2>&1; cargo() { [ "$1" = xtask ] && xtask "${@:2}"; }"#;

struct Example {
    page: PathBuf,
    /// Each command, with the lines that the page shows for it.
    steps: Vec<(String, Vec<String>)>,
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn examples() -> Vec<Example> {
    let entries = |folder: &Path| folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let readmes = entries(root()).chain([root().to_owned()]).map(|folder| folder.join("README.md"));
    let pages = readmes.chain(entries(&root().join("docs"))).filter(|page| page.is_file());
    let of_page = |page: PathBuf| {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
        blocks.map(|block| Example::parse(&page, block)).collect::<Vec<_>>()
    };
    pages.flat_map(of_page).collect()
}

impl Example {
    fn parse(page: &Path, block: &str) -> Self {
        let mut steps: Vec<(String, Vec<String>)> = Vec::new();
        for line in block.lines().skip(1) {
            if let Some(command) = line.strip_prefix("$ ") {
                steps.push((command.to_owned(), Vec::new()));
            } else {
                steps.last_mut().expect("a block starts with a command").1.push(line.into());
            }
        }
        Self { page: page.to_owned(), steps }
    }

    fn needs_unicode_files(&self) -> bool {
        let is_generator =
            |command: &str| command.contains("xtask ") || command.contains("idna-gen ");
        self.steps
            .iter()
            .any(|(command, _)| is_generator(command) && !command.contains("--offline"))
    }

    /// A report for each command that does not print what the page shows.
    fn mismatches(&self) -> Vec<String> {
        let folder = checkout();
        let mismatch = |(command, shown): &(String, Vec<String>)| {
            let mut bash = Command::new("bash");
            bash.args(["-c", &format!("{PRELUDE}; {command}")]).current_dir(&folder);
            bash.env("PATH", path_with_commands());
            let printed =
                Outcome::of(bash.env("CARGO_MANIFEST_DIR", folder.path().join("xtask"))).stdout;
            let is_shown = matches(shown, &printed.lines().collect::<Vec<_>>());
            (!is_shown).then(|| format!("{}: `{command}` printed:\n{printed}", self.page.display()))
        };
        self.steps.iter().filter_map(mismatch).collect()
    }
}

fn matches(shown: &[String], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        [gap, rest @ ..] if gap == "..." => {
            (0..=printed.len()).any(|n| matches(rest, &printed[n..]))
        }
        [line, rest @ ..] => {
            printed.first().is_some_and(|first| first.trim_end() == line)
                && matches(rest, &printed[1..])
        }
    }
}

/// A folder with the committed tables and pins, in which the examples may write.
fn checkout() -> tempfile::TempDir {
    let folder =
        tempfile::tempdir_in(Path::new(env!("CARGO_TARGET_TMPDIR")).canonicalize().unwrap())
            .unwrap();
    fs::create_dir(folder.path().join("ucd")).unwrap();
    let names = root().join("ucd").read_dir().unwrap().map(|entry| entry.unwrap().file_name());
    let pins =
        names.map(|name| Path::new("ucd").join(name)).filter(|path| path.extension().is_some());
    for path in pins.chain(["idna-tables", "idna-security", "idna-lgr"].map(PathBuf::from)) {
        symlink(root().join(&path), folder.path().join(path)).unwrap();
    }
    folder
}

/// `cargo test --workspace` builds the other commands into the same folder as xtask.
fn path_with_commands() -> OsString {
    let built = Path::new(XTASK).parent().unwrap().to_owned();
    assert!(
        built.join("idna").is_file(),
        "this test needs the idna command; run it with --workspace"
    );
    env::join_paths([built].into_iter().chain(env::split_paths(&env::var_os("PATH").unwrap())))
        .unwrap()
}

fn assert_examples(with_unicode_files: bool) {
    let mut examples = examples();
    examples.retain(|example| example.needs_unicode_files() == with_unicode_files);
    let mismatches: Vec<_> = examples.iter().flat_map(Example::mismatches).collect();
    assert!(!examples.is_empty() && mismatches.is_empty(), "{}", mismatches.join("\n"));
}

#[test]
fn the_examples_that_need_no_files_print_what_they_show() {
    assert_examples(false);
}

#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test --workspace -- --ignored manual::"]
fn the_examples_that_need_unicodes_files_print_what_they_show() {
    env::var_os("UCD_MIRROR").expect("UCD_MIRROR names a folder with every version");
    assert_examples(true);
}

#[test]
fn an_example_that_shows_other_output_is_noticed() {
    let mismatches =
        |shown| Example::parse(root(), &format!("\n$ seq 3\n{shown}")).mismatches().len();
    assert_eq!(["1\n2\n3", "...\n2\n...", "1\n2", "1\n...\n4"].map(mismatches), [0, 0, 1, 1]);
}
