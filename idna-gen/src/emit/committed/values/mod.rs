//! What each lookup of the compiled crates must return. These values are computed from the data
//! before it is packed, so they do not share a fault of the packer.

mod security;
mod tables;

pub(crate) use security::of_security;
pub(crate) use tables::of_tables;

use super::listing::Listing;
use crate::Version;
use crate::base::code_point::CodePoint;

fn listing_of(version: Version) -> Listing {
    let mut listing = Listing::default();
    listing.add("UNICODE_VERSION", |_| (version.major, version.minor, version.update));
    listing
}

fn numbers(text: &[CodePoint]) -> Vec<u32> {
    text.iter().map(|cp| cp.value()).collect()
}
