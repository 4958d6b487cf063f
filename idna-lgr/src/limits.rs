//! The limits on a ruleset and on a label. Each is well above what ICANN's rulesets need.

/// The most bytes in a ruleset.
pub const MAX_RULESET_BYTES: usize = 16 << 20;

/// No label in the DNS has more code points, and it lets a set of positions fit a `u64`.
pub(crate) const LABEL_CODE_POINTS: usize = 63;

/// Of XML elements, and of rules and classes through their references.
pub(crate) const NESTING: usize = 100;

/// Of one XML element.
pub(crate) const ATTRIBUTES: usize = 32;

/// The XML elements within `rules`.
pub(crate) const RULE_ELEMENTS: usize = 10_000;

pub(crate) const SEQUENCES: usize = 10_000;

pub(crate) const SEQUENCE_CODE_POINTS: usize = 16;

/// Of one `char`.
pub(crate) const MAPPINGS: usize = 256;

/// The actions that test variant types. Each takes a bit of a trace.
pub(crate) const TRIGGERS: usize = 100;

/// The combinations of variant types that the actions can tell apart. Without this limit, finding
/// the strictest disposition of a variant would be as hard as satisfiability.
pub(crate) const TRACES: usize = 1_024;
