//! The bidi rule and the contextual rules as separate functions, for callers that need only some of
//! them, or must test them in a particular order.
//!
//! None allocates, and each takes linear time on a label of any length.

use super::context_o;
use crate::standards::{bidi, context_j};
use crate::status;

/// Whether `label` meets the six conditions of RFC 5893, section 2. An empty label does.
///
/// The RFC asks this only of the labels of a name that has right-to-left text.
///
/// ```
/// use idna_core::idna2008::meets_bidi_rule;
///
/// assert!(meets_bidi_rule(&['א', '1']));
/// assert!(!meets_bidi_rule(&['1', 'א']));
/// ```
pub fn meets_bidi_rule(label: &[char]) -> bool {
    bidi::holds(label, status::union(label))
}

/// Whether every joiner in `label` stands where RFC 5892, A.1 and A.2, allow it.
///
/// ```
/// use idna_core::idna2008::meets_context_j;
///
/// assert!(meets_context_j(&['क', '\u{94D}', '\u{200D}']));
/// assert!(!meets_context_j(&['a', '\u{200D}']));
/// ```
pub fn meets_context_j(label: &[char]) -> bool {
    (0..label.len()).all(|position| context_j::broken_rule(label, position).is_none())
}

/// Whether every CONTEXTO code point in `label` stands where RFC 5892, A.3 to A.9, allow it.
///
/// ```
/// use idna_core::idna2008::meets_context_o;
///
/// assert!(meets_context_o(&['l', '·', 'l']));
/// assert!(!meets_context_o(&['a', '·', 'l']));
/// ```
pub fn meets_context_o(label: &[char]) -> bool {
    context_o::holds(label)
}
