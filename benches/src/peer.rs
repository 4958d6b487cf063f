//! Runs a C library in a separate program, which times its own calls. So the benchmarks need no
//! `unsafe`, and they build where that library is not installed.

use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::process::{ChildStdin, ChildStdout, Command, Stdio};

/// A running C program, which reads requests and replies in lines.
pub struct CProgram {
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
}

impl CProgram {
    /// Compiles `program` with `cc`, and starts it. `arguments` name its source and its libraries.
    pub fn start(program: &Path, arguments: &[&str]) -> io::Result<Self> {
        let cc = Command::new("cc").args(["-O2", "-o"]).arg(program).args(arguments).output()?;
        if !cc.status.success() {
            let message = String::from_utf8_lossy(&cc.stderr);
            return Err(io::Error::other(format!("cc failed: {}", message.trim())));
        }
        let child = Command::new(program).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let (requests, replies) = child.stdin.zip(child.stdout).expect("both are piped");
        Ok(Self { requests, replies: BufReader::new(replies) })
    }

    /// Sends a line with `request` and the number of names, then the names, and reads the reply.
    pub fn ask(&mut self, request: &str, names: &[String]) -> impl Iterator<Item = String> + '_ {
        let lines: String = names.iter().flat_map(|name| [name, "\n"]).collect();
        write!(self.requests, "{request} {}\n{lines}", names.len()).expect("the peer is running");
        (&mut self.replies).lines().map(|line| line.expect("the peer replies"))
    }
}
