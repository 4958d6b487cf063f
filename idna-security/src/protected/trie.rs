//! A trie of keys, which a search can follow along several readings at once.

use alloc::vec;
use alloc::vec::Vec;
use core::num::NonZeroU32;

use super::filter::Filter;

/// The index of a node, which stands for a prefix of some key.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node(usize);

/// An index plus one, so that `None` takes no more room.
type Link = Option<NonZeroU32>;

/// The children of a node form a binary tree, which branches on one bit of their byte at each
/// level. So a step takes at most nine comparisons, in whatever order the keys came.
#[derive(Clone, Debug, Default)]
struct Links {
    byte: u8,
    child: Link,
    siblings: [Link; 2],
    value: Link,
}

#[derive(Clone, Debug)]
pub(super) struct Trie<V> {
    nodes: Vec<Links>,
    values: Vec<V>,
    pub(super) filter: Filter,
}

impl Node {
    pub(super) const ROOT: Self = Self(0);
}

impl<V> Default for Trie<V> {
    fn default() -> Self {
        Self { nodes: vec![Links::default()], values: Vec::new(), filter: Filter::default() }
    }
}

impl<V> Trie<V> {
    /// The value of `key`. A new key gets the default value.
    pub(super) fn entry(&mut self, key: &str) -> &mut V
    where
        V: Default,
    {
        let mut node = Node::ROOT;
        for byte in key.bytes() {
            node = self.add_child(node, byte);
        }
        if let Some(value) = self.nodes[node.0].value {
            return &mut self.values[index(value)];
        }
        self.filter.insert(key);
        let value = push(&mut self.values, V::default());
        self.nodes[node.0].value = Some(value);
        &mut self.values[index(value)]
    }

    #[inline]
    pub(super) fn child(&self, Node(parent): Node, byte: u8) -> Option<Node> {
        let mut at = index(self.nodes[parent].child?);
        let mut bits = byte;
        while self.nodes[at].byte != byte {
            at = index(self.nodes[at].siblings[usize::from(bits & 1)]?);
            bits >>= 1;
        }
        Some(Node(at))
    }

    #[inline]
    pub(super) fn value(&self, Node(node): Node) -> Option<&V> {
        self.nodes[node].value.map(|value| &self.values[index(value)])
    }

    fn add_child(&mut self, parent: Node, byte: u8) -> Node {
        if let Some(child) = self.child(parent, byte) {
            return child;
        }
        let new = push(&mut self.nodes, Links { byte, ..Links::default() });
        *self.free_link(parent, byte) = Some(new);
        Node(index(new))
    }

    /// The link at which the search for a missing child ends.
    fn free_link(&mut self, Node(parent): Node, mut bits: u8) -> &mut Link {
        let mut at = match self.nodes[parent].child {
            Some(first) => index(first),
            None => return &mut self.nodes[parent].child,
        };
        while let Some(next) = self.nodes[at].siblings[usize::from(bits & 1)] {
            at = index(next);
            bits >>= 1;
        }
        &mut self.nodes[at].siblings[usize::from(bits & 1)]
    }
}

fn push<T>(items: &mut Vec<T>, item: T) -> NonZeroU32 {
    items.push(item);
    let link = u32::try_from(items.len()).ok().and_then(NonZeroU32::new);
    link.expect("the keys of a protected set fit in 4 GiB")
}

#[inline]
fn index(link: NonZeroU32) -> usize {
    link.get() as usize - 1
}
