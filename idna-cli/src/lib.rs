//! The parts of the `idna` command that read files, as a library so that the fuzz target can call
//! them. This is not a public API, and it changes without notice.

#![doc(hidden)]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]

pub mod characters;
pub mod formats;
pub mod url;
