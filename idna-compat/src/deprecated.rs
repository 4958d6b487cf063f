//! The API of `idna` 0.5, which 1.1 keeps.

#![allow(deprecated)]

use alloc::borrow::Cow;
use alloc::string::String;

use idna_core::Form;

use crate::Errors;
use crate::uts46::{
    AsciiDenyList, ErrorPolicy, Hyphens, ProcessingSuccess, Uts46, verify_dns_length,
};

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

    /// Changes nothing, and is kept so that old code compiles.
    ///
    /// # Panics
    ///
    /// If `value` is true.
    pub fn use_idna_2008_rules(self, value: bool) -> Self {
        assert!(!value, "this API has no IDNA2008 rules; use idna_core::Profile::IDNA2008");
        self
    }

    /// Converts a name to its ASCII form.
    pub fn to_ascii(self, domain: &str) -> Result<String, Errors> {
        let mut out = String::new();
        Idna::new(self).to_ascii(domain, &mut out).map(|()| out)
    }

    /// Converts a name to its Unicode form. With an error, U+FFFD marks the faults in the string.
    pub fn to_unicode(self, domain: &str) -> (String, Result<(), Errors>) {
        let mut out = String::new();
        let result = Idna::new(self).to_unicode(domain, &mut out);
        (out, result)
    }

    /// Appends the converted name to `out`, unless it is `domain` itself.
    #[inline]
    fn process(
        self,
        domain: &str,
        form: Form,
        out: &mut String,
    ) -> Result<ProcessingSuccess, Errors> {
        let deny =
            if self.use_std3_ascii_rules { AsciiDenyList::STD3 } else { AsciiDenyList::EMPTY };
        let hyphens = if self.check_hyphens { Hyphens::CheckFirstLast } else { Hyphens::Allow };
        let is_unicode = form == Form::Unicode;
        let policy = if is_unicode { ErrorPolicy::MarkErrors } else { ErrorPolicy::FailFast };
        Uts46::new()
            .process(domain.as_bytes(), deny, hyphens, policy, |_, _, _| is_unicode, out, None)
            .map_err(|_| Errors {})
    }

    /// Transitional processing comes before all other steps, as it does in the `idna` crate.
    #[inline]
    fn map_deviations(self, domain: &str) -> Cow<'_, str> {
        let has_deviations =
            || !domain.is_ascii() && domain.contains(|c| transitional(c).is_some());
        if !(self.transitional_processing && has_deviations()) {
            return domain.into();
        }
        let mut mapped = String::with_capacity(domain.len());
        for c in domain.chars() {
            match transitional(c) {
                Some(text) => {
                    for replacement in text.chars() {
                        mapped.push(replacement);
                    }
                }
                None => mapped.push(c),
            }
        }
        mapped.into()
    }
}

/// Maps the four deviations of UTS #46, Table 1, and the capital `ẞ`. They are listed here for
/// speed. With lookups in the tables, a name that is full of them would take three times as long as
/// it does in the `idna` crate.
fn transitional(c: char) -> Option<&'static str> {
    match c {
        'ß' | 'ẞ' => Some("ss"),
        'ς' => Some("σ"),
        '\u{200C}' | '\u{200D}' => Some(""),
        _ => None,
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

    /// Appends the ASCII form to `out`.
    ///
    /// If the name changes, VerifyDnsLength measures all of `out`, and the name stays in `out` even
    /// if that fails. The `idna` crate does the same.
    #[allow(clippy::wrong_self_convention)]
    pub fn to_ascii(&mut self, domain: &str, out: &mut String) -> Result<(), Errors> {
        let domain = self.config.map_deviations(domain);
        let fits = |name: &str| !self.config.verify_dns_length || verify_dns_length(name, true);
        match self.config.process(&domain, Form::Ascii, out)? {
            ProcessingSuccess::Passthrough => fits(&domain).then(|| out.push_str(&domain)),
            ProcessingSuccess::WroteToSink => fits(out).then_some(()),
        }
        .ok_or(Errors {})
    }

    /// Appends the Unicode form to `out`. With an error, U+FFFD marks the faults in it.
    #[allow(clippy::wrong_self_convention)]
    pub fn to_unicode(&mut self, domain: &str, out: &mut String) -> Result<(), Errors> {
        let domain = self.config.map_deviations(domain);
        if self.config.process(&domain, Form::Unicode, out)? == ProcessingSuccess::Passthrough {
            out.push_str(&domain);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use idna_core::Profile;

    use super::transitional;

    #[test]
    fn the_deviations_are_those_of_the_tables() {
        let profile = Profile::LENIENT.transitional_processing(true);
        for c in '\0'..=char::MAX {
            let expected = profile.map_code_point(c);
            match transitional(c) {
                Some(text) => assert!(expected.eq(text.chars()), "{c:?}"),
                None => assert!(expected.eq(Profile::LENIENT.map_code_point(c)), "{c:?}"),
            }
        }
    }
}
