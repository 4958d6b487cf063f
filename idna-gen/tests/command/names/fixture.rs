//! A mirror of small, made-up versions of Unicode, with enough characters to process names.
//!
//! Any version can be written. 98.0.0 and 99.0.0 add characters, and 99.0.0 changes two.

use std::fmt::Write;
use std::fs;
use std::path::Path;

/// From here on there are six letters of each of [`BIDI_CLASSES`], in turn.
pub(crate) const FIRST_OF_BIDI_BLOCK: u32 = 0x40100;
pub(crate) const BIDI_CLASSES: [&str; 7] = ["L", "R", "AN", "EN", "NSM", "ON", "WS"];
/// From here on there are four letters of each of [`JOINING_TYPES`], in turn.
pub(crate) const FIRST_OF_JOINING_BLOCK: u32 = 0x40200;
pub(crate) const JOINING_TYPES: [&str; 5] = ["U", "L", "R", "D", "T"];

/// Code points; age; General_Category; combining class; Bidi_Class; Joining_Type; decomposition;
/// NFKC_Casefold, where `=` is no change. `a>b` is `a` before 99.0.0, and `b` from then on.
const CHARACTERS: &str = "\
00AD;1;Cf;0;BN;T;;
00C4;1;Lu;0;L;U;0041 0308;00E4
00DF;1;Ll;0;L;U;;0073 0073
00E4;1;Ll;0;L;U;0061 0308;=
00FC;1;Ll;0;L;U;0075 0308;=
014B;1;Ll;0;L;U;;=
0308;1;Mn;230;NSM;T;;=
0323;1;Mn;220;NSM;T;;=
0334;1;Mn;1;NSM;T;;=
03C2;1;Ll;0;L;U;;03C3
03C3;1;Ll;0;L;U;;=
0410;1;Lu;0;L;U;;0430
0411;1;Lu;0;L;U;;0431
0430..044F;1;Ll;0;L;U;;=
05D0..05D6;1;Lo;0;R;U;;=
0627;1;Lo;0;AL;R;;=
0628..062A;1;Lo;0;AL;D;;=
0660..0669;1;Nd;0;AN;U;;=
0915;1;Lo;0;L;U;;=
094D;1;Mn;9;NSM;T;;=
1820..1821;3;Lo;0;L;D;;=
1E9E;5;Lu;0;L;U;;0073 0073
200C;1;Cf;0;BN;U;;
200D;1;Cf;0;BN;C;;
2665;1;So;0;ON;U;;=
3002;1;Po;0;ON;U;;=
40000;6;Lo;0;L>R;U;;=
40001;6;Lo;0;L;D>U;;=
40010..4002F;98;Lo;0;L;U;;=
40030..4005F;99;Lo;0;L;U;;=
40060..40068;99;So;0;L;U;<font> 0061;0061
10FFFD;2;Co;0;L;U;;=";

fn rows() -> Vec<String> {
    let ascii = (0..128u8).map(|byte| {
        let (category, class) = match byte {
            b'a'..=b'z' => ("Ll", "L"),
            b'A'..=b'Z' => ("Lu", "L"),
            b'0'..=b'9' => ("Nd", "EN"),
            _ => ("Po", "ON"),
        };
        let folded = if category == "Lu" { format!("{:04X}", byte + 32) } else { "=".into() };
        format!("{byte:04X};1;{category};0;{class};U;;{folded}")
    });
    let bidi = (FIRST_OF_BIDI_BLOCK..).zip(BIDI_CLASSES.repeat(6));
    let joining = (FIRST_OF_JOINING_BLOCK..).zip(JOINING_TYPES.repeat(4));
    (ascii.chain(CHARACTERS.lines().map(String::from)))
        .chain(bidi.map(|(cp, class)| format!("{cp:X};6;Lo;0;{class};U;;=")))
        .chain(joining.map(|(cp, joining_type)| format!("{cp:X};6;Lo;0;L;{joining_type};;=")))
        .collect()
}

/// A mirror with `MAJOR.0.0` for each of `majors`.
pub(crate) fn mirror(majors: &[u8]) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for &major in majors {
        write_version(root.path(), major);
    }
    root
}

fn write_version(root: &Path, major: u8) {
    let mut data = Vec::new();
    let mut ages = String::new();
    let mut props = String::new();
    let mut folding = String::new();
    let mut bidi = String::new();
    let mut joining = String::new();
    for row in rows() {
        let value = |field| {
            if major < 99 { str::split(field, '>').next() } else { str::rsplit(field, '>').next() }
        };
        let fields: Vec<_> = row.split(';').collect();
        let [range, age, category, ccc, class, joins, decomposition, folded] = fields[..] else {
            panic!("{row}")
        };
        if age.parse::<u8>().unwrap() > major {
            continue;
        }
        let (class, joins) = (value(class).unwrap(), value(joins).unwrap());
        let (first, last) = range.split_once("..").unwrap_or((range, range));
        let [first, last] = [first, last].map(|hex| u32::from_str_radix(hex, 16).unwrap());
        let rest = format!("{category};{ccc};{class};{decomposition};;;;N;;;;;");
        data.extend((first..=last).map(|cp| (cp, format!("{cp:04X};MADE UP {cp:X};{rest}\n"))));
        writeln!(ages, "{range} ; {age}.0").unwrap();
        writeln!(bidi, "{range} ; {class}").unwrap();
        writeln!(joining, "{range} ; {joins}").unwrap();
        if folded != "=" {
            writeln!(props, "{range} ; NFKC_CF; {folded}\n{range} ; Changes_When_NFKC_Casefolded")
                .unwrap();
        }
        if folded != "=" && category.starts_with('L') {
            writeln!(folding, "{range}; F; {folded};").unwrap();
        }
    }
    data.sort();
    let ucd = root.join(format!("{major}.0.0/ucd"));
    fs::create_dir_all(ucd.join("extracted")).unwrap();
    fs::write(ucd.join("UnicodeData.txt"), data.into_iter().map(|row| row.1).collect::<String>())
        .unwrap();
    for (path, rows) in [
        ("DerivedAge", ages),
        ("DerivedNormalizationProps", props),
        ("CaseFolding", folding),
        ("extracted/DerivedBidiClass", "# @missing: 0000..10FFFF; L\n".to_owned() + &bidi),
        ("extracted/DerivedJoiningType", "# @missing: 0000..10FFFF; U\n".to_owned() + &joining),
        ("PropList", "200C..200D ; Join_Control\n".into()),
        ("DerivedCoreProperties", "00AD ; Default_Ignorable_Code_Point\n".into()),
        ("Scripts", "03C2..03C3 ; Greek\n".into()),
        ("Blocks", String::new()),
        ("HangulSyllableType", String::new()),
        ("NormalizationCorrections", String::new()),
    ] {
        let name = path.trim_start_matches("extracted/");
        let text = format!("# {name}-{major}.0.0.txt\n{rows}# EOF\n");
        fs::write(ucd.join(format!("{path}.txt")), text).unwrap();
    }
}
