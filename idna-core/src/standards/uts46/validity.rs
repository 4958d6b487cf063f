//! The validity criteria (UTS #46, 4.1), a function each. RFC 5891 shares several.

use idna_tables::Properties;

use crate::error::Findings;
use crate::profile::{Hyphens, Standard};
use crate::standards::{bidi, context_j, nfc, punycode};
use crate::status::properties;
use crate::{Profile, Rule};

/// The statuses that criterion 7 never allows.
pub(crate) const NEVER_VALID: Properties =
    Properties::MAPPED.or(Properties::IGNORED).or(Properties::DISALLOWED);

/// Whether criteria 2 and 4 apply. Any label that starts with `xn--` breaks both.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Prefix {
    Checked,
    /// For a label that is kept without being decoded.
    Waived,
}

/// Criteria 2 to 9. `union` is the union of the properties of the label's code points. A criterion is
/// skipped if that shows it cannot fail.
pub(crate) fn check(
    label: &[char],
    union: Properties,
    prefix: Prefix,
    profile: &Profile,
    findings: &mut Findings,
) {
    if profile.hyphens != Hyphens::Anywhere {
        if profile.hyphens == Hyphens::Checked && prefix == Prefix::Checked {
            no_hyphens_in_third_and_fourth(label, findings);
        }
        no_hyphen_at_edge(label, findings);
    }
    if prefix == Prefix::Checked {
        no_ace_prefix(label, findings);
    }
    // Criterion 5 cannot fail: Step 3 broke at every full stop, and Punycode inserts no ASCII.
    if union.intersects(Properties::MARK) {
        no_leading_mark(label, findings);
    }
    if union.intersects(NEVER_VALID | Properties::DEVIATION | Properties::NOT_LDH) {
        only_valid_code_points(label, profile, findings);
    }
    if let Standard::Idna2008(check_code_points) = profile.standard {
        check_code_points(label, findings);
    }
    if profile.check_joiners && union.intersects(Properties::DEVIATION) {
        context_j::check(label, findings); // 8
    }
    if profile.check_bidi
        && !findings.is_settled()
        && !bidi::holds(label, union)
        && !profile.bidi_exempts(label)
    {
        findings.offer_bidi_exemption(label.iter().all(char::is_ascii));
        bidi::check(label, findings); // 9
    }
}

/// Criterion 1.
pub(crate) fn only_nfc(label: &[char], findings: &mut Findings) {
    if let Some(position) = nfc::first_change(label) {
        findings.of_code_point(Rule::NotNfc, label, position);
    }
}

/// Criterion 2.
pub(crate) fn no_hyphens_in_third_and_fourth(label: &[char], findings: &mut Findings) {
    if let [_, _, '-', '-', ..] = label {
        findings.of_code_point(Rule::HyphensInThirdAndFourth, label, 2);
    }
}

/// Criterion 3.
pub(crate) fn no_hyphen_at_edge(label: &[char], findings: &mut Findings) {
    if let ['-', ..] = label {
        findings.of_code_point(Rule::HyphenAtEdge, label, 0);
    }
    if let [_, .., '-'] = label {
        findings.of_code_point(Rule::HyphenAtEdge, label, label.len() - 1);
    }
}

/// Criterion 4. Under CheckHyphens it repeats criterion 2, and IdnaTestV2.txt expects both.
fn no_ace_prefix(label: &[char], findings: &mut Findings) {
    if label.starts_with(&punycode::ACE_PREFIX) {
        findings.of_label(Rule::AcePrefix);
    }
}

/// Criterion 5.
pub(crate) fn no_full_stop(label: &[char], findings: &mut Findings) {
    if let Some(position) = label.iter().position(|&c| c == '.') {
        findings.of_code_point(Rule::FullStop, label, position);
    }
}

/// Criterion 6.
pub(crate) fn no_leading_mark(label: &[char], findings: &mut Findings) {
    if label.first().map_or(false, |&c| properties(c).intersects(Properties::MARK)) {
        findings.of_code_point(Rule::LeadingMark, label, 0);
    }
}

/// Criterion 7.
fn only_valid_code_points(label: &[char], profile: &Profile, findings: &mut Findings) {
    let invalid = if profile.transitional_processing {
        NEVER_VALID | Properties::DEVIATION
    } else {
        NEVER_VALID
    };
    for (position, &c) in label.iter().enumerate() {
        if findings.is_settled() {
            break;
        }
        let own = properties(c);
        if own.intersects(invalid) {
            findings.of_code_point(status_rule(own, profile), label, position);
        } else if let Some(rule) = profile.ascii_rule(c) {
            findings.of_code_point(rule, label, position);
        }
    }
}

/// The rule for a code point whose status is not valid. Kept out of line, so that the compiler does
/// not copy the caller's loop for each value of the flag.
#[inline(never)]
fn status_rule(own: Properties, profile: &Profile) -> Rule {
    if profile.allow_mapping || own.intersects(Properties::DISALLOWED) {
        Rule::InvalidStatus
    } else {
        Rule::NeedsMapping
    }
}
