//! A command together with the processes that it starts.

use std::io;
use std::process::{Child, Command};

/// A running command. Dropping this ends it and, on Unix, its whole process group.
pub(super) struct ProcessGroup {
    pub(super) child: Child,
    watcher: Option<Child>,
}

impl ProcessGroup {
    /// In a group of its own, the command would not get Ctrl-C from the terminal. So a shell ends
    /// the group when its pipe from this process closes, which happens however this process ends.
    #[cfg(unix)]
    pub(super) fn start(command: &mut Command) -> io::Result<Self> {
        use std::io::Write;
        use std::os::unix::process::CommandExt;
        use std::process::Stdio;

        const WATCH: &str = r#"read -r group && { read -r _; kill -s KILL -- "-$group"; }"#;
        let mut processes = Self { child: command.process_group(0).spawn()?, watcher: None };
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", WATCH]).process_group(0);
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        let without_shell = |error| io::Error::other(format!("/bin/sh must watch it: {error}"));
        let watcher = processes.watcher.insert(shell.spawn().map_err(without_shell)?);
        if let Some(pipe) = &mut watcher.stdin {
            writeln!(pipe, "{}", processes.child.id())?;
        }
        Ok(processes)
    }

    #[cfg(not(unix))]
    pub(super) fn start(command: &mut Command) -> io::Result<Self> {
        Ok(Self { child: command.spawn()?, watcher: None })
    }

    /// These calls fail only for a process that has gone already.
    pub(super) fn end(&mut self) {
        if let Some(mut watcher) = self.watcher.take() {
            // Waiting closes the watcher's pipe first.
            let _ = watcher.wait();
        }
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

impl Drop for ProcessGroup {
    fn drop(&mut self) {
        self.end();
    }
}
