//! The names above and below a name.

use alloc::borrow::Cow;

use super::Name;
use crate::error::guard;
use crate::{Error, Profile, Rule};

impl Name<'_> {
    /// The name without its first label, unless that is its only one.
    pub fn parent(&self) -> Option<Name<'_>> {
        self.ancestors().nth(1)
    }

    /// The name itself and then each parent in turn, all borrowed.
    ///
    /// To find the value for a name's zone, use a [`NameMap`](crate::NameMap).
    ///
    /// ```
    /// let name: idna_core::Name = "a.b.de".parse()?;
    /// assert!(name.ancestors().map(|zone| zone.to_string()).eq(["a.b.de", "b.de", "de"]));
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn ancestors(&self) -> impl Iterator<Item = Name<'_>> + Clone {
        let later_starts = self.as_str().match_indices('.').map(|(dot, _)| dot + 1);
        [0].into_iter().chain(later_starts).map(|start| Name { text: self.text[start..].into() })
    }

    /// The name with `label` in front, checked under [`Profile::HOST`].
    ///
    /// # Errors
    ///
    /// It fails as [`Profile::child`] does.
    ///
    /// # Examples
    ///
    /// ```
    /// let name: idna_core::Name = "example.com".parse()?;
    /// assert_eq!(name.child("Bücher")?.as_str(), "xn--bcher-kva.example.com");
    /// assert!(name.child("a.b").is_err());
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn child(&self, label: &str) -> Result<Name<'static>, Error> {
        Profile::HOST.child(self, label)
    }

    /// Whether this is `zone` or a name below it. Only whole labels match.
    ///
    /// A `*` in `zone` is an ordinary label. For wildcards, use a [`Pattern`](crate::Pattern).
    ///
    /// ```
    /// use idna_core::Name;
    ///
    /// let zone: Name = "example.com".parse()?;
    /// assert!(Name::try_from("www.example.com.")?.is_within(&zone));
    /// assert!(!Name::try_from("badexample.com")?.is_within(&zone));
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn is_within(&self, zone: &Name<'_>) -> bool {
        let below = self.as_str().strip_suffix(zone.as_str());
        below.map_or(false, |below| below.is_empty() || below.ends_with('.'))
    }
}

impl<'a> Name<'a> {
    /// [`Self::parent`], but the result does not borrow from this `Name`, so it can replace it.
    ///
    /// ```
    /// let mut name: idna_core::Name = "a.b.de".parse()?;
    /// while let Some(parent) = name.into_parent() {
    ///     println!("{parent}");
    ///     name = parent;
    /// }
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn into_parent(self) -> Option<Name<'a>> {
        let start = self.as_str().find('.')? + 1;
        let text = match self.text {
            Cow::Borrowed(text) => Cow::Borrowed(&text[start..]),
            Cow::Owned(mut text) => {
                text.drain(..start);
                Cow::Owned(text)
            }
        };
        Some(Name { text })
    }
}

impl Profile {
    /// Puts `label` in front of `parent`. The result has a root dot if `parent` has one.
    ///
    /// # Errors
    ///
    /// It returns [`Rule::FullStop`] if `label` is more than one label, or else the first rule that
    /// the whole new name breaks.
    ///
    /// # Examples
    ///
    /// ```
    /// let zone = "bücher.de.".parse()?;
    /// assert_eq!(idna_core::Profile::ZONE.child(&zone, "*")?.to_string(), "*.xn--bcher-kva.de.");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn child(&self, parent: &Name<'_>, label: &str) -> Result<Name<'static>, Error> {
        guard::check_input(label.as_bytes())?;
        if label.contains(|c| self.is_separator(c)) {
            return Err(Error::new(Rule::FullStop).in_label(0));
        }
        let text = [label, ".", &parent.text].concat();
        self.allow_root_dot(true).name(&text).map(Name::into_owned)
    }
}
