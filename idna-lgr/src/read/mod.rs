//! Reading a ruleset, and refusing one that breaks the schema or the text of RFC 7940 (section 4).

mod actions;
mod attribute;
mod classes;
mod data;
mod encoding;
mod fault;
mod meta;
mod other_formats;
mod pattern;
mod reader;
mod rules;
mod tag;
mod xml;

use crate::model::Rules;
use crate::{Error, Ruleset};
use actions::ActionList;
use fault::{Result, ensure, quoted};
use reader::Reader;
use tag::Tag;
use xml::{NAMESPACE, Xml};

impl Ruleset {
    /// Reads the XML of RFC 7940, in UTF-8 or UTF-16. Nothing outside `xml` is ever read.
    ///
    /// It fails if the XML is malformed, has a DOCTYPE, breaks a rule of the RFC, names a property
    /// that is not supported, or is past one of the [limits](crate#limits).
    ///
    /// ```
    /// let xml = r#"<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
    ///   <data><char cp="0061"/><char cp="0061"/></data>
    /// </lgr>"#;
    /// let error = idna_lgr::Ruleset::from_xml(xml).unwrap_err();
    /// assert_eq!(error.to_string(), "line 2: the code point U+0061 is defined twice");
    /// ```
    pub fn from_xml(xml: impl AsRef<[u8]>) -> std::result::Result<Self, Error> {
        from_bytes(xml.as_ref())
    }
}

fn from_bytes(bytes: &[u8]) -> std::result::Result<Ruleset, Error> {
    let text = encoding::decode(bytes)?;
    document(&text).map_err(|fault| fault.locate(text.as_bytes()))
}

fn document(text: &str) -> Result<Ruleset> {
    other_formats::refuse(text)?;
    let (mut xml, document) = Xml::open(text)?;
    let root =
        xml.any_child(&document)?.ok_or_else(|| document.fault("there is no <lgr> element"))?;
    check_root(&root)?;
    let (mut reader, mut actions) = (Reader::new(xml), ActionList::default());
    let last = reader.sections(&root, &mut actions)?;
    if let Some(extra) = reader.xml.any_child(&document)? {
        return Err(extra.fault("there is an element after </lgr>; a file holds one ruleset"));
    }
    let (contexts, actions) = (reader.context_rules()?, actions.finish(&reader.data, &last)?);
    let rules = Rules { classes: reader.classes, operators: reader.patterns.operators, contexts };
    Ok(Ruleset { repertoire: reader.data.repertoire, rules, actions })
}

fn check_root(root: &Tag) -> Result<()> {
    let kind = match root.name {
        "html" => "a web page",
        "idntable" | "idn-table" => "an IDN table in an older draft of the XML format",
        _ => "another kind of XML",
    };
    ensure!(
        root.name == "lgr",
        root,
        "it looks like {kind}: its root is {}, not <lgr>",
        quoted(root.name)
    );
    ensure!(
        !root.is_foreign,
        root,
        "<lgr> needs xmlns=\"{NAMESPACE}\"; older drafts of the format had others"
    );
    root.allow(&[])
}

impl<'a> Reader<'a> {
    /// Reads the children of `lgr` (section 4.2), and returns the last.
    fn sections(&mut self, root: &Tag, actions: &mut ActionList) -> Result<Tag<'a>> {
        let mut last: Option<Tag> = None;
        while let Some(tag) = self.xml.child(root)? {
            match (last.map(|last| last.name), tag.name) {
                (None, "meta") => self.meta.read(&mut self.xml, &tag)?,
                (None | Some("meta"), "data") => {
                    self.data.read(&mut self.xml, &mut self.meta, &tag)?
                }
                (Some("data"), "rules") => self.rules(&tag, actions)?,
                _ => {
                    let order =
                        "<lgr> holds <meta>, <data> and <rules>, once each and in that order";
                    return Err(
                        tag.fault(format_args!("{} is out of place; {order}", quoted(tag.name)))
                    );
                }
            }
            tag.allow(&[])?;
            last = Some(tag);
        }
        last.filter(|last| last.name != "meta")
            .ok_or_else(|| root.fault("<lgr> needs a <data> element"))
    }
}
