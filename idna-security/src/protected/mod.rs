//! Finding which of a set of chosen names a name imitates.
//!
//! `keyed` turns a name into a key, in which look-alikes are equal. `index` holds the keys of the
//! protected names in tries, and `walk` follows the key of a name through one of them.

mod brand;
mod filter;
mod group;
mod index;
mod key;
mod keyed;
mod readings;
mod stray;
mod trie;
mod walk;

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use group::Group;
use idna_core::{Error, Profile, Rule};
use index::{Index, Suffix};
use stray::refuse_stray_ascii;

use crate::display::{Kept, Shown, display_and_keep};
use crate::labels::{labels, without_root};

/// Names to protect from imitation, such as your own domains or the most visited ones.
///
/// A name imitates a protected name if some of its consecutive labels have the same
/// [loose skeleton](crate::loose_skeleton) as that name, and are not themselves a protected name.
/// Each label is taken in [display order](crate::text::display_order).
///
/// The search finds more than equal skeletons do:
///
/// - A Latin letter passes for the ASCII letter in its Unicode name, as `ⱸ` does for `e`.
/// - Both names are also compared with their deviation characters mapped, as IDNA2003 maps them. So
///   `straße.de` and `strasse.de` imitate each other, unless both are protected.
/// - Up to four letters may take a *second reading*, which is another letter that they resemble, as
///   when `ł` is read as `t`. ASCII has these too: `i` is read as `l`, `l` as `i`, and `vv` as `w`.
///   The ASCII ones count only if the label before the protected name's suffix has at least five
///   bytes of UTF-8.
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
    /// and with or without a root dot.
    ///
    /// The [patterns](idna_core::Pattern) `*.example.com` and `.example.com` are the same as
    /// `example.com`, because protecting a name protects all the names under it.
    ///
    /// # Errors
    ///
    /// It fails if the name cannot be converted to both its ASCII and its Unicode form. Under any
    /// profile, it also fails if the name has one of these, since no real name would match it:
    ///
    /// - a `*` that is not its whole first label;
    /// - a comma, a semicolon or a colon;
    /// - ASCII punctuation other than `-` and `_` in its suffix or the label before that, such as
    ///   the quotes in `"paypal.com"`;
    /// - a space or an ASCII control character at either end.
    ///
    /// ```
    /// let mut protected = idna_security::Protected::default();
    /// protected.insert("*.paypal.com")?;
    ///
    /// assert_eq!(protected.imitations("www.paypa1.com").0, ["*.paypal.com"]);
    /// assert!(protected.insert("paypal.*").is_err());
    /// assert!(protected.insert("paypal.com,").is_err());
    /// # Ok::<(), idna_security::Error>(())
    /// ```
    pub fn insert(&mut self, name: &str) -> Result<bool, Error> {
        let (mut unicode, result) = self.profile.to_unicode(name);
        if unicode.starts_with('.') || unicode.contains('*') {
            unicode = self.profile.pattern(name)?.name().to_unicode().into_owned().into();
        } else {
            self.profile.to_ascii(name)?;
            result?;
        }
        let unicode = without_root(&unicode);
        refuse_stray_ascii(&self.profile, name, unicode)?;
        Ok(self.index.insert(name, unicode))
    }

    /// The protected names that `name` imitates, each once and as it was given to [`Self::insert`],
    /// and the error if `name` is invalid.
    ///
    /// A domain's owner chooses its subdomains, so every label is searched, even if another is
    /// invalid. A name longer than [the limit](idna_core::MAX_INPUT_BYTES) is not searched at all.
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
        self.search(name, Suffix::Same)
    }

    /// Like [`Self::imitations`], but it also looks for the *brand label* of each protected name:
    /// under any suffix, and as words between hyphens and underscores. A brand label that is spelt
    /// correctly is not by itself an imitation. A brand label of one or two bytes is not looked for
    /// within a longer label.
    ///
    /// The brand label is the second from the right, or the third if the name ends in a common
    /// national suffix such as `co.uk` or `com.br`. Other suffixes of several labels are not
    /// recognized, so to protect `brand.github.io`, insert `brand` too.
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
        self.search(name, Suffix::Any)
    }

    /// [`Self::imitations`] of a valid name.
    ///
    /// An invalid name gives only its error, although it may still resolve. So prefer
    /// [`Self::imitations`] for names that an attacker can choose.
    pub fn imitated_by(&self, name: &str) -> Result<Vec<&str>, Error> {
        let (imitated, result) = self.imitations(name);
        result.map(|()| imitated)
    }

    /// [`display`](crate::display()), which also keeps as Punycode the labels of an imitation.
    ///
    /// An imitation in plain ASCII has no other form to show. Only [`Self::imitations`] reports it.
    pub fn display<'a>(&self, name: &'a str) -> Shown<'a> {
        self.show(name, Suffix::Same)
    }

    /// [`Self::display`], for the imitations that [`Self::imitations_under_any_suffix`] finds.
    ///
    /// ```
    /// let mut protected = idna_security::Protected::default();
    /// protected.insert("paypal.com")?;
    ///
    /// assert_eq!(protected.display("pàypal.de").as_str(), "pàypal.de");
    /// assert_eq!(protected.display_under_any_suffix("pàypal.de").as_str(), "xn--pypal-rqa.de");
    /// # Ok::<(), idna_security::Error>(())
    /// ```
    pub fn display_under_any_suffix<'a>(&self, name: &'a str) -> Shown<'a> {
        self.show(name, Suffix::Any)
    }

    fn search(&self, name: &str, suffix: Suffix) -> (Vec<&str>, Result<(), Error>) {
        let (unicode, result) = self.profile.to_unicode_unambiguous(name);
        if matches!(result, Err(error) if error.rule() == Rule::InputLimit) {
            return (Vec::new(), result);
        }
        // A group that is imitated many times is listed once. Its address identifies it.
        let mut groups = BTreeMap::<*const Group, &Group>::new();
        self.index.find(without_root(&unicode), suffix, |_, group| {
            groups.insert(group, group);
        });
        let mut names: Vec<_> =
            groups.into_values().flat_map(|group| self.index.names_of(group)).collect();
        names.sort_unstable();
        names.dedup();
        (names, result)
    }

    fn show<'a>(&self, name: &'a str, suffix: Suffix) -> Shown<'a> {
        let keep_more = |unicode: &str, kept: &mut _| self.keep_imitations(unicode, suffix, kept);
        display_and_keep(&self.profile, name, keep_more).without_controls()
    }

    /// Adds to `kept` each label that is part of an imitation and is not ASCII.
    fn keep_imitations(&self, name: &str, suffix: Suffix, kept: &mut Vec<Kept>) {
        if name.is_ascii() {
            return;
        }
        // For each label, the first group that it helps to imitate. This is allocated only once an
        // imitation is found.
        let mut imitated = Vec::new();
        self.index.find(without_root(name), suffix, |run, group| {
            if imitated.is_empty() {
                imitated = vec![None; labels(name).count()];
            }
            for first_found in &mut imitated[run] {
                first_found.get_or_insert(group);
            }
        });
        for (at, (label, group)) in labels(name).zip(imitated).enumerate() {
            if label.is_ascii() {
                continue;
            }
            if let Some(name) = group.and_then(|group| self.index.names_of(group).next()) {
                kept.push(Kept::imitating(at, name));
            }
        }
    }
}
