//! Which characters look alike: Unicode's skeletons and names, and our own list of shapes.
//!
//! As in UTS #39, an *exemplar* is a character that occurs in a prototype, and so in skeletons. The
//! *loose skeleton* is our own, and makes more names equal. It is the skeleton without its
//! nonspacing marks, and with some exemplars *folded*: replaced by their UTS #46 mapping, or by the
//! ASCII that `shapes.rs` says they resemble.

mod base_letters;
pub(crate) mod folding;
pub(crate) mod model;
pub(crate) mod replacements;
pub(crate) mod shapes;
