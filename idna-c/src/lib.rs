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
//! When a name breaks several rules, libidn2's order of checks decides which error it gets. This
//! crate applies the checks of `idna-core` in that order. The order was found by running libidn2,
//! and `tests/differential` compares the two libraries.

#![cfg(target_os = "linux")]
#![no_std]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]

extern crate alloc;

// Each module imports only from the lines below its own:
//   boundary                           the exported functions, and all `unsafe` code
//   lookup, register, unicode, locale  the operations, on slices
//   tr46                               UTS #46
//   label                              IDNA2008
//   punycode, text                     encodings
//   buffers, flags
//   code                               the error codes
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
