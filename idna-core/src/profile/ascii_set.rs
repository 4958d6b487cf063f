//! Sets of allowed ASCII.

use core::fmt;

/// The ASCII characters that a label may contain after mapping.
///
/// Letters, digits and the hyphen are always in the set (UTS #46, 4.1.1), and the dot always
/// separates labels.
///
/// ```
/// use idna_core::{AsciiSet, Profile};
///
/// const SERVICES: Profile = Profile::STRICT.allowed_ascii(AsciiSet::LDH.with("_"));
/// assert!(SERVICES.to_ascii("_sip._tcp.example").is_ok());
/// assert!(SERVICES.to_ascii("*.example").is_err());
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AsciiSet(u128);

impl AsciiSet {
    /// All of ASCII, control characters too.
    pub const ALL: Self = Self(u128::MAX);

    /// Letters, digits and the hyphen.
    pub const LDH: Self =
        Self(range(b'a', b'z') | range(b'A', b'Z') | range(b'0', b'9') | bits("-"));

    /// All but the URL Standard's forbidden domain code points: U+0000 to U+0020, U+007F and
    /// `#%/:<>?@[\]^|`.
    pub const URL: Self = Self::GRAPHIC.without("#%/:<>?@[\\]^|");

    /// All but the controls and the space.
    pub(crate) const GRAPHIC: Self = Self(range(b'!', b'~'));

    /// Adds the ASCII characters of `characters`.
    #[must_use]
    pub const fn with(self, characters: &str) -> Self {
        Self(self.0 | bits(characters))
    }

    /// Removes the ASCII characters of `characters`, other than letters, digits and the hyphen.
    #[must_use]
    pub const fn without(self, characters: &str) -> Self {
        Self(self.0 & !bits(characters) | Self::LDH.0)
    }

    /// Whether `c` is in the set.
    #[inline]
    pub const fn contains(self, c: char) -> bool {
        c.is_ascii() && self.0 >> c as u32 & 1 == 1
    }
}

/// Writes the set as a constant, or as a call of `LDH.with` or `ALL.without`, whichever lists less.
///
/// ```
/// use idna_core::AsciiSet;
///
/// assert_eq!(format!("{:?}", AsciiSet::LDH.with("_*")), r#"AsciiSet::LDH.with("*_")"#);
/// assert_eq!(format!("{:?}", AsciiSet::ALL.without("\0/")), r#"AsciiSet::ALL.without("\0/")"#);
/// assert_eq!(format!("{:?}", AsciiSet::URL), "AsciiSet::URL");
/// ```
impl fmt::Debug for AsciiSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let added = self.0 & !Self::LDH.0;
        let removed = !self.0;
        let (call, listed) = match *self {
            Self::ALL => return f.write_str("AsciiSet::ALL"),
            Self::LDH => return f.write_str("AsciiSet::LDH"),
            Self::URL => return f.write_str("AsciiSet::URL"),
            _ if added.count_ones() <= removed.count_ones() => ("LDH.with", Self(added)),
            _ => ("ALL.without", Self(removed)),
        };
        write!(f, "AsciiSet::{call}(\"")?;
        for c in ('\0'..='\x7F').filter(|&c| listed.contains(c)) {
            match c {
                '\0' => f.write_str("\\0")?,
                _ => write!(f, "{}", c.escape_default())?,
            }
        }
        f.write_str("\")")
    }
}

const fn range(first: u8, last: u8) -> u128 {
    (2 << last) - (1 << first)
}

const fn bits(characters: &str) -> u128 {
    let mut rest = characters.as_bytes();
    let mut bits = 0;
    while let [byte, tail @ ..] = rest {
        if byte.is_ascii() {
            bits |= 1 << *byte;
        }
        rest = tail;
    }
    bits
}
