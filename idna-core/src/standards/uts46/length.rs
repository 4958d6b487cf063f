//! VerifyDnsLength (UTS #46, 4.2, step 4), a label at a time.

use crate::error::Findings;
use crate::limits::{DNS_LABEL_BYTES, DNS_NAME_BYTES};
use crate::{Form, Profile, Rule};

pub(crate) struct Lengths<'a> {
    profile: &'a Profile,
    form: Form,
    labels: usize,
    /// The length of the labels so far, with the dots between them.
    name_len: usize,
}

impl<'a> Lengths<'a> {
    /// Starts counting after `valid`, the labels that are converted already, as in `www.example.`.
    pub(crate) fn after(valid: &str, profile: &'a Profile, form: Form) -> Self {
        Self { profile, form, labels: count_dots(valid), name_len: valid.len().saturating_sub(1) }
    }

    /// The number of labels so far.
    pub(crate) fn labels(&self) -> usize {
        self.labels
    }

    pub(crate) fn add_label(&mut self, len: usize, is_last: bool, findings: &mut Findings) {
        let is_root = is_last && len == 0 && self.labels > 0;
        if !is_root {
            self.name_len += usize::from(self.labels > 0) + len;
        }
        self.labels += 1;
        if !self.profile.verify_dns_length {
            return;
        }
        match self.form {
            Form::Unicode if len == 0 && !is_root => findings.of_label(Rule::EmptyUnicodeLabel),
            Form::Unicode => {}
            Form::Ascii => self.verify(len, is_last, is_root, findings),
        }
    }

    fn verify(&self, len: usize, is_last: bool, is_root: bool, findings: &mut Findings) {
        if is_last && self.name_len == 0 {
            findings.of_name(Rule::EmptyName);
        }
        match len {
            0 if is_root && self.profile.allow_root_dot => {}
            0 if is_root => findings.of_label(Rule::RootDot),
            0 => findings.of_label(Rule::EmptyLabel),
            1..=DNS_LABEL_BYTES => {}
            _ => findings.of_label(Rule::LabelTooLong),
        }
        if is_last && self.name_len > DNS_NAME_BYTES {
            findings.of_name(Rule::NameTooLong);
        }
    }
}

/// This does not use `filter` and `count`, which the compiler would unroll into much more code.
#[inline(never)]
pub(crate) fn count_dots(text: &str) -> usize {
    let mut dots = 0;
    let mut bytes = text.bytes();
    while bytes.any(|byte| byte == b'.') {
        dots += 1;
    }
    dots
}
