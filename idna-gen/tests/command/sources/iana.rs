//! The derived IDNA2008 categories against IANA's registry, which is made independently of
//! Unicode's Idna2008.txt, and also covers 5.2.0 and 6.0.0.

use std::fs;
use std::path::PathBuf;

use quick_xml::Reader;
use quick_xml::events::Event;

use crate::mirror::Mirror;

/// The versions that IANA has a table for.
const VERSIONS: [&str; 11] = [
    "5.2.0", "6.0.0", "6.1.0", "6.2.0", "6.3.0", "7.0.0", "8.0.0", "9.0.0", "10.0.0", "11.0.0",
    "12.0.0",
];

/// Code points in hexadecimal, such as `0000-002C` or `0000..002C`, and their category.
type Row = (String, String);

/// The records that have a `property`. The others are contextual rules.
fn rows_of_registry(xml: &str) -> Vec<Row> {
    let mut reader = Reader::from_str(xml);
    let mut code_points = String::new();
    let mut rows = Vec::new();
    loop {
        let element = match reader.read_event().unwrap() {
            Event::Start(element) => element,
            Event::Eof => return rows,
            _ => continue,
        };
        let mut text = || reader.read_text(element.name()).unwrap().trim().to_owned();
        match element.name().as_ref() {
            "codepoint" => code_points = text(),
            "property" => rows.push((code_points.clone(), text())),
            _ => {}
        }
    }
}

fn rows_of_derivation(text: &str) -> Vec<Row> {
    let data = text.lines().filter_map(|line| line.split('#').next()?.split_once(';'));
    data.map(|(range, category)| (range.trim().to_owned(), category.trim().to_owned())).collect()
}

/// The category of each code point. The rows must list every one, in order.
fn categories(rows: &[Row]) -> Vec<&str> {
    let mut categories = Vec::new();
    for (range, category) in rows {
        let ends = range.split(['-', '.']).filter(|hex| !hex.is_empty());
        let ends: Vec<usize> = ends.map(|hex| usize::from_str_radix(hex, 16).unwrap()).collect();
        assert_eq!(ends[0], categories.len(), "a gap or an overlap at {range}");
        categories.resize(ends[ends.len() - 1] + 1, category.as_str());
    }
    assert_eq!(categories.len(), 0x11_0000, "the rows end early");
    categories
}

fn differences(registry: &str, derivation: &str) -> Vec<String> {
    let registered = rows_of_registry(registry);
    let derived = rows_of_derivation(derivation);
    let pairs = categories(&registered).into_iter().zip(categories(&derived)).enumerate();
    let unequal = pairs.filter(|(_, (theirs, ours))| theirs != ours);
    unequal.map(|(cp, (theirs, ours))| format!("U+{cp:04X} is {theirs}, not {ours}")).collect()
}

#[test]
#[ignore = "needs IANA's tables too: IANA_TABLES=FOLDER UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored iana::"]
fn the_derived_categories_are_those_of_every_table_of_iana() {
    let folder = std::env::var_os("IANA_TABLES").expect("IANA_TABLES names IANA's XML files");
    for version in VERSIONS {
        let path = PathBuf::from(&folder).join(format!("idna-tables-{version}.xml"));
        let registry = fs::read_to_string(&path).unwrap_or_else(|e| panic!("{path:?}: {e}"));
        let (_, derivation) = crate::published::run(&format!("derive|{version}|--idna2008"));
        assert_eq!(differences(&registry, &derivation), [""; 0], "{version}");
    }
}

#[test]
fn a_wrong_category_in_a_registry_is_found() {
    let mirror = Mirror::new();
    let published = fs::read_to_string(mirror.file("idna/Idna2008.txt")).unwrap();
    let mut registry = "<registry><record><codepoint>200C</codepoint></record>".to_owned();
    for (range, category) in rows_of_derivation(&published) {
        let range = range.replace("..", "-");
        registry += &format!(
            "<record><codepoint>{range}</codepoint><property>{category}</property></record>"
        );
    }
    registry += "</registry>";
    let derivation = crate::run(&mirror, "derive --idna2008").is(0, &[]).stdout;
    assert_eq!(differences(&registry, &derivation), [""; 0]);
    let wrong = registry.replacen("CONTEXTO", "PVALID", 1);
    assert_eq!(differences(&wrong, &derivation), ["U+00B7 is PVALID, not CONTEXTO"]);
}
