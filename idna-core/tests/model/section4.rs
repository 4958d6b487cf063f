//! UTS #46, section 4, word for word and with no thought for speed. It shares only the tables
//! with the library.

use std::collections::BTreeSet;

use idna_tables::{Properties as P, mapping, properties};

use crate::{nfc::nfc, punycode};

/// The codes of IdnaTestV2.txt, `forbidden` for ASCII outside a custom set, `number` and `mapping`.
pub(crate) type Errors = BTreeSet<&'static str>;

/// The labels of a name, and its errors so far.
pub(crate) type Processed = (Vec<String>, Errors);

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Flags {
    pub(crate) check_hyphens: bool,
    pub(crate) check_bidi: bool,
    pub(crate) bidi_exempts_service_labels: bool,
    pub(crate) bidi_exempts_ascii_labels: bool,
    pub(crate) check_joiners: bool,
    pub(crate) use_std3_ascii_rules: bool,
    pub(crate) transitional_processing: bool,
    pub(crate) verify_dns_length: bool,
    pub(crate) ignore_invalid_punycode: bool,
    pub(crate) allow_root_dot: bool,
    /// `allow_mapping(false)`.
    pub(crate) refuses_mapping: bool,
    pub(crate) forbidden: &'static str,
    /// The two rules that `Profile::HOST` adds.
    pub(crate) is_host: bool,
}

fn has(c: char, any: P) -> bool {
    properties(c).intersects(any)
}

fn require(errors: &mut Errors, code: &'static str, holds: bool) {
    if !holds {
        errors.insert(code);
    }
}

/// Section 4.2, after its first step, which is [`processing`].
pub(crate) fn to_ascii((mut labels, mut errors): Processed, flags: Flags) -> (String, Errors) {
    for label in labels.iter_mut().filter(|label| !label.is_ascii()) {
        *label = format!("xn--{}", punycode::encode(label));
    }
    let result = labels.join(".");
    if flags.verify_dns_length {
        require(&mut errors, "A4_2", !pop_root(&mut labels) || flags.allow_root_dot);
        require(&mut errors, "A4_1", (1..=253).contains(&labels.join(".").len()));
        require(&mut errors, "A4_2", labels.iter().all(|label| (1..=63).contains(&label.len())));
    }
    (result, errors)
}

/// Section 4.3, after the same first step.
pub(crate) fn to_unicode((mut labels, mut errors): Processed, flags: Flags) -> (String, Errors) {
    let result = labels.join(".");
    pop_root(&mut labels);
    require(&mut errors, "X4_2", !flags.verify_dns_length || !labels.contains(&String::new()));
    (result, errors)
}

fn pop_root(labels: &mut Vec<String>) -> bool {
    labels.len() > 1 && labels.last().unwrap().is_empty() && labels.pop().is_some()
}

/// Section 4, Steps 1 to 4.
pub(crate) fn processing(name: &str, flags: Flags) -> Processed {
    let mut errors = Errors::new();
    let mut bidi_errors = Errors::new();
    let convert = |label| convert_and_validate(label, flags, &mut errors, &mut bidi_errors);
    let labels: Vec<String> =
        normalized(name, flags).split('.').map(String::from).map(convert).collect();
    if flags.check_bidi && labels.concat().chars().any(|c| has(c, P::BIDI_R_OR_AL | P::BIDI_AN)) {
        errors.extend(bidi_errors);
    }
    require(&mut errors, "number", !flags.is_host || !ends_in_a_number(labels.clone()));
    (labels, errors)
}

/// Steps 1 and 2.
pub(crate) fn normalized(name: &str, flags: Flags) -> String {
    if flags.refuses_mapping {
        return name.to_ascii_lowercase();
    }
    let mut mapped = String::new();
    for c in name.chars() {
        map(c, flags, &mut mapped);
    }
    nfc(&mapped)
}

/// The URL Standard's checker, with as much of its IPv4 number parser as decides failure.
fn ends_in_a_number(mut parts: Vec<String>) -> bool {
    pop_root(&mut parts);
    let last = parts.last().unwrap();
    let (digits, radix) = match last.get(..2) {
        Some("0x" | "0X") => (&last[2..], 16),
        Some(start) if start.starts_with('0') => (&last[1..], 8),
        _ => (&last[..], 10),
    };
    let has_only = |text: &str, radix| text.chars().all(|c| c.is_digit(radix));
    !last.is_empty() && (has_only(last, 10) || has_only(digits, radix))
}

fn map(c: char, flags: Flags, mapped: &mut String) {
    if c == 'ẞ' && flags.transitional_processing {
        mapped.push_str("ss");
    } else if has(c, P::MAPPED) || has(c, P::DEVIATION) && flags.transitional_processing {
        mapped.extend(mapping(c).into_iter().flat_map(|to| to.chars()));
    } else if !has(c, P::IGNORED) {
        mapped.push(c);
    }
}

