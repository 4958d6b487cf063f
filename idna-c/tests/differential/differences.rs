//! The differences that `docs/c.md` lists.
//!
//! A difference is accepted only if the input has the listed cause and we give the listed answer.

use idna_core::{Profile, punycode, to_nfc};
use idna_tables::{Properties, properties};

use crate::call::{Call, Function, Locale};
use crate::changed::{Change, Changes};

const ENCODING_ERROR: i32 = -200;
const PUNYCODE_BAD_INPUT: i32 = -202;
const DISALLOWED: i32 = -304;
const BIDI: i32 = -310;
const INVALID_NONTRANSITIONAL: i32 = -313;

const TRANSITIONAL: i32 = 4;
const USE_STD3_ASCII_RULES: i32 = 32;
const NO_TR46: i32 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Difference {
    DeletedByStd3,
    TextAfterZero,
    DroppedTag,
    UnderscoreAsDigit,
    LowSurrogate,
    EncodedPunctuation,
    BidiConditions,
    NewerUnicode,
}

impl Difference {
    pub(crate) const COUNT: usize = Self::NewerUnicode as usize + 1;

    /// Why our answer to `call`, which has the return code `ours`, may differ from libidn2's.
    pub(crate) fn of(call: &Call, locale: Locale, ours: i32, changes: &Changes) -> Option<Self> {
        let function = call.function;
        let text = call.text(locale);
        let maps = function.looks_up() && call.flags & NO_TR46 == 0;
        let mapped = if maps { map(&text, call.flags) } else { text.clone() };
        let encoded = encoded_labels(&mapped, function);
        let decoded: Vec<_> =
            encoded.iter().filter_map(|label| punycode::decode(label).ok()).collect();
        let decoded = decoded.join(".");
        let all = format!("{}.{decoded}", to_nfc(&mapped).as_deref().unwrap_or(&mapped));
        let writes_locale = matches!(function, Function::ToUnicode8zlz | Function::ToUnicodeLzlz);
        Some(match ours {
            DISALLOWED
                if maps
                    && call.flags & USE_STD3_ASCII_RULES != 0
                    && mapped.contains(breaks_std3) =>
            {
                Self::DeletedByStd3
            }
            ENCODING_ERROR
                if function.reads_utf32() && text.trim_end_matches('\0').contains('\0') =>
            {
                Self::TextAfterZero
            }
            ENCODING_ERROR if writes_locale && locale != Locale::Utf8 && all.contains(is_tag) => {
                Self::DroppedTag
            }
            PUNYCODE_BAD_INPUT if encoded.iter().any(|label| has_underscore_digit(label)) => {
                Self::UnderscoreAsDigit
            }
            PUNYCODE_BAD_INPUT if has_low_surrogate(call, &encoded) => Self::LowSurrogate,
            INVALID_NONTRANSITIONAL if changes.any(&decoded, Change::MapsToPunctuation) => {
                Self::EncodedPunctuation
            }
            BIDI if all.split('.').any(breaks_condition_3_or_4) => Self::BidiConditions,
            _ if function.validates() && changes.any(&(text + &all), Change::Changed) => {
                Self::NewerUnicode
            }
            _ => return None,
        })
    }
}

fn map(text: &str, flags: i32) -> String {
    let profile = Profile::LENIENT.transitional_processing(flags & TRANSITIONAL != 0);
    text.chars().flat_map(|c| profile.map_code_point(c)).collect()
}

/// The Punycode in `name`, without its prefixes.
fn encoded_labels(name: &str, function: Function) -> Vec<&str> {
    if function.is_punycode() {
        return vec![name];
    }
    let labels = name.split(['.', '\0']).filter_map(|label| label.split_at_checked(4));
    labels.filter(|(prefix, _)| prefix.eq_ignore_ascii_case("xn--")).map(|(_, rest)| rest).collect()
}

fn breaks_std3(c: char) -> bool {
    c.is_ascii() && !c.is_ascii_alphanumeric() && c != '-' && c != '.'
}

