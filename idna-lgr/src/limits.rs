//! The limits on a ruleset and on a label. Each is well above what ICANN's rulesets need.

/// The most bytes in a ruleset.
pub const MAX_RULESET_BYTES: usize = 16 << 20;

/// No label in the DNS has more code points. With this limit, a set of positions fits in a `u64`.
pub(crate) const LABEL_CODE_POINTS: usize = 63;

/// The depth of XML elements, and of rules and classes with their references followed.
pub(crate) const NESTING: usize = 100;

/// The attributes of one XML element.
pub(crate) const ATTRIBUTES: usize = 32;

/// The XML elements within `rules`.
pub(crate) const RULE_ELEMENTS: usize = 10_000;

pub(crate) const SEQUENCES: usize = 10_000;

pub(crate) const SEQUENCE_CODE_POINTS: usize = 16;

/// The `var` elements of one `char`.
pub(crate) const MAPPINGS: usize = 256;

/// The actions that test variant types. Each takes one bit of a [`Trace`](crate::model::Trace).
pub(crate) const TRIGGERS: usize = 100;

/// The combinations of variant types that the actions can tell apart. Without this limit, finding
/// the strictest disposition of a variant would be as hard as satisfiability.
pub(crate) const TRACES: usize = 1_024;
