//! What the actions need to know of the mappings that made a label (section 8.2, step 3).

/// The set of recorded variant types, reduced to a bit for each action that tests them.
///
/// For `any-variant` the bit says that a listed type was recorded. For `all-variants` and
/// `only-variants` it says that a type was recorded that is not listed.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Trace(u128);

impl Trace {
    /// Some type was recorded.
    pub(crate) const TYPED: Self = Self(1);
    /// Some code point was kept without a mapping.
    pub(crate) const UNMAPPED: Self = Self(2);

    /// The bit of the trigger with this number. Later actions have higher bits.
    pub(crate) fn of_trigger(number: usize) -> Self {
        Self(4 << number)
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Finds the lowest bit that is set in both `self` and `decisive`, and clears all the bits
    /// above it. If there is no such bit, nothing changes.
    pub(crate) fn up_to_first_of(self, decisive: Self) -> Self {
        let found = self.0 & decisive.0;
        Self(self.0 & (found ^ found.wrapping_sub(1)))
    }
}
