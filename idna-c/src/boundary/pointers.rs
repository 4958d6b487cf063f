//! Conversions between C's pointers and slices. Each relies on the contract in the parent module.

use core::ffi::{CStr, c_char, c_int};
use core::slice;

use super::libc::malloc;
use crate::code::{Code, OK, Result};

/// Runs the body of an exported function, and converts its result to a return code.
#[inline]
pub(super) fn status(body: impl FnOnce() -> Result) -> c_int {
    match body() {
        Ok(()) => OK,
        Err(code) => code as c_int,
    }
}

/// The bytes before the terminator.
pub(super) unsafe fn string<'a>(start: *const c_char) -> Option<&'a [u8]> {
    if start.is_null() {
        return None;
    }
    // SAFETY: It is not null, so by the contract it is terminated.
    Some(unsafe { CStr::from_ptr(start) }.to_bytes())
}

/// The number of units before the terminator, or 0 for null.
pub(super) unsafe fn wide_len(start: *const u32) -> usize {
    if start.is_null() {
        return 0;
    }
    let mut len = 0;
    // SAFETY: It is not null, and nothing past the terminator is read.
    while unsafe { *start.add(len) } != 0 {
        len += 1;
    }
    len
}

pub(super) unsafe fn array<'a, T>(start: *const T, len: usize) -> Option<&'a [T]> {
    if start.is_null() {
        return None;
    }
    // SAFETY: It is not null, so by the contract it has `len` units.
    Some(unsafe { slice::from_raw_parts(start, len) })
}

/// The number of units that the caller's buffer holds, or 0 if either pointer is null.
pub(super) unsafe fn capacity<T>(start: *mut T, len: *const usize) -> usize {
    // SAFETY: It is not null, so by the contract it points to a length.
    if start.is_null() || len.is_null() { 0 } else { unsafe { *len } }
}

/// Writes `value`, unless `place` is null.
pub(super) unsafe fn store<T>(place: *mut T, value: T) {
    if !place.is_null() {
        // SAFETY: It is not null, so by the contract it is a place for the result.
        unsafe { place.write(value) }
    }
}

/// Writes `units` from `start` on, unless that is null. There must be room for them.
pub(super) unsafe fn fill<T>(start: *mut T, units: impl Iterator<Item = T>) {
    if !start.is_null() {
        for (index, unit) in units.enumerate() {
            // SAFETY: The caller has checked that the units fit.
            unsafe { start.add(index).write(unit) };
        }
    }
}

/// Stores a terminated copy of `units` from `malloc`, or null for `None`.
///
/// If `place` is null, nothing is allocated.
#[inline]
pub(super) unsafe fn store_copy<T: Copy + Default>(
    place: *mut *mut T,
    units: Option<&[T]>,
) -> Result {
    let mut copy = core::ptr::null_mut::<T>();
    if let Some(units) = units
        && !place.is_null()
    {
        copy = malloc(size_of_val(units) + size_of::<T>()).cast();
        if copy.is_null() {
            return Err(Code::Malloc);
        }
        // SAFETY: The block is new, and has room for one more than `units`.
        unsafe {
            copy.copy_from_nonoverlapping(units.as_ptr(), units.len());
            copy.add(units.len()).write(T::default());
        }
    }
    // SAFETY: By the contract it is null or a place for the result.
    unsafe { store(place, copy) };
    Ok(())
}
