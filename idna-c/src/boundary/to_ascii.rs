//! The exported functions of lookup and registration.

use core::ffi::{c_char, c_int};

use super::libc::locale;
use super::pointers::{array, fill, give, status, string, wide_len};
use crate::buffers::{AsciiName, MAX_LABEL, Scratch};
use crate::code::Result;
use crate::flags::Flags;
use crate::lookup::{lookup, within_one_label};
use crate::register::register;
use crate::text::from_utf32;

unsafe fn give_lookup(name: Option<&[u8]>, output: *mut *mut c_char, flags: Flags) -> Result {
    let mut out = AsciiName::new();
    let converted = name.map(|name| lookup(name, flags, &mut out)).transpose()?;
    // SAFETY: The caller keeps the contract.
    unsafe { give(output.cast(), converted.map(|()| &*out)) }
}

/// Converts a name in UTF-8 to its ASCII form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_lookup_u8(
    input: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe { give_lookup(string(input), output, Flags(flags)) })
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
        give_lookup(name, output, Flags(flags).normalizing())
    })
}

/// Is the same as [`idn2_lookup_u8`].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_to_ascii_8z(
    input: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    unsafe { idn2_lookup_u8(input, output, flags) }
}

/// Is the same as [`idn2_lookup_ul`].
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
        give_lookup(name, output, Flags(flags))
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
    // SAFETY: The caller keeps the contract, which here is for 64 bytes of room.
    status(|| unsafe {
        let mut out = AsciiName::new();
        if let Some(name) = array(input, len) {
            lookup(from_utf32(name, &mut Scratch::new())?, Flags(flags), &mut out)?;
        }
        fill(output.cast(), within_one_label(&out)?.iter().copied().chain([0]));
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
        let mut room = [0; MAX_LABEL];
        give(output.cast(), register(string(u_label), string(a_label), Flags(flags), &mut room)?)
    })
}

/// Is [`idn2_register_u8`] for a U-label in the locale's encoding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn idn2_register_ul(
    u_label: *const c_char,
    a_label: *const c_char,
    output: *mut *mut c_char,
    flags: c_int,
) -> c_int {
    // SAFETY: The caller keeps the contract.
    status(|| unsafe {
        let (mut scratch, mut room) = (Scratch::new(), [0; MAX_LABEL]);
        let u_label =
            string(u_label).map(|label| locale().read(label, &mut scratch)).transpose()?;
        let flags = Flags(flags).normalizing();
        give(output.cast(), register(u_label, string(a_label), flags, &mut room)?)
    })
}
