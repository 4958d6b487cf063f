//! Compares `Profile::URL` on ASCII names with the URL Standard's rule for them.

use idna_core::{Form, MAX_INPUT_BYTES, Profile};

use crate::{URL_FORBIDDEN, for_each_case};

fn assert_only_lower_cased(name: &str) {
    let is_valid = !name.is_empty() && !name.contains(|c| URL_FORBIDDEN.contains(c));
    let expected = is_valid.then(|| name.to_ascii_lowercase());
    let mut appended = String::new();
    let verdict = Profile::URL.to_ascii_into(name, &mut appended);
    assert_eq!(verdict.ok().map(|()| appended), expected, "{name:?}");
    assert_eq!(Profile::URL.to_ascii(name).ok().map(String::from), expected, "{name:?}");
    assert_eq!(Profile::URL.to_ascii_in(name, &mut [0; 99]).ok(), expected.as_deref(), "{name:?}");
    assert_eq!(Profile::URL.validate(name), verdict, "{name:?}");
}

#[test]
fn every_ascii_character_at_every_place() {
    for len in 0..=66 {
        let text: String = "xn--0.-a..".chars().cycle().take(len).collect();
        assert_only_lower_cased(&text);
        for (head, tail) in (0..=len).map(|at| text.split_at(at)) {
            for c in '\0'..='\x7F' {
                assert_only_lower_cased(&format!("{head}{c}{tail}"));
            }
            assert_only_lower_cased(&format!("{head}_{tail}A"));
            let international = format!("{head}ü{tail}");
            assert_eq!(
                Profile::URL.to_ascii(&international),
                Profile::LENIENT.to_ascii(&international)
            );
        }
    }
    assert!(Profile::URL.validate(&"a".repeat(MAX_INPUT_BYTES)).is_ok());
    assert!(Profile::URL.validate(&"a".repeat(MAX_INPUT_BYTES + 1)).is_err());
}

#[test]
fn a_flag_still_applies_to_an_ascii_name() {
    let profiles = [
        Profile::URL.check_hyphens(true),
        Profile::URL.verify_dns_length(true),
        Profile::URL.use_std3_ascii_rules(true),
    ];
    for_each_case(12, |maker| {
        let name = maker.text("aaaA0--.._", 0..12);
        for profile in profiles {
            let first = profile.diagnose(&name, Form::Ascii).violations.first().copied();
            assert_eq!(profile.to_ascii(&name).err(), first, "{name:?}");
        }
    });
}
