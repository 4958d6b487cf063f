//! The rules of other standards that a profile adds to UTS #46.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::mem::discriminant;

use crate::error::Findings;

/// A check is held as a pointer, so that only a program that names the profile links its code and
/// tables. Each variant always holds the same function.
#[derive(Clone, Copy)]
pub(crate) enum Standard {
    Uts46,
    Url,
    /// [`Self::Url`] on an ASCII name, whose `xn--` labels are accepted without being decoded.
    UrlOfAscii,
    /// Holds the checks of a label that IDNA2008 adds.
    Idna2008(fn(&[char], &mut Findings)),
    /// Holds the test of whether the last label of a converted name is refused.
    Host(fn(&str) -> bool),
}

/// By hand, because Rust 1.63 cannot derive it for these function pointers.
impl fmt::Debug for Standard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Uts46 => "Uts46",
            Self::Url | Self::UrlOfAscii => "Url",
            Self::Idna2008(_) => "Idna2008",
            Self::Host(_) => "Host",
        })
    }
}

/// The pointers are not compared, since one function can have several addresses.
impl PartialEq for Standard {
    fn eq(&self, other: &Self) -> bool {
        discriminant(self) == discriminant(other)
    }
}

impl Eq for Standard {}

impl Hash for Standard {
    fn hash<H: Hasher>(&self, state: &mut H) {
        discriminant(self).hash(state);
    }
}
