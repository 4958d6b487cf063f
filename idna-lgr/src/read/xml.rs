//! Pulling elements from quick-xml, with the checks of well-formedness that it leaves to its caller.

use std::borrow::Cow;
use std::error::Error;
use std::fmt::Display;
use std::iter::successors;

use idna_tables::general_category;
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::{Namespace, NamespaceResolver, QName, ResolveResult};

use super::attribute::value_of;
use super::encoding::{find_forbidden, is_forbidden};
use super::fault::{Fault, Result, ensure, quoted};
use super::tag::Tag;
use crate::limits::{ATTRIBUTES, NESTING};

/// Section 4.1.
pub(super) const NAMESPACE: &str = "urn:ietf:params:xml:ns:lgr-1.0";

pub(super) struct Xml<'a> {
    text: &'a str,
    reader: Reader<&'a [u8]>,
    namespaces: NamespaceResolver,
    /// The names of the current tag's attributes. The buffer is reused from tag to tag.
    names: Vec<&'a str>,
}

/// What comes next within an element.
enum Content<'a> {
    Element(Tag<'a>),
    Text(usize, Cow<'a, str>),
    End,
}

impl<'a> Xml<'a> {
    /// Also returns a tag that stands for the whole document, as the parent of the root element.
    pub(super) fn open(text: &'a str) -> Result<(Self, Tag<'a>)> {
        if let Some((offset, c)) = find_forbidden(text) {
            return Err(malformed(offset, format_args!("it has U+{:04X}", u32::from(c))));
        }
        let mut reader = Reader::from_str(text);
        reader.config_mut().check_comments = true;
        let document = Tag {
            name: "",
            attributes: Vec::new(),
            offset: 0,
            depth: 0,
            is_foreign: false,
            is_closed: false,
        };
        Ok((
            Self { text, reader, namespaces: NamespaceResolver::default(), names: Vec::new() },
            document,
        ))
    }

    /// The next child of an element that holds no text, in any namespace.
    pub(super) fn any_child(&mut self, parent: &Tag) -> Result<Option<Tag<'a>>> {
        loop {
            match self.content(parent)? {
                Content::Element(tag) => return Ok(Some(tag)),
                Content::End => return Ok(None),
                Content::Text(_, text) if text.trim_ascii().is_empty() => {}
                Content::Text(offset, text) => {
                    let offset = offset + text.len() - text.trim_ascii_start().len();
                    let text = quoted(text.trim_ascii());
                    return Err(Fault::new(
                        offset,
                        format_args!("the text {text} is out of place"),
                    ));
                }
            }
        }
    }

    pub(super) fn child(&mut self, parent: &Tag) -> Result<Option<Tag<'a>>> {
        match self.any_child(parent)? {
            Some(tag) if tag.is_foreign => Err(tag.misplaced_in(parent)),
            child => Ok(child),
        }
    }

    /// Reads to the end of an element that holds nothing.
    pub(super) fn close(&mut self, tag: &Tag) -> Result<()> {
        if let Some(child) = self.child(tag)? {
            return Err(child.misplaced_in(tag));
        }
        Ok(())
    }

    /// Reads to the end of an element that holds only text.
    pub(super) fn text(&mut self, tag: &Tag) -> Result<String> {
        let mut text = String::new();
        loop {
            match self.content(tag)? {
                Content::Element(child) => return Err(child.misplaced_in(tag)),
                Content::Text(_, more) => text.push_str(&more),
                Content::End => return Ok(text.trim_ascii().into()),
            }
        }
    }

    /// Reads to the end of an element, whatever it holds.
    pub(super) fn skip(&mut self, tag: &Tag) -> Result<()> {
        loop {
            match self.content(tag)? {
                Content::Element(child) => self.skip(&child)?,
                Content::Text(..) => {}
                Content::End => return Ok(()),
            }
        }
    }

    fn content(&mut self, parent: &Tag) -> Result<Content<'a>> {
        if parent.is_closed {
            return Ok(Content::End);
        }
        let offset = self.reader.buffer_position() as usize;
        let event = self.reader.read_event();
        let text = match event.map_err(|e| refused(self.reader.error_position() as usize, e))? {
            Event::Start(start) => return self.tag(&start, offset, parent, false),
            Event::Empty(start) => return self.tag(&start, offset, parent, true),
            Event::Eof if parent.depth > 0 => {
                return Err(parent.fault(format_args!(
                    "the file ends before {} is closed",
                    quoted(parent.name)
                )));
            }
            Event::End(_) | Event::Eof => return Ok(Content::End),
            Event::DocType(_) => {
                return Err(Fault::new(offset, "a ruleset may not have a DOCTYPE; remove it"));
            }
            Event::Decl(_) if offset > 0 => {
                return Err(malformed(offset, "<?xml must come first in the file"));
            }
            Event::Decl(declaration) => {
                declaration.xml_version().map_err(|e| refused(offset, e))?;
                "".into()
            }
            Event::Comment(_) | Event::PI(_) => "".into(),
            Event::Text(text) if text.contains(']') && text.contains("]]>") => {
                return Err(malformed(offset, "it has ]]> outside CDATA"));
            }
            Event::Text(text) => text.into_inner(),
            Event::CData(text) => text.into_inner(),
            Event::GeneralRef(name) => self.reference(offset, name.len())?,
        };
        Ok(Content::Text(offset, text))
    }

    /// Only character references and XML's five entities are known.
    fn reference(&self, offset: usize, name_len: usize) -> Result<Cow<'a, str>> {
        let reference = &self.text[offset..offset + name_len + "&;".len()];
        let text = unescape(reference).ok().filter(|text| !text.contains(is_forbidden));
        text.ok_or_else(|| {
            malformed(offset, format_args!("it has the unknown reference {}", quoted(reference)))
        })
    }

    /// Takes the tag from the text rather than from the event, so that it outlives the event.
    fn tag(
        &mut self,
        start: &BytesStart,
        offset: usize,
        parent: &Tag,
        is_closed: bool,
    ) -> Result<Content<'a>> {
        let source = &self.text[offset + 1..][..start.len()];
        let name = QName(&source[..start.name().into_inner().len()]);
        let depth = parent.depth + 1;
        let local = name.local_name().into_inner();
        let mut tag = Tag {
            name: local,
            attributes: Vec::new(),
            offset,
            depth,
            is_foreign: false,
            is_closed,
        };
        ensure!(depth <= NESTING, tag, "elements are nested deeper than the limit of {NESTING}");
        // The first call drops the namespaces that earlier siblings declared.
        self.namespaces.set_level(parent.depth as u16);
        self.namespaces.set_level(depth as u16);
        self.attributes(&mut tag, source, name.into_inner().len())?;
        let namespace = self.namespaces.resolve_element(name).0;
        tag.is_foreign = namespace != ResolveResult::Bound(Namespace(NAMESPACE));
        Ok(Content::Element(tag))
    }

    fn attributes(&mut self, tag: &mut Tag<'a>, source: &'a str, start: usize) -> Result<()> {
        self.names.clear();
        // The library's own check for a repeated name would allocate for each tag.
        for attribute in Attributes::new(source, start).with_checks(false) {
            let attribute = attribute.map_err(|error| refused(tag.offset, error))?;
            let name = attribute.key.into_inner();
            let fault = |cause| {
                malformed(tag.offset, format_args!("the attribute {} {cause}", quoted(name)))
            };
            let value = value_of(&attribute, source, &self.names).map_err(fault)?;
            ensure!(
                self.names.len() < ATTRIBUTES,
                tag,
                "it has more attributes than the limit of {ATTRIBUTES}"
            );
            self.names.push(name);
            match attribute.key.as_namespace_binding() {
                Some(prefix) => self
                    .namespaces
                    .add(prefix, Namespace(&value))
                    .map_err(|e| refused(tag.offset, e))?,
                None => tag.attributes.push((name, value)),
            }
        }
        Ok(())
    }
}

/// quick-xml's error names only its kind, so this reports the innermost source.
fn refused(offset: usize, error: impl Error) -> Fault {
    let sources = successors(error.source(), |&source| source.source());
    malformed(offset, sources.last().unwrap_or(&error))
}

fn malformed(offset: usize, cause: impl Display) -> Fault {
    let cause = String::from_iter(cause.to_string().chars().take(200));
    let cause = cause.replace(|c| general_category(c).short_name() == "Cc", " ");
    Fault::new(offset, format_args!("the XML is malformed: {cause}"))
}
