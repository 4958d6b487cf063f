//! Declares the functions of libc that this crate calls, and wraps iconv.

use core::ffi::{CStr, c_char, c_int, c_void};
use core::ptr::null_mut;

use crate::code::{Code, Result};
use crate::locale::Locale;

// These are the same in glibc and musl, on every processor.
const CODESET: c_int = 14;
const ENOMEM: c_int = 12;

unsafe extern "C" {
    pub(super) safe fn malloc(size: usize) -> *mut c_void;
    pub(super) fn free(block: *mut c_void);
    pub(super) fn strverscmp(a: *const c_char, b: *const c_char) -> c_int;
    safe fn __errno_location() -> *mut c_int;
    safe fn nl_langinfo(item: c_int) -> *const c_char;
    fn iconv_open(to: *const c_char, from: *const c_char) -> *mut c_void;
    fn iconv(
        converter: *mut c_void,
        input: *mut *const u8,
        input_left: *mut usize,
        output: *mut *mut u8,
        output_left: *mut usize,
    ) -> usize;
    fn iconv_close(converter: *mut c_void) -> c_int;
}

/// The result must not outlive the call from C, after which the locale may change.
pub(super) fn locale<'a>() -> Locale<'a> {
    // SAFETY: nl_langinfo never gives null, and its string lasts as long as the locale.
    Locale { codeset: unsafe { CStr::from_ptr(nl_langinfo(CODESET)) }, iconv: convert }
}

/// Each call has a converter of its own, so threads share nothing.
fn convert(from: &CStr, to: &CStr, input: &[u8], buffer: &mut [u8]) -> Result<usize> {
    let mut input_left = input.len();
    let mut input = input.as_ptr();
    let mut output_left = buffer.len();
    let mut output = buffer.as_mut_ptr();
    // SAFETY: The names are terminated, each pointer has its slice's length beside it, and the
    // converter is used only while it is open.
    unsafe {
        let converter = iconv_open(to.as_ptr(), from.as_ptr());
        if converter.addr() == usize::MAX {
            return Err(if *__errno_location() == ENOMEM { Code::Malloc } else { Code::IconvFail });
        }
        // Any result but 0 is an error or a substitution. The second call flushes the converter.
        let is_exact = iconv(converter, &mut input, &mut input_left, &mut output, &mut output_left)
            == 0
            && iconv(converter, null_mut(), null_mut(), &mut output, &mut output_left) == 0;
        iconv_close(converter);
        if is_exact { Ok(buffer.len() - output_left) } else { Err(Code::IconvFail) }
    }
}
