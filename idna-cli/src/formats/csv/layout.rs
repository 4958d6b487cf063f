//! Finding the delimiter, the columns of names and the first row of data.

use std::collections::BTreeSet;

use anyhow::{Result, anyhow};

use super::sample::{Row, Sample, filled, has_dot, is_name};
use crate::characters::{fold_case, words};
use crate::formats::record::{first_line, is_international};

/// If two fit equally well, the later one wins, since a comma is the likeliest to be within a cell.
const DELIMITERS: &[u8] = b",;\t";

const MAX_LISTED_HEADERS: usize = 50;

#[derive(Default)]
pub struct CsvOptions {
    pub columns: Vec<Column>,
    pub delimiter: Option<u8>,
    pub has_no_header: bool,
    /// Report each chosen cell as one name, for a caller that searches the cells itself.
    pub takes_whole_cells: bool,
}

#[derive(Clone, Debug)]
pub enum Column {
    Header(String),
    /// From 0.
    Index(usize),
}

pub(super) struct Layout {
    pub(super) delimiter: u8,
    /// In order, each once.
    pub(super) columns: Vec<usize>,
    /// The headers of those columns after [`fold`], if the file has a header.
    pub(super) headers: Option<Vec<String>>,
    /// The number of fields in the header. With none, the lesser of the first row's and the usual.
    pub(super) width: usize,
    /// The number of fields in most rows.
    pub(super) usual_width: usize,
    /// How many rows precede the data: titles, empty rows and the header.
    pub(super) rows_above: usize,
}

/// Where the names of one column are.
struct Place {
    column: usize,
    rows_above: usize,
    has_header: bool,
}

impl Layout {
    /// Chooses the delimiter that gives the most rows of equal width and the most rows with a name.
    pub(super) fn of(bytes: &[u8], options: &CsvOptions) -> Result<Self> {
        let (declared, bytes) =
            sep_line(bytes).map_or((None, bytes), |(sep, rest)| (Some(sep), rest));
        let given = options.delimiter.or(declared);
        let delimiters = given.as_ref().map_or(DELIMITERS, std::slice::from_ref);
        let trials = delimiters.iter().map(|&delimiter| {
            let sample = Sample::new(bytes, delimiter);
            let names = sample.rows.iter().filter(|row| row.iter().any(|cell| is_name(cell)));
            let layout = Self::in_sample(&sample, options);
            ((names.count() + sample.regular_rows(), layout.is_ok()), layout)
        });
        let layout = trials.max_by_key(|(fit, _)| *fit).expect("there is a delimiter").1?;
        Ok(Self { rows_above: layout.rows_above + usize::from(declared.is_some()), ..layout })
    }

    fn in_sample(sample: &Sample, options: &CsvOptions) -> Result<Self> {
        let places = places(sample, options).map_err(|problem| {
            anyhow!("--column: {problem}; the headers are{}", headers(sample))
        })?;
        let columns = Vec::from_iter(BTreeSet::from_iter(places.iter().map(|place| place.column)));
        // A column that was chosen by its header shows for certain which row is the header.
        let named = options.columns.iter().position(|column| matches!(column, Column::Header(_)));
        let top = named
            .and_then(|at| places.get(at))
            .or(places.iter().min_by_key(|place| place.rows_above));
        let rows_above = top.map_or(0, |place| place.rows_above);
        let header = top.filter(|place| place.has_header).map(|_| &sample.rows[rows_above - 1]);
        let headers = header.map(|row| {
            columns.iter().map(|&at| fold(row.get(at).map_or("", String::as_str))).collect()
        });
        let first =
            sample.rows[rows_above..].iter().find(|row| filled(row) > 0).map_or(0, Vec::len);
        let usual_width = sample.width;
        let width = header.map_or(usual_width.min(first), Vec::len);
        Ok(Self { delimiter: sample.delimiter, columns, headers, width, usual_width, rows_above })
    }
}

/// The delimiter that a first line such as Excel's `sep=;` declares, and the bytes after that line.
fn sep_line(bytes: &[u8]) -> Option<(u8, &[u8])> {
    let line = first_line(bytes)?;
    let bare = line.strip_prefix(b"\"").and_then(|rest| rest.strip_suffix(b"\"")).unwrap_or(line);
    let (key, &[delimiter, ref padding @ ..]) = bare.split_at_checked(4)? else { return None };
    let is_sep = key.eq_ignore_ascii_case(b"sep=")
        && padding.iter().all(|&byte| byte == delimiter || byte == b' ');
    (is_sep && is_delimiter(delimiter)).then(|| (delimiter, &bytes[line.len() + 1..]))
}

