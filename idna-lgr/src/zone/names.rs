//! Finding the label in a whole name, and reading the labels that are taken.

use std::borrow::Cow;
use std::fmt::{self, Display, Formatter};

use idna_core::{Error, LABEL_SEPARATORS, Profile};

/// Why a text gives no label of the zone. It prints as the rest of a sentence about that text,
/// such as "is outside the zone".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NameError {
    /// It has an empty label, or ASCII other than letters, digits, hyphens and underscores.
    NotOneLabel,
    /// It has several labels, but the zone has no [name](super::ZoneBuilder::name), so only single
    /// labels are accepted.
    WholeName,
    /// It is a name that does not end with the zone's.
    OutsideZone,
    /// It is the zone's own name, or is more than one label below it.
    NotJustBelow,
}

impl Display for NameError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotOneLabel => "is not one label; give one label on each line, and nothing else",
            Self::WholeName => "is not one label; leave out the name of the zone",
            Self::OutsideZone => "is outside the zone",
            Self::NotJustBelow => "is not exactly one label below the zone",
        })
    }
}

impl std::error::Error for NameError {}

/// A label that was [inserted](super::Zone::insert) into a zone.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Held<'n> {
    /// The label, mapped and in its Unicode form.
    pub u_label: Cow<'n, str>,
    /// Whether it was free until now.
    pub is_new: bool,
    /// Whether it had one holder until now, and was given a different one. From now on nobody can
    /// bundle a variant with it.
    pub is_second_holder: bool,
    /// The first rule that it breaks under `Profile::LENIENT`, if any. It still counts as taken.
    pub flaw: Option<Error>,
}

/// The labels of a zone's name from the right, each in its ASCII and its Unicode form.
#[derive(Clone, Debug)]
pub(super) struct ZoneName(Vec<(String, String)>);

/// Where a name stands in a zone.
enum Place<'n> {
    Apex,
    JustBelow(&'n str),
    Deeper { rest: &'n str, label: &'n str },
}

impl ZoneName {
    pub(super) fn new(name: &str) -> Result<Self, Error> {
        if name == "." {
            return Ok(Self(Vec::new()));
        }
        let ascii = Profile::DNS.to_ascii(name)?;
        let labels = without_root(&ascii).rsplit('.');
        Ok(Self(labels.map(|label| (label.into(), mapped(label).0.into())).collect()))
    }

    pub(super) fn label_just_below<'n>(&self, name: &'n str) -> Result<&'n str, NameError> {
        match self.locate(name)? {
            Place::JustBelow(label) => Ok(label),
            Place::Apex | Place::Deeper { .. } => Err(NameError::NotJustBelow),
        }
    }

    fn locate<'n>(&self, name: &'n str) -> Result<Place<'n>, NameError> {
        if !name.contains(LABEL_SEPARATORS) {
            return Ok(Place::JustBelow(name));
        }
        let mut rest = Some(without_root(name)).filter(|name| !name.is_empty());
        for (ascii, unicode) in &self.0 {
            let (before, last) = split_last(rest.ok_or(NameError::OutsideZone)?);
            if !last.eq_ignore_ascii_case(ascii) && mapped(last).0 != *unicode {
                return Err(NameError::OutsideZone);
            }
            rest = before;
        }
        Ok(match rest.map(split_last) {
            None => Place::Apex,
            Some((None, label)) => Place::JustBelow(label),
            Some((Some(rest), label)) => Place::Deeper { rest, label },
        })
    }
}

/// The label that `name` takes. The zone's own name takes none.
pub(super) fn held<'n>(
    name: &'n str,
    zone: Option<&ZoneName>,
) -> Result<Option<Held<'n>>, NameError> {
    let Some(zone) = zone else { return one_label(without_root(name)).map(Some) };
    match zone.locate(name) {
        Ok(Place::Apex) => Ok(None),
        Ok(Place::JustBelow(label)) => one_label(label).map(Some),
        Ok(Place::Deeper { rest, label }) => {
            // Check the deeper labels too, so that a line with two names, or a whole DNS record, is
            // not mistaken for one name.
            for deeper in rest.split(LABEL_SEPARATORS).filter(|&deeper| deeper != "*") {
                one_label(deeper)?;
            }
            one_label(label).map(Some)
        }
        Err(_) if name.contains(|c| is_stray(c) && c != '.' && c != '*') => {
            Err(NameError::NotOneLabel)
        }
        Err(error) => Err(error),
    }
}

/// The label that removing `name` frees.
pub(super) fn to_free<'n>(
    name: &'n str,
    zone: Option<&ZoneName>,
) -> Result<Cow<'n, str>, NameError> {
    let label = match zone {
        Some(zone) => zone.label_just_below(name)?,
        None => without_root(name),
    };
    Ok(one_label(label)?.u_label)
}

/// Maps a text that must be a single label.
fn one_label(text: &str) -> Result<Held<'_>, NameError> {
    let (u_label, flaw) = mapped(text);
    match u_label.chars().find(|&c| is_stray(c)) {
        None if !u_label.is_empty() => {
            Ok(Held { u_label, is_new: false, is_second_holder: false, flaw })
        }
        Some('.') => Err(NameError::WholeName),
        _ => Err(NameError::NotOneLabel),
    }
}

/// The Unicode form of a label as far as it converts, and the first rule that it breaks.
fn mapped(label: &str) -> (Cow<'_, str>, Option<Error>) {
    let (unicode, result) = Profile::LENIENT.to_unicode_unambiguous(label);
    (unicode, result.err())
}

/// Whether `c` is ASCII that no label in a zone's list may have.
fn is_stray(c: char) -> bool {
    c.is_ascii() && !c.is_ascii_alphanumeric() && !matches!(c, '-' | '_')
}

fn without_root(name: &str) -> &str {
    name.strip_suffix(LABEL_SEPARATORS).unwrap_or(name)
}

/// What stands before the last label, and that label.
fn split_last(name: &str) -> (Option<&str>, &str) {
    match name.rsplit_once(LABEL_SEPARATORS) {
        Some((before, last)) => (Some(before), last),
        None => (None, name),
    }
}
