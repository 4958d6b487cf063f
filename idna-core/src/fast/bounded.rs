//! ToASCII under VerifyDnsLength, without allocating for any input.
//!
//! This takes the same steps as the general path, which needs the heap only for a label or a name
//! that is far too long for the DNS. Here such a label is reported as too long without being
//! validated, and the output of such a name is discarded.

use super::conversion::{Outcome, convert, estimate};
use super::punycode::{Quick, write_exactly};
use super::scan;
use crate::buffers::{Chars, STACK_CHARS};
use crate::error::{Findings, guard};
use crate::limits::DNS_LABEL_BYTES;
use crate::standards::punycode::{ACE_PREFIX, Punycode};
use crate::standards::uts46::length::Lengths;
use crate::standards::{host, url, uts46};
use crate::unchecked::StackString;
use crate::{Error, Form, Profile};

/// Gives the same verdict as [`to_ascii`], without the output. It is faster because an upper bound
/// on the length of each A-label is usually enough, so that no Punycode is encoded.
#[inline(never)]
pub(crate) fn validate(name: &str, profile: &Profile) -> Result<(), Error> {
    if scan::is_surely_valid(name, profile) {
        Ok(())
    } else {
        validate_by_converting(name, profile)
    }
}

#[inline(never)]
fn validate_by_converting(name: &str, profile: &Profile) -> Result<(), Error> {
    let out = &mut StackString::new();
    match estimate(name, profile, out) {
        Outcome::Written | Outcome::Unchanged => Ok(()),
        Outcome::Refused(error) => Err(error),
        Outcome::Unfinished(_) => to_ascii(name, profile, out).map(drop),
    }
}

/// Returns `name` itself if it is unchanged. Otherwise the result replaces the contents of `out`.
#[inline(never)]
pub(crate) fn to_ascii<'a>(
    name: &'a str,
    profile: &Profile,
    out: &'a mut StackString,
) -> Result<&'a str, Error> {
    out.clear();
    match convert(name, profile, Form::Ascii, out) {
        Outcome::Written => {}
        Outcome::Unchanged => return Ok(name),
        Outcome::Refused(error) => return Err(error),
        Outcome::Unfinished(start) => {
            guard::check_input(name.as_bytes())?;
            convert_remaining_labels(
                &name[start..],
                &url::profile_for(name, profile, Form::Ascii),
                out,
            )?;
        }
    }
    Ok(out.as_str())
}

/// Converts the `labels` that the fast path left. `out` holds the valid labels before them.
#[cold]
#[inline(never)]
fn convert_remaining_labels(
    labels: &str,
    profile: &Profile,
    out: &mut StackString,
) -> Result<(), Error> {
    let mut lengths = Lengths::after(out.as_str(), profile, Form::Ascii);
    let mut findings = Findings::default();
    let mut rest = Some(labels);
    while let Some(input) = rest {
        if findings.is_settled() {
            break;
        }
        // A name that fills `out` is too long. `lengths` will report that error, so the text
        // written so far can be discarded to make room.
        if out.is_full() {
            out.clear();
        }
        findings.enter_label(lengths.labels());
        let (len, after) =
            convert_label(input, profile, out, &mut findings).unwrap_or((TOO_LONG, None));
        rest = after;
        lengths.add_label(len, rest.is_none(), &mut findings);
        let dots = usize::from(rest.is_some());
        out.push_ascii(b'.'.into(), dots);
    }
    host::check(out.as_str(), profile, &mut findings);
    findings.result()
}

/// Stands for the length of any label that does not fit the DNS.
const TOO_LONG: usize = DNS_LABEL_BYTES + 1;

/// Writes the first label of `input`. Returns the length of its ASCII form, and the input after its
/// separator. Gives `None` if the label is too long to be checked on the stack.
fn convert_label<'a>(
    input: &'a str,
    profile: &Profile,
    out: &mut StackString,
    findings: &mut Findings,
) -> Option<(usize, Option<&'a str>)> {
    let mapped = input.chars().flat_map(|c| profile.map_code_point(c));
    check_room(mapped.take_while(|&c| c != '.'))?;
    let mut label = Chars::new();
    let mut decoded = Chars::new();
    let (union, rest) = uts46::next_label(input, profile, &mut label);
    // What an overlong A-label decodes to may need more room than the A-label itself.
    if let Some(encoded) = label.strip_prefix(&ACE_PREFIX) {
        if label.len() > DNS_LABEL_BYTES && Quick::decode(encoded, &mut decoded).is_ok() {
            check_room(decoded.iter().copied())?;
        }
    }
    let label =
        uts46::convert_and_validate::<Quick>(&label, union, &mut decoded, profile, findings)
            .ok()?;
    let start = out.len();
    let fits = write_exactly(label, out).is_some();
    let len = if fits { out.len() - start } else { TOO_LONG };
    Some((len, rest))
}

/// Gives `None` unless the stack has room for `label` at its longest, which is when NFC has
/// decomposed it. There is room for any label that fits the DNS.
fn check_room(mut label: impl Iterator<Item = char>) -> Option<()> {
    // `label` may come from `flat_map`, over which a `for` loop is slower than a fold.
    label.try_fold(STACK_CHARS, |room, c| room.checked_sub(decomposed_len(c))).map(drop)
}

fn decomposed_len(c: char) -> usize {
    match idna_tables::decomposition(c) {
        Some((first, second)) => decomposed_len(first) + second.map_or(0, decomposed_len),
        None => 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fast::punycode::SHORT;

    /// `Label` normalizes without calling `check_room`, so the longest mapped label and the longest
    /// decoded label that it can hold must fit on the stack when they are decomposed.
    #[test]
    fn the_labels_of_the_fast_path_decompose_on_the_stack() {
        for c in '\0'..=char::MAX {
            let longest_mapped = Profile::DNS.map_code_point(c).map(decomposed_len).max();
            assert!(longest_mapped.unwrap_or(0) * (SHORT + 16) <= STACK_CHARS, "{c:?}");
            assert!(decomposed_len(c) * (TOO_LONG - ACE_PREFIX.len()) <= STACK_CHARS, "{c:?}");
        }
    }
}
