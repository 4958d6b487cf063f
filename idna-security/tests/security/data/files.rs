//! Reading the files that environment variables name.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

pub(super) fn path_in(variable: &str) -> PathBuf {
    std::env::var_os(variable).unwrap_or_else(|| panic!("{variable} is not set")).into()
}

/// The lines that are neither empty nor comments.
pub(super) fn lines(path: &Path) -> Vec<String> {
    let text = std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    let lines = text.trim_start_matches('\u{FEFF}').lines();
    lines
        .filter(|line| !line.trim().is_empty() && !line.starts_with('#'))
        .map(String::from)
        .collect()
}

/// One of Unicode's files, of the version of the tables.
pub(super) fn unicode_file(file: &str) -> PathBuf {
    let (major, minor, update) = idna_security::UNICODE_VERSION;
    let version = format!("{major}.{minor}.{update}");
    let path = match file.strip_prefix("security/") {
        Some(name) if major < 17 => format!("security/{version}/{name}"),
        _ => format!("{version}/{file}"),
    };
    path_in("UCD_MIRROR").join(path)
}

/// The fields of each row of such a file.
pub(super) fn rows(file: &str) -> Vec<Vec<String>> {
    let fields = |line: &String| {
        line.split('#').next().unwrap().split(';').map(|f| f.trim().into()).collect()
    };
    lines(&unicode_file(file)).iter().map(fields).collect()
}

/// The second field of each row that `keep` accepts, by code point.
pub(super) fn property(file: &str, keep: fn(&str) -> bool) -> HashMap<char, &'static str> {
    let mut values = HashMap::new();
    for row in rows(file).into_iter().filter(|row| keep(&row[1])) {
        let (first, last) = row[0].split_once("..").unwrap_or((&row[0], &row[0]));
        let value: &str = Box::leak(row[1].clone().into());
        values.extend((hex(first)..=hex(last)).filter_map(char::from_u32).map(|c| (c, value)));
    }
    values
}

pub(super) fn sequence(field: &str) -> Vec<char> {
    field.split_whitespace().filter_map(|number| char::from_u32(hex(number))).collect()
}

fn hex(number: &str) -> u32 {
    u32::from_str_radix(number, 16).unwrap()
}