/// Whether `byte` can be a delimiter. A quote cannot, nor can a character that names contain.
pub fn is_delimiter(byte: u8) -> bool {
    byte == b'\t' || byte.is_ascii_punctuation() && !b"\".-_*".contains(&byte)
}

fn places(sample: &Sample, options: &CsvOptions) -> Result<Vec<Place>, String> {
    let place = |column: &Column| match column {
        Column::Header(header) => by_header(sample, header),
        Column::Index(column) => by_index(sample, *column, options),
    };
    match &options.columns[..] {
        // An empty file has no names. If the first record never ends, the scanner says so.
        _ if sample.width == 0 => Ok(Vec::new()),
        [] if sample.width == 1 => Ok(vec![by_index(sample, 0, options)?]),
        [] => Err("say which column has the names, by its header or its number".into()),
        columns => columns.iter().map(place).collect(),
    }
}

fn by_header(sample: &Sample, header: &str) -> Result<Place, String> {
    let wanted = fold(header);
    let columns = |row: &Row| Vec::from_iter((0..row.len()).filter(|&at| fold(&row[at]) == wanted));
    let top = sample.top_row().unwrap_or_default();
    let is_data = |at: usize| at > top && sample.rows[at].iter().any(|cell| is_name(cell));
    // A title above the table may have the same text as the header, so other rows come first.
    let at = (0..sample.rows.len())
        .filter(|&at| !is_data(at) && !columns(&sample.rows[at]).is_empty())
        .min_by_key(|&at| (sample.is_title(&sample.rows[at]), at.abs_diff(top)))
        .filter(|&at| at == top || !sample.is_title(&sample.rows[at]))
        .ok_or_else(|| format!("no column has the header \"{header}\""))?;
    match columns(&sample.rows[at])[..] {
        [column] => Ok(Place { column, rows_above: at + 1, has_header: true }),
        _ => Err(format!("several columns have the header \"{header}\", so give a number")),
    }
}

/// A header matches in any case, and however its spaces and accents were typed.
pub(super) fn fold(header: &str) -> String {
    let folded = fold_case(&Vec::from_iter(words(header)).join(" "));
    idna_core::to_nfc(&folded).map_or_else(|_| folded.clone(), String::from)
}

/// The top row is a header unless it has a name in `column`.
fn by_index(sample: &Sample, column: usize, options: &CsvOptions) -> Result<Place, String> {
    if sample.rows.iter().all(|row| row.len() <= column) {
        return Err(format!("there is no column {}", column + 1));
    }
    let cell = |at: usize| sample.rows[at].get(column).map_or("", String::as_str);
    let Some(top) = sample.top_row().filter(|_| !options.has_no_header) else {
        return Ok(Place { column, rows_above: 0, has_header: false });
    };
    let is_full = |at: usize| filled(&sample.rows[at]) == sample.width;
    let is_data = |at: usize| is_name(cell(at)) || has_dot(cell(at)) && is_full(at);
    if !(top..sample.rows.len()).any(is_data) && is_international(cell(top).as_bytes()) {
        return Err("it is unclear whether the file has a header; \
                    give --column the header's text, or pass --no-header"
            .into());
    }
    Ok(Place { column, rows_above: top + usize::from(!is_data(top)), has_header: !is_data(top) })
}

/// The headers with their numbers, for a message.
fn headers(sample: &Sample) -> String {
    let headers = sample.top_row().map_or(&[][..], |at| &sample.rows[at]);
    let listed = (1..=MAX_LISTED_HEADERS).zip(headers);
    let mut text =
        Vec::from_iter(listed.map(|(at, header)| format!(" {at} \"{header:.80}\""))).join(",");
    if headers.len() > MAX_LISTED_HEADERS {
        text += &format!(" and {} more", headers.len() - MAX_LISTED_HEADERS);
    }
    if headers.iter().any(|header| header.contains(char::REPLACEMENT_CHARACTER)) {
        text += "; some are not valid text, so give the file's --encoding";
    }
    text
}
