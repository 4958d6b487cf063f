//! The values of Identifier_Status and Identifier_Type (UTS #39, section 3.1).

use std::fmt;
use std::str::FromStr;

use strum::IntoEnumIterator;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
pub(crate) enum IdentifierStatus {
    Allowed,
    Restricted,
}

/// The values of table 1, in its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter)]
pub(crate) enum IdentifierType {
    #[strum(to_string = "Not_Character")]
    NotCharacter,
    Deprecated,
    #[strum(to_string = "Default_Ignorable")]
    DefaultIgnorable,
    #[strum(to_string = "Not_NFKC")]
    NotNfkc,
    #[strum(to_string = "Not_XID")]
    NotXid,
    Exclusion,
    Obsolete,
    Technical,
    #[strum(to_string = "Uncommon_Use")]
    UncommonUse,
    #[strum(to_string = "Limited_Use")]
    LimitedUse,
    Inclusion,
    Recommended,
}

/// The types of one code point, which has at least one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct IdentifierTypes(u16);

impl IdentifierTypes {
    pub(crate) fn contains(self, wanted: IdentifierType) -> bool {
        self.0 >> wanted as u16 & 1 == 1
    }

    pub(crate) fn is_only(self, wanted: IdentifierType) -> bool {
        self.0 == 1 << wanted as u16
    }

    /// The first member, if it is one of the five types that can be derived from the UCD.
    pub(crate) fn first_of_the_ucd(self) -> Option<IdentifierType> {
        self.iter().next().filter(|&first| first as u16 <= IdentifierType::NotXid as u16)
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = IdentifierType> {
        IdentifierType::iter().filter(move |&member| self.contains(member))
    }
}

impl FromStr for IdentifierTypes {
    type Err = strum::ParseError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let mut bits = 0;
        for name in text.split_whitespace() {
            bits |= 1 << name.parse::<IdentifierType>()? as u16;
        }
        if bits == 0 {
            return Err(strum::ParseError::VariantNotFound);
        }
        Ok(Self(bits))
    }
}

impl fmt::Display for IdentifierTypes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.iter().map(|member| member.to_string()).collect::<Vec<_>>().join(" "))
    }
}
