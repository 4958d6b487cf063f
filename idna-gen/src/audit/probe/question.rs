//! The names that `probe` sends, and why it sends each.

use crate::audit::reference::{a_label, code_points, string};
use crate::base::code_point::CodePoint;

/// What a name tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Topic {
    /// Whether a code point is valid, and what it maps to.
    Status,
    /// The same within an A-label, where nothing is mapped.
    InALabel,
    /// Whether a code point may begin a label.
    Start,
    BidiClass,
    JoiningType,
    Normalization,
    /// A rule about whole names, such as "hyphens".
    Sample(&'static str),
}

#[derive(Clone)]
pub(super) struct Question {
    pub(super) name: String,
    pub(super) topic: Topic,
    /// The code point under test. The rest of the name is only its context.
    pub(super) subject: Option<CodePoint>,
}

impl Question {
    pub(super) fn about(subject: char, topic: Topic, name: String) -> Self {
        Self { name, topic, subject: Some(CodePoint::of(subject)) }
    }

    /// A question with `name` and, unless that is ASCII, one with it in Punycode.
    pub(super) fn in_both_forms(topic: Topic, name: String) -> Vec<Self> {
        let encoded = in_punycode(&name);
        let names = if name.is_ascii() { vec![name] } else { vec![name, encoded] };
        names.into_iter().map(|name| Self { name, topic, subject: None }).collect()
    }
}

#[derive(Clone)]
pub(super) struct Answered {
    pub(super) question: Question,
    /// Empty if the command refused the name.
    pub(super) answer: String,
}

/// `name` with each label in Punycode as it stands, whether or not it is valid.
pub(super) fn in_punycode(name: &str) -> String {
    let encode =
        |label: &str| a_label(&code_points(label)).map_or(label.to_owned(), |a| string(&a));
    name.split('.').map(encode).collect::<Vec<_>>().join(".")
}

/// The name as `printf` in bash reads it, since many are invisible or would reorder the line.
pub(super) fn escaped(name: &str) -> String {
    let escape = |c: char| match u32::from(c) {
        0x20..=0x7E if !"\\\"%$`!".contains(c) => c.to_string(),
        value @ ..=0xFFFF => format!("\\u{value:04X}"),
        value => format!("\\U{value:08X}"),
    };
    name.chars().map(escape).collect()
}
