//! Names and patterns as strings in any format of serde.

use alloc::string::ToString;
use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};

use crate::{Error, Name, Pattern};

/// Writes the string that the name displays as.
impl Serialize for Name<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_displayed())
    }
}

/// Reads a string in either form, and checks it under [`Profile::HOST`](crate::Profile::HOST). So a
/// name that only another profile allows, such as `*.example`, can be written but not read back.
impl<'de> Deserialize<'de> for Name<'_> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Parser { what: "host name", output: PhantomData })
    }
}

/// Writes the string that the pattern displays as.
impl Serialize for Pattern {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_string())
    }
}

/// Reads a string in either form, and checks it under [`Profile::HOST`](crate::Profile::HOST).
impl<'de> Deserialize<'de> for Pattern {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Parser { what: "host pattern", output: PhantomData })
    }
}

struct Parser<T> {
    what: &'static str,
    output: PhantomData<T>,
}

impl<T: FromStr<Err = Error>> Visitor<'_> for Parser<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a {}", self.what)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(|error| E::custom(format_args!("invalid {}: {error}", self.what)))
    }
}
