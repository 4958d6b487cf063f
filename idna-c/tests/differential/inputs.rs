//! The names that both libraries are given, and the calls that are made of them.

use idna_core::punycode;

use crate::call::{Call, Function, Locale, variable};
use crate::changed::{number, unicode_file};
use crate::maker::Maker;

/// What programs commonly pass.
const USUAL_FLAGS: [i32; 6] = [0, 1 | 8, 4, 8 | 32, 64, 1 | 64];

pub(crate) fn corpus() -> Vec<String> {
    let files = std::fs::read_dir(variable("CORPUS")).unwrap().map(|entry| entry.unwrap().path());
    let mut lists: Vec<_> = files.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    lists.sort();
    lists.iter().flat_map(|list| list.lines().map(String::from)).collect()
}

/// The first column of IdnaTestV2.txt. A surrogate becomes U+FFFD.
pub(crate) fn conformance_file() -> Vec<String> {
    let (major, minor, update) = idna_core::UNICODE_VERSION;
    let file = unicode_file(&format!("{major}.{minor}.{update}/idna/IdnaTestV2.txt"));
    let rows =
        file.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(';'));
    rows.map(|(source, _)| unescape(source.trim_matches(' ').trim_matches('"'))).collect()
}

fn unescape(source: &str) -> String {
    let mut parts = source.split("\\u");
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (hex, rest) = part.split_at(4);
        text.push(char::from_u32(number(hex)).unwrap_or(char::REPLACEMENT_CHARACTER));
        text.push_str(rest);
    }
    text
}

pub(crate) fn seeded(count: u64) -> Vec<String> {
    (0..count)
        .map(|seed| if seed % 2 == 0 { Maker(seed).name() } else { Maker(seed).label() })
        .collect()
}

/// Names on both sides of each limit and far past it, and one for each listed difference.
pub(crate) fn edges() -> Vec<String> {
    let mut names = Vec::new();
    for count in (56..=66).chain(125..=129).chain(250..=257).chain([2_001]) {
        for unit in ["a", "ü", "a.", ".", "u\u{308}", "\u{AD}", "\u{301}\u{323}", "𠮷", "ﬃ"] {
            let run = unit.repeat(count);
            names.extend(["", "a", "ü", "♥", ".-"].map(|end| format!("{run}{end}")));
            if let Ok(encoded) = punycode::encode(&format!("{run}ü")) {
                names.push(format!("xn--{encoded}"));
            }
        }
    }
    let listed =
        ["a_b.de", "a\0b", "a\u{E0041}", "xn--tda_", "xn--tda472p", "א1١", "א-\u{5B0}", "ẞ"];
    names.extend(listed.map(String::from));
    names.extend(["", "a\0\0", "xn--", "xn--ib9b", "xn--r49b", "xn--99999999"].map(String::from));
    names
}

/// For each name: `idn2_lookup_u8` with the usual flags, and every function with random flags and
/// a random size of buffer.
pub(crate) fn calls_of(names: &[String], locale: Locale) -> Vec<Call> {
    let mut maker = Maker(22);
    let mut calls = Vec::new();
    for name in names {
        calls.extend(USUAL_FLAGS.map(|flags| Call::new(Function::LookupU8, flags, name, locale)));
        calls.extend(Function::ALL.map(|function| varied_call(function, name, locale, &mut maker)));
    }
    calls
}

fn varied_call(function: Function, name: &str, locale: Locale, maker: &mut Maker) -> Call {
    let flags = [0, 4, 8, 64][maker.within(0..4)]
        | [0, 2, 128][maker.within(0..3)]
        | maker.within(0..64) as i32 & (1 | 16 | 32);
    let label = name.split('.').next().unwrap_or_default();
    let registers = function.validates() && !function.looks_up();
    let input = match function {
        Function::PunycodeDecode | Function::OldPunycodeDecode => label.trim_start_matches("xn--"),
        _ if registers => label,
        _ => name,
    };
    let mut call = Call::new(function, flags, input, locale);
    match maker.within(0..8) {
        0 => call.room = None,
        1 | 2 => call.room = Some(maker.within(0..input.len() + 2)),
        _ => {}
    }
    if registers { with_a_label(call, label, maker) } else { call }
}

/// Gives the label in one form or in both, which may not match.
fn with_a_label(call: Call, label: &str, maker: &mut Maker) -> Call {
    let encoded = punycode::encode(label).map(|encoded| format!("xn--{encoded}").into()).ok();
    match maker.within(0..6) {
        0 => Call { input: None, a_label: Some(label.into()), ..call },
        1 => Call { input: None, a_label: encoded, ..call },
        2 => Call { a_label: encoded, ..call },
        3 => Call { a_label: Some(maker.label().into()), ..call },
        _ => call,
    }
}

/// Every function under each of the 256 combinations of flags, and under unknown ones.
pub(crate) fn under_all_flags(names: &[String]) -> Vec<Call> {
    let mut calls = Vec::new();
    for function in Function::ALL.into_iter().filter(|function| !function.is_punycode()) {
        for flags in (0..=256).chain([-256, -1]) {
            calls.extend(names.iter().map(|name| Call::new(function, flags, name, Locale::Utf8)));
        }
    }
    calls
}

/// Null pointers, and names with a unit in them that is not Unicode.
pub(crate) fn malformed(locale: Locale) -> Vec<Call> {
    let bytes: [&[u8]; 6] =
        [b"\xFF", b"\x80", b"\xC3", b"\xC0\xAE", b"\xED\xA0\x80", b"\xF4\x90\x80\x80"];
    let units =
        [0xD800, 0xDFFF, 0x11_0000, 0x7FFF_FFFF, 0x8000_0000, u32::MAX].map(u32::to_ne_bytes);
    let mut maker = Maker(4);
    let mut calls = calls_of(&seeded(300), locale);
    for call in &mut calls {
        let kind = maker.within(0..bytes.len() + 1);
        if kind == bytes.len() {
            call.input = None;
        }
        let Some(input) = &mut call.input else { continue };
        let width = if call.function.reads_utf32() { 4 } else { 1 };
        let bad_unit = if call.function.reads_utf32() { &units[kind] } else { bytes[kind] };
        let at = maker.within(0..input.len() / width + 1) * width;
        input.splice(at..at, bad_unit.iter().copied());
    }
    calls
}

/// Code points alone, after a letter of either direction, and before a joiner.
pub(crate) fn code_points() -> Vec<Call> {
    // Most of Han, Hangul and the private use area is left out, since its code points behave alike.
    let is_left_out = |c: &char| matches!(c, '\u{3500}'..='\u{4D00}' | '\u{4F00}'..='\u{9F00}' | '\u{AD00}'..='\u{D700}' | '\u{E100}'..='\u{F800}');
    let chars = ('\u{1}'..='\u{2_0100}')
        .chain('\u{2_F800}'..='\u{2_FB00}')
        .chain('\u{E_0000}'..='\u{E_0200}');
    let names = chars.filter(|c| !is_left_out(c)).flat_map(|c| {
        [
            (0, format!("{c}")),
            (0, format!("א{c}")),
            (4, format!("a{c}")),
            (64, format!("a{c}")),
            (0, format!("ب{c}\u{200C}ب")),
        ]
    });
    names.map(|(flags, name)| Call::new(Function::LookupU8, flags, &name, Locale::Utf8)).collect()
}
