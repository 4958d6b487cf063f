//! The result of choosing a form to show.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

use idna_core::Error;

use super::escape;
use super::input::Input;
use super::reason::Reason;

/// A name in the form that is safe to show, and the reasons for that form. It prints as that form.
///
/// Two values are equal if they show the same and for the same reasons, however each name was
/// typed.
#[derive(Clone, Debug)]
pub struct Shown<'a> {
    pub(super) text: Cow<'a, str>,
    pub(super) kept: Vec<Kept>,
    pub(super) error: Option<Error>,
    pub(super) input: Input<'a>,
}

impl Shown<'_> {
    /// The text to show. It never holds a control character.
    ///
    /// For an invalid name it is printable ASCII: Punycode for the labels that have such a form,
    /// and escapes like `\u{202e}` in the others. It is empty if the input was longer than
    /// [`MAX_INPUT_BYTES`](idna_core::MAX_INPUT_BYTES).
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The labels of a valid name that stay Punycode, in order, each with the first reason found.
    pub fn kept(&self) -> &[Kept] {
        &self.kept
    }

    /// Why the name is invalid, if it is.
    pub fn error(&self) -> Option<Error> {
        self.error
    }

    /// Whether mapping or normalization changed more than the case of ASCII letters.
    ///
    /// That is normal for a name that the user typed. For a name from a log or a certificate, it
    /// means that the text shown differs from the text stored, so tell the reader.
    ///
    /// ```
    /// use idna_security::display;
    ///
    /// let shown = display("go\u{200B}od.example");
    /// assert_eq!(shown.as_str(), "good.example");
    /// assert!(shown.was_mapped());
    /// assert!(!display("WWW.xn--bcher-kva.de").was_mapped());
    /// ```
    pub fn was_mapped(&self) -> bool {
        self.input.is_changed_by_mapping()
    }

    /// Escapes the control characters that a profile other than the default may let through.
    pub(crate) fn without_controls(self) -> Self {
        Self { text: escape::controls(self.text), ..self }
    }
}

impl<'a> PartialEq for Shown<'a> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text && self.kept == other.kept && self.error == other.error
    }
}

impl<'a> Eq for Shown<'a> {}

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

/// A label that stays Punycode. It prints as a sentence that says why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Kept {
    label: usize,
    reason: Reason,
    code_point: Option<char>,
    protected_name: Option<Box<str>>,
}

impl Kept {
    pub(super) fn at(label: usize, reason: Reason, code_point: char) -> Self {
        Self { label, reason, code_point: Some(code_point), protected_name: None }
    }

    pub(crate) fn imitating(label: usize, name: &str) -> Self {
        Self {
            label,
            reason: Reason::Imitation,
            code_point: None,
            protected_name: Some(name.into()),
        }
    }

    /// The index of the label, from 0. The sentence counts from 1.
    pub fn label(&self) -> usize {
        self.label
    }

    /// The rule that the label breaks.
    pub fn reason(&self) -> Reason {
        self.reason
    }

    /// A code point that breaks the rule, for every reason but [`Reason::Imitation`].
    pub fn code_point(&self) -> Option<char> {
        self.code_point
    }

    /// For [`Reason::Imitation`], the protected name as it was given.
    pub fn protected_name(&self) -> Option<&str> {
        self.protected_name.as_deref()
    }
}

impl fmt::Display for Kept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "label {} {}", self.label + 1, self.reason)?;
        match (self.code_point, &self.protected_name) {
            (Some(c), _) => write!(f, " (U+{:04X})", u32::from(c)),
            (None, Some(name)) => write!(f, " ({name})"),
            (None, None) => Ok(()),
        }
    }
}
