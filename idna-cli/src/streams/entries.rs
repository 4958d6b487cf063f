//! The names of a list, from the command line or from the lines of a file.

use std::ffi::OsString;
use std::fmt::{self, Display, Formatter};
use std::io::{self, BufRead};

use anyhow::{Context, Result};
use encoding_rs::{Encoding, UTF_8};

use super::input::{Input, decoded};
use super::lines::{Line, Splitter};
use super::output::Output;
use crate::fault::Fault;

pub(crate) enum Source<'a> {
    Arguments(&'a [OsString]),
    Lines(Input),
}

/// One argument or one line.
pub(crate) struct Entry<'a> {
    pub(crate) place: Place,
    pub(crate) text: Result<&'a str, Fault>,
}

/// Where an entry stands, counting from 1. JSON has only the number.
#[derive(Clone, Copy, serde::Serialize)]
#[serde(untagged)]
pub(crate) enum Place {
    Argument(u64),
    Line(u64),
}

impl Source<'_> {
    pub(crate) fn for_each(
        self,
        output: &mut Output,
        mut visit: impl FnMut(Entry, &mut Output) -> io::Result<()>,
    ) -> Result<()> {
        match self {
            Self::Lines(input) => for_each_line(input, output, visit),
            Self::Arguments(names) => {
                for (number, name) in (1..).zip(names) {
                    let line = Line::Whole(name.as_encoded_bytes());
                    visit(Entry::new(Place::Argument(number), line, UTF_8), output)?;
                }
                Ok(())
            }
        }
    }
}

fn for_each_line(
    mut input: Input,
    output: &mut Output,
    mut visit: impl FnMut(Entry, &mut Output) -> io::Result<()>,
) -> Result<()> {
    let encoding = input.encoding;
    let mut splitter = Splitter::default();
    let mut number = 0;
    let mut visit = |line: Line, output: &mut Output| {
        number += 1;
        visit(Entry::new(Place::Line(number), line, encoding), output)
    };
    loop {
        let chunk =
            input.bytes.fill_buf().with_context(|| format!("cannot read {}", input.name))?;
        let len = chunk.len();
        if len == 0 {
            if let Some(line) = splitter.finish() {
                visit(line, output)?;
            }
            return Ok(());
        }
        splitter.feed(chunk, |line| visit(line, output))?;
        input.bytes.consume(len);
        // The program that writes the input may wait for these results before it sends more.
        output.flush()?;
    }
}

impl<'a> Entry<'a> {
    #[inline]
    fn new(place: Place, line: Line<'a>, encoding: &'static Encoding) -> Self {
        let text = match line {
            Line::Whole(bytes) => decoded(bytes, encoding),
            Line::Overlong => Err(Fault::overlong()),
        };
        Self { place, text }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument(number) => write!(f, "argument {number}"),
            Self::Line(number) => write!(f, "line {number}"),
        }
    }
}

/// Drops the white space around a name, and any byte-order mark left by concatenating files.
pub(crate) fn trim_name(text: &str) -> &str {
    crate::characters::trim(text)
}
