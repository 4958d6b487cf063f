//! The characters that separate labels.

/// The full stop, and the three characters that are mapped to it (UTS #46, 2.3).
///
/// ```
/// use idna_core::LABEL_SEPARATORS;
///
/// assert!("例え。jp".split(LABEL_SEPARATORS).eq(["例え", "jp"]));
/// ```
pub const LABEL_SEPARATORS: [char; 4] = ['.', '\u{3002}', '\u{FF0E}', '\u{FF61}'];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn they_are_the_characters_whose_mapping_has_a_full_stop() {
        for c in '\0'..=char::MAX {
            let mapping = idna_tables::mapping(c).unwrap_or(idna_tables::Mapping::Char(c));
            assert_eq!(mapping.chars().any(|to| to == '.'), LABEL_SEPARATORS.contains(&c), "{c:?}");
        }
    }
}
