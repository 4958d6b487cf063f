//! Finding the literals in Rust source that can name a character beyond ASCII.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::Lit;

/// The byte-order mark and the replacement character are not reported, since any code that decodes
/// text may name them.
const ENCODING_MARKS: [char; 2] = ['\u{FEFF}', '\u{FFFD}'];

/// Numbers that are not reported: the bounds and masks of UTF-8 and UTF-16, and 0x2020, the case
/// bits of two ASCII letters.
const ENCODING_NUMBERS: [u32; 18] = [
    0x80, 0xBF, 0xC0, 0xDF, 0xE0, 0xF0, 0xFF, 0x7FF, 0x800, 0x2020, 0x7FFF, 0xD800, 0xDBFF, 0xDC00,
    0xDFFF, 0xFFFF, 0x1_0000, 0x10_FFFF,
];

/// A message quotes this many characters of a literal.
const MAX_QUOTED: usize = 40;

pub(super) struct Literal {
    pub(super) line: usize,
    pub(super) text: String,
}

pub(super) struct Scan {
    pub(super) first_literal: Option<Literal>,
    /// The names in `#[cfg(test)] mod name;`.
    pub(super) test_modules: Vec<String>,
}

/// Comments, rustdoc and items under `#[cfg(test)]` do not count. `None` if `source` is not Rust.
pub(super) fn scan(source: &str) -> Option<Scan> {
    let mut scanner = Scanner::default();
    scanner.walk(source.parse().ok()?, Numbers::Hexadecimal);
    let first_literal = scanner.first.map(|text| locate(source, &text));
    Some(Scan { first_literal, test_modules: scanner.test_modules })
}

/// For a file that is not Rust, which the code may include.
pub(super) fn first_beyond_ascii(text: &str) -> Option<Literal> {
    let (index, line) = text.lines().enumerate().find(|(_, line)| !line.is_ascii())?;
    Some(Literal { line: index + 1, text: line.chars().take(MAX_QUOTED).collect() })
}

/// Which numbers are taken for code points.
#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    Hexadecimal,
    /// In the argument of `char::from_u32`.
    All,
}

#[derive(Default)]
struct Scanner {
    first: Option<String>,
    test_modules: Vec<String>,
}

impl Scanner {
    fn walk(&mut self, stream: TokenStream, numbers: Numbers) {
        let mut tokens = stream.into_iter();
        let mut before = String::new();
        while let Some(token) = tokens.next() {
            match &token {
                TokenTree::Group(group) if before == "#" && is_attribute(group, "doc") => {}
                TokenTree::Group(group) if before == "#" && is_for_tests(group) => {
                    self.skip_item(&mut tokens);
                }
                TokenTree::Group(group) if before == "from_u32" => {
                    self.walk(group.stream(), Numbers::All);
                }
                TokenTree::Group(group) => self.walk(group.stream(), numbers),
                TokenTree::Literal(literal) => {
                    if self.first.is_none() && names_a_character(literal, numbers) {
                        self.first = Some(literal.to_string());
                    }
                }
                TokenTree::Ident(word) => {
                    before = word.to_string();
                    continue;
                }
                // `#![doc = ...]` is an attribute too.
                TokenTree::Punct(mark) if mark.as_char() == '!' && before == "#" => continue,
                TokenTree::Punct(mark) => {
                    before = mark.to_string();
                    continue;
                }
            }
            before.clear();
        }
    }

    /// Skips the item, field or match arm after `#[cfg(test)]`. It stops at the first comma, which
    /// ends a field or an arm. If the comma is inside an item, the rest of that item is scanned as
    /// shipped code, which can only report too much.
    fn skip_item(&mut self, tokens: &mut impl Iterator<Item = TokenTree>) {
        let mut words = Vec::new();
        for token in tokens {
            match token {
                TokenTree::Ident(word) => words.push(word.to_string()),
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => return,
                TokenTree::Punct(mark) if mark.as_char() == ',' => return,
                TokenTree::Punct(mark) if mark.as_char() == ';' => break,
                _ => {}
            }
        }
        if let [.., keyword, name] = &words[..]
            && keyword == "mod"
        {
            self.test_modules.push(name.clone());
        }
    }
}

