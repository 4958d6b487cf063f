//! Running the command under test: it reads one name per line, and writes one answer per line.

use std::ffi::OsString;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::pipes::{Event, MAX_ANSWER_BYTES, last_line, read_answers, write_names};
use super::process_group::ProcessGroup;
use crate::base::text::{count, plural};
use crate::{Error, Result};

/// The command is started again for each batch of this many names. One that answers only when its
/// input ends is then not silent for long enough to time out.
const BATCH: usize = 100_000;
const PROGRESS_INTERVAL: Duration = Duration::from_secs(5);
/// How long a command that has closed its output gets to exit and to say why, and how long the
/// rest of its answers may take once it has exited.
const GRACE: Duration = Duration::from_secs(2);
/// How long to look for surplus lines, if a child that has left the group keeps the pipe open.
const DRAIN: Duration = Duration::from_millis(100);
/// How often a silent command is checked for having exited.
const POLL: Duration = Duration::from_millis(20);

pub(super) struct Program<'a> {
    pub(super) name: &'a OsString,
    pub(super) arguments: &'a [OsString],
    /// How long it may go without reading a name or writing an answer.
    pub(super) timeout: Duration,
}

/// The running command, which is ended when this is dropped.
struct Running {
    processes: ProcessGroup,
    events: Receiver<Event>,
    last_message: Receiver<String>,
}

impl Program<'_> {
    /// An answer for each name. An empty one is a refusal.
    pub(super) fn ask(&self, names: &[&str]) -> Result<Vec<String>> {
        let mut answers = Vec::with_capacity(names.len());
        let report_progress =
            |done| eprintln!("  {} of {} answered", count(done), plural(names.len(), "name"));
        for batch in names.chunks(BATCH) {
            let before = answers.len();
            let result = self.start(batch).and_then(|running| {
                running.collect(batch.len(), self.timeout, |done| report_progress(before + done))
            });
            let name = self.name.to_string_lossy();
            answers.extend(result.map_err(|fault| Error::other(format!("`{name}` {fault}")))?);
            report_progress(answers.len());
        }
        Ok(answers)
    }

    /// The threads are not joined, since a child of the command could keep its pipes open for ever.
    fn start(&self, names: &[&str]) -> Result<Running, String> {
        let mut command = Command::new(self.name);
        command.args(self.arguments).stdin(Stdio::piped()).stdout(Stdio::piped());
        let started = ProcessGroup::start(command.stderr(Stdio::piped()));
        let mut processes = started.map_err(|error| format!("cannot be started: {error}"))?;
        let child = &mut processes.child;
        let pipes = (child.stdin.take(), child.stdout.take(), child.stderr.take());
        let (Some(stdin), Some(stdout), Some(stderr)) = pipes else {
            return Err("has no pipes".to_owned());
        };
        let (sender, events) = mpsc::channel();
        let (messenger, last_message) = mpsc::channel();
        let input = names.join("\n") + "\n";
        let progress = sender.clone();
        thread::spawn(move || write_names(stdin, input.as_bytes(), &progress));
        thread::spawn(move || read_answers(stdout, &sender));
        thread::spawn(move || messenger.send(last_line(stderr)));
        Ok(Running { processes, events, last_message })
    }
}

impl Running {
    fn collect(
        mut self,
        names: usize,
        timeout: Duration,
        report_progress: impl Fn(usize),
    ) -> Result<Vec<String>, String> {
        let mut answers = Vec::with_capacity(names);
        let mut last_report = Instant::now();
        loop {
            match self.next_event(timeout, answers.len() == names) {
                Some(Event::TookNames) => {}
                Some(Event::Answer(_)) if answers.len() == names => return Err(too_many(names)),
                Some(Event::Answer(answer)) => answers.push(answer),
                Some(Event::LongLine) => return Err(too_long(answers.len())),
                Some(Event::End) => break,
                None => return Err(hang(timeout, answers.len(), names)),
            }
            if last_report.elapsed() > PROGRESS_INTERVAL {
                last_report = Instant::now();
                report_progress(answers.len());
            }
        }
        let status = self.exit_status();
        self.processes.end();
        if answers.len() == names {
            Ok(answers)
        } else {
            Err(self.too_few(status, answers.len(), names))
        }
    }

    /// `None` if the command hangs. Once it has exited, a pipe that stays open and silent is held
    /// only by a stray child, and counts as ended.
    fn next_event(&mut self, timeout: Duration, has_all: bool) -> Option<Event> {
        if let Ok(event) = self.events.try_recv() {
            return Some(event);
        }
        let start = Instant::now();
        while start.elapsed() < timeout && !self.has_exited() {
            match self.events.recv_timeout(POLL.min(timeout)) {
                Err(RecvTimeoutError::Timeout) => {}
                event => return Some(event.unwrap_or(Event::End)),
            }
        }
        if !self.has_exited() {
            return None;
        }
        if has_all {
            self.processes.end();
        }
        Some(self.events.recv_timeout(if has_all { DRAIN } else { GRACE }).unwrap_or(Event::End))
    }

    fn has_exited(&mut self) -> bool {
        matches!(self.processes.child.try_wait(), Ok(Some(_)))
    }

    fn exit_status(&mut self) -> Option<ExitStatus> {
        let start = Instant::now();
        loop {
            match self.processes.child.try_wait() {
                Ok(None) if start.elapsed() < GRACE => thread::sleep(Duration::from_millis(2)),
                result => return result.ok().flatten(),
            }
        }
    }

    /// A non-zero exit status may mean that the command crashed, or only that it refused names.
    fn too_few(&self, status: Option<ExitStatus>, lines: usize, names: usize) -> String {
        let fault = match status.filter(|status| !status.success()) {
            Some(status) if status.code().is_none() => format!("died ({status})"),
            Some(status) => format!("died ({status}), or skips the names that it refuses"),
            None => "answered with the wrong number of lines".to_owned(),
        };
        let message = self.last_message.recv_timeout(GRACE).ok().filter(|text| !text.is_empty());
        format!(
            "{fault}: it wrote {} for {}. A refusal must be an empty line{}",
            plural(lines, "line"),
            plural(names, "name"),
            message.map(|text| format!(". Its last message was: {text}")).unwrap_or_default(),
        )
    }
}

fn too_long(lines: usize) -> String {
    format!(
        "wrote a line of more than {MAX_ANSWER_BYTES} bytes after {}, and no name in the DNS is half \
         as long",
        plural(lines, "line"),
    )
}

fn too_many(names: usize) -> String {
    let names = plural(names, "name");
    format!("answered with the wrong number of lines: it wrote more than one for each of {names}")
}

fn hang(timeout: Duration, lines: usize, names: usize) -> String {
    format!(
        "hangs: after {} for {}, it has not read, answered or ended for {} s. \
         --timeout SECONDS sets this limit",
        plural(lines, "line"),
        plural(names, "name"),
        timeout.as_secs_f64(),
    )
}
