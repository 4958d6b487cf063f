//! The reference processor: UTS #46, section 4, over any version's derived table.
//!
//! It is slow and literal, so that it can be read beside the specification, and it shares no code
//! and no table with idna-core. Start at `section4.rs`. `era.rs` lists the rules that differ
//! between versions. `idna2003.rs` and `idna2008.rs` implement the two other standards, so
//! that `probe` can tell all three apart. `uts39.rs` compares and classifies text by UTS #39.

mod bidi;
mod context;
mod era;
mod flags;
mod idna2003;
mod idna2008;
mod outcome;
mod processor;
mod punycode;
mod section4;
mod text;
mod uts39;
mod validity;
mod violation;

pub(crate) use bidi::has_right_to_left;
pub(crate) use era::Era;
pub(crate) use flags::{Flag, Flags};
pub(crate) use idna2003::Idna2003;
pub(crate) use idna2008::{DISALLOWED, Idna2008, UNASSIGNED};
pub(crate) use outcome::Outcome;
pub(crate) use processor::Processor;
pub(crate) use section4::{Origin, Processed};
pub(crate) use text::{Text, a_label, code_points, is_ascii, string};
pub(crate) use uts39::{Uts39, spell_scripts};
pub(crate) use validity::is_forbidden_in_url;
pub(crate) use violation::{Rule, Violation};
