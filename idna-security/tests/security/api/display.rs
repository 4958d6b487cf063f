//! Safe display. The names and their verdicts are model-labelled.

use idna_core::Rule;
use idna_security::{Profile, Reason, display, display_with};

use crate::random;

#[test]
fn honest_names_are_shown_from_either_form() {
    let names = "example.org _dmarc.münchen.de. straße.de smørrebrød.dk cœur.fr kadın.com việt-nam.vn \
        þór.com þing.is əla.az col·legi.cat новости.com курс.com оса.рф оса.ru оса.ru. кі\u{301}т.ua рус \
        ελλάδα.com ικα.gr ישראל.com צה״ל.com مصر2.com مصر٢.com हिन्दी.com ที่นี่.com 한국어abc.kr \
        東京タワー.jp ラーメン.com ジョン・スミス.jp いすゞ.jp アメリカへ.jp ヘルプ.jp ソフト一覧.jp 一番shop.com 十二.com \
        iphone维修.cn 七11.com 美容液ex・.jp ・etcカード.jp 美容液ex・・.jp tokyoへ.jp うどんbar.jp aへ行くb.jp \
        сапоп.com";
    for name in names.split(' ') {
        for input in [name, &idna_core::to_ascii(name).unwrap()] {
            let shown = display(input);
            assert_eq!((shown.as_str(), shown.kept(), shown.error()), (name, &[][..], None));
        }
    }
}

const KEPT: &[(&str, Reason, char)] = &[
    ("i♥ny.com", Reason::Restricted, '♥'),
    ("bü!.com", Reason::Restricted, '!'),
    ("\u{430}mazon.com", Reason::MixedScripts, '\u{430}'),
    ("ρ\u{430}.ru", Reason::MixedScripts, '\u{430}'),
    ("shopไทย.th", Reason::MixedScripts, 'ไ'),
    ("한ね.kr", Reason::MixedScripts, 'ね'),
    ("東京café.jp", Reason::LatinWithCjk, 'é'),
    ("مصر1۲.eg", Reason::MixedNumbers, '۲'),
    ("क1२.in", Reason::MixedNumbers, '२'),
    ("café\u{301}.fr", Reason::RepeatedMark, '\u{301}'),
    ("น้้.th", Reason::RepeatedMark, '้'),
    ("q\u{300}\u{301}\u{302}\u{303}\u{304}.com", Reason::RepeatedMark, '\u{304}'),
    ("wi\u{307}ki.org", Reason::HiddenMark, '\u{307}'),
    ("wı\u{301}ki.org", Reason::HiddenMark, '\u{301}'),
    ("a1\u{301}.com", Reason::MisplacedMark, '\u{301}'),
    ("中\u{328}.cn", Reason::MisplacedMark, '\u{328}'),
    ("中\u{301}.cn", Reason::LatinWithCjk, '\u{301}'),
    ("é中α.cn", Reason::MixedScripts, '中'),
    ("my\u{2010}bank.com", Reason::Punctuation, '\u{2010}'),
    ("col·legi.com", Reason::Punctuation, '·'),
    ("bank·com.cat", Reason::Punctuation, '·'),
    ("bank・com.jp", Reason::Punctuation, '・'),
    ("-ü.de", Reason::Hyphen, '-'),
    ("üb--er.de", Reason::Hyphen, '-'),
    ("comノlogin.jp", Reason::Stroke, 'ノ'),
    ("my一一bank.cn", Reason::Stroke, '一'),
    ("comノ・x.jp", Reason::Stroke, 'ノ'),
    ("comんlogin.example", Reason::Stroke, 'ん'),
    ("comへlogin.example", Reason::Stroke, 'へ'),
    ("comヘんlogin.example", Reason::Stroke, 'ヘ'),
    ("comん.example", Reason::Stroke, 'ん'),
    ("bank・・com銀行.jp", Reason::Stroke, '・'),
    ("bank・・.jp", Reason::Stroke, '・'),
    ("bank・com銀行.jp", Reason::Punctuation, '・'),
    ("bank・.jp", Reason::Punctuation, '・'),
    ("東ー京.jp", Reason::MisplacedKana, 'ー'),
    ("ユ一ザ.jp", Reason::MisplacedKana, '一'),
    ("へルプ.jp", Reason::MisplacedKana, 'へ'),
    ("たベる.jp", Reason::MisplacedKana, 'ベ'),
    ("あヽ.jp", Reason::MisplacedKana, 'ヽ'),
    ("1б3.com", Reason::DigitLookalike, 'б'),
    ("з60.cn", Reason::DigitLookalike, 'з'),
    ("сіѕсо.com", Reason::AsciiLookalike, 'с'),
    ("ѕкуре.com", Reason::AsciiLookalike, 'ѕ'),
    ("ехамрӏе.com", Reason::AsciiLookalike, 'е'),
    ("ооо.com", Reason::AsciiLookalike, 'о'),
    ("оса.gr", Reason::AsciiLookalike, 'о'),
    ("οκ.рф", Reason::AsciiLookalike, 'ο'),
    ("сіѕсо", Reason::AsciiLookalike, 'с'),
    ("сом", Reason::AsciiLookalike, 'с'),
    ("þaypal.com", Reason::TopLevelLetter, 'þ'),
    ("þing.fo", Reason::TopLevelLetter, 'þ'),
];

