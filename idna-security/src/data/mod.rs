//! Lookups in the generated tables.

/// The leaf for `$c` in the generated module `$table`, whose layout is described in
/// `idna-gen/src/emit/pack/trie.rs`.
///
/// It is a macro because the shifts and lengths must be constants to be fast.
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

#[cfg(test)]
mod listing;
mod properties;
mod script;
mod skeletons;

pub(crate) use properties::{Flags, flags, properties, zero_of};
pub use properties::{augmented_scripts, identifier_types, is_allowed};
pub use script::{Script, ScriptSet};
pub(crate) use skeletons::{Entry, Replacement, base_letter, fold_of, sources_starting_with};

#[cfg(test)]
mod tests {
    use core::mem::size_of_val as size;

    use crate::generated::{properties as p, scripts, skeletons as s};

    #[test]
    fn the_tables_fit_192_kib() {
        let properties = size(&p::TOP) + size(&p::MIDDLE) + size(&p::LEAVES) + size(&p::RECORDS);
        let trie = size(&s::TOP) + size(&s::MIDDLE) + size(&s::LEAVES);
        let texts = s::TEXTS.len()
            + size(&s::STARTS)
            + size(&s::FOLDED)
            + size(&s::FOLDS)
            + size(&s::LETTERS_WITH_BASE)
            + size(&s::BASE_LETTERS)
            + size(&s::SOURCES);
        let all = properties + size(&scripts::SETS) + trie + texts;
        assert!(all <= 192 << 10, "{all}");
    }
}
