//! All of the crate's `unsafe` code. It converts between C's pointers and slices, and calls libc.
//!
//! Every exported function has the same contract, which `idn2.h` states for C: a pointer is null,
//! or else it points to a terminated string, to as many units as its length says, or to a place for
//! the result.

#![allow(clippy::missing_safety_doc, reason = "The contract above applies to every function.")]

pub(crate) mod auxiliary;
mod libc;
mod pointers;
#[cfg(all(feature = "standalone", panic = "abort"))]
mod runtime;
pub(crate) mod to_ascii;
pub(crate) mod to_unicode;
