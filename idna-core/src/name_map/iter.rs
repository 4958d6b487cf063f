//! Iterating over a [`NameMap`].

use alloc::vec;
use core::slice;

use super::NameMap;
use crate::Pattern;

/// The entries of a [`NameMap`], borrowed.
#[derive(Debug)]
pub struct Iter<'a, V>(slice::Iter<'a, (Pattern, V)>);

/// The entries of a [`NameMap`], with values that can be changed.
#[derive(Debug)]
pub struct IterMut<'a, V>(slice::IterMut<'a, (Pattern, V)>);

/// The entries of a [`NameMap`], owned.
#[derive(Debug)]
pub struct IntoIter<V>(vec::IntoIter<(Pattern, V)>);

impl<'a, V> Iterator for Iter<'a, V> {
    type Item = (&'a Pattern, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(pattern, value)| (pattern, value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<'a, V> Iterator for IterMut<'a, V> {
    type Item = (&'a Pattern, &'a mut V);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(pattern, value)| (&*pattern, value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<V> Iterator for IntoIter<V> {
    type Item = (Pattern, V);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<V> ExactSizeIterator for Iter<'_, V> {}
impl<V> ExactSizeIterator for IterMut<'_, V> {}
impl<V> ExactSizeIterator for IntoIter<V> {}

impl<'a, V> IntoIterator for &'a NameMap<V> {
    type Item = (&'a Pattern, &'a V);
    type IntoIter = Iter<'a, V>;

    fn into_iter(self) -> Iter<'a, V> {
        Iter(self.entries.iter())
    }
}

impl<'a, V> IntoIterator for &'a mut NameMap<V> {
    type Item = (&'a Pattern, &'a mut V);
    type IntoIter = IterMut<'a, V>;

    fn into_iter(self) -> IterMut<'a, V> {
        IterMut(self.entries.iter_mut())
    }
}

impl<V> IntoIterator for NameMap<V> {
    type Item = (Pattern, V);
    type IntoIter = IntoIter<V>;

    fn into_iter(self) -> IntoIter<V> {
        IntoIter(self.entries.into_iter())
    }
}
