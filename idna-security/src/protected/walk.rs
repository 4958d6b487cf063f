//! Following a name's key through the trie, with and without each second reading.

use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::keyed::Keyed;
use super::readings::{self, MOST_SECOND_READINGS};
use super::trie::{Node, Trie};

/// One choice of readings for the key so far, which spells a prefix of some protected key.
#[derive(Clone, Copy)]
struct Branch {
    node: Node,
    /// How far the key is read.
    at: usize,
    second_readings: u8,
    /// Whether this branch took a second reading of ASCII, such as reading `i` as `l`.
    has_ascii_reading: bool,
}

pub(super) struct Walk<'a, 'k, V> {
    trie: &'a Trie<V>,
    keyed: &'k Keyed<'k>,
    /// The branches that have reached the end of the current word.
    branches: Vec<Branch>,
    /// The branches that have yet to be followed to the end of the current word.
    pending: Vec<Branch>,
}

impl<'a, 'k, V> Walk<'a, 'k, V> {
    pub(super) fn new(trie: &'a Trie<V>, keyed: &'k Keyed<'k>) -> Self {
        Self { trie, keyed, branches: Vec::new(), pending: Vec::new() }
    }

    /// Starts a new walk with one word of the key, and returns whether any branch reaches its end.
    pub(super) fn start(&mut self, Range { start, end }: Range<usize>) -> bool {
        let keyed = self.keyed;
        if !self.trie.filter.may_hold(&keyed.key[start..end])
            && !keyed.has_second_reading(start..end)
        {
            return false;
        }
        self.branches.clear();
        self.follow(
            Branch { node: Node::ROOT, at: start, second_readings: 0, has_ascii_reading: false },
            end,
        );
        self.follow_pending(end)
    }

    /// Continues up to `end`, and returns whether any branch reaches it.
    pub(super) fn advance(&mut self, end: usize) -> bool {
        mem::swap(&mut self.branches, &mut self.pending);
        self.follow_pending(end)
    }

    /// The values of the keys that have just been read whole, each with whether it took a second
    /// reading of ASCII.
    pub(super) fn values(&self) -> impl Iterator<Item = (&'a V, bool)> + '_ {
        self.branches
            .iter()
            .filter_map(|branch| Some((self.trie.value(branch.node)?, branch.has_ascii_reading)))
    }

    fn follow_pending(&mut self, end: usize) -> bool {
        while let Some(branch) = self.pending.pop() {
            self.follow(branch, end);
        }
        !self.branches.is_empty()
    }

    /// Follows the key as it is, and adds a pending branch at each second reading.
    #[inline]
    fn follow(&mut self, mut branch: Branch, end: usize) {
        while branch.at < end {
            if let Some(other) = self.branch_of_second_reading(branch, end) {
                self.pending.push(other);
            }
            match self.trie.child(branch.node, self.keyed.key.as_bytes()[branch.at]) {
                Some(node) => branch.node = node,
                None => return,
            }
            branch.at += 1;
        }
        self.branches.push(branch);
    }

    #[inline]
    fn branch_of_second_reading(&self, branch: Branch, end: usize) -> Option<Branch> {
        let of_letter = self.keyed.second_reading(branch.at);
        let of_ascii = || readings::of_ascii(&self.keyed.key.as_bytes()[branch.at..end]);
        let (reading, len) = of_letter.or_else(of_ascii)?;
        if branch.second_readings == MOST_SECOND_READINGS {
            return None;
        }
        let mut node = branch.node;
        for byte in reading.bytes() {
            node = self.trie.child(node, byte)?;
        }
        Some(Branch {
            node,
            at: branch.at + len,
            second_readings: branch.second_readings + 1,
            has_ascii_reading: branch.has_ascii_reading || of_letter.is_none(),
        })
    }
}
