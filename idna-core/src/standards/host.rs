//! The last label of a host name may not be a number (RFC 1123, 2.1). The URL Standard defines the test.

use crate::error::Findings;
use crate::standards::uts46::length::count_dots;
use crate::{Profile, Rule};

/// Records the error if `profile` refuses the last label of a name that has been converted.
#[inline]
pub(crate) fn check(converted: &str, profile: &Profile, findings: &mut Findings) {
    if profile.refuses_last_label(converted) {
        findings.enter_label(count_dots(converted) - usize::from(converted.ends_with('.')));
        findings.of_label(Rule::EndsInNumber);
    }
}

/// The URL Standard's "ends in a number checker". The test for decimal digits covers octal numbers too.
pub(crate) fn ends_in_number(name: &str) -> bool {
    let name = name.strip_suffix('.').unwrap_or(name);
    match name.as_bytes().rsplit(|&byte| byte == b'.').next().unwrap_or_default() {
        [] => false,
        [b'0', b'x' | b'X', digits @ ..] => digits.iter().all(u8::is_ascii_hexdigit),
        digits => digits.iter().all(u8::is_ascii_digit),
    }
}
