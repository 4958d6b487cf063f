//! A list on the stack. Unlike an array, it costs nothing to create, since its slots start
//! uninitialized.

use core::mem::MaybeUninit;
use core::ops::{Deref, DerefMut};

/// An insertion moves this many slots at once, whether or not they are in use.
const AT_ONCE: usize = 16;

/// Holds up to `N` items. Every method keeps this true: the first `len` slots are initialized.
pub(crate) struct StackList<T, const N: usize> {
    slots: [MaybeUninit<T>; N],
    len: usize,
}

impl<T: Copy, const N: usize> StackList<T, N> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        // Given a struct literal, the compiler would clear all the slots along with the length.
        let mut list = MaybeUninit::<Self>::uninit();
        // SAFETY: `len` is the only field that must be initialized, and it is written in place.
        unsafe {
            core::ptr::addr_of_mut!((*list.as_mut_ptr()).len).write(0);
            list.assume_init()
        }
    }

    /// Gives `None` if the list is full.
    #[inline(always)]
    pub(crate) fn push(&mut self, item: T) -> Option<()> {
        let len = self.len;
        *self.slots.get_mut(len)? = MaybeUninit::new(item);
        self.len = len + 1;
        Some(())
    }

    /// Appends the first `count` of `items`. It copies the whole array, so it gives `None` unless
    /// there is room for all `M`.
    #[inline(always)]
    pub(crate) fn push_some<const M: usize>(&mut self, items: [T; M], count: usize) -> Option<()> {
        let len = self.len;
        let slots: *mut [MaybeUninit<T>] = self.slots.get_mut(len..len + M)?;
        // SAFETY: there are exactly `M` slots, which have the layout of the array.
        unsafe { slots.cast::<[T; M]>().write(items) };
        self.len = len + count.min(M);
        Some(())
    }

    /// Gives `None` unless there is room for all the `items`.
    #[inline(always)]
    pub(crate) fn extend(&mut self, items: &[T]) -> Option<()> {
        let len = self.len;
        let slots = self.slots.get_mut(len..len + items.len())?;
        // SAFETY: there are as many slots as items, and a unique borrow overlaps nothing.
        unsafe { items.as_ptr().copy_to_nonoverlapping(slots.as_mut_ptr().cast(), items.len()) };
        self.len = len + items.len();
        Some(())
    }

    /// Gives `None` if `index` is past the end or the list is full.
    #[inline(always)]
    pub(crate) fn insert(&mut self, index: usize, item: T) -> Option<()> {
        let len = self.len;
        if index >= N - AT_ONCE || len.wrapping_sub(index) > AT_ONCE {
            return self.insert_far(index, item);
        }
        // By the test above, the list has room, and all the items from `index` on are moved.
        self.slots.copy_within(index..index + AT_ONCE, index + 1);
        self.slots[index] = MaybeUninit::new(item);
        self.len = len + 1;
        Some(())
    }

    #[cold]
    #[inline(never)]
    fn insert_far(&mut self, index: usize, item: T) -> Option<()> {
        let len = self.len;
        self.get(index..)?;
        self.push(item)?;
        self.copy_within(index..len, index + 1);
        self[index] = item;
        Some(())
    }

    #[inline(always)]
    pub(crate) fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }
}

impl<T, const N: usize> Deref for StackList<T, N> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        // SAFETY: by the type's invariant. Each method that grows `len` has just filled those slots.
        unsafe { core::slice::from_raw_parts(self.slots.as_ptr().cast(), self.len) }
    }
}

impl<T, const N: usize> DerefMut for StackList<T, N> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: as in `deref`.
        unsafe { core::slice::from_raw_parts_mut(self.slots.as_mut_ptr().cast(), self.len) }
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    const N: usize = 2 * AT_ONCE + 8;

    /// Tries `change` on a list of each length, whose unused slots were never written. `expected`
    /// gets the same items, and says whether the change is to succeed.
    fn assert_like_vec(
        change: impl Fn(&mut StackList<u32, N>) -> Option<()>,
        expected: impl Fn(&mut Vec<u32>) -> Option<()>,
    ) {
        for len in 0..=N as u32 {
            let mut list = StackList::new();
            let mut vec = Vec::from_iter(1..=len);
            for &item in vec.iter() {
                list.push(item).unwrap();
            }
            assert_eq!(change(&mut list), expected(&mut vec), "at length {len}");
            assert_eq!(*list, *vec);
            assert_eq!(list.deref_mut(), vec.as_mut_slice());
        }
    }

    #[test]
    fn push_stops_at_the_last_slot() {
        assert_like_vec(|list| list.push(99), |vec| (vec.len() < N).then(|| vec.push(99)));
    }

    #[test]
    fn push_some_needs_room_for_all_and_counts_no_more_than_it_wrote() {
        let items = [91, 92, 93, 94];
        for count in [0, 1, 2, 3, 4, 5, usize::MAX] {
            assert_like_vec(
                |list| list.push_some(items, count),
                |vec| (vec.len() + 4 <= N).then(|| vec.extend(items.iter().take(count))),
            );
        }
    }

    #[test]
    fn extend_takes_all_or_nothing() {
        for items in (0..=N as u32 + 1).map(|len| Vec::from_iter(100..100 + len)) {
            assert_like_vec(
                |list| list.extend(&items),
                |vec| (vec.len() + items.len() <= N).then(|| vec.extend(&items)),
            );
        }
    }

    #[test]
    fn insert_works_at_every_index_up_to_the_end_and_at_none_beyond() {
        for index in (0..=N + 1).chain([usize::MAX - AT_ONCE, usize::MAX]) {
            assert_like_vec(
                |list| list.insert(index, 99),
                |vec| (index <= vec.len() && vec.len() < N).then(|| vec.insert(index, 99)),
            );
        }
    }

    #[test]
    fn truncate_never_grows_the_list() {
        for len in (0..=N + 1).chain([usize::MAX]) {
            assert_like_vec(
                |list| {
                    list.truncate(len);
                    list.push(99)
                },
                |vec| {
                    vec.truncate(len);
                    (vec.len() < N).then(|| vec.push(99))
                },
            );
        }
    }
}
