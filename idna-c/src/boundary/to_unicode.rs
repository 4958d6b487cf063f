//! The exported functions that decode a name. Their flags have no effect.

use core::ffi::{c_char, c_int};

use super::libc::locale;
use super::pointers::{array, capacity, fill, status, store, store_copy, string, wide_len};
use crate::buffers::Scratch;
use crate::code::Result;
use crate::text::{chars_of, from_utf8, from_utf32};
use crate::unicode::{UnicodeName, to_unicode};

fn decode_to_chars<'a>(name: &[u8], scratch: &'a mut Scratch<char>) -> Result<&'a [char]> {
    let mut out = UnicodeName::new();
    to_unicode(name, &mut out)?;
    chars_of(from_utf8(&out)?, scratch)
}

unsafe fn store_utf32(name: Option<&[u8]>, output: *mut *mut u32) -> Result {
    let mut scratch = Scratch::new();
    let chars = name.map(|name| decode_to_chars(name, &mut scratch)).transpose()?;
    // SAFETY: The caller keeps the contract, and a `char` is laid out as a `u32`.
    unsafe { store_copy(output.cast(), chars) }
}

unsafe fn store_in_locale(name: &[u8], output: *mut *mut c_char) -> Result {
    let mut out = UnicodeName::new();
    to_unicode(name, &mut out)?;
    // SAFETY: The caller keeps the contract.
    unsafe { store_copy(output.cast(), Some(locale().write(&out, &mut Scratch::new())?)) }
}

/// Decodes a name from UTF-8 to UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_unicode_8z8z(
    input: *const c_char,
    output: *mut *mut c_char,
    _flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        let Some(name) = string(input) else { return Ok(()) };
        let mut out = UnicodeName::new();
        to_unicode(name, &mut out)?;
        store_copy(output.cast(), Some(&*out))
    })
}

/// Decodes a name from UTF-8 to the locale's encoding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_unicode_8zlz(
    input: *const c_char,
    output: *mut *mut c_char,
    _flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        let Some(name) = string(input) else { return Ok(()) };
        store_in_locale(name, output)
    })
}

/// Decodes a name, with both input and output in the locale's encoding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_unicode_lzlz(
    input: *const c_char,
    output: *mut *mut c_char,
    _flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        match string(input) {
            Some(name) => store_in_locale(locale().read(name, &mut Scratch::new())?, output),
            None => store_copy(output, None),
        }
    })
}

/// Decodes a name from UTF-8 to UTF-32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_unicode_8z4z(
    input: *const c_char,
    output: *mut *mut u32,
    _flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe { store_utf32(string(input), output) })
}

/// Decodes a terminated name from UTF-32 to UTF-32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_unicode_4z4z(
    input: *const u32,
    output: *mut *mut u32,
    _flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        let mut scratch = Scratch::new();
        let units = array(input, wide_len(input));
        let name = units.map(|units| from_utf32(units, &mut scratch)).transpose()?;
        store_utf32(name, output)
    })
}

/// Decodes `len` units of UTF-32 into `output`, as far as it has room, and gives the whole length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_unicode_44i(
    input: *const u32,
    len: usize,
    output: *mut u32,
    output_len: *mut usize,
    _flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract, and no more is written than there is room for.
    status(|| unsafe {
        let mut scratch = Scratch::new();
        let name = array(input, len).unwrap_or_default();
        let chars = decode_to_chars(from_utf32(name, &mut Scratch::new())?, &mut scratch)?;
        fill(output, chars.iter().map(|&c| c.into()).take(capacity(output, output_len)));
        store(output_len, chars.len());
        Ok(())
    })
}
