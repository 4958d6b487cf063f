//! The rules of section 4 that differ between versions.

use crate::Version;

/// For each rule that some version added or removed, whether it is in force.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Era {
    /// Step 1 records an error for a disallowed code point. Later versions leave that to the
    /// validity criteria, so normalization may first replace the code point with a valid one.
    pub(crate) step_1_records_disallowed: bool,
    /// Validity criterion 4 exists: without CheckHyphens, a label must not begin with `xn--`.
    pub(crate) has_criterion_4: bool,
    /// UseSTD3ASCIIRules chooses between statuses in the table, and is not a validity criterion.
    pub(crate) std3_is_in_table: bool,
    /// VerifyDnsLength allows a final dot.
    pub(crate) allows_root_dot: bool,
    /// An `xn--` label that decodes to nothing or to ASCII is an error.
    pub(crate) refuses_ascii_in_punycode: bool,
}

impl Era {
    /// The first version with all of today's rules.
    pub(crate) const TODAY: Version = Version::new(16, 0, 0);

    pub(crate) fn of(version: Version) -> Self {
        let v15_1 = Version::new(15, 1, 0);
        let v16 = Version::new(16, 0, 0);
        Self {
            step_1_records_disallowed: version < v15_1,
            has_criterion_4: version >= v15_1,
            std3_is_in_table: version < v16,
            allows_root_dot: version < v16,
            refuses_ascii_in_punycode: version >= v16,
        }
    }
}
