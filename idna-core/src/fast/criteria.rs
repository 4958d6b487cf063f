//! A quick test of the validity criteria (UTS #46, 4.1), which does not say which one is broken.

use idna_tables::Properties;

use super::label::Label;
use crate::Profile;
use crate::error::Findings;
use crate::profile::{Hyphens, Standard};
use crate::standards::punycode::ACE_PREFIX;
use crate::standards::uts46::validity::NEVER_VALID;
use crate::standards::{bidi, context_j};
use crate::status;

/// A label that has none of these properties meets criteria 6 to 8.
const NEEDS_CHECK: Properties =
    NEVER_VALID.or(Properties::MARK).or(Properties::NOT_LDH).or(Properties::DEVIATION);

impl Label {
    /// Checks criteria 2 to 8, and those of IDNA2008 if the profile has them. Three cases may be
    /// valid but return `false` anyway, because only the general path handles them: an empty label,
    /// an `xn--` prefix, and a deviation character under transitional processing.
    #[inline(always)]
    pub(super) fn is_surely_valid(&self, profile: &Profile) -> bool {
        let label = &*self.chars;
        !(label.is_empty()
            || label[0] == ACE_PREFIX[0] && label.starts_with(&ACE_PREFIX)
            || profile.hyphens != Hyphens::Anywhere && has_misplaced_hyphen(label, profile.hyphens)
            || self.union.intersects(NEEDS_CHECK) && self.may_have_invalid_code_point(profile)
            || matches!(profile.standard, Standard::Idna2008(check) if finds_fault(check, label)))
    }

    /// Whether the label may break one of criteria 6 to 8.
    #[inline(never)]
    fn may_have_invalid_code_point(&self, profile: &Profile) -> bool {
        let label = &*self.chars;
        let has = |any| self.union.intersects(any);
        let joiners_pass =
            || (0..label.len()).all(|at| context_j::broken_rule(label, at).is_none());
        has(NEVER_VALID)
            || has(Properties::MARK)
                && idna_tables::properties(label[0]).intersects(Properties::MARK)
            || has(Properties::NOT_LDH) && self.has_forbidden_ascii(profile)
            || has(Properties::DEVIATION) && (profile.transitional_processing || !joiners_pass())
    }

    #[inline(never)]
    pub(super) fn has_forbidden_ascii(&self, profile: &Profile) -> bool {
        self.chars.iter().any(|&c| profile.ascii_rule(c).is_some())
    }

    /// Whether the label would break criterion 9 in a name with right-to-left text.
    #[inline(never)]
    pub(super) fn breaks_bidi_rule(&self, profile: &Profile) -> bool {
        // `self.union` may have bidi classes that the label lacks (see `label::LDH`), so a failure
        // is checked again with the exact union.
        let label = &*self.chars;
        !bidi::holds(label, self.union)
            && !profile.bidi_exempts(label)
            && !bidi::holds(label, status::union(label))
    }
}

/// Criteria 2 and 3.
#[inline(always)]
fn has_misplaced_hyphen(label: &[char], hyphens: Hyphens) -> bool {
    matches!(label, ['-', ..] | [.., '-'])
        || matches!(label, [_, _, '-', '-', ..]) && hyphens == Hyphens::Checked
}

#[inline(never)]
fn finds_fault(check: fn(&[char], &mut Findings), label: &[char]) -> bool {
    let mut findings = Findings::default();
    check(label, &mut findings);
    findings.result().is_err()
}
