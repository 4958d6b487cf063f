//! The processing of UTS #46, section 4, with the same output for invalid names as the `idna`
//! crate.
//!
//! That crate replaces each code point that is at fault by U+FFFD, and we call that *marking* it.
//! idna-core reports errors without changing the text, so this folder has its own pass over the
//! name. The tables, mapping, normalization, Punycode and the rule for joiners are those of
//! idna-core.
//!
//! `skip` passes over the leading labels that need no work. `name` then builds each other label in
//! a `Draft`: `read` maps and normalizes it, and `convert` decodes it and has `marks` validate it.

mod convert;
mod draft;
mod labels;
mod marks;
mod name;
mod read;
mod skip;

use idna_core::internals::{CodePoints, Output};
pub(crate) use name::ShowUnicode;
use name::{Name, Written};

use crate::Errors;
use crate::options::Rules;

/// What processing made of a name.
pub(crate) enum Outcome {
    /// The name is valid ASCII and does not change, so nothing was written.
    Unchanged,
    /// The name is valid, and the output has labels in Unicode.
    Unicode,
    /// The name is valid, and the output is ASCII.
    Ascii,
    /// The name is invalid, and the output has its faults marked.
    Marked,
}

/// Processes `input` and writes it to `out`, which is empty. If the outcome is
/// [`Outcome::Unicode`], it also writes the ASCII form to `ascii_out`.
///
/// It fails, with nothing written, if the name is invalid and the rules say to fail fast.
pub(crate) fn process(
    input: &[u8],
    rules: &Rules,
    show_unicode: ShowUnicode,
    out: &mut Output,
    ascii_out: Option<&mut Output>,
) -> Result<Outcome, Errors> {
    let skipped = match skip::first_label_to_process(input) {
        Some(start) => start,
        None => return Ok(Outcome::Unchanged),
    };
    let mut chars = CodePoints::new();
    let mut name = Name::new(input, skipped, &mut chars);
    name.read(rules)?;
    match name.write(out, show_unicode) {
        _ if name.has_fault => Ok(Outcome::Marked),
        Written::Nothing => Ok(Outcome::Unchanged),
        Written::Ascii => Ok(Outcome::Ascii),
        Written::Unicode => {
            if let Some(ascii_out) = ascii_out {
                name.write_ascii(ascii_out);
            }
            Ok(Outcome::Unicode)
        }
    }
}
