//! The texts that are measured: ordinary names, invalid ones, and long ones built to be slow.

use idna_benches::Lists;

/// The functions that a row's texts are given to.
#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Names,
    AsciiForms,
    Labels,
    Punycode,
}

pub(crate) struct Row {
    pub(crate) title: &'static str,
    pub(crate) kind: Kind,
    pub(crate) texts: Vec<String>,
}

/// The size of a long name. With more, a busy machine would interrupt too many of the timings.
const LONG_BYTES: usize = 20_000;

fn row(title: &'static str, kind: Kind, texts: impl IntoIterator<Item = String>) -> Row {
    Row { title, kind, texts: texts.into_iter().collect() }
}

/// A row of names that `change` makes from those of `list`.
fn changed(title: &'static str, list: &[String], change: impl Fn(&str) -> String) -> Row {
    row(title, Kind::Names, list.iter().map(|name| change(name)))
}

fn encode(label: &str) -> String {
    peer::punycode::encode_str(label).unwrap_or_default()
}

pub(crate) fn valid(lists: &Lists) -> Vec<Row> {
    let labels = lists.unicode.iter().flat_map(|name| name.split('.'));
    let labels = labels.filter(|label| !label.is_ascii());
    let cloud = "the-quick-brown-fox.internal.service.mesh.cluster.example.";
    vec![
        changed("ascii", &lists.ascii, str::to_owned),
        changed("ascii, one name repeated", &lists.ascii, |_| "www.example.com".into()),
        changed("ascii with capitals", &lists.ascii_mixed_case, str::to_owned),
        changed("ascii with a final dot", &lists.ascii, |name| format!("{name}.")),
        changed("ascii after `_dmarc.`", &lists.ascii, |name| format!("_dmarc.{name}")),
        changed("ascii after `r3---sn.`", &lists.ascii, |name| format!("r3---sn.{name}")),
        changed("ascii of over 63 bytes", &lists.ascii, |name| format!("{cloud}{name}")),
        changed("unicode", &lists.unicode, str::to_owned),
        changed("unicode as typed", &lists.unicode_as_typed, str::to_owned),
        changed("A-labels", &lists.a_labels, str::to_owned),
        row("lengths", Kind::AsciiForms, [&lists.ascii[..], &lists.a_labels].concat()),
        row("labels to encode", Kind::Labels, labels.clone().map(String::from)),
        row("labels to decode", Kind::Punycode, labels.map(encode)),
    ]
}

pub(crate) fn invalid(lists: &Lists) -> Vec<Row> {
    let ascii = &lists.ascii;
    let unicode = &lists.unicode;
    vec![
        changed("a space before ascii", ascii, |name| format!(" {name}")),
        changed("a port after ascii", ascii, |name| format!("{name}:80")),
        changed("a space before unicode", unicode, |name| format!(" {name}")),
        changed("`<` before unicode", unicode, |name| format!("<{name}")),
        changed("not UTF-8 before unicode", unicode, |name| format!("\u{FFFD}{name}")),
        changed("disallowed after unicode", unicode, |name| format!("{name}\u{E000}")),
        changed("a leading mark", unicode, |name| format!("\u{301}{name}")),
        changed("a misplaced joiner", unicode, |name| format!("a\u{200D}{name}")),
        changed("the bidi rule", ascii, |name| format!("1.שלום.{name}")),
        changed("bad Punycode", ascii, |name| format!("xn--99.{name}")),
        changed("Punycode of a capital", ascii, |name| format!("xn--wca.{name}")),
        changed("Punycode cut short", &lists.a_labels, |name| name.replace('.', "9.")),
        row("bad digits", Kind::Punycode, ascii.iter().map(|name| format!("{name}-99"))),
    ]
}

