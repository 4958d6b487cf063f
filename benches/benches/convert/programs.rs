//! ICU4C and ada, each in a program that answers the requests that serve.h defines.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use idna_benches::CProgram;
use idna_core::Form;

use crate::library::Library;

const SOURCES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/convert");

pub(crate) const ADA: &str = "ada";

pub(crate) struct Program {
    name: &'static str,
    running: CProgram,
}

impl Program {
    pub(crate) fn icu4c() -> Result<Self, Box<dyn Error>> {
        let program = Self::start("ICU4C", &[&format!("{SOURCES}/icu4c.c"), "-licuuc"]);
        Ok(program.map_err(|cause| format!("it needs Debian's libicu-dev; {cause}"))?)
    }

    pub(crate) fn ada() -> Result<Self, Box<dyn Error>> {
        let folder = ada_sources()?.display().to_string();
        let library = format!("{folder}/ada.cpp");
        let caller = format!("{SOURCES}/ada_peer.cpp");
        let options = ["-std=c++20", "-O3", "-DNDEBUG", "-DADA_INCLUDE_URL_PATTERN=0"];
        let files = ["-I", &folder, &library, &caller, "-lstdc++"];
        Ok(Self::start(ADA, &[&options[..], &files].concat())?)
    }

    fn start(name: &'static str, arguments: &[&str]) -> std::io::Result<Self> {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        Ok(Self { name, running: CProgram::start(&path, arguments)? })
    }
}

/// The folder in which the crate `ada-url` ships ada's C++ code.
fn ada_sources() -> Result<PathBuf, Box<dyn Error>> {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--format-version", "1", "--features", "ada"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let packages = metadata["packages"].as_array().ok_or("cargo lists no packages")?;
    let ada_url = packages.iter().find(|package| package["name"] == "ada-url");
    let manifest = ada_url.and_then(|package| package["manifest_path"].as_str());
    Ok(Path::new(manifest.ok_or("cargo does not list ada-url")?).with_file_name("deps"))
}

impl Library for Program {
    fn name(&self) -> &'static str {
        self.name
    }

    fn answers(&mut self, names: &[String], form: Form) -> Vec<Option<String>> {
        let lines = self.running.ask(if form == Form::Ascii { "a a" } else { "a u" }, names);
        lines.take(names.len()).map(|line| Some(line).filter(|line| !line.is_empty())).collect()
    }

    fn pass(&mut self, names: &[String], form: Form) -> Duration {
        let line = self.running.ask(if form == Form::Ascii { "t a" } else { "t u" }, names).next();
        Duration::from_nanos(
            line.and_then(|line| line.parse().ok()).expect("the peer gives a time"),
        )
    }
}
