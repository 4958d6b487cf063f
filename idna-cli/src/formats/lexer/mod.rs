//! Finding what could be a name in any text, with no knowledge of the file's format.

pub(super) mod candidates;
pub(super) mod class;
pub(super) mod edited;
mod escapes;
pub(super) mod extent;
pub(super) mod markup;
