//! The tests of RFC 5891 on a U-label, in libidn2's order.

use idna_core::idna2008::{self, Category, category};
use idna_tables::{Properties, properties};

use crate::buffers::Scratch;
use crate::code::{Code, Result, refuse_if};
use crate::flags::Flags;
use crate::punycode::{self, ALabelBuffer};
use crate::text;

/// What the label is tested for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// RFC 5891, section 4.2.
    Registration,
    /// Section 5.4, which does not apply the CONTEXTO rules or test for a hyphen at either end.
    Lookup,
    /// Lookup after the mapping of UTS #46. ASCII characters are left to the checks of UTS #46.
    MappedLookup,
}

/// Validates a label that has not been mapped, and returns its A-label.
///
/// With `IDN2_NFC_INPUT`, the label is normalized first.
pub(crate) fn to_a_label<'a>(
    label: &[char],
    flags: Flags,
    purpose: Purpose,
    buffer: &'a mut ALabelBuffer,
) -> Result<&'a [u8]> {
    let mut scratch = Scratch::new();
    let normalized = text::to_nfc(label, &mut scratch)?;
    if normalized != label {
        let may_normalize = flags.normalizes() && fails_libidn2_quick_check(label);
        refuse_if(!may_normalize, Code::NotNfc)?;
    }
    check(normalized, purpose)?;
    punycode::encode_label(normalized, buffer)
}

/// libidn2 normalizes a label only if it fails the NFC quick check (UAX #15, section 9).
///
/// Its check skips the code point after each one above U+FFFF. So it passes some labels that are not
/// in NFC, and these are refused instead of normalized.
#[cold]
fn fails_libidn2_quick_check(label: &[char]) -> bool {
    let mut chars = label.iter();
    let mut last_class = 0;
    while let Some(&c) = chars.next() {
        let class = properties(c).combining_class();
        let is_out_of_order = class != 0 && class < last_class;
        if is_out_of_order || properties(c).intersects(Properties::NFC_NO | Properties::NFC_MAYBE) {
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

/// Checks the categories of RFC 5892 with their contextual rules, and then the bidi rule.
pub(crate) fn check_code_points(label: &[char], purpose: Purpose) -> Result {
    // This has one bit for each category that occurs in the label.
    let mut categories = 0;
    let mut union = Properties::default();
    for &c in label {
        if purpose == Purpose::MappedLookup && c.is_ascii() {
            continue;
        }
        categories |= 1 << (category(c) as u8);
        union |= properties(c);
    }
    let has = |category| categories & (1 << (category as u8)) != 0;
    refuse_if(has(Category::Disallowed), Code::Disallowed)?;
    refuse_if(has(Category::ContextJ) && !idna2008::meets_context_j(label), Code::ContextJ)?;
    let tests_context_o = purpose == Purpose::Registration && has(Category::ContextO);
    refuse_if(tests_context_o && !idna2008::meets_context_o(label), Code::ContextO)?;
    refuse_if(has(Category::Unassigned), Code::Unassigned)?;
    // libidn2 applies the bidi rule only to a label that itself has right-to-left text.
    let is_right_to_left = union.intersects(Properties::BIDI_R_OR_AL | Properties::BIDI_AN);
    refuse_if(is_right_to_left && !idna2008::meets_bidi_rule(label), Code::Bidi)
}
