//! All the vector operations of the library, behind one interface.
//!
//! A [`Block`] is sixteen bytes, and [`Lanes`] are four numbers. Each has an SSE2, a NEON and a
//! portable form, and `portable.rs` says what each method does.

#[cfg(any(
    test,
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_endian = "little", target_feature = "neon")
    ))
))]
mod portable;

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_endian = "little", target_feature = "neon")
)))]
pub(crate) use portable::{Block, Lanes};

#[cfg(all(target_arch = "aarch64", target_endian = "little", target_feature = "neon"))]
pub(crate) use crate::unchecked::neon::{Block, Lanes};
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) use crate::unchecked::sse2::{Block, Lanes};
