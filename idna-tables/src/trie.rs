//! Lookups in the three-level tables, whose layout is described in
//! `idna-gen/src/emit/pack/trie.rs`.
//!
//! These are macros because Rust 1.63 cannot put a reference to a static in a constant, and the
//! shifts and lengths must be constants to be fast.

/// The leaf for `$c` in the generated module `$table`.
macro_rules! leaf {
    ($table:ident, $c:expr) => {{
        use crate::generated::$table::{DIRECT, LEAF_BITS, LEAVES, MIDDLE, MIDDLE_BITS, TOP};
        let block = $c as usize >> LEAF_BITS;
        let offset = match block.checked_sub(DIRECT as usize >> LEAF_BITS) {
            None => MIDDLE[block],
            Some(n) => MIDDLE[usize::from(TOP[n >> MIDDLE_BITS]) + n % (1 << MIDDLE_BITS)],
        };
        LEAVES[usize::from(offset) + $c as usize % (1 << LEAF_BITS)]
    }};
}

/// The value for `$c`, in a table whose leaves are indexes into its `VALUES`.
macro_rules! value {
    ($table:ident, $c:expr) => {
        crate::generated::$table::VALUES[usize::from(leaf!($table, $c))]
    };
}
