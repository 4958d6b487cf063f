//! The mapping and the validity criteria of UTS #46, as libidn2 applies them.

use idna_core::{AsciiSet, Profile};
use idna_tables::{Properties, properties};

use crate::buffers::MAX_DOMAIN;
use crate::code::{Code, Result, refuse_if};
use crate::flags::Flags;
use crate::{label, text};

pub(crate) type MappedRoom = [char; MAX_DOMAIN + 1];

const MAY_BE_REPLACED: Properties =
    Properties::MAPPED.or(Properties::IGNORED).or(Properties::DEVIATION);

const NEVER_VALID: Properties =
    Properties::MAPPED.or(Properties::IGNORED).or(Properties::DISALLOWED);

/// Without any of these, text is in NFC.
const MAY_NOT_BE_NFC: Properties =
    Properties::NON_STARTER.or(Properties::NFC_NO).or(Properties::NFC_MAYBE);

/// Step 1, Map. Returns the result, and whether Step 2, Normalize, may have anything to do.
pub(crate) fn map<'a>(
    name: &str,
    flags: Flags,
    room: &'a mut MappedRoom,
) -> Result<(&'a [char], bool)> {
    let profile = Profile::LENIENT.transitional_processing(flags.is_transitional());
    if flags.uses_std3_ascii_rules() {
        check_std3(name, &profile)?;
    }
    // A name that is too long wraps around, since a disallowed code point would still outrank that.
    let (mut union, mut len) = (Properties::default(), 0);
    let mut push = |c, own| (room[len % room.len()], union, len) = (c, union | own, len + 1);
    for c in name.chars() {
        if c.is_ascii() {
            push(c.to_ascii_lowercase(), Properties::default());
        } else if properties(c).intersects(MAY_BE_REPLACED) {
            profile.map_code_point(c).for_each(|c| push(c, properties(c)));
        } else {
            push(c, properties(c));
        }
    }
    refuse_if(union.intersects(Properties::DISALLOWED), Code::Disallowed)?;
    refuse_if(len >= MAX_DOMAIN, Code::TooBigDomain)?;
    Ok((&room[..len], union.intersects(MAY_NOT_BE_NFC)))
}

/// libidn2 deletes what UseSTD3ASCIIRules forbids, which makes one name of another.
fn check_std3(name: &str, profile: &Profile) -> Result {
    let mut mapped = name.chars().flat_map(|c| profile.map_code_point(c));
    refuse_if(mapped.any(|c| c != '.' && breaks_std3(c)), Code::Disallowed)
}

fn breaks_std3(c: char) -> bool {
    c.is_ascii() && !AsciiSet::LDH.contains(c)
}

/// Criteria 2, 3 and 6. A label that has just been mapped and normalized meets 1 and 7.
#[inline]
pub(crate) fn check_mapped(label: &[char]) -> Result {
    label::no_hyphens_in_third_and_fourth(label)?;
    label::no_hyphen_at_edge(label)?;
    label::no_leading_mark(label)
}

/// Those criteria and 1 and 7, for what an `xn--` label holds. That is never transitional.
pub(crate) fn check_decoded(label: &[char], flags: Flags) -> Result {
    let union = label.iter().fold(Properties::default(), |union, &c| union | properties(c));
    if union.intersects(MAY_NOT_BE_NFC) {
        text::check_nfc(label)?;
    }
    check_mapped(label)?;
    let is_invalid = union.intersects(NEVER_VALID)
        || flags.uses_std3_ascii_rules() && label.iter().any(|&c| breaks_std3(c));
    refuse_if(is_invalid, Code::InvalidNontransitional)
}