#[test]
fn each_rule_keeps_a_label_and_names_the_code_point() {
    for &(name, reason, code_point) in KEPT {
        let shown = display(name);
        let kept: Vec<_> =
            shown.kept().iter().map(|k| (k.label(), k.reason(), k.code_point())).collect();
        assert_eq!(kept, [(0, reason, Some(code_point))], "{name}");
        assert!(shown.as_str().starts_with("xn--"), "{name}");
    }
}

#[test]
fn labels_are_judged_one_by_one() {
    let shown = display("I♥NY。Bücher.\u{430}pple.com.");
    assert_eq!(shown.to_string(), "xn--iny-zx5a.bücher.xn--pple-43d.com.");
    let reasons: Vec<_> =
        shown.kept().iter().map(|kept| (kept.reason().name(), kept.to_string())).collect();
    let first = "label 1 has a character that Unicode restricts in identifiers (U+2665)";
    assert_eq!(
        reasons,
        [("restricted", first.into()), ("mixed-scripts", "label 3 mixes scripts (U+0430)".into())]
    );
}

#[test]
fn an_invalid_name_is_printable_ascii_and_does_not_become_a_valid_one() {
    for (name, text) in [
        ("xn--example-.com", "xn--example-.com"),
        ("bücher.xn--a.com", "xn--bcher-kva.xn--a.com"),
        ("a\u{202E}b.com", r"a\u{202e}b.com"),
        ("bü cher\n\u{1B}\\.de", r"b\u{fc}\u{20}cher\u{a}\u{1b}\u{5c}.de"),
        ("1.مصر", "1.xn--wgbh1c"),
        ("a.\u{AD}.com", r"a.\u{ad}.com"),
    ] {
        let shown = display(name);
        assert_eq!((shown.as_str(), shown.kept()), (text, &[][..]));
        assert_eq!(shown.error(), Some(idna_core::to_unicode(name).1.unwrap_err()));
    }
}

#[test]
fn a_profile_decides_validity_but_cannot_let_controls_through() {
    assert_eq!(
        display_with(&Profile::STRICT, "a_b.de").error().map(|e| e.rule()),
        Some(Rule::Std3Ascii)
    );
    let shown = display_with(&Profile::LENIENT, "a\u{1B}.bücher.de");
    assert_eq!((shown.as_str(), shown.error()), (r"a\u{1b}.bücher.de", None));
}

#[test]
fn what_is_shown_is_the_same_name_and_is_shown_the_same_again() {
    let characters: Vec<_> =
        "ail1-..éıþ\u{301}\u{307}оѕзκ一ノーへカ·・ก่한ב♥\u{AD}Ü".chars().collect();
    let mut valid = 0;
    for name in random::texts(&characters, 5_000) {
        let shown = display(&name);
        if shown.error().is_some() {
            assert!(shown.as_str().bytes().all(|byte| byte.is_ascii_graphic()), "{name:?}");
        } else {
            assert_eq!(idna_core::to_ascii(shown.as_str()), idna_core::to_ascii(&name), "{name:?}");
            assert_eq!(display(shown.as_str()), shown, "{name:?}");
            let as_it_is = Profile::DNS.allow_mapping(false).to_unicode(&name).1;
            assert_eq!(shown.was_mapped(), as_it_is.is_err(), "{name:?}");
            valid += 1;
        }
    }
    assert!(valid > 2_000, "{valid}");
}

#[test]
fn shown_says_whether_mapping_changed_the_name() {
    let mapped = [
        "ｇood.example",
        "good\u{200B}.example",
        "a。de",
        "BÜCHER.de",
        "u\u{308}.de",
        "J\u{30C}.de",
    ];
    for name in mapped {
        assert!(display(name).was_mapped(), "{name}");
        assert!(display(&format!("xn--a.{name}")).was_mapped(), "{name}");
    }
    for name in
        ["Good.Example.", "Bücher.de", "XN--BCHER-KVA.straße.de", "\u{430}pple.com", "ü b.de"]
    {
        assert!(!display(name).was_mapped(), "{name}");
    }
    assert!(display_with(&Profile::DNS.transitional_processing(true), "straße.de").was_mapped());
}
