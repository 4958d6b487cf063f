//! The exported functions of lookup and registration.

use core::ffi::{c_char, c_int};

use super::libc::locale;
use super::pointers::{array, fill, status, store_copy, string, wide_len};
use crate::buffers::{AsciiName, MAX_LABEL, Scratch};
use crate::code::Result;
use crate::flags::Flags;
use crate::lookup::{check_fits_label_buffer, lookup};
use crate::register::register;
use crate::text::from_utf32;

/// Converts `name`, and stores a copy of the result in `output`. A null name gives a null result.
unsafe fn store_lookup(name: Option<&[u8]>, output: *mut *mut c_char, flags: Flags) -> Result {
    let mut out = AsciiName::new();
    let mut converted = None;
    if let Some(name) = name {
        lookup(name, flags, &mut out)?;
        converted = Some(&*out);
    }
    // SAFETY: The caller keeps the contract.
    unsafe { store_copy(output.cast(), converted) }
}

/// Converts a name in UTF-8 to its ASCII form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_lookup_u8(
    input: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe { store_lookup(string(input), output, Flags(flags)) })
}

/// Converts a name in the locale's encoding to its ASCII form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_lookup_ul(
    input: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        let mut scratch = Scratch::new();
        let name = string(input).map(|name| locale().read(name, &mut scratch)).transpose()?;
        store_lookup(name, output, Flags(flags).normalizing())
    })
}

/// The same as [`idn2_lookup_u8`].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_ascii_8z(
    input: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    unsafe { idn2_lookup_u8(input, output, flags) }
}

/// The same as [`idn2_lookup_ul`].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_ascii_lz(
    input: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    unsafe { idn2_lookup_ul(input, output, flags) }
}

/// Converts a terminated name in UTF-32 to its ASCII form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_ascii_4z(
    input: *const u32,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    unsafe { idn2_to_ascii_4i2(input, wide_len(input), output, flags) }
}

/// Converts `len` units of UTF-32 to their ASCII form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_ascii_4i2(
    input: *const u32,
    len: usize,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        let mut scratch = Scratch::new();
        let name = array(input, len).map(|name| from_utf32(name, &mut scratch)).transpose()?;
        store_lookup(name, output, Flags(flags))
    })
}

/// Converts `len` units of UTF-32 to at most 63 bytes of ASCII and a terminator, in `output`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_ascii_4i(
    input: *const u32,
    len: usize,
    output: *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract, by which `output` holds 64 bytes.
    status(|| unsafe {
        let mut out = AsciiName::new();
        if let Some(name) = array(input, len) {
            lookup(from_utf32(name, &mut Scratch::new())?, Flags(flags), &mut out)?;
        }
        check_fits_label_buffer(&out)?;
        fill(output.cast(), out.iter().copied().chain([0]));
        Ok(())
    })
}

/// Tests a label for registration, given in UTF-8, as an A-label or both, and gives its A-label.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_register_u8(
    u_label: *const c_char,
    a_label: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        let mut buffer = [0; MAX_LABEL];
        store_copy(
            output.cast(),
            register(string(u_label), string(a_label), Flags(flags), &mut buffer)?,
        )
    })
}

/// The same as [`idn2_register_u8`], for a U-label in the locale's encoding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_register_ul(
    u_label: *const c_char,
    a_label: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        let mut scratch = Scratch::new();
        let mut buffer = [0; MAX_LABEL];
        let u_label =
            string(u_label).map(|label| locale().read(label, &mut scratch)).transpose()?;
        let flags = Flags(flags).normalizing();
        store_copy(output.cast(), register(u_label, string(a_label), flags, &mut buffer)?)
    })
}
