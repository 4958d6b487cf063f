//! CIDNUC (draft-hoffman-idn-cidnuc-03), a proposal of 2000 that Punycode replaced.
//!
//! It is here for reading old data. Its labels start with `aq8`, and nothing else in the library
//! applies it. It does not fold case, and it normalizes and forbids characters by the library's
//! version of Unicode.
//!
//! ```
//! use idna_core::cidnuc;
//!
//! assert_eq!(cidnuc::encode_name("www.bücher.de")?, "www.aq8abrpyy3imvza.de");
//! assert_eq!(cidnuc::decode_label("AQ8ABRPYY3IMVZA")?, "bücher");
//! # Ok::<(), idna_core::Error>(())
//! ```
//!
//! The draft is unclear in six places.
//!
//! | The draft | This library |
//! | --- | --- |
//! | Section 2.4 says that two-octet mode holds 17 characters, but 2.2.5 allows 37 octets. | It allows 37 octets, which hold 18 characters. |
//! | Section 2.2.1 looks for a plain label before normalizing, but 2.3.4 refuses to decode one that is plain afterwards. The Kelvin sign, which becomes `K`, is an example. | It does not encode such a label. |
//! | Section 2.3 decodes needless two-octet mode, text that is not normalized and spare bits, but section 4 allows only one encoding. | It decodes only the canonical encoding, in upper or lower case. |
//! | Section 2.5.1 does not say what pads the last five bits. | It pads with zeros, as the draft's example does. |
//! | Section 2.1 tags labels with international characters, but 2.2.1 encodes any that is not plain. | It follows 2.2.1, so `_dmarc` is encoded. |
//! | Section 2.3.4 calls the decoded text "post-converted", which elsewhere means encoded. | It returns the decoded text. |

mod base32;
mod compression;

use alloc::string::String;

use crate::error::guard;
use crate::{AsciiSet, Error, Rule, to_nfc};

/// Section 2.1.
const TAG: &str = "aq8";

/// Section 2.2.5.
const MAX_OCTETS: usize = 37;

/// Encodes one label (section 2.2).
///
/// # Errors
///
/// It fails if the label is plain (only ASCII letters, digits and hyphens), is too long, or has a
/// character that the draft forbids.
///
/// # Examples
///
/// ```
/// assert_eq!(idna_core::cidnuc::encode_label("bücher")?, "aq8abrpyy3imvza");
/// # Ok::<(), idna_core::Error>(())
/// ```
pub fn encode_label(label: &str) -> Result<String, Error> {
    guard::check_input(label.as_bytes())?;
    can_be_transformed(label)?; // 2.2.1
    no_illegal_characters(label)?; // 2.2.2
    let normalized = to_nfc(label)?; // 2.2.3
    // NFC turns the Kelvin sign into `K`, and 2.3.4 would refuse to decode that.
    can_be_transformed(&normalized)?;
    let compressed = compression::compress(&normalized); // 2.2.4
    if compressed.len() > MAX_OCTETS {
        return Err(Error::new(Rule::CidnucTooLong)); // 2.2.5
    }
    Ok(TAG.chars().chain(base32::encode(&compressed)).collect()) // 2.2.6, 2.2.7
}

/// Decodes one label (section 2.3), in either case. Only the canonical encoding is accepted.
///
/// # Errors
///
/// It fails if the label has no tag, or is not the encoding of any label.
///
/// # Examples
///
/// ```
/// use idna_core::{Rule, cidnuc};
///
/// assert_eq!(cidnuc::decode_label("aq8abrpyy3imvza")?, "bücher");
/// assert_eq!(cidnuc::decode_label("aq8abrpyy3imvzb").unwrap_err().rule(), Rule::CidnucNotCanonical);
/// # Ok::<(), idna_core::Error>(())
/// ```
pub fn decode_label(label: &str) -> Result<String, Error> {
    guard::check_input(label.as_bytes())?;
    let stripped = strip_tag(label).ok_or(Error::new(Rule::CidnucNoTag))?; // 2.3.1
    let decoded = base32::decode(stripped); // 2.3.2
    let text = decoded.and_then(|octets| compression::decompress(&octets)); // 2.3.3
    let text = text.ok_or(Error::new(Rule::CidnucMalformed))?;
    // Encoding makes the checks of 2.3.4, and section 4 allows a text only one encoding.
    match encode_label(&text).map_err(|error| (error.rule(), error)) {
        Ok(canonical) if canonical.eq_ignore_ascii_case(label) => Ok(text),
        Ok(_) | Err((Rule::CidnucPlainLabel, _)) => Err(Error::new(Rule::CidnucNotCanonical)),
        Err((Rule::InputLimit, _)) => Err(Error::new(Rule::CidnucTooLong)),
        Err((_, error)) => Err(error),
    }
}

/// Encodes each label of `name` that has more than letters, digits and hyphens.
///
/// # Errors
///
/// It returns the first error of [`encode_label`].
///
/// # Examples
///
/// ```
/// assert_eq!(idna_core::cidnuc::encode_name("bücher.de")?, "aq8abrpyy3imvza.de");
/// # Ok::<(), idna_core::Error>(())
/// ```
pub fn encode_name(name: &str) -> Result<String, Error> {
    let (name, result) = convert_labels(name, |label| !is_plain(label), encode_label);
    result.map(|()| name)
}

/// Decodes each label of `name` that has the tag. One that fails stays as it is, as section 2.3
/// asks, and the first such error comes with the name.
///
/// ```
/// let (name, result) = idna_core::cidnuc::decode_name("aq8abrpyy3imvza.aq81.de");
/// assert_eq!(name, "bücher.aq81.de");
/// assert_eq!(result.unwrap_err().label(), Some(1));
/// ```
pub fn decode_name(name: &str) -> (String, Result<(), Error>) {
    convert_labels(name, |label| strip_tag(label).is_some(), decode_label)
}

fn convert_labels(
    name: &str,
    applies: fn(&str) -> bool,
    convert: fn(&str) -> Result<String, Error>,
) -> (String, Result<(), Error>) {
    if let Err(limit) = guard::check_input(name.as_bytes()) {
        return (name.into(), Err(limit));
    }
    let mut out = String::new();
    let mut result = Ok(());
    for (index, label) in name.split('.').enumerate() {
        if index > 0 {
            out.push('.');
        }
        if !applies(label) {
            out.push_str(label);
            continue;
        }
        match convert(label) {
            Ok(converted) => out.push_str(&converted),
            Err(error) => {
                out.push_str(label);
                if result.is_ok() {
                    result = Err(error.in_label(index));
                }
            }
        }
    }
    (out, result)
}

fn is_plain(label: &str) -> bool {
    label.chars().all(|c| AsciiSet::LDH.contains(c))
}

fn can_be_transformed(label: &str) -> Result<(), Error> {
    if is_plain(label) { Err(Error::new(Rule::CidnucPlainLabel)) } else { Ok(()) }
}

/// A `str` cannot hold the malformed surrogates that this step also refuses.
fn no_illegal_characters(label: &str) -> Result<(), Error> {
    let illegal = label.chars().enumerate().find(|&(_, c)| idna_tables::is_illegal_in_cidnuc(c));
    match illegal {
        Some((position, c)) => Err(Error::new(Rule::CidnucIllegalCharacter).at(position, c)),
        None => Ok(()),
    }
}

fn strip_tag(label: &str) -> Option<&str> {
    label.get(..TAG.len()).filter(|tag| tag.eq_ignore_ascii_case(TAG)).map(|_| &label[TAG.len()..])
}
