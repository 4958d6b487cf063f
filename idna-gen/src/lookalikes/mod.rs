//! Which characters look alike: Unicode's skeletons, and our own list of shapes on top of them.

pub(crate) mod folding;
pub(crate) mod model;
pub(crate) mod shapes;
