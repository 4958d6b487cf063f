//! The public functions. They choose between the fast paths and the general path in `standards`.

// Rustdoc shows the methods of a profile in the order of these modules, so the common ones are first.
pub(crate) mod named;

pub(crate) mod convert;
mod no_alloc;

mod bytes;
pub mod idna2008;
mod locate;
mod paths;
pub mod punycode;
mod unambiguous;
