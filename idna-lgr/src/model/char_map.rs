//! A map from code points to indexes, stored in pages of 256 code points.

const PAGE: usize = 256;

#[derive(Default)]
pub(crate) struct CharMap {
    pages: Vec<Option<Box<[Option<u32>; PAGE]>>>,
}

impl CharMap {
    #[inline]
    pub(crate) fn get(&self, c: char) -> Option<usize> {
        let page = self.pages.get(c as usize / PAGE)?.as_ref()?;
        page[c as usize % PAGE].map(|index| index as usize)
    }

    /// Returns the previous index of `c`. The limit on a ruleset's size keeps indexes within `u32`.
    pub(crate) fn insert(&mut self, c: char, index: usize) -> Option<usize> {
        let number = c as usize / PAGE;
        if self.pages.len() <= number {
            self.pages.resize(number + 1, None);
        }
        let page = self.pages[number].get_or_insert_with(|| Box::new([None; PAGE]));
        page[c as usize % PAGE].replace(index as u32).map(|index| index as usize)
    }
}
