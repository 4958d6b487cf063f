//! A name as a string in any format of serde.

use core::fmt;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};

use super::Name;

/// Writes the string that the name displays as.
impl Serialize for Name<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.text)
    }
}

/// Reads a string in either form, and checks it under [`Profile::HOST`](crate::Profile::HOST). So a
/// name that only another profile allows, such as `*.example`, can be written but not read back.
impl<'de> Deserialize<'de> for Name<'_> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(HostName)
    }
}

struct HostName;

impl Visitor<'_> for HostName {
    type Value = Name<'static>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a host name")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        text.parse().map_err(|error| E::custom(format_args!("invalid host name: {error}")))
    }
}
