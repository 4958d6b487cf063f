//! Why a name is invalid, as a sentence and as JSON.

use idna_core::{Error, MAX_INPUT_BYTES, Rule};

use crate::escape;

#[derive(serde::Serialize)]
pub(crate) struct Fault {
    rule: String,
    code: Option<&'static str>,
    pub(crate) label: Option<usize>,
    position: Option<usize>,
    code_point: Option<String>,
    message: String,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self {
            code: error.code(),
            label: error.label(),
            position: error.position(),
            code_point: error.code_point().map(spell),
            ..Self::new(error.rule(), error.to_string())
        }
    }
}

impl Fault {
    fn new(rule: Rule, message: String) -> Self {
        Self {
            rule: format!("{rule:?}"),
            code: None,
            label: None,
            position: None,
            code_point: None,
            message,
        }
    }

    pub(crate) fn overlong() -> Self {
        Self::new(
            Rule::InputLimit,
            format!(
                "the line is longer than the limit of {MAX_INPUT_BYTES} bytes; give one name a line"
            ),
        )
    }

    pub(crate) fn undecodable(encoding: &str) -> Self {
        let advice = "put the names in a file and give its encoding, as in --encoding windows-1252";
        Self::new(Rule::InvalidUtf8, format!("the bytes are not valid {encoding}; {advice}"))
    }

    /// For a pasted URL or mail address, the rule that it breaks is not the advice that helps.
    pub(crate) fn in_name(error: Error, name: &str) -> Self {
        let Some((kind, host)) = host_within(name) else { return error.into() };
        let message =
            format!("this looks like {kind}; give only its host, {}", escape::quoted(host));
        Self { message, ..error.into() }
    }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.message)?;
        self.code.map_or(Ok(()), |code| write!(f, " [{code}]"))
    }
}

pub(crate) fn spell(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}

fn host_within(text: &str) -> Option<(&'static str, &str)> {
    let after_scheme = text.split_once("://").map(|(_, rest)| rest);
    let authority = after_scheme.unwrap_or(text).split(['/', '?', '#']).next()?;
    let host = authority.rsplit('@').next()?.split(':').next()?.trim_end_matches('>');
    let kind =
        if after_scheme.is_none() && authority.contains('@') { "a mail address" } else { "a URL" };
    let is_convincing = after_scheme.is_some() || authority.contains('@') || host.contains('.');
    (is_convincing && !host.is_empty() && host != text.trim_end_matches('>'))
        .then_some((kind, host))
}
