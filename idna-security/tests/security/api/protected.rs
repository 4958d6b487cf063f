//! Protected names.

use idna_core::Rule;
use idna_security::{Profile, Protected, Reason};

fn set(names: &[&str]) -> Protected {
    let mut protected = Protected::default();
    for name in names {
        assert_eq!(protected.insert(name), Ok(true));
    }
    protected
}

#[test]
fn imitations_are_found_wherever_they_stand() {
    let protected = set(&["Microsoft.com.", "bank.co.uk"]);
    let names = "rnicrosoft.com micr0soft.com. mіcrosoft.com mìcrosøft.com ᴍɪᴄʀᴏꜱᴏꜰᴛ.com microsoft.corn \
        a.b.micrósoft.com micrósoft.com.example.net microsoft.com.micrósoft.com microsoft\u{A4F8}com";
    for name in names.split(' ') {
        let name = &idna_core::Profile::LENIENT.to_ascii(name).unwrap();
        assert_eq!(protected.imitated_by(name), Ok(vec!["Microsoft.com."]), "{name}");
    }
    assert_eq!(protected.imitated_by("www.ьаnк.co.uk"), Ok(vec!["bank.co.uk"]));
}

#[test]
fn every_name_is_still_found_as_the_set_grows() {
    let names: Vec<_> = (2..300).map(|number| format!("e{number}.de")).collect();
    let protected = set(&names.iter().map(String::as_str).collect::<Vec<_>>());
    for name in &names {
        assert_eq!(protected.imitated_by(&name.replace('e', "é")), Ok(vec![&**name]));
    }
}

#[test]
fn other_names_are_not_imitations() {
    let protected = set(&["mail.com"]);
    for name in ["émail.com", "máil.org", "máil.comm", "máil", "com", "mall.com", "máil.x.com"]
    {
        assert_eq!(protected.imitated_by(name), Ok(vec![]), "{name}");
    }
    assert_eq!(Protected::default().imitated_by("mail.com"), Ok(vec![]));
}

#[test]
fn a_protected_name_imitates_nothing_in_any_spelling() {
    let protected = set(&["café.fr", "cafe.fr"]);
    for name in [
        "café.fr",
        "CAFE\u{301}。FR.",
        "xn--caf-dma.fr",
        "www.café.fr",
        "cafe.fr",
        "café.fr.example",
    ] {
        assert_eq!(protected.imitated_by(name), Ok(vec![]), "{name}");
        assert_eq!(protected.display(name).kept(), [], "{name}");
    }
    assert_eq!(protected.imitated_by("cafè.fr.cafê.fr"), Ok(vec!["cafe.fr", "café.fr"]));
}

#[test]
fn a_name_is_added_once_and_only_if_it_is_valid() {
    let mut protected = set(&["café.fr"]);
    assert_eq!(protected.insert("XN--CAF-DMA.fr."), Ok(false));
    for invalid in ["", "a b.fr", "xn--a.fr", &"a".repeat(64)] {
        assert_eq!(protected.insert(invalid), Err(idna_core::to_ascii(invalid).unwrap_err()));
    }
    assert!(protected.imitated_by("a b.fr").is_err());
    assert_eq!(Protected::new(Profile::LENIENT).insert("a b.fr"), Ok(true));
    assert_eq!(Protected::new(Profile::LENIENT).display("a\n.fr").as_str(), r"a\u{a}.fr");
}

#[test]
fn display_keeps_only_the_labels_of_the_imitation_and_gives_one_reason_for_each() {
    let protected = set(&["test.net"]);
    let shown = protected.display("bücher.tést.net.i♥ny");
    assert_eq!(shown.as_str(), "bücher.xn--tst-bma.net.xn--iny-zx5a");
    assert_eq!(shown.kept()[0].to_string(), "label 2 imitates a protected name (test.net)");
    assert_eq!(shown.kept()[0].protected_name(), Some("test.net"));
    let reasons =
        |name| protected.display(name).kept().iter().map(|kept| kept.reason()).collect::<Vec<_>>();
    assert_eq!(reasons("t\u{435}st.nét"), [Reason::MixedScripts, Reason::Imitation]);
}

