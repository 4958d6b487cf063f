//! The work of the three threads that serve the command's pipes.

use std::io::{BufRead, BufReader, Read, Write};
use std::sync::mpsc::Sender;

/// Twice the length of the longest name in the DNS. Every answer is kept, so this bounds the
/// memory.
pub(super) const MAX_ANSWER_BYTES: usize = 512;

pub(super) enum Event {
    TookNames,
    Answer(String),
    LongLine,
    End,
}

/// A command that stops reading shows up as missing answers, so a failed write is no error here.
pub(super) fn write_names(mut stdin: impl Write, input: &[u8], events: &Sender<Event>) {
    for chunk in input.chunks(4096) {
        if stdin.write_all(chunk).is_err() || events.send(Event::TookNames).is_err() {
            return;
        }
    }
}

pub(super) fn read_answers(stdout: impl Read, events: &Sender<Event>) {
    let mut reader = BufReader::new(stdout);
    let mut line = Vec::new();
    loop {
        line.clear();
        // The two more bytes are for the end of the line.
        let read = reader.by_ref().take(MAX_ANSWER_BYTES as u64 + 2).read_until(b'\n', &mut line);
        let answer = line.strip_suffix(b"\n").unwrap_or(&line);
        let answer = answer.strip_suffix(b"\r").unwrap_or(answer);
        let event = match read {
            Ok(0) | Err(_) => Event::End,
            Ok(_) if answer.len() > MAX_ANSWER_BYTES => Event::LongLine,
            Ok(_) => Event::Answer(String::from_utf8_lossy(answer).into()),
        };
        let is_last = !matches!(event, Event::Answer(_));
        if events.send(event).is_err() || is_last {
            return;
        }
    }
}

/// Reads to the end, and keeps only the last line, or its last 300 bytes.
pub(super) fn last_line(mut stderr: impl Read) -> String {
    let mut tail = Vec::new();
    let mut chunk = [0; 8192];
    while let Ok(length @ 1..) = stderr.read(&mut chunk) {
        tail.extend_from_slice(&chunk[..length]);
        tail.drain(..tail.len().saturating_sub(300));
    }
    String::from_utf8_lossy(&tail).trim_end().lines().last().unwrap_or_default().to_owned()
}
