//! ICU4C's spoof checker, through the requests that uspoof.c defines.

use std::time::Duration;

use idna_benches::CProgram;

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/security/uspoof.c");
const PROGRAM: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/uspoof");

pub(crate) struct Uspoof(CProgram);

impl Uspoof {
    pub(crate) fn start() -> Result<Self, String> {
        let program = CProgram::start(PROGRAM.as_ref(), &[SOURCE, "-licui18n", "-licuuc"]);
        program.map(Self).map_err(|cause| format!("ICU4C needs Debian's libicu-dev; {cause}"))
    }

    /// The time of one pass of `task`, and how many names it accepted.
    pub(crate) fn pass(&mut self, task: char, names: &[String]) -> (Duration, usize) {
        let reply = self.0.ask(&task.to_string(), names).next().expect("ICU4C replies");
        let mut numbers = reply.split_whitespace().filter_map(|number| number.parse().ok());
        let (nanoseconds, accepted) = numbers.next().zip(numbers.next()).expect("two numbers");
        (Duration::from_nanos(nanoseconds), accepted as usize)
    }
}
