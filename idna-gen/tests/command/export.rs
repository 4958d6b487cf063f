//! `export`, and the library's lookups of the same data.

use std::fs;
use std::process::Command;

use idna_gen::{Dataset, Folder, Purpose};
use serde_json::{Value, json};

use crate::mirror::{Mirror, Outcome};
use crate::{TABLE, run};

fn exported(mirror: &Mirror) -> Value {
    serde_json::from_str(&run(mirror, "export 99").is(0, &[]).stdout).unwrap()
}

fn number(code_point: &Value) -> u32 {
    u32::from_str_radix(code_point.as_str().unwrap().strip_prefix("U+").unwrap(), 16).unwrap()
}

/// The range under `key` that holds `c`, or null.
fn range_of<'a>(export: &'a Value, key: &str, c: char) -> &'a Value {
    let holds =
        |range: &&Value| (number(&range["first"])..=number(&range["last"])).contains(&c.into());
    export[key].as_array().unwrap().iter().find(holds).unwrap_or(&Value::Null)
}

fn unchecked_keys(export: &Value) -> Vec<&str> {
    export["unchecked"].as_array().unwrap().iter().map(|it| it["key"].as_str().unwrap()).collect()
}

#[test]
fn the_json_has_each_property_in_ranges_that_leave_no_gap() {
    let export = exported(&Mirror::new());
    assert_eq!(export["version"], "99.0.0");
    for (key, c, value) in [
        ("status", '\u{AD}', json!("ignored")),
        ("idna2008", '\u{200C}', json!("CONTEXTJ")),
        ("general_category", '\u{D7FF}', json!("Cn")),
        ("bidi_class", '\u{202E}', json!("RLO")),
        ("joining_type", '\u{200D}', json!("C")),
        ("script", '\u{40123}', json!("News")),
        ("combining_class", '\u{308}', json!(230)),
    ] {
        assert_eq!(range_of(&export, key, c)["value"], value);
        let end = export[key].as_array().unwrap().iter().fold(0, |next, range| {
            assert_eq!(number(&range["first"]), next, "{key}");
            number(&range["last"]) + 1
        });
        assert_eq!(end, 0x11_0000, "{key}");
    }
    assert_eq!(
        range_of(&export, "status", '\u{200D}'),
        &json!({"first": "U+200C", "last": "U+200D", "value": "deviation", "mapping": []})
    );
    assert_eq!(range_of(&export, "decomposition", 'ä')["value"], json!(["U+0061", "U+0308"]));
    assert_eq!(range_of(&export, "decomposition", '\u{2488}'), &Value::Null);
}

#[test]
fn the_text_has_a_range_a_line_with_its_names() {
    run(&Mirror::new(), "export --format text").is(
        0,
        &[
            "# version: 99.0.0\n# unchecked: bidi_class: The classes of unassigned",
            "\nstatus ; U+00DF ; deviation ; U+0073 U+0073 # SHARP S\n",
            "\nscript ; U+03C2..U+03C3 ; Grek # FINAL SIGMA..SIGMA\n",
            "\ncombining_class ; U+0308 ; 230 # UMLAUT\n",
            "\ndecomposition ; U+00E4 ; U+0061 U+0308 # SMALL A UMLAUT\n",
        ],
    );
}

