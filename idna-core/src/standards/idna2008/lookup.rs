//! The lookup protocol (RFC 5891, section 5).

use alloc::borrow::Cow;

use super::label::{check_u_label, decode_a_label, encode_u_label, only_permitted_code_points};
use crate::buffers::borrow::borrow_if_same;
use crate::buffers::{Chars, Text};
use crate::error::Findings;
use crate::error::guard;
use crate::standards::bidi;
use crate::standards::punycode::{ACE_PREFIX, Punycode};
use crate::standards::uts46::length::Lengths;
use crate::{Error, Form, Profile, Rule};

const LENGTHS: Profile = Profile::BASE.verify_dns_length(true).allow_root_dot(true);

pub(crate) fn lookup<P: Punycode>(name: &str) -> Result<Cow<'_, str>, Error> {
    guard::check_input(name.as_bytes())?;
    let mut out = Text::new();
    let mut findings = Findings::default();
    let mut lengths = Lengths::after("", &LENGTHS, Form::Ascii);
    let mut labels = name.split('.').peekable();
    let mut label = Chars::new();
    while let Some(text) = labels.next() {
        findings.enter_label(lengths.labels());
        label.clear();
        label.extend(text.chars());
        let start = out.len();
        let is_last = labels.peek().is_none();
        if let Err(error) = convert_label::<P>(&mut label, &mut out, &mut findings) {
            let error = findings.in_current_label(error);
            if error.rule() == Rule::LabelLimit {
                return Err(error);
            }
            findings.record(error);
        }
        lengths.add_label(out.len() - start, is_last, &mut findings);
        if !is_last {
            out.push_ascii(b'.'.into(), 1);
        }
    }
    findings.result().map(|()| borrow_if_same(name, out.as_str()))
}

fn convert_label<P: Punycode>(
    label: &mut [char],
    out: &mut Text,
    findings: &mut Findings,
) -> Result<(), Error> {
    if label.iter().take(4).map(char::to_ascii_lowercase).eq(ACE_PREFIX) {
        for c in label.iter_mut() {
            c.make_ascii_lowercase();
        }
        check_u_label(&decode_a_label::<P>(label)?, findings); // 5.3
        out.push_chars(label);
    } else if label.iter().all(char::is_ascii) {
        only_permitted_code_points(label, |c| c != '_' && !c.is_ascii_uppercase(), findings);
        bidi::check(label, findings);
        out.push_chars(label);
    } else {
        encode_u_label::<P>(label, out)?; // 5.5
        check_u_label(label, findings); // 5.4
    }
    Ok(())
}
