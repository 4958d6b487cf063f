//! Following a name's key through the trie, under all its readings at once.

use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::keyed::Keyed;
use super::readings::{self, MOST_SECOND_READINGS};
use super::trie::{Node, Trie};

/// One way to read the key so far, with which some protected key starts.
#[derive(Clone, Copy)]
struct Way {
    node: Node,
    /// How far the key is read.
    at: usize,
    second_readings: u8,
    rereads_ascii: bool,
}

pub(super) struct Walk<'a, 'k, V> {
    trie: &'a Trie<V>,
    keyed: &'k Keyed<'k>,
    ways: Vec<Way>,
    /// The ways that have not been followed to the end of the current word.
    behind: Vec<Way>,
}

impl<'a, 'k, V> Walk<'a, 'k, V> {
    pub(super) fn new(trie: &'a Trie<V>, keyed: &'k Keyed<'k>) -> Self {
        Self { trie, keyed, ways: Vec::new(), behind: Vec::new() }
    }

    /// Starts afresh on a word of the key, and says whether any protected key starts like it.
    pub(super) fn start(&mut self, Range { start, end }: Range<usize>) -> bool {
        let keyed = self.keyed;
        if !self.trie.filter.may_hold(&keyed.key[start..end])
            && !keyed.has_second_reading(start..end)
        {
            return false;
        }
        self.ways.clear();
        self.follow(
            Way { node: Node::ROOT, at: start, second_readings: 0, rereads_ascii: false },
            end,
        );
        self.catch_up(end)
    }

    /// Reads on up to `end`, and says whether any way is left.
    pub(super) fn advance(&mut self, end: usize) -> bool {
        mem::swap(&mut self.ways, &mut self.behind);
        self.catch_up(end)
    }

    /// The values of the keys that have just been read whole, each with whether it took a second
    /// reading of ASCII.
    pub(super) fn values(&self) -> impl Iterator<Item = (&'a V, bool)> + '_ {
        self.ways.iter().filter_map(|way| Some((self.trie.value(way.node)?, way.rereads_ascii)))
    }

    fn catch_up(&mut self, end: usize) -> bool {
        while let Some(way) = self.behind.pop() {
            self.follow(way, end);
        }
        !self.ways.is_empty()
    }

    /// Takes the first readings, and leaves a way behind for each second one.
    #[inline]
    fn follow(&mut self, mut way: Way, end: usize) {
        while way.at < end {
            if let Some(other) = self.second_way(way, end) {
                self.behind.push(other);
            }
            match self.trie.child(way.node, self.keyed.key.as_bytes()[way.at]) {
                Some(node) => way.node = node,
                None => return,
            }
            way.at += 1;
        }
        self.ways.push(way);
    }

    #[inline]
    fn second_way(&self, way: Way, end: usize) -> Option<Way> {
        let of_letter = self.keyed.second_reading(way.at);
        let of_ascii = || readings::of_ascii(&self.keyed.key.as_bytes()[way.at..end]);
        let second = of_letter.or_else(of_ascii);
        let (reading, len) = second.filter(|_| way.second_readings < MOST_SECOND_READINGS)?;
        Some(Way {
            node: reading.bytes().try_fold(way.node, |node, byte| self.trie.child(node, byte))?,
            at: way.at + len,
            second_readings: way.second_readings + 1,
            rereads_ascii: way.rereads_ascii || of_letter.is_none(),
        })
    }
}
