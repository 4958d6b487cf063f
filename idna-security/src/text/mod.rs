//! The algorithms of UTS #39, on any text.
//!
//! These functions neither map nor validate their input, so they cannot fail and need no limit.
//! Give them the Unicode form of a name or label, as [`idna_core::to_unicode`] returns it. Test
//! scripts and numbers one label at a time, because the labels of a legitimate name may differ in
//! both.

mod allowed;
mod bidi;
mod loose;
mod mixing;
mod nfd;
mod skeleton;
mod whole_script;

pub(crate) use bidi::RIGHT_TO_LEFT;
pub use bidi::{bidi_skeleton, display_order};
pub use loose::{loose_skeleton, loose_skeleton_into};
pub(crate) use mixing::digit_of_second_system;
pub use mixing::{
    RestrictionLevel, has_mixed_numbers, is_mixed_script, resolved_scripts, restriction_level,
};
pub use skeleton::{skeleton, skeleton_into};
pub use whole_script::whole_script_confusables;
