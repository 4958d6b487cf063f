//! `register` and `lookalikes` with several tables, whole names and holders.

use serde_json::{Value, json};

use crate::support::{file, records, run, utf16};

const LATIN: &str = "tests/samples/table.xml";
const CYRILLIC: &str = "U+0435|U+0451\nU+043E\nU+0440\nU+0441\nU+0451\nU+0455\n";

struct Outcome {
    status: i32,
    records: Vec<Value>,
    stderr: String,
}

/// Runs `command` with `--json`. Each of `files` is an option and the content of its file.
fn idna(command: &str, files: &[(&str, &[u8])], input: &str) -> Outcome {
    let saved = Vec::from_iter(files.iter().map(|(option, content)| (*option, file(content))));
    let mut arguments = Vec::from_iter(command.split(' '));
    arguments.push("--json");
    for (option, file) in &saved {
        arguments.extend([option, file.path().to_str().unwrap()]);
    }
    let (status, stdout, stderr) = run(&arguments, input);
    Outcome { status, records: records(&stdout), stderr }
}

/// Runs `register` with both tables.
fn register(options: &str, existing: impl AsRef<[u8]>, input: &str) -> Outcome {
    let command = format!("register --lgr {LATIN} {options}");
    let files = [("--lgr", CYRILLIC.as_bytes()), ("--existing", existing.as_ref())];
    idna(command.trim_end(), &files, input)
}

impl Outcome {
    /// For each record, the values of `key` in its list `field`, with spaces between them.
    fn each(&self, field: &str, key: &str) -> Vec<String> {
        let values = |record: &Value| {
            let items = record[field].as_array().unwrap().iter();
            Vec::from_iter(items.map(|item| item[key].as_str().unwrap())).join(" ")
        };
        self.records.iter().map(values).collect()
    }
}

#[test]
fn one_of_the_tables_must_allow_the_label() {
    let outcome = register("", "alt", "neu\nсор\nnсс");
    assert_eq!(outcome.records[0]["tables"], json!([LATIN]));
    assert_eq!(outcome.records[1]["tables"].as_array().unwrap().len(), 1);
    assert_ne!(outcome.records[1]["tables"], json!([LATIN]));
    assert_eq!(outcome.each("errors", "code_point"), ["", "", "U+0441 U+0441 U+006E"]);
    assert_eq!(outcome.stderr.matches("line 3").count(), 2);
    assert!(outcome.stderr.contains(&format!("under \"{LATIN}\", character 2")));
    assert_eq!(outcome.status, 1);
}

#[test]
fn any_table_can_make_labels_collide() {
    let outcome = register("", "masse\nрёс", "maße\nрес");
    assert_eq!(outcome.each("collides_with", "u_label"), ["masse", "рёс"]);
}

#[test]
fn a_table_for_collisions_allows_nothing_and_refuses_nothing_else() {
    let files = [("--collisions-by", &b"U+0061|U+0062\nU+0062\nU+00E9"[..]), ("--existing", b"aa")];
    let outcome = idna(&format!("register --lgr {LATIN}"), &files, "ab\né\nneu");
    assert_eq!(outcome.each("errors", "rule"), ["Collision", "LgrRepertoire", ""]);
}

#[test]
fn a_table_does_not_turn_off_the_check_for_lookalikes() {
    let outcome = register("", "scope\nmodem", "ѕсоре\nmodern");
    assert_eq!(outcome.each("looks_like", "u_label"), ["scope", ""]);
    assert!(outcome.stderr.contains("it looks like \"scope\", which is taken"));
    assert_eq!(outcome.status, 0);
    assert_eq!(register("--deny-warnings", "scope", "ѕсоре").status, 1);
}

#[test]
fn rivals_within_a_batch_are_listed() {
    let batch = "masse\nmaße\nscope\nѕсоре";
    let outcome = register("", "alt", batch);
    assert_eq!(outcome.each("contends_with", "u_label"), ["", "masse", "", "scope"]);
    assert_eq!((outcome.status, register("--deny-warnings", "alt", batch).status), (0, 1));
    assert!(register("", "alt", "neu\nneu").stderr.contains("it repeats \"neu\", earlier"));
}

#[test]
fn the_note_on_text_tables_comes_once_and_is_no_warning() {
    let files = [("--lgr", &b"U+0061"[..]), ("--lgr", b"U+0062")];
    let outcome = idna("register --deny-warnings", &files, "a\nb");
    assert_eq!((outcome.status, outcome.stderr.lines().count()), (0, 1));
    assert!(outcome.stderr.starts_with("idna: note: any rules in the comments of"));
}

#[test]
fn a_flaw_in_a_table_is_a_warning() {
    let files = [("--lgr", &b"U+0061\nU+0061"[..])];
    let outcome = idna("register", &files, "a");
    assert!(outcome.status == 0 && outcome.stderr.contains("line 2: the row for U+0061"));
    assert_eq!(idna("register --deny-warnings", &files, "a").status, 1);
}

#[test]
fn only_the_holder_may_have_an_allocatable_variant() {
    let existing = "straße\tAnna Berg\nmasse\tAnna Berg\nfuß\t\"\"";
    for (line, bundled, colliding) in [
        ("strasse\tAnna Berg", "straße", ""),
        ("strasse\tAnna", "", "straße"),
        ("strasse", "", "straße"),
        ("maße\tAnna Berg", "", "masse"),
        ("straße\tAnna Berg", "", "straße"),
        ("fuss\t", "", "fuß"),
        ("fuss\t\"\"", "", "fuß"),
    ] {
        let outcome = register("", existing, line);
        assert_eq!(outcome.each("bundled_with", "u_label"), [bundled], "{line}");
        assert_eq!(outcome.each("collides_with", "u_label"), [colliding], "{line}");
        assert_eq!(outcome.status, i32::from(bundled.is_empty()), "{line}");
    }
}