/// Most of these names are one piece of text, repeated to fill [`LONG_BYTES`].
pub(crate) fn long() -> Vec<Row> {
    let long = |title, unit: &str| row(title, Kind::Names, [unit.repeat(LONG_BYTES / unit.len())]);
    let label = |unit: &str, times| unit.repeat(times) + ".";
    let a_label = |text: &str| format!("xn--{}.", encode(text));
    let distinct: String =
        (0..700).map(|at| ('一'..).nth(at * 263 % 700).unwrap_or('一')).collect();
    // Combining marks in falling order of combining class, so that normalization must sort them.
    let classes = "\u{345}\u{35D}\u{35C}\u{315}\u{301}\u{316}\u{31B}\u{321}\u{F74}\u{F72}\u{EC8}\u{EB8}\
                   \u{E48}\u{E38}\u{C56}\u{C55}\u{711}\u{670}\u{652}\u{651}\u{650}\u{64F}\u{64E}\u{64D}\
                   \u{64C}\u{64B}\u{5C2}\u{5C1}\u{5BF}\u{5BD}\u{5BC}\u{5BB}\u{5B9}\u{5B8}\u{5B7}\u{5B6}";
    let raw = [distinct.clone(), "ü".repeat(2_000), "üä".repeat(1_000), "a".repeat(1_999) + "ü"];
    vec![
        long("dots", "."),
        long("one ascii label", "a"),
        long("one label of capitals", "A"),
        long("one label of `xn--`", "xn--"),
        row("`／` before one ascii label", Kind::Names, [format!("／{}", "a".repeat(LONG_BYTES))]),
        long("one label of spaces", " "),
        long("short ascii labels", "a."),
        long("short labels of digits", "1."),
        long("short Hebrew labels", "אב."),
        row("90 KB of short Hebrew labels", Kind::Names, ["שלום.".repeat(10_000)]),
        long("short labels against the bidi rule", "1.א."),
        long("short decomposed labels", "e\u{301}."),
        long("short A-labels", "xn--tda."),
        long("short A-labels with `_`", &a_label("_ü")),
        long("short fullwidth A-labels", "ｘn--tda."),
        long("short bad A-labels", "xn--wca."),
        long("ideographic dots", "。"),
        long("short labels of capital Cyrillic", "Я."),
        long("short labels of symbols", "_."),
        long("short labels of deviations", "ß."),
        long("one label of deviations", "ßς"),
        long("bytes that are not UTF-8", "\u{FFFD}"),
        long("ignored code points", "\u{AD}"),
        long("one Han label", "中"),
        long("one label of emoji", "😀"),
        long("one label of U+FDFA", "\u{FDFA}"),
        long("one label of marks", classes),
        long("labels of `<` and accents", &format!("<{}", label("é", 900))),
        long("labels of ascii and one accent", &format!("ü{}", label("a", 998))),
        long("labels of two letters", &label("üä", 499)),
        long("labels of distinct letters", &label(&distinct, 1)),
        long("labels of decomposed letters", &label("e\u{323}\u{302}", 999)),
        long("labels of mostly composed letters", &label("ệệệệệệệệệe\u{301}", 99)),
        long("labels of letters that recompose", &label("ǖ\u{301}", 499)),
        long("labels of accents that stay apart", &label("x\u{301}", 499)),
        long("labels of ascii and one mark", &format!("{}\u{301}.", "a".repeat(999))),
        long("labels of Hangul jamo", &label("\u{1100}\u{1161}\u{11A8}", 999)),
        long("labels of marks", &format!("a{}", label(classes, 27))),
        long("labels of joiners", &format!("ب{}", label("\u{64E}\u{200C}\u{64E}ب", 249))),
        long("A-labels of ascii and one accent", &a_label(&("a".repeat(999) + "ü"))),
        long("A-labels of ascii and bad digits", &format!("xn--{}-99.", "a".repeat(1_990))),
        long("A-labels of one letter", &a_label(&"ü".repeat(999))),
        long("A-labels of distinct letters", &a_label(&distinct)),
        row("lengths of long names", Kind::AsciiForms, ["a.".repeat(126), "a".repeat(LONG_BYTES)]),
        row("long labels to decode", Kind::Punycode, raw.iter().map(|label| encode(label))),
        row("long labels to encode", Kind::Labels, raw[1..].iter().cloned()),
    ]
}
