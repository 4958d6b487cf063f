//! UTS #46 with its options. CheckBidi and CheckJoiners are always on.

use alloc::borrow::Cow;
use core::fmt::Write;
use core::str;

use idna_core::internals::{self, Output};

use crate::Errors;
use crate::options::Rules;
pub use crate::options::{
    AsciiDenyList, DnsLength, ErrorPolicy, Hyphens, ProcessingError, ProcessingSuccess,
};
use crate::processing::{self, Outcome, ShowUnicode};

/// The operations of UTS #46.
///
/// ```
/// use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};
///
/// let ascii = Uts46::new().to_ascii("faß.de".as_bytes(), AsciiDenyList::URL, Hyphens::Allow, DnsLength::Verify)?;
/// assert_eq!(ascii, "xn--fa-hia.de");
/// # Ok::<(), idna::Errors>(())
/// ```
#[derive(Default)]
pub struct Uts46(());

impl Uts46 {
    /// Makes the value that the operations are called on. It holds nothing and costs nothing.
    pub const fn new() -> Self {
        Self(())
    }

    /// Converts a name to its ASCII form (ToASCII). Bytes that are not UTF-8 are an error.
    #[inline(always)]
    pub fn to_ascii<'a>(
        &self,
        domain_name: &'a [u8],
        ascii_deny_list: AsciiDenyList,
        hyphens: Hyphens,
        dns_length: DnsLength,
    ) -> Result<Cow<'a, str>, Errors> {
        if let Some(plain) = internals::plain_name(domain_name) {
            // `plain_name` takes only names within DNS lengths, so only a final dot can be at
            // fault.
            let has_denied_dot = dns_length == DnsLength::Verify && domain_name.ends_with(b".");
            return if has_denied_dot { Err(Errors {}) } else { Ok(plain) };
        }
        let rules = Rules { deny: ascii_deny_list, hyphens, policy: ErrorPolicy::FailFast };
        let ascii = convert_to_ascii(domain_name, &rules)?;
        let fits = dns_length == DnsLength::Ignore
            || verify_dns_length(&ascii, dns_length == DnsLength::VerifyAllowRootDot);
        fits.then_some(ascii).ok_or(Errors {})
    }

    /// Converts a name to its Unicode form (ToUnicode). With an error, U+FFFD marks the faults.
    #[inline]
    pub fn to_unicode<'a>(
        &self,
        domain_name: &'a [u8],
        ascii_deny_list: AsciiDenyList,
        hyphens: Hyphens,
    ) -> (Cow<'a, str>, Result<(), Errors>) {
        self.to_user_interface(domain_name, ascii_deny_list, hyphens, |_, _, _| true)
    }

    /// Works like [`Self::to_unicode`], but writes a valid international label as Punycode unless
    /// `output_as_unicode` accepts it.
    ///
    /// That function gets the label, the top-level label, and whether the name has right-to-left text.
    #[inline]
    pub fn to_user_interface<'a, OutputUnicode: FnMut(&[char], &[char], bool) -> bool>(
        &self,
        domain_name: &'a [u8],
        ascii_deny_list: AsciiDenyList,
        hyphens: Hyphens,
        mut output_as_unicode: OutputUnicode,
    ) -> (Cow<'a, str>, Result<(), Errors>) {
        if let Some(plain) = internals::plain_name(domain_name) {
            return (plain, Ok(()));
        }
        let rules = Rules { deny: ascii_deny_list, hyphens, policy: ErrorPolicy::MarkErrors };
        convert(domain_name, &rules, &mut output_as_unicode)
    }

    /// Works like [`Self::to_user_interface`], but writes to `sink`, and only if the name changes.
    ///
    /// If the name is valid and `sink` got more than ASCII, `ascii_sink` gets the ASCII form.
    #[allow(clippy::too_many_arguments)]
    pub fn process<W: Write + ?Sized, OutputUnicode: FnMut(&[char], &[char], bool) -> bool>(
        &self,
        domain_name: &[u8],
        ascii_deny_list: AsciiDenyList,
        hyphens: Hyphens,
        error_policy: ErrorPolicy,
        mut output_as_unicode: OutputUnicode,
        sink: &mut W,
        ascii_sink: Option<&mut W>,
    ) -> Result<ProcessingSuccess, ProcessingError> {
        match internals::plain_name(domain_name) {
            Some(Cow::Borrowed(_)) => return Ok(ProcessingSuccess::Passthrough),
            Some(Cow::Owned(lower)) => return write(sink, &lower),
            None => {}
        }
        let rules = Rules { deny: ascii_deny_list, hyphens, policy: error_policy };
        let out = &mut Output::new();
        let ascii = &mut Output::new();
        let ascii_out = ascii_sink.is_some().then_some(&mut *ascii);
        let outcome =
            processing::process(domain_name, &rules, &mut output_as_unicode, out, ascii_out);
        match (outcome.map_err(|_| ProcessingError::ValidityError)?, ascii_sink) {
            (Outcome::Unchanged, _) => Ok(ProcessingSuccess::Passthrough),
            (Outcome::Marked, _) => {
                write(sink, out.as_str()).and(Err(ProcessingError::ValidityError))
            }
            (Outcome::Unicode, Some(ascii_sink)) => {
                write(sink, out.as_str()).and_then(|_| write(ascii_sink, ascii.as_str()))
            }
            (Outcome::Unicode | Outcome::Ascii, _) => write(sink, out.as_str()),
        }
    }
}

/// Whether the labels of `domain_name`, which is ASCII, have 1 to 63 bytes, and the name at most 253.
pub fn verify_dns_length(domain_name: &str, allow_trailing_dot: bool) -> bool {
    let name = domain_name.as_bytes();
    match name.strip_suffix(b".").filter(|_| allow_trailing_dot).unwrap_or(name) {
        [] | [b'.', ..] | [.., b'.'] => false,
        name if name.len() <= 63 => !has_two_dots_in_a_row(name),
        name => {
            name.len() <= 253
                && name.split(|&byte| byte == b'.').all(|label| (1..=63).contains(&label.len()))
        }
    }
}

/// It has no early exit, so there is no branch for the processor to mispredict.
fn has_two_dots_in_a_row(name: &[u8]) -> bool {
    name.iter().zip(&name[1..]).fold(false, |any, (&a, &b)| any | (a == b'.') & (b == b'.'))
}

fn convert_to_ascii<'a>(name: &'a [u8], rules: &Rules) -> Result<Cow<'a, str>, Errors> {
    let (ascii, result) = convert(name, rules, &mut |_, _, _| false);
    result.map(|()| ascii)
}

/// Processes a name into a string. Under `FailFast`, an invalid name gives an empty string.
fn convert<'a>(
    name: &'a [u8],
    rules: &Rules,
    show_unicode: ShowUnicode,
) -> (Cow<'a, str>, Result<(), Errors>) {
    let out = &mut Output::new();
    match processing::process(name, rules, show_unicode, out, None) {
        Ok(Outcome::Unchanged) => (str::from_utf8(name).unwrap_or_default().into(), Ok(())),
        Ok(outcome) => {
            let result = if matches!(outcome, Outcome::Marked) { Err(Errors {}) } else { Ok(()) };
            (Cow::Owned(out.as_str().into()), result)
        }
        Err(errors) => ("".into(), Err(errors)),
    }
}

fn write<W: Write + ?Sized>(
    sink: &mut W,
    text: &str,
) -> Result<ProcessingSuccess, ProcessingError> {
    sink.write_str(text)?;
    Ok(ProcessingSuccess::WroteToSink)
}
