//! How values appear in JSON: spelled as in the text output.

use serde::{Serialize, Serializer};

use crate::code_point::CodePoint;
use crate::derive::{Rules, Step};
use crate::idna2008::Category;
use crate::table::{Idna2008Status, Status};
use crate::{Error, Result, Version};

macro_rules! serialize_as_text {
    ($($name:ty),*) => {$(
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }
    )*};
}

serialize_as_text!(Category, CodePoint, Idna2008Status, Rules, Status, Step, Version);

pub(crate) fn to_json(value: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string_pretty(value).map_err(Error::other)? + "\n")
}
