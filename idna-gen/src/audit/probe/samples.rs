//! Names that tell the standards and the flags apart, and that test the rules about whole names.
//!
//! Several names with different letters test each flag, so that one fault cannot make it seem set.

use std::collections::BTreeSet;

use super::question::{Answered, Question, Topic, in_punycode};

#[rustfmt::skip]
const SAMPLES: &[(&str, &[&str])] = &[
    ("plain names", &["example.com", "bücher.de", "пример.рф", "例え.jp", "a1.b-c", "x", "4u.net"]),
    ("mapping", &[
        "Example.COM", "BÜCHER.de", "Ωμέγα.gr", "ЖУК", "ｗｉｄｅ.com", "ﬁn", "so\u{AD}ft", "é。fr", "ñ．es",
        "ø｡no", "\u{AD}.it", "\u{2F868}", "a\u{2488}b",
    ]),
    ("normalization", &[
        "u\u{308}ber", "cafe\u{301}", "и\u{306}", "\u{1112}\u{1161}\u{11AB}", "q\u{307}\u{323}",
        "s\u{323}\u{307}", "o\u{AD}\u{302}", "x=\u{338}y", "\u{958}",
    ]),
    ("deviations", &["faß.de", "größe", "βόλος.gr", "ς", "ΣΟΦΟΣ", "GRO\u{1E9E}"]),
    ("symbols", &["i♥ny", "☃.net", "€uro", "a\u{2260}b"]),
    ("marks", &["\u{301}a", "b.\u{308}c", "\u{903}\u{915}", "\u{20DD}o"]),
    ("hyphens", &[
        "-a", "b-", "c.-d.e", "f-.g", "hi--j", "r3--sn.k", "-ü", "é-", "ñø--l", "m--n", "opq--r", "-",
        "\u{20000}\u{20001}--s", "\u{20000}--t",
    ]),
    ("ASCII other than letters, digits and hyphens", &[
        "_sip.b", "c_d", "e$f", "g+h.i", "*.j", "k~l", "ü_m", "n＿o", "p!q",
        "r<s", "t>u", "v^w", "x|y", "z[a", "b]c", "é^d", "e＜f",
    ]),
    ("empty labels", &["a..b", ".c", "d..", "é..f"]),
    ("a final dot", &["example.com.", "ü.", "\u{5D0}\u{5D1}."]),
    ("xn-- labels", &[
        "XN--BCHER-KVA.de", "Xn--P1aI", "ｘｎ－－p1ai", "xn--ü", "xn--bücher-kva", "xn--a", "xn--ü-.b",
        "xn--xn---epa", "xn--a-ecp.ru", "xn--ib9b",
    ]),
    ("xn-- labels that decode to ASCII", &[
        "xn--example-.org", "example.org.xn--", "xn--abc-", "d.xn--ef-.g", "xn--.h", "xn--xn--a--gua-",
    ]),
    ("invalid Punycode", &[
        "xn--0.a", "xn--bc-9", "d.xn--zz", "xn--99999999999e", "xn--en32g", "xn---p1ai", "xn--f-_",
        "ü.xn--0", "xn--bc-9.ä", "ж.xn--zz",
    ]),
    ("percent-escapes", &[
        "%65xample.com", "b%C3%BCcher.de", "c%2Ed", "%4A.k", "ü%6c", "%78n--p1ai", "m%c2%ADn",
    ]),
    ("IP addresses", &[
        "0x7f.1", "0300.0250.0.1", "3221225985", "192.0.513", "0X10.0.0.0x1", "192.0.2.1.", "192.0.2.1",
        "０ｘ７ｆ。１", "[::1]", "[2001:DB8:0:0::1]",
    ]),
    ("the bidi rule", &[
        "\u{5D0}\u{5D1}", "\u{645}\u{635}\u{631}.com", "\u{5D2}1", "\u{62F}\u{661}", "\u{5D3}\u{5B0}",
        "\u{5D4}-\u{5D5}", "b2.\u{5D6}", "a\u{5D0}", "\u{5D1}b", "\u{5D2}c\u{5D3}", "1\u{627}",
        "\u{661}\u{628}", "\u{662}\u{663}", "d\u{664}", "\u{62A}2\u{665}", "\u{62C}\u{666}3", "\u{5D4}\u{2B9}",
        "\u{5D5}..e",
    ]),
    ("the bidi rule across labels", &[
        "1f.\u{5D0}", "\u{645}.2g", "3é.\u{5D1}.h", "i\u{2B9}.\u{627}", "\u{5D2}.\u{2B9}j", "k.\u{5D3}.4l",
    ]),
    ("joiners", &[
        "a\u{200C}b", "c\u{200D}d", "\u{200C}e", "f\u{200D}", "\u{915}\u{200D}\u{937}", "\u{627}\u{200C}\u{644}",
        "\u{644}\u{200D}\u{645}", "\u{915}\u{94D}\u{200C}\u{937}", "\u{DC1}\u{DCA}\u{200D}\u{DBB}",
        "\u{647}\u{200C}\u{627}", "\u{645}\u{64E}\u{200C}\u{650}\u{646}", "\u{633}\u{200C}",
        "\u{633}\u{200C}\u{633}g\u{200C}h", "i\u{200C}j\u{1822}\u{200C}\u{1822}",
        "\u{641}\u{200C}\u{641}\u{200C}\u{641}", "\u{924}\u{94D}\u{200D}.\u{5D0}", "\u{928}\u{94D}\u{200C}.\u{5D1}",
        "\u{92A}\u{94D}\u{200D}\u{92B}.\u{5D2}", "\u{92C}\u{94D}\u{200D}k\u{200D}",
    ]),
    ("the CONTEXTO rules", &[
        "l\u{B7}l", "a\u{B7}l", "l\u{B7}b", "\u{B7}c", "\u{375}α", "\u{375}d", "β\u{375}", "\u{5D0}\u{5F3}",
        "\u{5D1}\u{5F4}\u{5D2}", "\u{5F3}\u{5D3}", "\u{628}\u{5F4}", "ア\u{30FB}イ", "漢\u{30FB}", "あ\u{30FB}e",
        "f\u{30FB}g", "\u{628}\u{660}\u{6F0}", "\u{62A}\u{6F1}\u{6F2}",
    ]),
    ("unassigned code points", &["a\u{378}", "\u{2FE0}b", "c\u{50000}d", "é\u{A0000}"]),
];

