//! Why a name is invalid, as a sentence and as JSON.

use idna_core::{Error, MAX_INPUT_BYTES, Rule};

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
        Self::with_message(error, words(error))
    }
}

impl Fault {
    fn new(rule: String, message: String) -> Self {
        Self { rule, code: None, label: None, position: None, code_point: None, message }
    }

    fn of_rule(rule: Rule, message: String) -> Self {
        Self::new(format!("{rule:?}"), message)
    }

    pub(crate) fn overlong() -> Self {
        Self::of_rule(
            Rule::InputLimit,
            format!(
                "the line is longer than the limit of {MAX_INPUT_BYTES} bytes; give one name a line"
            ),
        )
    }

    pub(crate) fn undecodable(encoding: &str) -> Self {
        let advice = "put the names in a file and give its encoding, as in --encoding windows-1252";
        Self::of_rule(Rule::InvalidUtf8, format!("the bytes are not valid {encoding}; {advice}"))
    }

    /// The text is something other than one name, such as a row of a table.
    pub(crate) fn not_one_name(message: String) -> Self {
        Self::new("NotOneName".into(), message)
    }

    /// A registry's table or zone refuses the label, perhaps for the code point at a position.
    pub(crate) fn of_registry(rule: &str, at: Option<(usize, char)>, message: String) -> Self {
        let (position, code_point) = at.map(|(position, c)| (position, spell(c))).unzip();
        Self { position, code_point, ..Self::new(rule.into(), message) }
    }

    pub(crate) fn with_message(error: Error, message: String) -> Self {
        Self {
            code: error.code(),
            label: error.label(),
            position: error.position(),
            code_point: error.code_point().map(spell),
            ..Self::of_rule(error.rule(), message)
        }
    }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.message)?;
        self.code.map_or(Ok(()), |code| write!(f, " [{code}]"))
    }
}

/// The library's message. If a label breaks the bidi rule by starting with a digit, this adds the
/// words "the digit" before the code point.
pub(crate) fn words(error: Error) -> String {
    let text = error.to_string();
    match (error.rule(), error.code_point()) {
        (Rule::BidiFirst, Some('0'..='9')) => text.replacen("U+", "the digit U+", 1),
        _ => text,
    }
}

pub(crate) fn spell(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}
