//! What is wrong with a name, and where.

mod findings;
pub(crate) mod guard;
mod message;
mod rule;
mod summary;

#[cfg(feature = "core-error")]
pub(crate) use core::error::Error as StandardError;
#[cfg(all(feature = "std", not(feature = "core-error")))]
pub(crate) use std::error::Error as StandardError;

pub(crate) use findings::Findings;
pub use rule::Rule;

/// A rule that a name breaks. It prints as a sentence that says what to change.
///
/// The sentence is for the person who typed the name, and never holds a control or bidi character.
/// [`Profile::locate`](crate::Profile::locate) finds the fault in what they typed. An error does
/// not hold the name, so the errors of two different names can be equal.
///
/// ```
/// use idna_core::Rule;
///
/// let error = idna_core::to_ascii("www.bü cher.de").unwrap_err();
/// assert_eq!(error.rule(), Rule::ForbiddenAscii);
/// assert_eq!((error.label(), error.position(), error.code_point()), (Some(1), Some(2), Some(' ')));
/// assert_eq!(error.to_string(), "label 2 contains U+0020, which a host name cannot hold; remove it");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Error {
    rule: Rule,
    label: u32,
    position: u32,
    code_point: Option<char>,
    is_exemptible: bool,
}

/// Stands for `None` in `label`. [`crate::MAX_INPUT_BYTES`] keeps every real index far below it.
const NO_LABEL: u32 = u32::MAX;

impl Error {
    pub(crate) const fn new(rule: Rule) -> Self {
        Self { rule, label: NO_LABEL, position: 0, code_point: None, is_exemptible: false }
    }

    pub(crate) fn in_label(self, index: usize) -> Self {
        Self { label: index as u32, ..self }
    }

    pub(crate) fn at(self, position: usize, code_point: char) -> Self {
        Self { position: position as u32, code_point: Some(code_point), ..self }
    }

    /// Whether this is one of the library's limits, at which a conversion stops.
    pub(crate) fn is_limit(self) -> bool {
        matches!(self.rule, Rule::InputLimit | Rule::LabelLimit)
    }

    /// The rule that is broken.
    pub fn rule(self) -> Rule {
        self.rule
    }

    /// The rule's status code in IdnaTestV2.txt, such as `V7`, if it has one.
    pub fn code(self) -> Option<&'static str> {
        self.rule.code()
    }

    /// The index of the label at fault, from 0. The message counts from 1.
    ///
    /// `None` if the fault is in the name as a whole, or the error is from a function that works on
    /// a label alone, such as `idna2008::register`.
    pub fn label(self) -> Option<usize> {
        (self.label != NO_LABEL).then_some(self.label as usize)
    }

    /// The code point at fault, as it is after mapping, NFC and Punycode decoding.
    pub fn code_point(self) -> Option<char> {
        self.code_point
    }

    /// How many code points come before [`Self::code_point`] in its label, also counted after mapping,
    /// NFC and Punycode decoding.
    pub fn position(self) -> Option<usize> {
        self.code_point.map(|_| self.position as usize)
    }

    /// Whether this error goes away if you turn on
    /// [`Profile::bidi_exempts_ascii_labels`](crate::Profile::bidi_exempts_ascii_labels). The
    /// message does not mention that flag, since the person who reads it cannot set it.
    pub fn is_exemptible(self) -> bool {
        self.is_exemptible
    }
}

impl core::fmt::Debug for Error {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Error")
            .field("rule", &self.rule)
            .field("label", &self.label())
            .field("position", &self.position())
            .field("code_point", &self.code_point)
            .finish()
    }
}

#[cfg(any(feature = "std", feature = "core-error"))]
impl StandardError for Error {}
