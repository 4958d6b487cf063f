//! The interface of libidn2 2.3.8, on the tables and algorithms of `idna-core`.
//!
//! `make -C idna-c` builds the C libraries from this crate. `include/idn2.h` documents the
//! functions, and `docs/c.md` lists where the answers differ from libidn2's. Rust programs should
//! use `idna-core` itself.
//!
//! ```
//! use std::{ffi::CStr, ptr::null_mut};
//!
//! let mut name = null_mut();
//! // SAFETY: The input is terminated, and the result is read before it is released.
//! unsafe {
//!     assert_eq!(idna_c::idn2_lookup_u8(c"Bücher.de".as_ptr(), &mut name, 0), 0);
//!     assert_eq!(CStr::from_ptr(name), c"xn--bcher-kva.de");
//!     idna_c::idn2_free(name.cast());
//! }
//! ```
//!
//! libidn2 tests its rules in an order of its own, and the order decides which error a name gets.
//! That order is what this crate holds. It was found by running libidn2, and
//! `tests/differential` keeps it true.

#![cfg(target_os = "linux")]
#![no_std]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]

extern crate alloc;

// Imports go one way, from each line to the later ones:
// boundary; lookup, register, unicode, locale; tr46, label; punycode; text; buffers, flags; code.
#[allow(unsafe_code)]
mod boundary;
mod buffers;
mod code;
mod flags;
mod label;
mod locale;
mod lookup;
mod punycode;
mod register;
#[cfg(test)]
mod tests;
mod text;
mod tr46;
mod unicode;

pub use boundary::{auxiliary::*, to_ascii::*, to_unicode::*};