#[test]
fn the_lookups_give_what_the_json_has() {
    let mirror = Mirror::new();
    let folder = Folder::open(mirror.root(), None).unwrap();
    let dataset = Dataset::read(&folder, Purpose::Export).unwrap();
    let data = idna_gen::verify(&dataset).unwrap().export().unwrap().unwrap();
    let export = exported(&mirror);
    let spelled =
        |text: String| Vec::from_iter(text.chars().map(|c| format!("U+{:04X}", u32::from(c))));
    for c in "\0-1Aa\u{AD}Äßä\u{308}ς\u{200D}\u{202E}⒈♥\u{40000}\u{10FFFF}".chars() {
        for (key, field, value) in [
            ("status", "value", json!(data.status(c).to_string())),
            ("status", "mapping", json!(data.mapping(c).map(spelled))),
            ("status", "std3", json!(data.has_std3_status(c).then_some(true))),
            ("idna2008", "value", json!(data.idna2008(c).to_string())),
            ("general_category", "value", json!(data.general_category(c).to_string())),
            ("bidi_class", "value", json!(data.bidi_class(c).to_string())),
            ("joining_type", "value", json!(data.joining_type(c).to_string())),
            ("script", "value", json!(data.script(c))),
            ("combining_class", "value", json!(data.combining_class(c))),
            ("decomposition", "value", json!(data.decomposition(c).map(spelled))),
            (
                "composition_exclusion",
                "value",
                json!(data.composition_exclusion(c).then_some(true)),
            ),
        ] {
            assert_eq!(range_of(&export, key, c)[field], value, "{key} of {c:?}");
        }
    }
}

#[test]
fn what_has_no_second_source_is_named_in_the_file() {
    let mirror = Mirror::new();
    assert_eq!(unchecked_keys(&exported(&mirror)), ["bidi_class", "script", "decomposition"]);
    fs::remove_file(mirror.file("ucd/ArabicShaping.txt")).unwrap();
    fs::remove_file(mirror.file("idna/Idna2008.txt")).unwrap();
    assert_eq!(
        unchecked_keys(&exported(&mirror)),
        ["idna2008", "bidi_class", "joining_type", "script", "decomposition"]
    );
}

#[test]
fn nothing_is_exported_over_a_finding_or_from_damaged_files() {
    let aliases = "ucd/PropertyValueAliases.txt";
    for (file, old, new, status, phrase) in [
        (TABLE, "mapped ; 00E4", "mapped ; 0061", 1, "Nothing was exported"),
        ("ucd/ArabicShaping.txt", "JOINER; C", "JOINER; D", 1, "Nothing was exported"),
        (aliases, "Grek", "Greek", 2, "PropertyValueAliases.txt:2: `Greek` is not a script code"),
        (aliases, "; Greek", "; Hellenic", 2, "Scripts.txt:11: the script `Greek` is not in"),
    ] {
        let mirror = Mirror::new();
        mirror.edit(file, old, new);
        assert_eq!(run(&mirror, "export").is(status, &[phrase]).stdout, "");
    }
    let mirror = Mirror::new();
    fs::remove_file(mirror.file(aliases)).unwrap();
    assert_eq!(
        run(&mirror, "export").is(2, &["error: PropertyValueAliases.txt is not in"]).stdout,
        ""
    );
}

#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored export::"]
fn older_versions_have_their_scripts_their_std3_statuses_and_their_errata() {
    let root = std::env::var("UCD_MIRROR").expect("UCD_MIRROR names a folder with every version");
    let exported = |version: &str| -> Value {
        let mut command = Command::new(env!("CARGO_BIN_EXE_idna-gen"));
        let outcome = Outcome::of(command.args(["export", version, "--from", &root]));
        serde_json::from_str(&outcome.is(0, &[]).stdout).unwrap()
    };
    let (first, eleventh) = (exported("5.2"), exported("11"));
    assert_eq!(unchecked_keys(&first), ["idna2008", "bidi_class", "script", "decomposition"]);
    assert_eq!(range_of(&first, "script", '\u{13000}')["value"], "Egyp");
    assert_eq!(range_of(&first, "script", '\u{1E900}')["value"], "Zzzz");
    assert_eq!(range_of(&eleventh, "script", '\u{1E900}')["value"], "Adlm");
    assert_eq!(range_of(&eleventh, "composition_exclusion", '\u{958}')["value"], true);
    assert_eq!(
        range_of(&eleventh, "status", '\u{2260}'),
        &json!({"first": "U+2260", "last": "U+2260", "value": "valid", "std3": true})
    );
    assert_eq!(range_of(&eleventh, "status", '\u{1C90}')["mapping"], json!(["U+10D0"]));
    assert!(eleventh["notes"].to_string().contains("new-capitals-disallowed"));
}
