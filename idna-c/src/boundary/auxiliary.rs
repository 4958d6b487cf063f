//! The exported functions for bare Punycode, messages, the version and memory.

use core::ffi::{CStr, c_char, c_int, c_void};

use super::libc::{free, strverscmp};
use super::pointers::{array, capacity, fill, status, store};
use crate::buffers::Scratch;
use crate::code::{Code, describe};
use crate::punycode::{decode_with_limit, encode_with_limit};

/// The release of libidn2 whose interface this is.
const VERSION: &CStr = c"2.3.8";

/// Encodes `len` units of UTF-32 as Punycode in `output`, with no prefix and no terminator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_punycode_encode(
    input: *const u32,
    len: usize,
    output: *mut c_char,
    output_len: *mut usize,
) -> c_int {
    // SAFETY: The caller keeps the contract, and the result fits the caller's buffer.
    status(|| unsafe {
        let mut scratch = Scratch::new();
        let input = match array(input, len) {
            Some(input) => input,
            None if len == 0 => &[],
            None => return Err(Code::PunycodeBadInput),
        };
        let encoded = encode_with_limit(input, capacity(output, output_len), &mut scratch)?;
        fill(output.cast(), encoded.iter().copied());
        store(output_len, encoded.len());
        Ok(())
    })
}

/// Decodes `len` bytes of Punycode to UTF-32 in `output`, with no terminator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_punycode_decode(
    input: *const c_char,
    len: usize,
    output: *mut u32,
    output_len: *mut usize,
) -> c_int {
    // SAFETY: The caller keeps the contract, and the result fits the caller's buffer.
    status(|| unsafe {
        let mut scratch = Scratch::new();
        let input = array(input.cast(), len).unwrap_or_default();
        let decoded = decode_with_limit(input, capacity(output, output_len), &mut scratch)?;
        fill(output, decoded.iter().map(|&c| c.into()));
        store(output_len, decoded.len());
        Ok(())
    })
}

/// The older form of [`idn2_punycode_encode`], for programs that were linked to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _idn2_punycode_encode(
    len: usize,
    input: *const u32,
    output_len: *mut usize,
    output: *mut c_char,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    unsafe { idn2_punycode_encode(input, len, output, output_len) }
}

/// The older form of [`idn2_punycode_decode`], for programs that were linked to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _idn2_punycode_decode(
    len: usize,
    input: *const c_char,
    output_len: *mut usize,
    output: *mut u32,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    unsafe { idn2_punycode_decode(input, len, output, output_len) }
}

/// Says in English what a return code means.
#[unsafe(no_mangle)]
pub extern "C" fn idn2_strerror(code: c_int) -> *const c_char {
    let (_, message) = describe(code);
    message.as_ptr()
}

/// Gives the name of a return code.
#[unsafe(no_mangle)]
pub extern "C" fn idn2_strerror_name(code: c_int) -> *const c_char {
    let (name, _) = describe(code);
    name.as_ptr()
}

/// Gives the version of the interface, or null if `wanted` is a newer version.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_check_version(wanted: *const c_char) -> *const c_char {
    // SAFETY: It is not null, so by the contract it is terminated.
    let is_met = wanted.is_null() || unsafe { strverscmp(wanted, VERSION.as_ptr()) } <= 0;
    if is_met { VERSION.as_ptr() } else { core::ptr::null() }
}

/// Releases a result, as `free` does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_free(result: *mut c_void) {
    // SAFETY: The caller gives null, or a block from malloc that it no longer uses.
    unsafe { free(result) }
}