#[test]
fn an_invalid_label_hides_nothing() {
    let too_long = "é".repeat(idna_core::MAX_LABEL_CODE_POINTS + 1);
    let others =
        ["xn--a", "xn--0", "1.xn--4dbc", "a b", "a.", "\u{301}", "\u{202E}", "xn--é", &too_long];
    for profile in [Profile::DNS, Profile::URL, Profile::STRICT] {
        let mut protected = Protected::new(profile);
        protected.insert("paypal.com").unwrap();
        for other in others {
            for name in [format!("{other}。XN--PYPAL-4VE.com"), format!("paypa1.com.{other}")] {
                let expected = (vec!["paypal.com"], profile.to_unicode(&name).1);
                assert_eq!(protected.imitations(&name), expected, "{name}");
                assert_eq!(protected.imitations_under_any_suffix(&name), expected, "{name}");
            }
            assert_eq!(protected.imitations(&format!("{other}.PayPal.com")).0, [""; 0]);
        }
    }
}

#[test]
fn an_invalid_label_is_itself_judged() {
    for name in [
        "xn--paypal-.com",
        "XN--PAYPA1-.com",
        "paypal.xn--com-",
        "pay\u{202E}pal.com",
        "pay\u{200D}pal.com",
    ] {
        let protected = set(&["paypal.com"]);
        let (imitated, result) = protected.imitations(name);
        assert_eq!((imitated, result.is_err()), (vec!["paypal.com"], true), "{name}");
        let elsewhere = name.replace(".com", ".de");
        assert_eq!(protected.imitations_under_any_suffix(&elsewhere).0, ["paypal.com"], "{name}");
    }
}

#[test]
fn labels_are_compared_as_they_are_displayed() {
    let protected = set(&["xn--12-uld.com", "lo.com"]);
    for name in ["xn--2-zhcq.com", "www.\u{5D1}.xn--2-zhcq.com.", "xn--2-zhcq.com.\u{5D1}"] {
        assert_eq!(protected.imitated_by(name), Ok(vec!["xn--12-uld.com"]), "{name}");
    }
    assert_eq!(protected.imitations_under_any_suffix("xn--2-zhcq.il").0, ["xn--12-uld.com"]);
    assert_eq!(protected.imitations_under_any_suffix("xn--12-uld.il").0, [""; 0]);
    // Samekh is like o, and vav is like l.
    assert_eq!(protected.imitated_by("\u{5E1}\u{5D5}.com"), Ok(vec!["lo.com"]));
    assert_eq!(protected.imitated_by("\u{5D5}\u{5E1}.com"), Ok(vec![]));
}

#[test]
fn each_letter_takes_either_of_its_readings() {
    let protected = set(&["netflix.com", "twilio.com", "ebay.com", "trail.com", "trali.com"]);
    for name in ["netfiix.com", "netfl1x.com", "nɵłfłix.com", "netғıíx.com"] {
        assert_eq!(protected.imitated_by(name), Ok(vec!["netflix.com"]), "{name}");
    }
    assert_eq!(protected.imitated_by("ɵbay.cɵm"), Ok(vec!["ebay.com"]));
    assert_eq!(protected.imitated_by("tvvlilo.com"), Ok(vec!["twilio.com"]));
    assert_eq!(protected.imitated_by("trall.com"), Ok(vec!["trail.com", "trali.com"]));
    assert_eq!(protected.display("nełflix.com").kept()[0].reason(), Reason::Imitation);
    // The last would need five second readings, and the limit is four.
    for name in ["nelflix.com", "obay.com", "łvvlilo.com"] {
        assert_eq!(protected.imitated_by(name), Ok(vec![]), "{name}");
    }
    assert_eq!(set(&["email.com", "emall.com"]).imitated_by("emall.com"), Ok(vec![]));
}

