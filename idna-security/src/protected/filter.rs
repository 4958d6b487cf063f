//! A Bloom filter that lets most searches skip the trie, which does not fit the processor's cache.

use alloc::vec;
use alloc::vec::Vec;

/// With this many bits for each key, about one in 16 of the absent words gets past the filter.
const BITS_PER_KEY: usize = 16;

/// Has one bit set for the hash of the first word of each key.
#[derive(Clone, Debug, Default)]
pub(super) struct Filter {
    /// These are kept to set the bits again when the filter grows.
    hashes: Vec<u32>,
    /// Its length is zero or a power of two.
    bits: Vec<u8>,
}

impl Filter {
    pub(super) fn insert(&mut self, key: &str) {
        self.hashes.push(hash_of_first_word(key));
        let length = (self.hashes.len() * BITS_PER_KEY / 8).next_power_of_two();
        let mut first_to_set = self.hashes.len() - 1;
        if length != self.bits.len() {
            self.bits = vec![0; length];
            first_to_set = 0;
        }
        for &hash in &self.hashes[first_to_set..] {
            let (at, bit) = place(length, hash);
            self.bits[at] |= bit;
        }
    }

    /// Whether the filter may hold a key with the same first word as `key`. A key is the skeleton
    /// under which a name is indexed, and its first word ends at a dot, hyphen or underscore. Words
    /// that differ only by swapping `i` and `l`, or `w` and `vv`, count as the same.
    #[inline]
    pub(super) fn may_hold(&self, key: &str) -> bool {
        let (at, bit) = place(self.bits.len(), hash_of_first_word(key));
        self.bits.get(at).map_or(false, |byte| byte & bit != 0)
    }
}

/// FNV-1a. It hashes `w` as `vv` and `i` as `l`, so that `readings::of_ascii` cannot change the
/// hash.
#[inline]
fn hash_of_first_word(key: &str) -> u32 {
    let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x100_0193);
    let mut hash = 0x811C_9DC5;
    for byte in key.bytes() {
        hash = match byte {
            b'.' | b'-' | b'_' => break,
            b'w' => step(step(hash, b'v'), b'v'),
            b'i' => step(hash, b'l'),
            _ => step(hash, byte),
        };
    }
    hash
}

/// Where `hash` belongs in a filter of `bytes` bytes: the index of a byte, and a mask of one bit.
#[inline]
fn place(bytes: usize, hash: u32) -> (usize, u8) {
    let mixed = (hash ^ hash >> 16) as usize;
    (mixed >> 3 & bytes.wrapping_sub(1), 1 << (mixed & 7))
}
