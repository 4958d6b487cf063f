//! Finds the leading labels that need no processing.
//!
//! Such a label is empty, or has only lower-case letters, digits and hyphens, starts with a letter and
//! keeps the hyphen rules. It is unchanged and valid under all options, even beside right-to-left
//! text.

const CHUNK: usize = 16;

/// Returns where the first label that does need processing starts, if there is one.
#[inline]
pub(super) fn first_label_to_process(name: &[u8]) -> Option<usize> {
    let passed = CHUNK * name.chunks_exact(CHUNK).take_while(|chunk| all_pass(chunk)).count();
    let stop = (passed..name.len()).find(|&at| !passes_at(name, at))?;
    (0..=stop).rfind(|&at| starts_label(name, at))
}

/// With no early exit, the compiler can check the whole chunk at once.
#[inline]
fn all_pass(chunk: &[u8]) -> bool {
    chunk.iter().fold(true, |all, &byte| all & passes_anywhere(byte))
}

#[inline]
fn passes_anywhere(byte: u8) -> bool {
    byte.is_ascii_lowercase() | (byte == b'.')
}

#[inline]
fn passes_at(name: &[u8], at: usize) -> bool {
    match name[at] {
        byte if passes_anywhere(byte) => true,
        b'0'..=b'9' => !starts_label(name, at),
        b'-' => match name.get(at + 1) {
            None | Some(b'.') => false,
            Some(b'-') if at >= 2 && starts_label(name, at - 2) => false,
            Some(_) => !starts_label(name, at),
        },
        _ => false,
    }
}

#[inline]
fn starts_label(name: &[u8], at: usize) -> bool {
    at == 0 || name.get(at - 1) == Some(&b'.')
}