#[test]
fn the_brand_label_is_found_under_any_suffix_and_between_hyphens() {
    for (brand, names) in [
        ("trezor.io", "trėzor.com trėzor trėzor.io a.trėzor.co.uk trėzor.example.net trez0r.рф"),
        ("www.paypal.co.uk", "pаypal-login.com my-paypa1.de a-paypai-b.de paypa1\u{2010}id.de"),
        ("login.coca-cola.com", "coca-co1a.de win-cocà-cola-now.de coca\u{2010}cola.de"),
        ("www.gov.uk", "g0v.de g0v-uk.com"),
        ("hp.com", "hр.de"),
        ("ソニー.jp", "ソニ一-shop.com"),
    ] {
        let protected = set(&[brand]);
        for name in names.split(' ') {
            assert_eq!(
                protected.imitations_under_any_suffix(name),
                (vec![brand], Ok(())),
                "{name}"
            );
        }
    }
}

#[test]
fn a_true_spelling_is_not_reported_under_any_suffix() {
    let protected = set(&["paypal.co.uk", "café.fr", "cafe.de", "go.com", "pàypal-fans.org"]);
    let names = "paypal.de PayPal-Login.com my.paypal.example café.it cafe.it www.pàypal-fans.org \
        pàypallogin.com có.de example.pàypal gö-home.de pày-pal.de pày.pal.de";
    for name in names.split(' ') {
        assert_eq!(protected.imitations_under_any_suffix(name), (vec![], Ok(())), "{name}");
    }
}

#[test]
fn a_pattern_protects_the_names_under_it() {
    for pattern in ["*.paypal.com", ".PayPal.com.", "＊。paypal.com"] {
        let mut protected = set(&[pattern]);
        for name in ["paypa1.com", "a.b.pàypal.com"] {
            assert_eq!(protected.imitated_by(name), Ok(vec![pattern]), "{name}");
        }
        assert_eq!(protected.imitations_under_any_suffix("paypa1.de").0, [pattern]);
        assert_eq!(protected.imitated_by("www.paypal.com"), Ok(vec![]));
        assert_eq!(protected.insert("paypal.com"), Ok(false));
    }
    for text in ["*", "paypal.*", "*paypal.com", "a.*.paypal.com", "*.*.paypal.com"] {
        let rule = Protected::default().insert(text).map_err(|error| error.rule());
        assert_eq!(rule, Err(Rule::MisplacedWildcard), "{text}");
    }
    assert!(Protected::default().insert("..paypal.com").is_err());
}

#[test]
fn a_name_that_keeps_the_punctuation_of_its_list_is_refused() {
    for (text, label, stray) in [
        ("paypal.com,", 1, ','),
        ("paypal.com\u{FF0C}", 1, ','),
        ("paypal.com.;", 2, ';'),
        ("1,www.paypal.com", 0, ','),
        ("paypal.com,ebay.com", 1, ','),
        ("\"bücher.de\"", 0, '"'),
        ("(paypal.co.uk", 0, '('),
        ("*.paypal.com'", 2, '\''),
        (".paypal.com,", 2, ','),
    ] {
        for profile in [Profile::DNS, Profile::URL, Profile::LENIENT] {
            let error = Protected::new(profile).insert(text).unwrap_err();
            let found = (error.rule(), error.label(), error.code_point());
            assert_eq!(found, (Rule::ForbiddenAscii, Some(label), Some(stray)), "{text}");
        }
    }
    for text in ["paypal.com\r", " www.paypal.com", "https://www.paypal.com", "paypal.com/"] {
        assert!(Protected::new(Profile::LENIENT).insert(text).is_err(), "{text:?}");
    }
    assert_eq!(
        set(&["a+b.example.com"]).imitated_by("à+b.example.com"),
        Ok(vec!["a+b.example.com"])
    );
    assert_eq!(Protected::new(Profile::ZONE).insert("0/25.2.0.192.in-addr.arpa"), Ok(true));
}

