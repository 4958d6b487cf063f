//! The steps of RFC 5891 that registration and lookup share.

use idna_tables::{Category, category, properties};

use super::context_o;
use crate::buffers::{Chars, Text};
use crate::error::Findings;
use crate::error::guard;
use crate::standards::punycode::{ACE_PREFIX, Punycode};
use crate::standards::uts46::validity::{self, NEVER_VALID};
use crate::standards::{bidi, context_j};
use crate::status;
use crate::{Error, Rule};

/// The tests of section 5.4, all of which are in 4.2 too.
pub(super) fn check_u_label(label: &[char], findings: &mut Findings) {
    validity::no_full_stop(label, findings);
    validity::only_nfc(label, findings);
    only_permitted_code_points(label, |_| true, findings);
    validity::no_hyphens_in_third_and_fourth(label, findings);
    validity::no_leading_mark(label, findings);
    context_j::check(label, findings);
    bidi::note_direction(status::union(label), findings);
    bidi::check(label, findings);
}

/// What IDNA2008 adds to the validity criteria of UTS #46. It skips ASCII and the code points that
/// the mapping table refuses, because those criteria have checked them already.
pub(crate) fn check_after_mapping(label: &[char], findings: &mut Findings) {
    let is_unchecked = |c: char| !c.is_ascii() && !properties(c).intersects(NEVER_VALID);
    only_permitted_code_points(label, is_unchecked, findings);
    context_o::check(label, findings);
}

/// Section 4.2.2. A contextual code point without a rule fails too (4.2.3.3).
pub(super) fn only_permitted_code_points(
    label: &[char],
    is_tested: fn(char) -> bool,
    findings: &mut Findings,
) {
    for (position, &c) in label.iter().enumerate().filter(|&(_, &c)| is_tested(c)) {
        let rule = match category(c) {
            Category::Pvalid => continue,
            Category::ContextJ if context_j::has_rule(c) => continue,
            Category::ContextO if context_o::has_rule(c) => continue,
            Category::Unassigned => Rule::Idna2008Unassigned,
            _ => Rule::Idna2008Disallowed,
        };
        findings.of_code_point(rule, label, position);
    }
}

/// Converts an A-label in lower case, which must convert back to itself (4.2.1 and 5.3).
pub(super) fn decode_a_label<P: Punycode>(a_label: &[char]) -> Result<Chars, Error> {
    let encoded = a_label.strip_prefix(&ACE_PREFIX).ok_or(Error::new(Rule::NotALabel))?;
    if let Some(position) = a_label.iter().position(|c| !c.is_ascii()) {
        return Err(Error::new(Rule::PunycodeNotAscii).at(position, a_label[position]));
    }
    let mut u_label = Chars::new();
    let mut again = Text::new();
    P::decode(encoded, &mut u_label)?;
    if u_label.iter().all(char::is_ascii) {
        return Err(Error::new(Rule::NeedlessPunycode));
    }
    encode_u_label::<P>(&u_label, &mut again)?;
    if !again.as_str().chars().eq(a_label.iter().copied()) {
        return Err(Error::new(Rule::LabelMismatch));
    }
    Ok(u_label)
}

/// Sections 4.4 and 5.5.
pub(super) fn encode_u_label<P: Punycode>(u_label: &[char], out: &mut Text) -> Result<(), Error> {
    guard::check_label(u_label.len())?;
    P::write_a_label(u_label, out);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exactly_the_contextual_code_points_have_rules() {
        for c in '\0'..=char::MAX {
            assert_eq!(context_j::has_rule(c), category(c) == Category::ContextJ, "{c:?}");
            assert_eq!(context_o::has_rule(c), category(c) == Category::ContextO, "{c:?}");
        }
    }
}
