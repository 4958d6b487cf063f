//! Reading a ruleset from a file in any of the formats that registries publish.

mod actions;
mod attribute;
mod classes;
mod data;
mod document;
mod encoding;
mod fault;
mod meta;
mod pattern;
mod reader;
mod rules;
mod tag;
mod text;
mod xml;

use crate::{Error, Ruleset};
use fault::Fault;
use reader::Loaded;

impl Ruleset {
    /// Reads a registry's table in any of the [formats](crate#formats), which it tells from the
    /// content. The encoding may be UTF-8 or UTF-16.
    ///
    /// XML is read as by [`from_xml`](Self::from_xml). In a text table, a row that cannot be read
    /// is an error. Rules that a text table states in its comments are not applied.
    ///
    /// ```
    /// use idna_lgr::{Disposition, Format, Ruleset};
    ///
    /// let ruleset = Ruleset::from_bytes("U+0073\nU+00DF|U+0073-U+0073  # sharp s\n")?;
    /// assert_eq!(ruleset.metadata().format, Format::Rfc4290);
    /// assert_eq!(ruleset.variant_of("ß", "ss").unwrap().disposition, Disposition::Blocked);
    /// # Ok::<(), idna_lgr::Error>(())
    /// ```
    pub fn from_bytes(bytes: impl AsRef<[u8]>) -> Result<Self, Error> {
        read(bytes.as_ref(), text::read)
    }

    /// Reads the XML of RFC 7940, in UTF-8 or UTF-16. Nothing outside `xml` is ever read.
    ///
    /// It fails if the XML is malformed, has a DOCTYPE, breaks a rule of the RFC, names a property
    /// that is not supported, or is past one of the [limits](crate#limits). A few breaches of the
    /// RFC have a clear meaning, and are only [warnings](Self::warnings).
    ///
    /// ```
    /// let xml = r#"<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
    ///   <data><char cp="0061"/><char cp="0061"/></data>
    /// </lgr>"#;
    /// let error = idna_lgr::Ruleset::from_xml(xml).unwrap_err();
    /// assert_eq!(error.to_string(), "line 2: the code point U+0061 is defined twice");
    /// ```
    pub fn from_xml(xml: impl AsRef<[u8]>) -> Result<Self, Error> {
        const CAUSE: &str = "it is plain text, not XML; Ruleset::from_bytes reads tables in text";
        read(xml.as_ref(), |_| Err(Fault::new(0, CAUSE)))
    }
}

fn read(bytes: &[u8], read_text: fn(&str) -> fault::Result<Loaded>) -> Result<Ruleset, Error> {
    let text = encoding::decode(bytes)?;
    let content = encoding::trim(&text);
    let opening = String::from_iter(content.chars().take(16)).to_ascii_lowercase();
    let result = if content.is_empty() {
        Err(Fault::new(0, "the file is empty"))
    } else if opening.starts_with("<!doctype html") || opening.starts_with("<html") {
        Err(Fault::new(0, "it looks like a web page; save the table itself, as XML or as text"))
    } else if opening.starts_with('<') {
        document::read(&text)
    } else {
        read_text(&text)
    };
    let Loaded { mut ruleset, warnings } = result.map_err(|fault| fault.locate(text.as_bytes()))?;
    ruleset.warnings = fault::warnings(warnings, text.as_bytes()).into();
    Ok(ruleset)
}
