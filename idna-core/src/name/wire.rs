//! The wire form of RFC 1035, 3.1: each label after a byte with its length, and then a zero.

use alloc::string::String;
use alloc::vec::Vec;

use super::Name;
use crate::limits::{DNS_LABEL_BYTES, DNS_NAME_BYTES};
use crate::{Error, Profile, Rule};

/// A length with both of these bits starts a pointer (4.1.4).
const POINTER: u8 = 0xC0;

impl Profile {
    /// Reads the name in wire form that starts `bytes`, and returns it with the bytes after it.
    ///
    /// The labels are put in lower case and checked, and nothing else is mapped. The name has a root
    /// dot, even if the profile allows none in text.
    ///
    /// # Errors
    ///
    /// | Rule | Cause |
    /// | --- | --- |
    /// | [`Rule::WireMalformed`] | The bytes end too soon, or a length is of a reserved kind. |
    /// | [`Rule::WireCompressed`] | The name has a pointer to another part of its message. |
    /// | [`Rule::FullStop`], [`Rule::WireNotAscii`] | A label has a byte that would mean something else in text. |
    /// | [`Rule::EmptyName`] | The name is the root alone. |
    /// | Any other | The name breaks that rule of the profile, or of DNS lengths. |
    ///
    /// # Examples
    ///
    /// ```
    /// let (name, rest) = idna_core::Profile::DNS.name_from_wire(b"\x01*\x02DE\0\0\x01")?;
    /// assert_eq!((name.as_str(), rest), ("*.de", &b"\0\x01"[..]));
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn name_from_wire<'a>(&self, bytes: &'a [u8]) -> Result<(Name<'static>, &'a [u8]), Error> {
        let (text, rest) = read_labels(bytes)?;
        let name = Name { text: text.into() };
        self.with_dns_lengths().validate(name.as_str())?;
        Ok((name, rest))
    }
}

impl Name<'_> {
    /// Reads all of `bytes` as a name in wire form, and checks it under [`Profile::HOST`].
    ///
    /// # Errors
    ///
    /// It fails as [`Profile::name_from_wire`] does, and with [`Rule::WireMalformed`] if bytes are left.
    ///
    /// # Examples
    ///
    /// ```
    /// use idna_core::Name;
    ///
    /// assert_eq!(Name::from_wire(b"\x01a\x01b\0")?.as_str(), "a.b");
    /// assert!(Name::from_wire(b"\x03a.b\0").is_err()); // One label that contains a dot.
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn from_wire(bytes: &[u8]) -> Result<Name<'static>, Error> {
        match Profile::HOST.name_from_wire(bytes)? {
            (name, []) => Ok(name),
            _ => Err(Error::new(Rule::WireMalformed)),
        }
    }

    /// The wire form of RFC 1035, 3.1, without compression. It always ends with the root.
    ///
    /// ```
    /// let name: idna_core::Name = "Bücher.de".parse()?;
    /// assert_eq!(name.to_wire(), b"\x0Dxn--bcher-kva\x02de\0");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn to_wire(&self) -> Vec<u8> {
        let mut wire = Vec::with_capacity(self.wire_len());
        wire.extend(self.wire_bytes());
        wire
    }

    /// [`Self::to_wire`] into the start of `buffer`, without allocation. Any name fits 255 bytes.
    ///
    /// # Errors
    ///
    /// It fails with [`Rule::BufferTooSmall`], and then leaves the buffer unchanged.
    pub fn to_wire_in<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], Error> {
        let wire = buffer.get_mut(..self.wire_len()).ok_or(Error::new(Rule::BufferTooSmall))?;
        for (slot, byte) in wire.iter_mut().zip(self.wire_bytes()) {
            *slot = byte;
        }
        Ok(wire)
    }

    /// Each dot becomes a length byte. Two more are needed, for the first label and for the root.
    fn wire_len(&self) -> usize {
        self.as_str().len() + 2
    }

    fn wire_bytes(&self) -> impl Iterator<Item = u8> + '_ {
        let labels = self.labels().chain([""]);
        labels.flat_map(|label| [label.len() as u8].into_iter().chain(label.bytes()))
    }
}

/// Returns the labels in lower case, each with a dot after it, and the bytes after the root.
fn read_labels(mut bytes: &[u8]) -> Result<(String, &[u8]), Error> {
    let mut text = String::new();
    let mut index = 0;
    loop {
        let (label, rest) = split_label(bytes)?;
        if label.is_empty() {
            return Ok((text, rest));
        } else if text.len() + label.len() > DNS_NAME_BYTES {
            return Err(Error::new(Rule::NameTooLong));
        }
        check_is_text(label).map_err(|error| error.in_label(index))?;
        text.extend(label.iter().map(|byte| char::from(byte.to_ascii_lowercase())));
        text.push('.');
        bytes = rest;
        index += 1;
    }
}

fn split_label(bytes: &[u8]) -> Result<(&[u8], &[u8]), Error> {
    match bytes {
        [POINTER..=u8::MAX, ..] => Err(Error::new(Rule::WireCompressed)),
        [len, rest @ ..] if usize::from(*len) <= rest.len().min(DNS_LABEL_BYTES) => {
            Ok(rest.split_at(usize::from(*len)))
        }
        _ => Err(Error::new(Rule::WireMalformed)),
    }
}

/// As text, a dot would split the label, and UTF-8 would be mapped or encoded to some other label.
fn check_is_text(label: &[u8]) -> Result<(), Error> {
    if !label.is_ascii() {
        return Err(Error::new(Rule::WireNotAscii));
    }
    match label.iter().position(|&byte| byte == b'.') {
        Some(position) => Err(Error::new(Rule::FullStop).at(position, '.')),
        None => Ok(()),
    }
}
