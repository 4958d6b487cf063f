//! Which characters look alike: Unicode's skeletons and names, and our own list of shapes.

mod base_letters;
pub(crate) mod folding;
pub(crate) mod model;
pub(crate) mod replacements;
pub(crate) mod shapes;