fn is_attribute(group: &Group, name: &str) -> bool {
    matches!(group.stream().into_iter().next(), Some(TokenTree::Ident(word)) if word == name)
}

fn is_for_tests(attribute: &Group) -> bool {
    let text = attribute.stream().to_string().replace(' ', "");
    text == "cfg(test)" || text.starts_with("cfg(all(test,")
}

fn names_a_character(literal: &proc_macro2::Literal, numbers: Numbers) -> bool {
    let is_character = |c: char| !c.is_ascii() && !ENCODING_MARKS.contains(&c);
    let is_code = |n: u32| (0x80..=0x10_FFFF).contains(&n) && !ENCODING_NUMBERS.contains(&n);
    match Lit::new(literal.clone()) {
        Lit::Char(c) => is_character(c.value()),
        Lit::Str(text) => text.value().contains(is_character),
        Lit::Byte(byte) => is_code(byte.value().into()),
        Lit::ByteStr(bytes) => !bytes.value().is_ascii(),
        Lit::CStr(text) => !text.value().as_bytes().is_ascii(),
        Lit::Int(number) if numbers == Numbers::All || literal.to_string().starts_with("0x") => {
            number.base10_parse().is_ok_and(is_code)
        }
        _ => false,
    }
}

/// The tokens have no positions, so this takes the first line of code that has the same text.
fn locate(source: &str, literal: &str) -> Literal {
    let start = literal.lines().next().unwrap_or_default();
    let has_it = |line: &str| line.contains(start) && !line.trim_start().starts_with("//");
    let index = source.lines().position(has_it).unwrap_or_default();
    Literal { line: index + 1, text: start.chars().take(MAX_QUOTED).collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(source: &str) -> Option<String> {
        scan(source).unwrap().first_literal.map(|it| format!("{}: {}", it.line, it.text))
    }

    #[test]
    fn every_spelling_of_a_character_is_found() {
        let spellings =
            r##"'é' '\u{E9}' "café" "\u{e9}" r#"é"# c"é" b'\xE9' b"\xC3\xA9" 0xE9 0x4E_00u32"##;
        for literal in spellings.split(' ') {
            let source = format!("// {literal}\nfn f() {{ matches!(c, {literal}) }}");
            assert_eq!(found(&source), Some(format!("2: {literal}")));
        }
        assert_eq!(found("char::from_u32(8204 + n)").unwrap(), "1: 8204");
        assert_eq!(found("#[error(\"é\")] struct E;").unwrap(), "1: \"é\"");
    }

    #[test]
    fn comments_tests_and_the_numbers_of_encodings_are_passed_over() {
        let source = "//! é\n/// é\n/* é */ fn f() { g(0x80, 0x7F7F_7F7F, 253, '\\u{FEFF}') }\n\
                      #[cfg(test)] mod tests { const C: char = 'é'; }\n#[cfg(test)] mod listing;";
        assert_eq!(found(source), None);
        assert_eq!(scan(source).unwrap().test_modules, ["listing"]);
    }

    #[test]
    fn code_after_a_test_and_code_for_all_but_tests_is_read() {
        for source in [
            "#[cfg(test)] mod tests {} const C: char = 'é';",
            "#[cfg(test)] use a::b; const C: char = 'é';",
            "match c { #[cfg(test)] 'a' => 1, 'é' => 2 }",
            "#[cfg(not(test))] const C: char = 'é';",
            "#[cfg(any(test, unix))] const C: char = 'é';",
        ] {
            assert_eq!(found(source).unwrap(), "1: 'é'");
        }
    }
}
