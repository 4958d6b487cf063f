//! The flags, and the conversions that use them.

use alloc::borrow::Cow;
use alloc::string::String;

use idna_core::idna2008::{Category, category};
use idna_core::{Form, Profile, Rule, Status, punycode};

use crate::errors::{Errors, Fault};

/// The flags of UTS #46. All are off by default.
#[derive(Clone, Copy, Default)]
pub struct Config {
    use_std3_ascii_rules: bool,
    transitional_processing: bool,
    verify_dns_length: bool,
    check_hyphens: bool,
    use_idna_2008_rules: bool,
}

impl Config {
    /// Sets UseSTD3ASCIIRules.
    pub fn use_std3_ascii_rules(self, value: bool) -> Self {
        Self { use_std3_ascii_rules: value, ..self }
    }

    /// Sets Transitional_Processing.
    pub fn transitional_processing(self, value: bool) -> Self {
        Self { transitional_processing: value, ..self }
    }

    /// Sets VerifyDnsLength, with a final dot allowed.
    pub fn verify_dns_length(self, value: bool) -> Self {
        Self { verify_dns_length: value, ..self }
    }

    /// Sets whether a hyphen at either end of a label is an error.
    pub fn check_hyphens(self, value: bool) -> Self {
        Self { check_hyphens: value, ..self }
    }

    /// Sets whether a character is an error if UTS #46 keeps it but IDNA2008 disallows it.
    ///
    /// As in the real crate, only the characters of the input count, and not those that it maps or
    /// decodes to. `idna_core::Profile::IDNA2008` checks them all.
    pub fn use_idna_2008_rules(self, value: bool) -> Self {
        Self { use_idna_2008_rules: value, ..self }
    }

    /// Converts a name to its ASCII form.
    pub fn to_ascii(self, domain: &str) -> Result<String, Errors> {
        let mut out = String::new();
        Idna::new(self).to_ascii(domain, &mut out).map(|()| out)
    }

    /// Converts a name to its Unicode form, as far as possible.
    pub fn to_unicode(self, domain: &str) -> (String, Result<(), Errors>) {
        let (unicode, errors) = self.process(domain);
        (unicode.into_owned(), errors.into())
    }

    /// UTS #46, section 4.
    fn process(self, domain: &str) -> (Cow<'_, str>, Errors) {
        // `idna` 0.4 and 0.5 have no CheckJoiners.
        let profile = Profile::LENIENT
            .check_joiners(false)
            .use_std3_ascii_rules(self.use_std3_ascii_rules)
            .transitional_processing(self.transitional_processing);
        let (unicode, result) = profile.to_unicode(domain);
        // They also allow empty labels unless VerifyDnsLength is set. An empty label may be the
        // first error and hide a later one, so all errors are listed.
        let violation = result.err().and_then(|_| {
            let mut violations = profile.diagnose(domain, Form::Unicode).violations.into_iter();
            violations.find(|violation| violation.rule() != Rule::EmptyUnicodeLabel)
        });
        let has_edge_hyphen = |label: &str| label.starts_with('-') || label.ends_with('-');
        let breaks_hyphens = self.check_hyphens && unicode.split('.').any(has_edge_hyphen);
        let breaks_2008 = self.use_idna_2008_rules && domain.contains(is_valid_only_in_uts46);
        let errors = Errors::default()
            .or(violation.map(Fault::Core))
            .or(breaks_hyphens.then_some(Fault::HyphenAtEdge))
            .or(breaks_2008.then_some(Fault::NotInIdna2008));
        (unicode, errors)
    }
}

/// Whether the mapping table gives `c` the IDNA2008 status NV8 or XV8.
fn is_valid_only_in_uts46(c: char) -> bool {
    !c.is_ascii() && idna_core::status(c) == Status::Valid && category(c) == Category::Disallowed
}

/// The conversions of a [`Config`], appending to a buffer.
#[derive(Default)]
pub struct Idna {
    config: Config,
}

#[allow(clippy::wrong_self_convention)]
impl Idna {
    /// Makes a converter with the flags of `config`.
    pub fn new(config: Config) -> Self {
        Self { config }
    }

    /// Appends the ASCII form to `out`, even of an invalid name, and checks no lengths.
    pub fn to_ascii_inner(&mut self, domain: &str, out: &mut String) -> Errors {
        let (unicode, mut errors) = self.config.process(domain);
        for (index, label) in unicode.split('.').enumerate() {
            if index > 0 {
                out.push('.');
            }
            if label.is_ascii() {
                out.push_str(label);
                continue;
            }
            match punycode::encode(label) {
                Ok(encoded) => out.extend(["xn--", &encoded]),
                Err(error) => errors = errors.or(Some(Fault::Core(error))),
            }
        }
        errors
    }

    /// Appends the ASCII form to `out`. VerifyDnsLength measures all of `out`, as in the real crate.
    pub fn to_ascii(&mut self, domain: &str, out: &mut String) -> Result<(), Errors> {
        let errors = self.to_ascii_inner(domain, out);
        let breaks_length = self.config.verify_dns_length && !has_dns_length(out);
        errors.or(breaks_length.then_some(Fault::DnsLength)).into()
    }

    /// Appends the Unicode form to `out`, as far as possible.
    pub fn to_unicode(&mut self, domain: &str, out: &mut String) -> Result<(), Errors> {
        let (unicode, errors) = self.config.process(domain);
        out.push_str(&unicode);
        errors.into()
    }
}

/// UTS #46, 4.2, step 4.
fn has_dns_length(ascii: &str) -> bool {
    let name = ascii.strip_suffix('.').unwrap_or(ascii);
    name.len() <= 253 && name.split('.').all(|label| (1..=63).contains(&label.len()))
}
