//! Punycode (RFC 3492) alone: no `xn--` prefix, no mapping, no validation.
//!
//! ```
//! use idna_core::punycode;
//!
//! assert_eq!(punycode::encode("bücher")?, "bcher-kva");
//! assert_eq!(punycode::decode("bcher-kva")?, "bücher");
//! # Ok::<(), idna_core::Error>(())
//! ```

use alloc::string::String;

use crate::Error;
use crate::buffers::{Chars, Text};
use crate::error::guard;
use crate::fast::punycode::Quick;
pub use crate::fast::punycode::in_buffer::{Failure, decode_in, encode_in};
use crate::standards::punycode::Punycode;

/// Encodes `text`.
///
/// # Errors
///
/// Only the library's [limits](crate#limits) make it fail.
pub fn encode(text: &str) -> Result<String, Error> {
    let chars = Chars::of(text)?;
    let mut out = Text::new();
    guard::check_label(chars.len())?;
    Quick::encode(&chars, &mut out);
    Ok(out.as_str().into())
}

/// Decodes `punycode`, whose digits may be in either case.
///
/// # Errors
///
/// It fails with [`Rule::InvalidPunycode`](crate::Rule::InvalidPunycode), or past the
/// [limits](crate#limits).
pub fn decode(punycode: &str) -> Result<String, Error> {
    let mut decoded = Chars::new();
    Quick::decode(&Chars::of(punycode)?, &mut decoded)?;
    Ok(decoded.iter().collect())
}