fn convert_and_validate(
    mut label: String,
    mut flags: Flags,
    errors: &mut Errors,
    bidi: &mut Errors,
) -> String {
    let mut is_kept = false;
    if label.starts_with("xn--") {
        match punycode::decode(&label[4..]) {
            Some(decoded) => {
                require(errors, "P4", !decoded.is_ascii());
                label = decoded;
                flags.transitional_processing = false;
                flags.refuses_mapping = false;
            }
            None if label.is_ascii() && flags.ignore_invalid_punycode => is_kept = true,
            None => {
                errors.insert("P4");
                return label;
            }
        }
    }
    let chars: Vec<char> = label.chars().collect();
    if !chars.is_empty() {
        validity_criteria(&label, &chars, is_kept, flags, errors);
        if !is_exempt_from_bidi_rule(&label, flags) {
            bidi_rule(&chars, bidi);
        }
    }
    label
}

/// These two flags are the library's own, and are not in UTS #46.
fn is_exempt_from_bidi_rule(label: &str, flags: Flags) -> bool {
    let is_service_label = label.is_ascii() && label.starts_with('_') || label == "*";
    flags.bidi_exempts_service_labels && is_service_label
        || flags.bidi_exempts_ascii_labels && label.is_ascii()
}

/// Section 4.1, criteria 1 to 8.
fn validity_criteria(
    label: &str,
    chars: &[char],
    is_kept: bool,
    flags: Flags,
    errors: &mut Errors,
) {
    let deviation = if flags.transitional_processing { P::DEVIATION } else { P::default() };
    let is_valid = |c| !has(c, P::MAPPED | P::IGNORED | P::DISALLOWED | deviation);
    let is_std3 = |c: char| !c.is_ascii() || matches!(c, 'a'..='z' | '0'..='9' | '-');
    require(errors, "V1", nfc(label) == label);
    require(errors, "V2", !flags.check_hyphens || is_kept || chars.get(2..4) != Some(&['-', '-']));
    let checks_edges = flags.check_hyphens || flags.is_host;
    require(errors, "V3", !checks_edges || !label.starts_with('-') && !label.ends_with('-'));
    require(errors, "V4", is_kept || !label.starts_with("xn--"));
    require(errors, "V5", !label.contains('.'));
    require(errors, "V6", !has(chars[0], P::MARK));
    for (at, &c) in chars.iter().enumerate() {
        let breaks_std3 = flags.use_std3_ascii_rules && !is_std3(c);
        let needs_mapping = flags.refuses_mapping && !has(c, P::DISALLOWED);
        require(errors, if needs_mapping { "mapping" } else { "V7" }, is_valid(c));
        require(errors, "U1", !is_valid(c) || !breaks_std3);
        require(errors, "forbidden", !is_valid(c) || breaks_std3 || !flags.forbidden.contains(c));
        if flags.check_joiners {
            context_j(&chars[..at], c, &chars[at + 1..], errors);
        }
    }
}

/// RFC 5892, A.1 and A.2.
fn context_j(before: &[char], c: char, after: &[char], errors: &mut Errors) {
    let follows_virama = before.last().map_or(false, |&c| properties(c).combining_class() == 9);
    let left = before.iter().rev().find(|&&c| !has(c, P::JOINING_T));
    let right = after.iter().find(|&&c| !has(c, P::JOINING_T));
    let joins = matches!((left, right), (Some(&l), Some(&r)) if has(l, P::JOINING_L_OR_D) && has(r, P::JOINING_R_OR_D));
    require(errors, "C1", c != '\u{200C}' || follows_virama || joins);
    require(errors, "C2", c != '\u{200D}' || follows_virama);
}

/// RFC 5893, section 2.
fn bidi_rule(label: &[char], errors: &mut Errors) {
    let all = |classes| {
        label.iter().all(|&c| has(c, classes | P::BIDI_EN | P::BIDI_NEUTRAL | P::BIDI_NSM))
    };
    let any = |class| label.iter().any(|&c| has(c, class));
    let ends_with =
        |classes| has(*label.iter().rfind(|&&c| !has(c, P::BIDI_NSM)).unwrap(), classes);
    require(errors, "B1", has(label[0], P::BIDI_L | P::BIDI_R_OR_AL));
    if has(label[0], P::BIDI_R_OR_AL) {
        require(errors, "B2", all(P::BIDI_R_OR_AL | P::BIDI_AN));
        require(errors, "B3", ends_with(P::BIDI_R_OR_AL | P::BIDI_EN | P::BIDI_AN));
        require(errors, "B4", !(any(P::BIDI_EN) && any(P::BIDI_AN)));
    }
    if has(label[0], P::BIDI_L) {
        require(errors, "B5", all(P::BIDI_L));
        require(errors, "B6", ends_with(P::BIDI_L | P::BIDI_EN));
    }
}
