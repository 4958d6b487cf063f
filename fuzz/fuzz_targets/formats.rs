//! The `Rewriter` of `idna --in` must lose no input, give the same output however the input is cut
//! into chunks, and keep the three guarantees of `docs/files.md`. The `Searcher` of
//! `lookalikes --in` must find [`PLAIN_NAME`] wherever it is in a text.

#![no_main]

use std::io::BufReader;
use std::ops::Range;

use idna_cli::formats::{
    self, Column, Converter, CsvOptions, FileFormat, Rewriter, Scanner, Searcher, Syntax,
    TopLevelDomains, Topic,
};

/// Whatever comes before this text, it is the end of a name that must be converted or reported.
const PLAIN_NAME: &str = "ü.de ";

/// Marks the ends of each name that is converted.
const MARK: char = '\u{F8FF}';

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, chunk, input @ ..] = data else { return };
    let format = FileFormat { syntax: syntax(*choice), tlds: TopLevelDomains::default() };
    let whole = rewrite(input, input.len() + 1, &format, Job::ToAscii);
    assert_eq!(whole, rewrite(input, usize::from(*chunk) + 1, &format, Job::ToAscii));
    assert_eq!(rewrite(input, input.len() + 1, &format, Job::ToUnicode).err(), whole.err());
    comes_back(&Vec::from_iter(input.iter().map(|byte| byte & 0x7F)), &format);
    let text = String::from_utf8_lossy(input).replace(MARK, "");
    if let Ok(marked) = rewrite(text.as_bytes(), text.len() + 1, &format, Job::Mark) {
        let output = str::from_utf8(&marked.text).unwrap();
        assert_eq!(output.replace(MARK, ""), text);
        if matches!(format.syntax, Syntax::Text) {
            names_are_whole(output);
        }
        none_is_left_in_silence(&text, output, &marked);
    }
    search(&text, format);
});

fn syntax(choice: u8) -> Syntax {
    let csv = |columns| Syntax::Csv(CsvOptions { columns, ..CsvOptions::default() });
    match choice % 8 {
        0 => csv(Vec::new()),
        1 => Syntax::Csv(CsvOptions {
            columns: vec![Column::Index(usize::from(choice / 8 % 3)), Column::Index(0)],
            delimiter: Some(b','),
            has_no_header: true,
            ..CsvOptions::default()
        }),
        2 => csv(vec![Column::Header("a".into())]),
        3 => Syntax::Hosts,
        4 => Syntax::Zone,
        _ => Syntax::Text,
    }
}

/// Checks that no name was converted only in part. A converted name must not follow a digit or a Latin
/// or Han letter, nor be followed by a digit or a Latin letter, even with a dot between them.
fn names_are_whole(output: &str) {
    let is_latin = |c: char| c.is_ascii_alphanumeric() || matches!(c, 'à'..='ö');
    let pieces = Vec::from_iter(output.split(MARK));
    for [before, _, after] in pieces.windows(3).step_by(2).map(|it| [it[0], it[1], it[2]]) {
        let ends_escape = before.contains(['\x1B', '\\', '%']);
        let goes_back = before
            .strip_suffix('.')
            .unwrap_or(before)
            .ends_with(|c| is_latin(c) || matches!(c, '一'..='龥'));
        assert!(ends_escape || !goes_back, "{output:?}");
        assert!(!after.strip_prefix('.').unwrap_or(after).starts_with(is_latin), "{output:?}");
    }
}

fn none_is_left_in_silence(text: &str, output: &str, result: &Rewritten) {
    // The labels of DNS-SD instances are not names to convert.
    if ["_tcp", "_udp"].iter().any(|protocol| text.to_lowercase().contains(protocol)) {
        return;
    }
    let mut start = 0;
    for (index, piece) in output.split(MARK).enumerate() {
        for (at, _) in piece.match_indices(PLAIN_NAME).filter(|_| index % 2 == 0) {
            let name = start + at..start + at + PLAIN_NAME.len();
            let is_noted = |span: &Range<usize>| span.start < name.end && name.start < span.end;
            assert!(result.notes.iter().any(is_noted), "{output:?}");
        }
        start += piece.len();
    }
}

/// Checks that converting back to ASCII undoes the conversion to Unicode. CSV is skipped if its header
/// and delimiter are guessed, since the guess could differ on the converted text.
fn comes_back(ascii: &[u8], format: &FileFormat) {
    if matches!(&format.syntax, Syntax::Csv(options) if !options.has_no_header) {
        return;
    }
    let Ok(unicode) = rewrite(ascii, ascii.len() + 1, format, Job::ToUnicode) else { return };
    let back = rewrite(&unicode.text, ascii.len() + 1, format, Job::ToAscii).unwrap();
    assert!(back.text.eq_ignore_ascii_case(ascii), "{:?}", String::from_utf8_lossy(&unicode.text));
}

fn search(text: &str, format: FileFormat) {
    let is_text = matches!(format.syntax, Syntax::Text);
    let Ok(mut searcher) = Searcher::new(text.as_bytes(), format) else { return };
    let mut is_found = false;
    let mut visit = |at: usize, name: &str| {
        assert!(at <= text.len());
        is_found |= name.contains(PLAIN_NAME.trim_end());
        false
    };
    while let Ok(Some(_)) = searcher.next_batch(&mut visit) {}
    assert!(is_found || !is_text || !text.contains(PLAIN_NAME), "{text:?}");
}

#[derive(Debug, Default, PartialEq)]
struct Rewritten {
    text: Vec<u8>,
    notes: Vec<Range<usize>>,
    left: u64,
}

fn rewrite(input: &[u8], chunk: usize, format: &FileFormat, job: Job) -> Result<Rewritten, String> {
    let source = BufReader::with_capacity(chunk, input);
    let mut scanner = Scanner::new(source, format).map_err(|error| error.to_string())?;
    let mut rewriter = Rewriter::new(job, u64::MAX);
    let mut copy = Vec::new();
    let mut all = Rewritten::default();
    while let Some(batch) = rewriter.next_batch(&mut scanner).map_err(|error| error.to_string())? {
        for note in batch.notes {
            assert!(batch.source.get(note.span.clone()).is_some());
            all.notes.push(copy.len() + note.span.start..copy.len() + note.span.end);
            all.left += u64::from(matches!(note.topic, Topic::Left(_)));
        }
        copy.extend_from_slice(batch.source);
        all.text.extend_from_slice(batch.text);
    }
    assert_eq!((&*copy, all.left), (input, rewriter.left));
    Ok(all)
}

#[derive(Clone, Copy, PartialEq)]
enum Job {
    ToAscii,
    ToUnicode,
    /// Like `ToAscii`, but puts a [`MARK`] on each side of the name instead.
    Mark,
}

impl Converter for Job {
    type Remark = ();

    fn convert(&self, name: &[u8], out: &mut String) -> Option<()> {
        let name = String::from_utf8_lossy(name);
        let profile = idna_core::Profile::DNS;
        let result = match self {
            Self::ToUnicode => profile.to_unicode_into(&name, out),
            _ => profile.to_ascii_into(&name, out),
        };
        match result {
            Ok(()) if *self == Self::Mark => *out = format!("{MARK}{name}{MARK}"),
            Ok(()) => {}
            Err(_) => out.clear(),
        }
        result.err().map(drop)
    }

    fn wants(&self, name: &str) -> bool {
        if *self == Self::ToUnicode {
            formats::find_ace_prefix(name).is_some()
        } else {
            !name.is_ascii()
        }
    }

    fn inverse(&self) -> Option<Self> {
        (*self == Self::ToUnicode).then_some(Self::ToAscii)
    }
}
