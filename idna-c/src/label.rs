//! The tests of RFC 5891 on a U-label, in libidn2's order.

use idna_core::idna2008::{self, Category, category};
use idna_tables::{Properties, properties};

use crate::buffers::Scratch;
use crate::code::{Code, Result, refuse_if};
use crate::flags::Flags;
use crate::punycode::{self, ALabelRoom};
use crate::text;

/// What the label is tested for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Section 4.2.
    Registration,
    /// Section 5.4, which leaves out the CONTEXTO rules and hyphens at the ends.
    Lookup,
    /// The same after the mapping of UTS #46, which alone judges ASCII.
    MappedLookup,
}

/// Normalizes a label that was not mapped if the flags say so, tests it, and returns its A-label.
pub(crate) fn to_a_label<'a>(
    label: &[char],
    flags: Flags,
    purpose: Purpose,
    room: &'a mut ALabelRoom,
) -> Result<&'a [u8]> {
    let mut scratch = Scratch::new();
    let normalized = text::to_nfc(label, &mut scratch)?;
    refuse_if(
        normalized != label && !(flags.normalizes() && is_normalized_on_request(label)),
        Code::NotNfc,
    )?;
    check(normalized, purpose)?;
    punycode::encode_label(normalized, room)
}

/// libidn2 normalizes only what fails its quick check (UAX #15, section 9), and that passes over the
/// code point after a supplementary one. A label that it misses is refused, though it could be mended.
#[cold]
fn is_normalized_on_request(label: &[char]) -> bool {
    let (mut chars, mut last_class) = (label.iter(), 0);
    while let Some(&c) = chars.next() {
        let (own, class) = (properties(c), properties(c).combining_class());
        if own.intersects(Properties::NFC_NO | Properties::NFC_MAYBE)
            || (1..last_class).contains(&class)
        {
            return true;
        }
        last_class = class;
        if c.len_utf16() == 2 {
            chars.next();
        }
    }
    false
}

fn check(label: &[char], purpose: Purpose) -> Result {
    no_hyphens_in_third_and_fourth(label)?;
    if purpose == Purpose::Registration {
        no_hyphen_at_edge(label)?;
    }
    no_leading_mark(label)?;
    check_code_points(label, purpose)
}

#[inline]
pub(crate) fn no_hyphens_in_third_and_fourth(label: &[char]) -> Result {
    refuse_if(matches!(label, [_, _, '-', '-', ..]), Code::TwoHyphens)
}

#[inline]
pub(crate) fn no_hyphen_at_edge(label: &[char]) -> Result {
    refuse_if(matches!(label, ['-', ..] | [.., '-']), Code::HyphenStartEnd)
}

#[inline]
pub(crate) fn no_leading_mark(label: &[char]) -> Result {
    let is_mark = |&c: &char| !c.is_ascii() && properties(c).intersects(Properties::MARK);
    refuse_if(label.first().is_some_and(is_mark), Code::LeadingCombining)
}

/// The categories of RFC 5892 with their contextual rules, and then the bidi rule.
pub(crate) fn check_code_points(label: &[char], purpose: Purpose) -> Result {
    let (mut categories, mut union) = (0, Properties::default());
    for &c in label.iter().filter(|c| purpose != Purpose::MappedLookup || !c.is_ascii()) {
        categories |= 1 << category(c) as u8;
        union |= properties(c);
    }
    let has = |category| categories & 1 << category as u8 != 0;
    refuse_if(has(Category::Disallowed), Code::Disallowed)?;
    refuse_if(has(Category::ContextJ) && !idna2008::meets_context_j(label), Code::ContextJ)?;
    let tests_context_o = purpose == Purpose::Registration && has(Category::ContextO);
    refuse_if(tests_context_o && !idna2008::meets_context_o(label), Code::ContextO)?;
    refuse_if(has(Category::Unassigned), Code::Unassigned)?;
    // Right-to-left text in another label does not bring the rule into play.
    let is_right_to_left = union.intersects(Properties::BIDI_R_OR_AL | Properties::BIDI_AN);
    refuse_if(is_right_to_left && !idna2008::meets_bidi_rule(label), Code::Bidi)
}