/// Every sample, with its Punycode form if it is not ASCII, and a name for each letter that they
/// use.
pub(super) fn questions() -> Vec<Question> {
    let mut questions = Vec::new();
    for &(topic, names) in SAMPLES {
        for &name in names {
            questions.extend(Question::in_both_forms(Topic::Sample(topic), name.to_owned()));
        }
    }
    for name in lengths() {
        questions.extend(Question::in_both_forms(Topic::Sample("lengths"), name));
    }
    let all = questions.iter().flat_map(|question| question.name.chars());
    let letters: BTreeSet<_> = all.filter(|c| c.is_alphabetic() && !c.is_uppercase()).collect();
    questions
        .extend(letters.into_iter().map(|c| Question::about(c, Topic::Status, format!("{c}{c}"))));
    questions
}

/// The samples whose answers depend on the flags. That leaves out each name with a letter that the
/// command refuses on its own.
pub(super) fn flag_tests(answered: &[Answered]) -> Vec<Answered> {
    let refused = answered.iter().filter(|one| one.answer.is_empty());
    let letters: Vec<_> = refused.filter_map(|one| one.question.subject?.to_char()).collect();
    answered.iter().filter(|one| !one.question.name.contains(&letters[..])).cloned().collect()
}

/// Labels around 63 bytes and names around 253, as they are and once they are in Punycode.
fn lengths() -> impl Iterator<Item = String> {
    let name = |first: &str, length: usize| {
        let rest = length - in_punycode(first).len() - 1;
        let label = |at| if at % 50 == 25 { '.' } else { 'w' };
        format!("{first}.{}", (0..rest).map(label).collect::<String>())
    };
    let labels = [63, 64, 65].into_iter().flat_map(|length| {
        // Punycode adds eight bytes to these.
        ["a".repeat(length), format!("b.{}.c", "d".repeat(length)), "e".repeat(length - 8) + "ü"]
    });
    let names = [253, 254, 256].into_iter().flat_map(move |n| [name("f", n), name("ж", n)]);
    labels.chain(names).chain([name("g", 253) + ".", "h".repeat(60) + &"\u{AD}".repeat(10)])
}
