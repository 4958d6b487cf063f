//! The API of `idna` 0.5, which 1.1 keeps.

#![allow(deprecated)]

use alloc::borrow::Cow;
use alloc::string::String;

use idna_core::{Status, status};

use crate::Errors;
use crate::uts46::{AsciiDenyList, Hyphens, Uts46, verify_dns_length};

/// The flags of UTS #46. All are off by default.
#[derive(Clone, Copy, Default)]
#[must_use]
#[deprecated]
pub struct Config {
    use_std3_ascii_rules: bool,
    transitional_processing: bool,
    verify_dns_length: bool,
    check_hyphens: bool,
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

    /// Changes nothing.
    ///
    /// # Panics
    ///
    /// If `value` is true.
    pub fn use_idna_2008_rules(self, value: bool) -> Self {
        assert!(!value, "this API has no IDNA2008 rules; use idna_core::Profile::IDNA2008");
        self
    }

    /// ToASCII.
    pub fn to_ascii(self, domain: &str) -> Result<String, Errors> {
        let mut out = String::new();
        Idna::new(self).to_ascii(domain, &mut out).map(|()| out)
    }

    /// ToUnicode. With an error, U+FFFD marks the faults in the string.
    pub fn to_unicode(self, domain: &str) -> (String, Result<(), Errors>) {
        let mut out = String::new();
        let result = Idna::new(self).to_unicode(domain, &mut out);
        (out, result)
    }

    fn options(self) -> (AsciiDenyList, Hyphens) {
        (
            if self.use_std3_ascii_rules { AsciiDenyList::STD3 } else { AsciiDenyList::EMPTY },
            if self.check_hyphens { Hyphens::CheckFirstLast } else { Hyphens::Allow },
        )
    }

    fn map_deviations(self, domain: &str) -> Cow<'_, str> {
        if !self.transitional_processing {
            return domain.into();
        }
        let mut mapped = String::new();
        for c in domain.chars() {
            match status(if c == 'ẞ' { 'ß' } else { c }) {
                Status::Deviation(mapping) => mapped.extend(mapping.chars()),
                _ => mapped.push(c),
            }
        }
        mapped.into()
    }
}

/// The conversions of a [`Config`], appending to a buffer.
#[derive(Default)]
#[deprecated]
pub struct Idna {
    config: Config,
}

impl Idna {
    /// Converts by `config`.
    pub fn new(config: Config) -> Self {
        Self { config }
    }

    /// ToASCII. The check of lengths covers all of `out`, and leaves the name in it.
    #[allow(clippy::wrong_self_convention)]
    pub fn to_ascii(&mut self, domain: &str, out: &mut String) -> Result<(), Errors> {
        let (domain, (deny, hyphens)) = (self.config.map_deviations(domain), self.config.options());
        let ascii =
            Uts46::new().to_ascii(domain.as_bytes(), deny, hyphens, crate::DnsLength::Ignore)?;
        let fits = |name: &str| !self.config.verify_dns_length || verify_dns_length(name, true);
        if let Cow::Borrowed(unchanged) = ascii {
            return fits(unchanged).then(|| out.push_str(unchanged)).ok_or(Errors {});
        }
        out.push_str(&ascii);
        fits(out).then_some(()).ok_or(Errors {})
    }

    /// ToUnicode. With an error, U+FFFD marks the faults in what is appended.
    #[allow(clippy::wrong_self_convention)]
    pub fn to_unicode(&mut self, domain: &str, out: &mut String) -> Result<(), Errors> {
        let (domain, (deny, hyphens)) = (self.config.map_deviations(domain), self.config.options());
        let (unicode, result) = Uts46::new().to_unicode(domain.as_bytes(), deny, hyphens);
        out.push_str(&unicode);
        result
    }
}