#[test]
fn a_label_with_several_holders_gets_one_note() {
    let existing = "fuß\tanna\nfuß\tanna\nns.fuß.ee\tbert\nfuß\tcarl";
    let outcome = register("--zone ee", existing, "fuss\tanna");
    assert_eq!(outcome.each("collides_with", "u_label"), ["fuß"]);
    assert_eq!(outcome.stderr.matches("has several holders").count(), 1);
    assert!(outcome.stderr.contains("line 3: \"fuß\" has several holders"), "{}", outcome.stderr);
    assert_eq!(register("--zone ee --deny-warnings", existing, "neu").status, 0);
}

#[test]
fn a_third_column_is_refused() {
    let outcome = register("", "straße\t3600\tIN", "neu");
    assert!(outcome.status == 2 && outcome.stderr.contains("more than two columns"));
    assert_eq!(register("", "alt", "neu\ta\tb").each("errors", "rule"), ["NotOneName"]);
    assert_eq!(register("", "alt", "neu\t\t2024-01-31").each("errors", "rule"), ["NotOneName"]);
}

#[test]
fn a_holder_without_a_label_is_not_taken_for_one() {
    let outcome = register("", "straße\tanna\n\tbert", "neu");
    assert!(outcome.status == 2 && outcome.stderr.contains("has no label before the tab"));
    let outcome = register("", "alt", "neu\tanna\n\tbert\n\t");
    assert_eq!(outcome.each("errors", "rule"), ["", "NotOneName", ""]);
    assert_eq!(register("", "\talt", "\tneu\n\talt").each("errors", "rule"), ["", "Taken"]);
}

#[test]
fn a_line_may_have_a_holder_if_only_the_zone_is_given() {
    assert_eq!(idna("register --zone ee", &[], "bücher.ee\tanna").records[0]["holder"], "anna");
}

#[test]
fn columns_in_the_wrong_order_get_one_warning() {
    for (list, warnings) in [
        ("anna\talt.ee\ncarl\tmasse.ee.", 1),
        ("anna\txn--mae-6ka", 1),
        ("alt\tanna@post.ee\nmasse.ee\tregistrar.ee\nfuß\tRenee", 0),
    ] {
        for outcome in [
            register("--zone EE", list, "neu"),
            register("--zone ee", "alt", list),
            idna(&format!("lookalikes --lgr {LATIN} --zone ee"), &[], list),
        ] {
            let count = outcome.stderr.matches("must be in the first column").count();
            assert_eq!(count, warnings, "{list}");
        }
    }
}

#[test]
fn with_the_name_of_the_zone_a_line_may_be_a_whole_name() {
    let existing = "ee.\nALT.ee\na.com.ee.\nmasse";
    let batch = "alt\ncom.ee\nmaße.ee.\nneu.ee\nneu.fi\na.b.ee";
    let outcome = register("--zone ee", existing, batch);
    let rules = ["Taken", "Taken", "Collision", "", "OutsideZone", "NotOneName"];
    assert_eq!(outcome.each("errors", "rule"), rules);
    assert_eq!(outcome.records[3]["a_label"], "neu");

    let outside = register("--zone ee", "alt.ee\nalt.fi", "neu");
    assert!(outside.status == 2 && outside.stderr.contains("line 2"), "{}", outside.stderr);
    assert!(register("", "alt.ee", "neu").stderr.contains("--zone"));
    assert_eq!(register("--zone a..b", "alt", "neu").status, 2);
    assert_eq!(idna("register --zone ee bücher.ee", &[], "").records[0]["u_label"], "bücher");
}

#[test]
fn a_zone_list_is_the_same_however_it_is_saved() {
    let list = "# Ours\nstraße.ee\tAnna\nmasse.ee\t\n";
    for saved in [
        list.into(),
        list.replace('\n', "\t\r\n\r\n").into(),
        list.replace('\n', "\r").replace('\t', " \t ").into(),
        list.replace("straße.ee", "XN--STRAE-OQA.EE.").into(),
        list.replace("straße.ee\tAnna", "\"straße.ee\"\t\"Anna\"").into(),
        utf16(&format!("\u{FEFF}{list}"), u16::to_le_bytes),
    ] {
        let outcome = register("--zone ee", saved, "strasse\tAnna\r\nmaße\r\n");
        assert_eq!(outcome.each("bundled_with", "u_label"), ["straße", ""]);
        assert_eq!(outcome.each("collides_with", "u_label"), ["", "masse"]);
    }
}

#[test]
fn lookalikes_takes_several_tables_and_whole_names() {
    let lookalikes = |options, input| {
        let command = format!("lookalikes --lgr {LATIN} --zone ee{options}");
        idna(&command, &[("--lgr", CYRILLIC.as_bytes())], input)
    };
    let outcome = lookalikes("", "masse.ee\tAnna\nрёс\nalt\nmaße.ee\nрес.ee\nwww.masse.ee");
    let groups = [json!({"names": ["masse.ee", "maße.ee"]}), json!({"names": ["рёс", "рес.ee"]})];
    assert_eq!((outcome.status, outcome.records), (1, groups.into()));

    let outcome = lookalikes("", "scope\nѕсоре");
    assert!(outcome.status == 0 && outcome.stderr.contains("it looks like \"scope\""));
    assert_eq!(lookalikes(" --deny-warnings", "scope\nѕсоре").status, 1);
    assert_eq!(["café", "alt.fi"].map(|input| lookalikes("", input).status), [1, 1]);
    assert_eq!(idna("lookalikes --zone ee", &[], "a").status, 2);
}
