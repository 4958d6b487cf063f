//! Finding which of a set of chosen names a name imitates.

mod brand;
mod filter;
mod index;
mod keyed;
mod readings;
mod trie;
mod unicode;
mod walk;

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use idna_core::{Error, Profile};
use index::{Group, Index};
use keyed::Keyed;

use crate::display::{Kept, Shown, display_and_keep};
use crate::labels::{labels, without_root};

/// Names to protect from imitation, such as your own domains or the most visited ones.
///
/// A name imitates a protected name if some of its labels in a row have the same
/// [loose key](crate::loose_skeleton), and are not themselves a protected name. Each label is
/// taken in [display order](crate::text::display_order), as the bidi skeleton takes it.
///
/// Up to four letters may also take a second reading, such as `t` for `ł` and `e` for `ɵ`. ASCII has
/// them too (`i` and `l` for each other, and `w` for `vv`), but only against a protected name whose
/// own label is as long as five Latin letters.
///
/// ```
/// let mut protected = idna_security::Protected::default();
/// protected.insert("paypal.com")?;
///
/// assert_eq!(protected.imitations("login.paypa1.com").0, ["paypal.com"]);
/// assert_eq!(protected.imitations("pàypai.com.example.net").0, ["paypal.com"]);
/// assert!(protected.imitations("www.PayPal.com.").0.is_empty());
/// assert_eq!(protected.display("pàypal.com").as_str(), "xn--pypal-rqa.com");
/// # Ok::<(), idna_security::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Protected {
    profile: Profile,
    index: Index,
}

impl Protected {
    /// An empty set that reads all names under `profile`. The default set uses [`Profile::DNS`].
    pub fn new(profile: Profile) -> Self {
        Self { profile, ..Self::default() }
    }

    /// Adds `name`, and says whether it was new. A name is the same in any case, in either form,
    /// and with or without a root dot. The error is that of converting it to either form.
    pub fn insert(&mut self, name: &str) -> Result<bool, Error> {
        self.profile.to_ascii(name)?;
        let (unicode, result) = self.profile.to_unicode(name);
        result.map(|()| self.index.insert(name, without_root(&unicode)))
    }

    /// The protected names that `name` imitates, each once and as it was given to [`Self::insert`],
    /// and the error if `name` is invalid.
    ///
    /// A domain's owner chooses its subdomains, so every label that can be read is judged, whatever
    /// is wrong with the others. Only input past [the limit](idna_core::MAX_INPUT_BYTES) is not read.
    ///
    /// ```
    /// let mut protected = idna_security::Protected::default();
    /// protected.insert("paypal.com")?;
    ///
    /// let (imitated, result) = protected.imitations("xn--a.xn--pypal-4ve.com");
    /// assert_eq!(imitated, ["paypal.com"]);
    /// assert!(result.is_err());
    /// # Ok::<(), idna_security::Error>(())
    /// ```
    pub fn imitations(&self, name: &str) -> (Vec<&str>, Result<(), Error>) {
        self.search(name, |keyed, found| {
            self.index.find_names(keyed, |_, group| found.add(group));
        })
    }

    /// [`Self::imitations`], and also the protected names whose own label is imitated under any
    /// suffix, or by words between hyphens. The true spelling of such a label is never reported,
    /// and a label of one or two Latin letters is not looked for between hyphens.
    ///
    /// The own label is the last but one. It is the last but two before the usual second levels of
    /// countries, such as `co.uk` and `com.br`. Under any other suffix, protect the label by itself too.
    ///
    /// ```
    /// let mut protected = idna_security::Protected::default();
    /// protected.insert("paypal.co.uk")?;
    ///
    /// assert_eq!(protected.imitations_under_any_suffix("pàypal.de").0, ["paypal.co.uk"]);
    /// assert_eq!(protected.imitations_under_any_suffix("my-paypa1.com").0, ["paypal.co.uk"]);
    /// assert!(protected.imitations_under_any_suffix("paypal.de").0.is_empty());
    /// # Ok::<(), idna_security::Error>(())
    /// ```
    pub fn imitations_under_any_suffix(&self, name: &str) -> (Vec<&str>, Result<(), Error>) {
        self.search(name, |keyed, found| {
            let protected_from = self.index.find_names(keyed, |_, group| found.add(group));
            // The last label is a suffix, unless it is alone.
            let before_suffix = keyed.words.last().map_or(0, |word| word.label.max(1));
            let labels = protected_from.unwrap_or(before_suffix);
            self.index.find_brands(keyed, labels, |group| found.add(group));
        })
    }

    /// [`Self::imitations`] of a valid name.
    ///
    /// An invalid name gives only its error, although it may still resolve. So prefer that call
    /// for names that an attacker can choose.
    pub fn imitated_by(&self, name: &str) -> Result<Vec<&str>, Error> {
        let (imitated, result) = self.imitations(name);
        result.map(|()| imitated)
    }

    /// [`display`](crate::display()), which also keeps as Punycode the labels of an imitation.
    ///
    /// An imitation in plain ASCII has no other form to show. Only [`Self::imitations`] reports it.
    pub fn display<'a>(&self, name: &'a str) -> Shown<'a> {
        let keep_more = |unicode: &str, kept: &mut _| self.keep_imitations(unicode, kept);
        display_and_keep(&self.profile, name, keep_more).without_controls()
    }

    fn search<'a>(
        &'a self,
        name: &str,
        find: impl FnOnce(&Keyed, &mut Found<'a>),
    ) -> (Vec<&'a str>, Result<(), Error>) {
        let ((unicode, result), mut found) = (unicode::read(&self.profile, name), Found::default());
        find(&Keyed::new(without_root(&unicode)), &mut found);
        let groups = found.0.into_values();
        let mut names: Vec<_> = groups.flat_map(|group| self.index.names_of(group)).collect();
        names.sort_unstable();
        names.dedup();
        (names, result)
    }

    fn keep_imitations(&self, name: &str, kept: &mut Vec<Kept>) {
        if name.is_ascii() {
            return;
        }
        // Runs come in the order of their first label, so each label is filled in once.
        let mut imitated = Vec::new();
        self.index.find_names(&Keyed::new(without_root(name)), |run, group| {
            imitated.resize(imitated.len().max(*run.start()), None);
            imitated.resize(imitated.len().max(run.end() + 1), Some(group));
        });
        let labels = labels(name).zip(imitated).enumerate();
        for (at, (_, group)) in labels.filter(|(_, (label, _))| !label.is_ascii()) {
            let name = group.and_then(|group| self.index.names_of(group).next());
            kept.extend(name.map(|name| Kept::imitating(at, name)));
        }
    }
}

/// Groups by their address, so that one which is imitated many times is listed once.
#[derive(Default)]
struct Found<'a>(BTreeMap<*const Group, &'a Group>);

impl<'a> Found<'a> {
    fn add(&mut self, group: &'a Group) {
        self.0.insert(group, group);
    }
}
