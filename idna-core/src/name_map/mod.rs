//! [`NameMap`] and its iterators.

mod index;
mod iter;

use alloc::vec::Vec;
use core::fmt;

use crate::{Name, Pattern, PatternKind};
use index::{Index, Key};
pub use iter::{IntoIter, Iter, IterMut};

/// A map from [`Pattern`]s to values, which finds the most specific pattern for a name.
///
/// That is the matching pattern with the most labels, not counting a `*`. Among those, `example.com`
/// and `*.example.com` come before `.example.com`. The order of insertion does not matter.
///
/// ```
/// use idna_core::{Name, NameMap};
///
/// let mut rules = NameMap::new();
/// rules.insert(".bücher.de".parse()?, "allow");
/// rules.insert("*.ads.bücher.de".parse()?, "deny");
///
/// assert_eq!(rules.get(&Name::try_from("www.xn--bcher-kva.de")?), Some(&"allow"));
/// assert_eq!(rules.get(&Name::try_from("a.b.ADS.Bücher.de.")?), Some(&"deny"));
/// assert_eq!(rules.get(&Name::try_from("example.com")?), None);
/// # Ok::<(), idna_core::Error>(())
/// ```
///
/// A lookup allocates nothing, and searches a hash table at most twice for each label of the name.
/// Names that collide in that table go to a B-tree, so even if an attacker chooses them all, the
/// amortized time of a search, an insertion or a removal is logarithmic in the map's size.
#[derive(Clone)]
pub struct NameMap<V> {
    entries: Vec<(Pattern, V)>,
    index: Index,
}

impl<V> NameMap<V> {
    /// Makes an empty map.
    pub fn new() -> Self {
        Self { entries: Vec::new(), index: Index::default() }
    }

    /// The number of patterns.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there is no pattern.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Sets the value of `pattern`, and returns its old value if it had one.
    pub fn insert(&mut self, pattern: Pattern, value: V) -> Option<V> {
        if let Some(position) = self.position(Key::of(&pattern)) {
            return Some(core::mem::replace(&mut self.entries[position].1, value));
        }
        if self.len() >= self.index.capacity() {
            self.grow_index();
        }
        self.index.insert(Key::of(&pattern), self.entries.len());
        self.entries.push((pattern, value));
        None
    }

    /// The value of the most specific pattern that matches `name`.
    pub fn get(&self, name: &Name<'_>) -> Option<&V> {
        self.get_key_value(name).map(|(_, value)| value)
    }

    /// [`Self::get`], to change the value.
    pub fn get_mut(&mut self, name: &Name<'_>) -> Option<&mut V> {
        let position = self.best_match(name)?;
        Some(&mut self.entries[position].1)
    }

    /// The most specific pattern that matches `name`, and its value.
    ///
    /// ```
    /// let rules = idna_core::NameMap::from_iter([("*.example.com".parse()?, 1)]);
    /// let (pattern, _) = rules.get_key_value(&"a.example.com".parse()?).unwrap();
    /// assert_eq!(pattern.to_string(), "*.example.com");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn get_key_value(&self, name: &Name<'_>) -> Option<(&Pattern, &V)> {
        let (pattern, value) = &self.entries[self.best_match(name)?];
        Some((pattern, value))
    }

    /// The value that was inserted with exactly this pattern. No matching is done.
    pub fn get_by_pattern(&self, pattern: &Pattern) -> Option<&V> {
        let position = self.position(Key::of(pattern))?;
        Some(&self.entries[position].1)
    }

    /// Removes exactly this pattern, and returns its value. Patterns that overlap it stay.
    pub fn remove(&mut self, pattern: &Pattern) -> Option<V> {
        let key = Key::of(pattern);
        let position = self.position(key)?;
        self.index.remove(key, position);
        let (_, value) = self.entries.swap_remove(position);
        if let Some((moved, _)) = self.entries.get(position) {
            let key = Key::of(moved);
            self.index.remove(key, self.entries.len());
            self.index.insert(key, position);
        }
        Some(value)
    }

    /// The patterns and their values, in no particular order.
    pub fn iter(&self) -> Iter<'_, V> {
        self.into_iter()
    }

    /// [`Self::iter`], to change the values.
    pub fn iter_mut(&mut self) -> IterMut<'_, V> {
        self.into_iter()
    }

    /// Tries the name itself and then each parent, so the first match has the most labels.
    fn best_match(&self, name: &Name<'_>) -> Option<usize> {
        let mut key = Key::new(name.as_str(), PatternKind::Exact);
        loop {
            let subtree = key.with_kind(PatternKind::Subtree);
            if let Some(position) = self.position(key).or_else(|| self.position(subtree)) {
                return Some(position);
            }
            let dot = key.name.bytes().position(|byte| byte == b'.')?;
            key = Key::new(&key.name[dot + 1..], PatternKind::Wildcard);
        }
    }

    fn position(&self, key: Key<'_>) -> Option<usize> {
        self.index.find(key, |position| self.entries[position].0.name().as_str())
    }

    fn grow_index(&mut self) {
        self.index = self.index.empty_and_larger();
        for (position, (pattern, _)) in self.entries.iter().enumerate() {
            self.index.insert(Key::of(pattern), position);
        }
    }
}

impl<V> Default for NameMap<V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<V: fmt::Debug> fmt::Debug for NameMap<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

/// If a pattern comes twice, its last value is kept.
impl<V> Extend<(Pattern, V)> for NameMap<V> {
    fn extend<I: IntoIterator<Item = (Pattern, V)>>(&mut self, entries: I) {
        for (pattern, value) in entries {
            self.insert(pattern, value);
        }
    }
}

/// If a pattern comes twice, its last value is kept.
impl<V> FromIterator<(Pattern, V)> for NameMap<V> {
    fn from_iter<I: IntoIterator<Item = (Pattern, V)>>(entries: I) -> Self {
        let mut map = Self::new();
        map.extend(entries);
        map
    }
}