#[test]
fn names_that_differ_by_deviation_characters_imitate_each_other() {
    for (one, other) in [
        ("straße.de", "strasse.de"),
        ("οδος.gr", "οδοσ.gr"),
        ("نامه\u{200C}ای.com", "نامهای.com"),
        ("ශ්\u{200D}රී.com", "ශ්රී.com"),
        ("großstrasse.de", "grossstraße.de"),
        ("aßaßaßaßaß.de", "assassassassass.de"),
    ] {
        for (brand, twin) in [(one, other), (other, one)] {
            let protected = set(&[brand]);
            assert_eq!(protected.imitated_by(&format!("www.{twin}")), Ok(vec![brand]), "{twin}");
            assert_eq!(protected.display(twin).kept().is_empty(), twin.is_ascii(), "{twin}");
            let elsewhere = |name: &str| format!("{}.example", name.split_once('.').unwrap().0);
            assert_eq!(protected.imitations_under_any_suffix(&elsewhere(twin)).0, [brand]);
            assert_eq!(protected.imitations_under_any_suffix(&elsewhere(brand)).0, [""; 0]);
            assert_eq!(protected.imitated_by(brand), Ok(vec![]));
            assert_eq!(set(&[brand, twin]).imitations_under_any_suffix(twin).0, [""; 0]);
        }
    }
    assert_eq!(set(&["straße.de"]).imitated_by("strässe.de"), Ok(vec!["straße.de"]));
    assert_eq!(set(&["facebook.com"]).imitated_by("faceßook.com"), Ok(vec!["facebook.com"]));
}

#[test]
fn a_latin_letter_passes_for_the_letter_in_its_name() {
    let protected = set(&["ledger.com", "visa.com", "usa.com"]);
    // The second has more than four such letters, so the limit on second readings must not apply to
    // them.
    for name in ["lⱸdger.com", "ᶅⱸᶁꞡⱸꞧ.ꞔⱺᶆ"] {
        assert_eq!(protected.imitated_by(name), Ok(vec!["ledger.com"]), "{name}");
    }
    // The first letter is V WITH HOOK, and Unicode finds it confusable with u.
    assert_eq!(protected.imitated_by("ʋisa.com"), Ok(vec!["visa.com"]));
    assert_eq!(protected.imitated_by("ʋsa.com"), Ok(vec!["usa.com"]));
    assert_eq!(set(&["lⱸdger.com"]).imitated_by("ledger.com"), Ok(vec!["lⱸdger.com"]));
}

#[test]
fn an_underscore_separates_words_under_any_suffix() {
    let protected = set(&["paypal.com", "my_bank.example"]);
    for name in ["login_paypa1.example.com", "_paypa1.de", "a-pàypal_b.de", "paypa1_.com"] {
        assert_eq!(protected.imitations_under_any_suffix(name), (vec!["paypal.com"], Ok(())));
        assert_eq!(protected.imitated_by(name), Ok(vec![]), "{name}");
    }
    assert_eq!(protected.imitations_under_any_suffix("login_paypal.example.com").0, [""; 0]);
    assert_eq!(protected.imitated_by("rny_bank.example"), Ok(vec!["my_bank.example"]));
}

#[test]
fn display_under_any_suffix_keeps_only_the_label_that_imitates() {
    let protected = set(&["test.net"]);
    let shown = protected.display_under_any_suffix("bücher.tést.de");
    assert_eq!(shown.as_str(), "bücher.xn--tst-bma.de");
    assert_eq!(shown.kept()[0].to_string(), "label 2 imitates a protected name (test.net)");
    assert_eq!(protected.display_under_any_suffix("bücher-test.de").kept(), []);
    assert_eq!(protected.display_under_any_suffix("test.nét").kept()[0].label(), 1);
}
