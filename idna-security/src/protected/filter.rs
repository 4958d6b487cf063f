//! A Bloom filter that lets most searches skip the trie, which does not fit the processor's cache.

use alloc::vec;
use alloc::vec::Vec;

/// With this many bits for each key, about one miss in 16 goes on to the trie.
const BITS_PER_KEY: usize = 16;

/// The first words of some keys, as a bit for the hash of each.
#[derive(Clone, Debug, Default)]
pub(super) struct Filter {
    hashes: Vec<u32>,
    /// Its length is zero or a power of two.
    bits: Vec<u8>,
}

impl Filter {
    pub(super) fn insert(&mut self, key: &str) {
        self.hashes.push(hash_of_first_word(key));
        let wanted = (self.hashes.len() * BITS_PER_KEY / 8).next_power_of_two();
        let mut unset = self.hashes.len() - 1;
        if wanted != self.bits.len() {
            self.bits = vec![0; wanted];
            unset = 0;
        }
        for &hash in &self.hashes[unset..] {
            let (at, bit) = place(wanted, hash);
            self.bits[at] |= bit;
        }
    }

    /// Whether a key may start with the same word as `key`, under any reading of its ASCII.
    #[inline]
    pub(super) fn may_hold(&self, key: &str) -> bool {
        let (at, bit) = place(self.bits.len(), hash_of_first_word(key));
        self.bits.get(at).map_or(false, |byte| byte & bit != 0)
    }
}

/// FNV-1a, which here gives one hash to both sides of each pair of `readings::of_ascii`.
#[inline]
fn hash_of_first_word(key: &str) -> u32 {
    let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x100_0193);
    let word = key.bytes().take_while(|byte| !matches!(byte, b'.' | b'-' | b'_'));
    word.fold(0x811C_9DC5, |hash, byte| match byte {
        b'w' => step(step(hash, b'v'), b'v'),
        _ => step(hash, if byte == b'i' { b'l' } else { byte }),
    })
}

/// The index of one of `bytes` bytes, and a bit of that byte.
#[inline]
fn place(bytes: usize, hash: u32) -> (usize, u8) {
    let mixed = (hash ^ hash >> 16) as usize;
    (mixed >> 3 & bytes.wrapping_sub(1), 1 << (mixed & 7))
}
