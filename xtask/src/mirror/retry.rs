//! Trying again after a transient failure.

use std::time::Duration;

use anyhow::Result;

use super::failure::{Failure, unreachable_mirror};

/// The pauses before the second and the third attempt, unless the server asks for longer ones.
const BACK_OFF: [Duration; 2] = [Duration::from_millis(250), Duration::from_millis(750)];

/// The longest pause that a server may ask for, in seconds.
const MAX_RETRY_AFTER: u64 = 60;

/// Makes up to three attempts at the file at `path`, and reports each retry on standard error.
pub(super) fn with_retries<T>(path: &str, attempt: impl Fn() -> Result<T, Failure>) -> Result<T> {
    let mut back_off = BACK_OFF.into_iter();
    loop {
        let (cause, retry_after) = match attempt() {
            Ok(value) => return Ok(value),
            Err(Failure::Permanent(error)) => return Err(error),
            Err(Failure::Transient { cause, retry_after }) => (cause, retry_after),
        };
        let asked = retry_after.map(|wait| within_limit(wait, &cause)).transpose()?;
        let pause = back_off.next().ok_or_else(|| unreachable_mirror(&cause))?;
        match asked {
            Some(seconds) => eprintln!(
                "{path}: {cause}; waiting {seconds} s as its Retry-After asks \
                 (the limit is {MAX_RETRY_AFTER} s), then trying again"
            ),
            None => eprintln!("{path}: {cause}; trying again"),
        }
        std::thread::sleep(pause.max(retry_after.unwrap_or_default()));
    }
}

/// The wait in whole seconds. A retry that came sooner than the server asked would fail again, so a
/// wait past the limit ends the download.
fn within_limit(wait: Duration, cause: &str) -> Result<u64> {
    match wait.as_secs().saturating_add(u64::from(wait.subsec_nanos() > 0)) {
        seconds @ ..=MAX_RETRY_AFTER => Ok(seconds),
        seconds => Err(unreachable_mirror(&format!(
            "{cause}, and its Retry-After asks for a wait of {seconds} s, which is past the limit \
             of {MAX_RETRY_AFTER} s; run the command again later"
        ))),
    }
}
