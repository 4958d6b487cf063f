//! The auditor's commands on Unicode's own files, in the folder that `UCD_MIRROR` names.

use std::path::PathBuf;
use std::process::Command;

use idna_gen::{DataFile, Release, Version};

use crate::mirror::Outcome;

fn mirror() -> PathBuf {
    std::env::var_os("UCD_MIRROR").expect("UCD_MIRROR names a folder with every version").into()
}

/// The exit status and standard output.
pub(crate) fn run(arguments: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_idna-gen"));
    let outcome = Outcome::of(command.args(arguments.split('|')).arg("--from").arg(mirror()));
    assert_ne!(outcome.status, 2, "{arguments} could not run: {}", outcome.stderr);
    (outcome.status, outcome.stdout)
}

#[track_caller]
fn assert_prints(arguments: &str, status: i32, phrases: &[&str]) {
    let (found, stdout) = run(&arguments.replace(' ', "|"));
    let stdout = Vec::from_iter(stdout.split_whitespace()).join(" ");
    assert_eq!(
        (found, phrases.iter().find(|&phrase| !stdout.contains(phrase))),
        (status, None),
        "{stdout}"
    );
}

#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored published::"]
fn errata_are_printed_and_fail_only_under_strict() {
    assert_prints("verify 11", 0, &["new-capitals-disallowed", "79 code points"]);
    assert_prints("verify 6.2", 0, &["tham-digit-one-pvalid", "U+19DA"]);
    assert_prints("verify 11 --strict", 1, &[]);
    assert_prints("verify 12 --strict", 0, &[]);
}

#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored published::"]
fn explain_follows_the_rules_of_each_era() {
    assert_prints("explain U+2488 18", 0, &["disallowed (Step 6.3)"]);
    assert_prints("explain U+FE12 18", 0, &["disallowed (Step 7)", "leads to U+3002"]);
    assert_prints("explain U+2260 15", 0, &["revision 12", "disallowed_STD3_valid (Step 7"]);
}

#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored published::"]
fn changes_and_compare_give_the_known_counts() {
    assert_prints(
        "changes 17 18",
        0,
        &["Newly valid | 12,919", "Newly mapped | 88", "Bidi class changed | 3"],
    );
    // Revision 12's Table 4.
    assert_prints("compare 7", 0, &["86,676", "4,640", "3,254", "1,053", "13,177", "3,510"]);
}

#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored published::"]
fn derive_gives_the_published_rows_of_every_version() {
    let rows = |text: &str| -> Vec<String> {
        let data =
            text.lines().map(|line| line.split('#').next().unwrap().replace([' ', '\t'], ""));
        data.filter(|row| !row.is_empty()).collect()
    };
    for version in Version::released() {
        let published = published_text(DataFile::IdnaMappingTable, version);
        let (status, derived) = run(&format!("derive|{version}"));
        assert_eq!(status, 0, "{version}");
        let is_same = rows(&derived) == rows(&published);
        // The table of 11.0.0 has an erratum.
        assert_eq!(is_same, version.to_string() != "11.0.0", "{version}");
    }
}

#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored published::"]
fn derive_gives_the_rows_of_every_published_idna2008_file_to_the_byte() {
    fn rows(text: &str) -> Vec<&str> {
        text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect()
    }
    for version in Version::released().filter(|&version| version >= Version::new(6, 1, 0)) {
        let published = published_text(DataFile::Idna2008, version);
        let (status, derived) = run(&format!("derive|{version}|--idna2008"));
        assert_eq!(status, 0, "{version}");
        let mut published = rows(&published);
        let mut derived = rows(&derived);
        if version < Version::new(7, 0, 0) {
            // The erratum `tham-digit-one-pvalid`: these files keep U+19DA PVALID.
            let at = published.iter().position(|row| row.starts_with("19D0..19DA  ; PVALID"));
            let at = at.unwrap();
            published.remove(at);
            assert!(derived.remove(at).starts_with("19D0..19D9  ; PVALID"), "{version}");
            assert!(derived.remove(at).starts_with("19DA        ; DISALLOWED"), "{version}");
        }
        let difference = published.iter().zip(&derived).find(|(theirs, ours)| theirs != ours);
        assert_eq!((difference, derived.len()), (None, published.len()), "{version}");
    }
}

fn published_text(file: DataFile, version: Version) -> String {
    let bytes = std::fs::read(mirror().join(file.path(Release::Final(version)))).unwrap();
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Runs in the page once it has drawn itself, and leaves what it saw in the title.
#[cfg(unix)]
const PROBE: &str = r#"<script>
const answerTo = (text) => {
  query.value = text;
  query.dispatchEvent(new Event("input"));
  return document.getElementById("answer").innerText.replace(/\s+/g, " ");
};
const canvas = document.querySelector("canvas").getContext("2d");
document.title = JSON.stringify({
  answers: ["U+1C90", "ß", "<b>"].map(answerTo),
  colours: new Set([0x41, 0x61, 0xad, 0x80].map((x) => canvas.getImageData(x, 0, 1, 1).data.join())).size,
  overflows: document.documentElement.scrollWidth > innerWidth,
  requests: performance.getEntriesByType("resource").length,
}).replace(/[^ -~]/g, "?");
</script>"#;

#[test]
#[cfg(unix)]
#[ignore = "needs Chromium too: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored published::"]
fn the_report_works_in_a_browser() {
    use std::os::unix::fs::MetadataExt;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("report.html");
    assert_eq!(run(&format!("report|11|--out|{}", path.display())).0, 0);
    let page = std::fs::read_to_string(&path).unwrap();
    assert!(page.len() < 3_000_000);
    std::fs::write(&path, page + PROBE).unwrap();

    let mut chromium = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
    ]);
    chromium.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=375,800",
    ]);
    // Chromium does not start as root with its sandbox.
    chromium.args((path.metadata().unwrap().uid() == 0).then_some("--no-sandbox"));
    chromium.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    let dom =
        String::from_utf8(chromium.arg("--dump-dom").arg(&path).output().unwrap().stdout).unwrap();
    let title =
        dom.split_once("<title>").and_then(|(_, rest)| rest.split_once("</title>")).unwrap().0;
    let seen: serde_json::Value = serde_json::from_str(title).unwrap();

    for (index, phrase) in
        ["Published disallowed (DIFFERS)", "deviation ? U+0073 U+0073", "Not a code point"]
            .iter()
            .enumerate()
    {
        assert!(seen["answers"][index].as_str().unwrap().contains(phrase), "{seen}");
    }
    assert_eq!(
        (&seen["colours"], &seen["overflows"], &seen["requests"]),
        (&4.into(), &false.into(), &0.into())
    );
}
