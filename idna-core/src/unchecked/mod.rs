//! All the `unsafe` code of the library. docs/performance.md says what each part gains.

#![allow(unsafe_code)]

mod list;
mod lower_case;
#[cfg(all(target_arch = "aarch64", target_endian = "little", target_feature = "neon"))]
pub(crate) mod neon;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) mod sse2;
mod string;

pub(crate) use list::StackList;
pub(crate) use lower_case::in_lower_case;
pub(crate) use string::{StackString, as_ascii};
