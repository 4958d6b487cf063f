//! Describes calls, and has the program `tests/c/answer.c` make them on a library.

use std::io::Write;
use std::process::{Command, Stdio};

/// `enum function` in `tests/c/calls.h` has the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Function {
    LookupU8,
    LookupUl,
    ToAscii8z,
    ToAsciiLz,
    ToAscii4z,
    ToAscii4i,
    ToAscii4i2,
    RegisterU8,
    RegisterUl,
    ToUnicode8z8z,
    ToUnicode8zlz,
    ToUnicodeLzlz,
    ToUnicode8z4z,
    ToUnicode4z4z,
    ToUnicode44i,
    PunycodeEncode,
    PunycodeDecode,
    OldPunycodeEncode,
    OldPunycodeDecode,
}

use Function::*;

impl Function {
    #[rustfmt::skip]
    pub(crate) const ALL: [Self; 19] = [
        LookupU8, LookupUl, ToAscii8z, ToAsciiLz, ToAscii4z, ToAscii4i, ToAscii4i2, RegisterU8,
        RegisterUl, ToUnicode8z8z, ToUnicode8zlz, ToUnicodeLzlz, ToUnicode8z4z, ToUnicode4z4z,
        ToUnicode44i, PunycodeEncode, PunycodeDecode, OldPunycodeEncode, OldPunycodeDecode,
    ];

    pub(crate) fn looks_up(self) -> bool {
        self < RegisterU8
    }

    pub(crate) fn validates(self) -> bool {
        self <= RegisterUl
    }

    pub(crate) fn is_punycode(self) -> bool {
        self >= PunycodeEncode
    }

    pub(crate) fn reads_utf32(self) -> bool {
        matches!(
            self,
            ToAscii4z
                | ToAscii4i
                | ToAscii4i2
                | ToUnicode4z4z
                | ToUnicode44i
                | PunycodeEncode
                | OldPunycodeEncode
        )
    }

    pub(crate) fn reads_locale(self) -> bool {
        matches!(self, LookupUl | ToAsciiLz | RegisterUl | ToUnicodeLzlz)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Locale {
    Utf8,
    Latin1,
    C,
}

#[derive(Clone, Debug)]
pub(crate) struct Call {
    pub(crate) function: Function,
    pub(crate) flags: i32,
    /// The number of units in the output buffer, or `None` for a null output.
    pub(crate) room: Option<usize>,
    pub(crate) input: Option<Vec<u8>>,
    pub(crate) a_label: Option<Vec<u8>>,
}

impl Call {
    /// Gives `name` in the encoding that `function` reads. What Latin-1 lacks becomes `ü`.
    pub(crate) fn new(function: Function, flags: i32, name: &str, locale: Locale) -> Self {
        let input = if function.reads_utf32() {
            name.chars().flat_map(|c| u32::from(c).to_ne_bytes()).collect()
        } else if function.reads_locale() && locale == Locale::Latin1 {
            name.chars().map(|c| c.try_into().unwrap_or(0xFC)).collect()
        } else {
            name.into()
        };
        Self { function, flags, room: Some(name.len() + 16), input: Some(input), a_label: None }
    }

    /// The input, read as UTF-32.
    pub(crate) fn units(&self) -> impl Iterator<Item = u32> {
        let input = self.input.as_deref().unwrap_or_default();
        input.as_chunks().0.iter().map(|&unit| u32::from_ne_bytes(unit))
    }

    /// The input and the A-label, as far as they can be read, with a dot between them.
    pub(crate) fn text(&self, locale: Locale) -> String {
        let input = self.input.as_deref().unwrap_or_default();
        let mut text: String = if self.function.reads_utf32() {
            self.units()
                .map(|unit| unit.try_into().unwrap_or(char::REPLACEMENT_CHARACTER))
                .collect()
        } else if self.function.reads_locale() && locale == Locale::Latin1 {
            input.iter().map(|&byte| char::from(byte)).collect()
        } else {
            String::from_utf8_lossy(input).into()
        };
        if let Some(a_label) = &self.a_label {
            text.push('.');
            text.push_str(&String::from_utf8_lossy(a_label));
        }
        text
    }

    /// Writes the call in the format that `answer.c` reads.
    fn write_to(&self, out: &mut Vec<u8>) {
        out.extend((self.function as i32).to_ne_bytes());
        out.extend(self.flags.to_ne_bytes());
        let input_size = self.input.as_ref().map(Vec::len);
        let a_label_size = self.a_label.as_ref().map(Vec::len);
        for size in [self.room, input_size, a_label_size] {
            out.extend(size.map_or(-1, |size| size as i32).to_ne_bytes());
        }
        out.extend(self.input.as_deref().unwrap_or_default());
        out.extend(self.a_label.as_deref().unwrap_or_default());
    }
}

pub(crate) fn variable(name: &str) -> String {
    std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set; .ci/c-library sets it"))
}

/// What `command` prints for `calls`, with the library in the folder named by the environment
/// variable `library`.
pub(crate) fn answers(
    mut command: Command,
    library: &str,
    locale: Locale,
    calls: &[Call],
) -> String {
    let locale = match locale {
        Locale::Utf8 => "C.UTF-8",
        Locale::Latin1 => "de_DE.ISO-8859-1",
        Locale::C => "C",
    };
    command.env("LD_LIBRARY_PATH", variable(library)).env("LC_ALL", locale);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mut bytes = Vec::new();
    for call in calls {
        call.write_to(&mut bytes);
    }
    std::thread::spawn(move || stdin.write_all(&bytes));
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{library}: {}", output.status);
    String::from_utf8(output.stdout).unwrap()
}
