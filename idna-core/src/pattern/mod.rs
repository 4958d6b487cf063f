//! Patterns for names, as in an allow-list or a certificate.

mod parse;

use alloc::string::String;
use core::fmt;
use core::str::FromStr;

use crate::{Error, Name, Profile};

/// An exact name, `*.name` or `.name`. To search many patterns, put them in a
/// [`NameMap`](crate::NameMap).
///
/// | Pattern | `example.com` | `a.example.com` | `a.b.example.com` |
/// | --- | --- | --- | --- |
/// | `example.com` | yes | no | no |
/// | `*.example.com` | no | yes | yes |
/// | `.example.com` | yes | yes | yes |
///
/// Parsing checks the name under [`Profile::HOST`]. For another profile, use [`Profile::pattern`].
/// Both refuse text that could never match, such as `a.*.de` or `example.com:443`.
///
/// ```
/// use idna_core::Pattern;
///
/// let pattern: Pattern = "*.Bücher.de".parse()?;
/// assert!(pattern.matches(&"www.xn--bcher-kva.de".parse()?));
/// assert!(!pattern.matches(&"bücher.de".parse()?));
/// assert_eq!(pattern.to_string(), "*.xn--bcher-kva.de");
/// assert_eq!(pattern.to_unicode(), "*.bücher.de");
/// # Ok::<(), idna_core::Error>(())
/// ```
///
/// As with a [`Name`], a root dot is displayed, but comparisons ignore it.
///
/// # Certificates
///
/// Here `*.` matches at any depth, so that a deeper name cannot get past a deny-list. In a
/// certificate it stands for exactly one label. So use a `Pattern` to convert and check the names
/// for a certificate, and leave it to your TLS library to match them.
///
/// A certificate can hold neither `.name` nor a root dot, so check for both:
///
/// ```
/// use idna_core::{Pattern, PatternKind};
///
/// fn fits_certificate(pattern: &Pattern) -> bool {
///     pattern.kind() != PatternKind::Subtree && !pattern.name().has_root_dot()
/// }
///
/// assert!(fits_certificate(&"*.bücher.de".parse()?));
/// assert!(!fits_certificate(&".bücher.de".parse()?));
/// assert!(!fits_certificate(&"bücher.de.".parse()?));
/// # Ok::<(), idna_core::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Pattern {
    name: Name<'static>,
    kind: PatternKind,
}

/// The three forms of a [`Pattern`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum PatternKind {
    /// `example.com` matches only that name.
    Exact,
    /// `*.example.com` matches the names below it, at any depth.
    Wildcard,
    /// `.example.com` matches that name and the names below it.
    Subtree,
}

impl PatternKind {
    /// What is written before the name: nothing, `*.` or `.`.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Exact => "",
            Self::Wildcard => "*.",
            Self::Subtree => ".",
        }
    }
}

impl Pattern {
    /// Whether `name` is one of the names that the pattern stands for.
    pub fn matches(&self, name: &Name<'_>) -> bool {
        match self.kind {
            PatternKind::Exact => *name == self.name,
            PatternKind::Wildcard => name.is_within(&self.name) && *name != self.name,
            PatternKind::Subtree => name.is_within(&self.name),
        }
    }

    /// Which of the three forms the pattern has.
    #[inline]
    pub fn kind(&self) -> PatternKind {
        self.kind
    }

    /// The name, without the `*.` or `.` before it.
    #[inline]
    pub fn name(&self) -> &Name<'static> {
        &self.name
    }

    /// The pattern with its name as [`Name::to_unicode`] gives it, so without a root dot.
    pub fn to_unicode(&self) -> String {
        [self.kind.prefix(), &self.name.to_unicode()].concat()
    }
}

/// Checks the text under [`Profile::HOST`].
impl FromStr for Pattern {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Profile::HOST.pattern(text)
    }
}

/// Writes the ASCII form, with the root dot if the name has one.
impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&alloc::format!("{}{}", self.kind.prefix(), self.name))
    }
}

impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pattern").field(&alloc::format!("{self}")).finish()
    }
}
