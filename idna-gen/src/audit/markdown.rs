//! Markdown tables that also read well in a terminal.

use crate::base::error::printable;

/// One long cell sticks out, rather than making every row long.
const MAX_PADDED_WIDTH: usize = 64;

/// The first row holds the headings.
pub(super) fn table(rows: &[Vec<String>]) -> String {
    let mut rows: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(|cell| escape(cell)).collect()).collect();
    let columns = rows.first().map_or(0, Vec::len);
    // The last column is left ragged, as it holds the long texts.
    let width = |column: usize| {
        if column + 1 == columns {
            return 3;
        }
        let widths = rows.iter().map(|row| row[column].chars().count());
        widths.filter(|&width| width <= MAX_PADDED_WIDTH).fold(3, usize::max)
    };
    let widths: Vec<usize> = (0..columns).map(width).collect();
    rows.insert(rows.len().min(1), widths.iter().map(|&width| "-".repeat(width)).collect());
    let line = |row: &Vec<String>| {
        let cells: String =
            row.iter().zip(&widths).map(|(cell, width)| format!("| {cell:width$} ")).collect();
        cells + "|\n"
    };
    rows.iter().map(line).collect()
}

pub(super) fn headings<const N: usize>(names: [&str; N]) -> Vec<String> {
    names.map(str::to_owned).into()
}

/// Character names have angle brackets, which Markdown would take for HTML.
pub(super) fn escape(text: &str) -> String {
    text.replace('<', "\\<").replace('|', "\\|")
}

/// Text for a cell that may hold any character. It is neither formatted nor made into a link.
pub(super) fn literal(text: &str) -> String {
    let mut literal = String::new();
    for c in text.chars() {
        // `table` escapes the other two.
        if "\\`*_[]&~$@#".contains(c) {
            literal.push('\\');
        }
        literal += &printable(c.encode_utf8(&mut [0; 4]));
    }
    literal
}
