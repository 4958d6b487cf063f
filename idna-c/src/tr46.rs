//! The mapping and the validity criteria of UTS #46, as libidn2 applies them.

use idna_core::{AsciiSet, Profile};
use idna_tables::{Properties, properties};

use crate::buffers::MAX_DOMAIN;
use crate::code::{Code, Result, refuse_if};
use crate::flags::Flags;
use crate::{label, text};

pub(crate) type MappedBuffer = [char; MAX_DOMAIN + 1];

const MAY_BE_REPLACED: Properties =
    Properties::MAPPED.or(Properties::IGNORED).or(Properties::DEVIATION);

const NEVER_VALID: Properties =
    Properties::MAPPED.or(Properties::IGNORED).or(Properties::DISALLOWED);

/// Text is in NFC if none of its code points has any of these properties.
const MAY_NOT_BE_NFC: Properties =
    Properties::NON_STARTER.or(Properties::NFC_NO).or(Properties::NFC_MAYBE);

/// Step 1, Map. Returns the mapped name, and whether it may need Step 2, Normalize.
pub(crate) fn map<'a>(
    name: &str,
    flags: Flags,
    buffer: &'a mut MappedBuffer,
) -> Result<(&'a [char], bool)> {
    let profile = Profile::LENIENT.transitional_processing(flags.is_transitional());
    if flags.uses_std3_ascii_rules() {
        check_std3(name, &profile)?;
    }
    let mut mapped = MappedName { buffer, len: 0, union: Properties::default() };
    for c in name.chars() {
        if c.is_ascii() {
            mapped.push(c.to_ascii_lowercase(), Properties::default());
        } else if properties(c).intersects(MAY_BE_REPLACED) {
            for replacement in profile.map_code_point(c) {
                mapped.push(replacement, properties(replacement));
            }
        } else {
            mapped.push(c, properties(c));
        }
    }
    refuse_if(mapped.union.intersects(Properties::DISALLOWED), Code::Disallowed)?;
    refuse_if(mapped.len >= MAX_DOMAIN, Code::TooBigDomain)?;
    let may_need_nfc = mapped.union.intersects(MAY_NOT_BE_NFC);
    Ok((&mapped.buffer[..mapped.len], may_need_nfc))
}

struct MappedName<'a> {
    buffer: &'a mut MappedBuffer,
    /// The number of code points pushed, which may be more than the buffer holds.
    len: usize,
    /// The union of their properties.
    union: Properties,
}

impl MappedName<'_> {
    /// A name that is too long wraps around in the buffer, and is refused afterwards. Mapping cannot
    /// stop early, since libidn2 reports a disallowed code point rather than the length.
    #[inline]
    fn push(&mut self, c: char, properties: Properties) {
        self.buffer[self.len % self.buffer.len()] = c;
        self.len += 1;
        self.union |= properties;
    }
}

/// libidn2 deletes what UseSTD3ASCIIRules forbids, which gives a different name. This refuses it.
fn check_std3(name: &str, profile: &Profile) -> Result {
    let mut mapped = name.chars().flat_map(|c| profile.map_code_point(c));
    refuse_if(mapped.any(|c| c != '.' && breaks_std3(c)), Code::Disallowed)
}

fn breaks_std3(c: char) -> bool {
    c.is_ascii() && !AsciiSet::LDH.contains(c)
}

/// Checks validity criteria 2, 3 and 6 of section 4.1: the hyphens and a leading mark.
///
/// A label that has just been mapped and normalized already meets 1 (NFC) and 7 (status).
#[inline]
pub(crate) fn check_mapped(label: &[char]) -> Result {
    label::no_hyphens_in_third_and_fourth(label)?;
    label::no_hyphen_at_edge(label)?;
    label::no_leading_mark(label)
}

/// Checks criteria 1, 2, 3, 6 and 7 on a decoded `xn--` label, always as nontransitional.
pub(crate) fn check_decoded(label: &[char], flags: Flags) -> Result {
    let mut union = Properties::default();
    for &c in label {
        union |= properties(c);
    }
    if union.intersects(MAY_NOT_BE_NFC) {
        text::check_nfc(label)?;
    }
    check_mapped(label)?;
    let is_invalid = union.intersects(NEVER_VALID)
        || (flags.uses_std3_ascii_rules() && label.iter().any(|&c| breaks_std3(c)));
    refuse_if(is_invalid, Code::InvalidNontransitional)
}
