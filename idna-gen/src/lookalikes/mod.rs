//! Which characters look alike: Unicode's skeletons and names, and our own list of shapes.
//!
//! As in UTS #39, an *exemplar* is a character that occurs in a prototype, and so in skeletons.

mod base_letters;
pub(crate) mod folding;
pub(crate) mod model;
pub(crate) mod replacements;
pub(crate) mod shapes;
