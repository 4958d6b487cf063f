//! Unicode versions.

use std::fmt;
use std::str::FromStr;

use super::json::serialize_as_text;
use crate::Error;

/// A version of the Unicode Standard.
///
/// ```
/// use idna_gen::Version;
/// assert_eq!("15.1".parse::<Version>()?, Version::new(15, 1, 0));
/// # Ok::<(), idna_gen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    pub(crate) major: u8,
    pub(crate) minor: u8,
    pub(crate) update: u8,
}

impl Version {
    /// The first version whose UCD has NFKC_Casefold, from which the table is derived.
    pub(crate) const FIRST: Self = Self::new(5, 2, 0);

    /// The version `major.minor.update`.
    pub const fn new(major: u8, minor: u8, update: u8) -> Self {
        Self { major, minor, update }
    }

    /// The releases known to have a mapping table, oldest first. A later release can be read and
    /// checked even though it is not listed here.
    pub fn released() -> impl Iterator<Item = Self> {
        let minors = [(5, 2), (6, 1), (6, 2), (6, 3), (12, 1), (15, 1)];
        let mut all: Vec<_> = (6..=18).map(|major| (major, 0)).chain(minors).collect();
        all.sort_unstable();
        all.into_iter().map(|(major, minor)| Self::new(major, minor, 0))
    }
}

impl FromStr for Version {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let number = |part: &str| part.parse().ok().filter(|_| !part.starts_with('+'));
        match text.split('.').map(number).collect::<Option<Vec<u8>>>().as_deref() {
            Some(&[major]) => Ok(Self::new(major, 0, 0)),
            Some(&[major, minor]) => Ok(Self::new(major, minor, 0)),
            Some(&[major, minor, update]) => Ok(Self::new(major, minor, update)),
            _ => Err(Error::other(format!("`{text}` is not a version such as 17, 15.1 or 17.0.0"))),
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}.{}.{}", self.major, self.minor, self.update))
    }
}

/// The rules of UTS #46, section 6, by which the table of a version was derived.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub(crate) enum Rules {
    #[strum(to_string = "revision 12, STD3 only")]
    Unicode5_2,
    #[strum(to_string = "revision 12")]
    Revision12,
    #[strum(to_string = "revision 12, 15.1 form")]
    Unicode15_1,
    #[strum(to_string = "revision 35")]
    Revision35,
}

impl Rules {
    pub(crate) fn of(version: Version) -> Self {
        match (version.major, version.minor) {
            (..=5, _) => Self::Unicode5_2,
            (6..=14, _) | (15, 0) => Self::Revision12,
            (15, _) => Self::Unicode15_1,
            (16.., _) => Self::Revision35,
        }
    }
}

serialize_as_text!(Rules, Version);

/// A set of files on unicode.org.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Release {
    /// The files of one version.
    Final(Version),
    /// The files under `draft/`, which change without notice. Their headers give their version.
    Draft,
}

impl Release {
    /// A draft is later than every version.
    pub(crate) fn is_before(self, version: Version) -> bool {
        matches!(self, Self::Final(own) if own < version)
    }
}

impl FromStr for Release {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text == "draft" {
            return Ok(Self::Draft);
        }
        match text.parse()? {
            version if version < Version::FIRST => Err(Error::other(format!(
                "Unicode {version} has no NFKC_Casefold to derive a table from; the first is {}",
                Version::FIRST
            ))),
            version => Ok(Self::Final(version)),
        }
    }
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Final(version) => version.fmt(f),
            Self::Draft => f.pad("draft"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_forms_name_the_same_version() {
        for text in ["18", "18.0", "18.0.0"] {
            assert_eq!(text.parse::<Release>().unwrap(), Release::Final(Version::new(18, 0, 0)));
        }
    }

    #[test]
    fn other_text_is_refused() {
        for text in ["", "18.", "+18", "v18", "18.0.0.0", "../18", "300", "5.1"] {
            assert!(text.parse::<Release>().is_err(), "{text}");
        }
    }
}
