//! Parsing, printing and comparing names.

use alloc::borrow::Cow;
use alloc::string::String;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::str::FromStr;

use super::Name;
use crate::{Error, Profile};

/// Checks the text under [`Profile::HOST`], and copies it.
impl FromStr for Name<'_> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Profile::HOST.name(text).map(Name::into_owned)
    }
}

/// Checks the text under [`Profile::HOST`], and borrows it if it is unchanged.
impl<'a> TryFrom<&'a str> for Name<'a> {
    type Error = Error;

    fn try_from(text: &'a str) -> Result<Self, Error> {
        Profile::HOST.name(text)
    }
}

/// Checks the text under [`Profile::HOST`], and keeps it if it is unchanged.
impl TryFrom<String> for Name<'_> {
    type Error = Error;

    fn try_from(text: String) -> Result<Self, Error> {
        let text = match Profile::HOST.to_ascii(&text)? {
            Cow::Owned(changed) => changed,
            Cow::Borrowed(_) => text,
        };
        Ok(Self { text: text.into() })
    }
}

/// Gives the text that the name displays as, so with the root dot if it has one.
impl From<Name<'_>> for String {
    fn from(name: Name<'_>) -> Self {
        name.text.into_owned()
    }
}

/// Writes the ASCII form, with the root dot if the name has one. Nothing is escaped; for that, see
/// [`Name::escaped`].
impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_displayed())
    }
}

impl fmt::Debug for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Name").field(&self.text).finish()
    }
}

/// The same as [`Name::as_str`].
impl AsRef<str> for Name<'_> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq for Name<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

impl Eq for Name<'_> {}

impl Hash for Name<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

impl PartialOrd for Name<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Compares the labels from the right, each as bytes (RFC 4034, 6.1).
impl Ord for Name<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.labels().rev().cmp(other.labels().rev())
    }
}