fn is_tag(c: char) -> bool {
    ('\u{E0000}'..='\u{E007F}').contains(&c)
}

fn has_underscore_digit(punycode: &str) -> bool {
    punycode.rsplit('-').next().is_some_and(|digits| digits.contains('_'))
}

fn has_low_surrogate(call: &Call, encoded: &[&str]) -> bool {
    let is_low = |unit| (0xDC00..=0xDFFF).contains(&unit);
    if call.function.is_punycode() && call.function.reads_utf32() {
        return call.units().any(|unit| is_low(unit.into()));
    }
    encoded.iter().flat_map(|label| insertions(label)).any(is_low)
}

/// The numbers that RFC 3492, 6.2, inserts before any bad digit, whether or not they are code points.
fn insertions(punycode: &str) -> Vec<u64> {
    let (basic, digits) = punycode.rsplit_once('-').unwrap_or(("", punycode));
    let mut digits = digits.chars();
    let mut inserted = Vec::new();
    let mut n = 0x80;
    let mut i = 0;
    let mut bias = 72;
    while let Some(delta) = read_delta(&mut digits, bias) {
        let num_points = (basic.len() + inserted.len() + 1) as u64;
        let damp = if inserted.is_empty() { 700 } else { 2 };
        bias = adapt(delta / damp, num_points);
        i += delta;
        n += i / num_points;
        i = i % num_points + 1;
        inserted.push(n);
    }
    inserted
}

/// Reads one variable-length integer of at most nine digits (RFC 3492, 3.3).
fn read_delta(digits: &mut std::str::Chars<'_>, bias: u64) -> Option<u64> {
    let mut delta = 0;
    let mut weight = 1;
    for k in (36u64..360).step_by(36) {
        // In Punycode the letters come before the decimal digits.
        let digit = u64::from(digits.next()?.to_digit(36)? + 26) % 36;
        let threshold = k.saturating_sub(bias).clamp(1, 26);
        delta += digit * weight;
        weight *= 36 - threshold;
        if digit < threshold {
            break;
        }
    }
    Some(delta)
}

/// RFC 3492, 6.1, after its first step.
fn adapt(damped: u64, num_points: u64) -> u64 {
    let mut delta = damped + damped / num_points;
    let mut k = 0;
    while delta > 455 {
        delta /= 35;
        k += 36;
    }
    k + 36 * delta / (delta + 38)
}

/// libidn2 lacks condition 4 of RFC 5893, and skips condition 3 when the label ends in a mark.
fn breaks_condition_3_or_4(label: &str) -> bool {
    let is = |classes| move |c| properties(c).intersects(classes);
    let bare = label.trim_end_matches(is(Properties::BIDI_NSM));
    let ends_badly = bare != label && bare.ends_with(is(Properties::BIDI_NEUTRAL));
    let mixes_numbers =
        label.contains(is(Properties::BIDI_EN)) && label.contains(is(Properties::BIDI_AN));
    label.starts_with(is(Properties::BIDI_R_OR_AL)) && (ends_badly || mixes_numbers)
}

#[test]
fn only_the_listed_answer_to_the_listed_cause_is_excused() {
    let mut changes = Changes(vec![Change::None; 0x11_0000]);
    changes.0['ẞ' as usize] = Change::Changed;
    let of = |function, flags, name, ours| {
        Difference::of(
            &Call::new(function, flags, name, Locale::Utf8),
            Locale::Utf8,
            ours,
            &changes,
        )
    };
    assert_eq!(of(Function::LookupU8, 32, "a_b", DISALLOWED), Some(Difference::DeletedByStd3));
    assert_eq!(of(Function::LookupU8, 32, "a_b", 0), None);
    assert_eq!(of(Function::LookupU8, 0, "a_b", DISALLOWED), None);
    assert_eq!(of(Function::LookupU8, 0, "א1", BIDI), None);
    assert_eq!(of(Function::LookupU8, 0, "ẞ", 0), Some(Difference::NewerUnicode));
    assert_eq!(of(Function::ToUnicode8z8z, 0, "ẞ", 0), None);
}
