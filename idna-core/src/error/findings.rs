//! Collects the errors of a name, wherever section 4 of UTS #46 says to record one.

use alloc::vec::Vec;

use super::{Error, Rule};

/// Keeps the first error without allocating, or all of them on request.
///
/// The bidi rule applies only to a name with right-to-left text, and that text may come in a later
/// label. So bidi violations are always recorded, and are dropped at the end if the name has none of it.
#[derive(Default)]
pub(crate) struct Findings {
    label: Option<usize>,
    first: Option<Error>,
    /// A bidi violation that came before `first`.
    first_bidi: Option<Error>,
    is_bidi_name: bool,
    offers_bidi_exemption: bool,
    all: Option<Vec<Error>>,
}

impl Findings {
    pub(crate) fn keeping_all() -> Self {
        Self { all: Some(Vec::new()), ..Self::default() }
    }

    pub(crate) fn enter_label(&mut self, index: usize) {
        self.label = Some(index);
    }

    /// Notes that the name has right-to-left text, so that its bidi violations count.
    pub(crate) fn note_bidi_name(&mut self) {
        self.is_bidi_name = true;
    }

    /// Sets [`Error::is_exemptible`] for the bidi violations that are recorded from now on.
    pub(crate) fn offer_bidi_exemption(&mut self, is_offered: bool) {
        self.offers_bidi_exemption = is_offered;
    }

    /// Records that the name as a whole breaks `rule`.
    pub(crate) fn of_name(&mut self, rule: Rule) {
        self.record(Error::new(rule));
    }

    /// Records that the current label breaks `rule`.
    pub(crate) fn of_label(&mut self, rule: Rule) {
        self.record(self.in_current_label(Error::new(rule)));
    }

    /// Records that the code point at `position` of the current label breaks `rule`.
    pub(crate) fn of_code_point(&mut self, rule: Rule, label: &[char], position: usize) {
        self.record(self.in_current_label(Error::new(rule).at(position, label[position])));
    }

    /// Gives `error` the index of the current label.
    pub(crate) fn in_current_label(&self, error: Error) -> Error {
        self.label.map_or(error, |index| error.in_label(index))
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn record(&mut self, mut error: Error) {
        error.is_exemptible = self.offers_bidi_exemption && error.rule.is_bidi();
        if self.first.is_none() {
            let slot = if error.rule.is_bidi() { &mut self.first_bidi } else { &mut self.first };
            slot.get_or_insert(error);
        }
        if let Some(all) = &mut self.all {
            all.push(error);
        }
    }

    /// Whether only the first error is wanted, and no later finding can take its place.
    #[inline]
    pub(crate) fn is_settled(&self) -> bool {
        self.all.is_none()
            && if self.first_bidi.is_some() { self.is_bidi_name } else { self.first.is_some() }
    }

    pub(crate) fn result(&self) -> Result<(), Error> {
        self.first_bidi.filter(|_| self.is_bidi_name).or(self.first).map_or(Ok(()), Err)
    }

    pub(crate) fn into_all(self) -> Vec<Error> {
        let mut all = self.all.unwrap_or_default();
        all.retain(|error| self.is_bidi_name || !error.rule.is_bidi());
        all
    }
}
