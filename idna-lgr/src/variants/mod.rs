//! The variants of a label (section 8.2).

mod lattice;
mod walk;

pub(crate) use lattice::{Lattice, Outcome};
pub use walk::{Variant, Variants};

use crate::budget::Budget;
use crate::label::Text;
use crate::{Disposition, OutOfBudget, Ruleset};

impl Ruleset {
    /// The variants of `label` that are `allocatable` or `activated`, in code point order.
    ///
    /// The label itself is left out, and an invalid label has none. The search skips mappings that
    /// cannot lead to such a variant, so prefer this to filtering all the variants.
    ///
    /// ```
    /// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
    /// let first = ruleset.allocatable_variants("straße").next().unwrap()?;
    /// assert_eq!(first.label, "strasse");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn allocatable_variants(&self, label: &str) -> Variants<'_> {
        Variants::new(self, label, Disposition::is_allocatable)
    }

    /// All the variants of `label`, in code point order. There can be billions.
    ///
    /// The label itself is left out, and so are the permutations that are invalid.
    ///
    /// ```
    /// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
    /// assert_eq!(ruleset.variants("masse").take(100).count(), 1);
    /// # Ok::<(), idna_lgr::Error>(())
    /// ```
    pub fn variants(&self, label: &str) -> Variants<'_> {
        Variants::new(self, label, |disposition| *disposition != Disposition::Invalid)
    }

    /// Finds `candidate` among the [variants](Self::variants) of `original`, without listing them.
    ///
    /// If the [limit on work](crate#cost) is exceeded, `candidate` counts as a `blocked` variant,
    /// so that no collision is missed. [`Self::try_variant_of`] gives an error instead.
    ///
    /// ```
    /// use idna_lgr::Disposition;
    /// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
    /// let variant = ruleset.variant_of("strasse", "straße").unwrap();
    /// assert_eq!(variant.disposition, Disposition::Blocked);
    /// assert_eq!(ruleset.variant_of("strasse", "strase"), None);
    /// # Ok::<(), idna_lgr::Error>(())
    /// ```
    pub fn variant_of(&self, original: &str, candidate: &str) -> Option<Variant> {
        self.try_variant_of(original, candidate).unwrap_or_else(|_| {
            let outcome = Outcome { disposition: &Disposition::Blocked, is_ambiguous: false };
            Some(Variant::new(candidate.into(), outcome))
        })
    }

    /// [`Self::variant_of`], with an error if the [limit on work](crate#cost) is exceeded.
    pub fn try_variant_of(
        &self,
        original: &str,
        candidate: &str,
    ) -> Result<Option<Variant>, OutOfBudget> {
        if candidate == original {
            return Ok(None);
        }
        let Some(text) = Text::new(candidate) else { return Ok(None) };
        let mut budget = Budget::new();
        let lattice = Lattice::of_variants(self, original, &mut budget);
        let outcome = lattice.and_then(|lattice| lattice.align(&text, &mut budget));
        let outcome = budget.settle(outcome)?;
        Ok(outcome.map(|outcome| Variant::new(candidate.into(), outcome)))
    }
}
