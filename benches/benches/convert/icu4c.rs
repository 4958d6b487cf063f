//! ICU4C, through the requests that icu4c.c defines.

use std::time::Duration;

use idna_benches::CProgram;
use idna_core::Form;

use crate::library::Library;

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/convert/icu4c.c");
const PROGRAM: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/icu4c");

pub(crate) struct Icu4c(CProgram);

impl Icu4c {
    pub(crate) fn start() -> Result<Self, String> {
        let program = CProgram::start(PROGRAM.as_ref(), &[SOURCE, "-licuuc"]);
        program.map(Self).map_err(|cause| format!("it needs Debian's libicu-dev; {cause}"))
    }
}

impl Library for Icu4c {
    fn name(&self) -> &'static str {
        "ICU4C"
    }

    fn answers(&mut self, names: &[String], form: Form) -> Vec<Option<String>> {
        let lines = self.0.ask(if form == Form::Ascii { "a a" } else { "a u" }, names);
        lines.take(names.len()).map(|line| Some(line).filter(|line| !line.is_empty())).collect()
    }

    fn pass(&mut self, names: &[String], form: Form) -> Duration {
        let line = self.0.ask(if form == Form::Ascii { "t a" } else { "t u" }, names).next();
        Duration::from_nanos(line.and_then(|line| line.parse().ok()).expect("ICU4C gives a time"))
    }
}
