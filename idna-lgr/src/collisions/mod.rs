//! Finding the labels of a set that collide with another (section 8.5).

mod chains;
mod index;
mod key;
mod search;
mod sets;

pub(crate) use chains::Chains;
pub use index::{Collision, Index};
pub(crate) use key::Key;
pub(crate) use search::{CANDIDATE_STEPS, Search, groups_among};
pub use search::{Tie, Undecided};
pub(crate) use sets::Sets;
