//! IDNA2008: the protocol of RFC 5891, with the rules of RFC 5892.

mod context_o;
pub(crate) mod label;
pub(crate) mod lookup;
pub(crate) mod predicates;
pub(crate) mod registration;
