//! The root element of a ruleset in XML, and its three sections (section 4).

use super::actions::ActionList;
use super::fault::{Result, ensure, quoted};
use super::reader::{Loaded, Reader};
use super::tag::Tag;
use super::xml::{NAMESPACE, Xml};

pub(super) fn read(text: &str) -> Result<Loaded> {
    let (mut xml, document) = Xml::open(text)?;
    let root =
        xml.any_child(&document)?.ok_or_else(|| document.fault("there is no <lgr> element"))?;
    check_root(&root)?;
    let mut reader = Reader::new(xml);
    let mut actions = ActionList::default();
    let last = reader.sections(&root, &mut actions)?;
    if let Some(extra) = reader.xml.any_child(&document)? {
        return Err(extra.fault("there is an element after </lgr>; a file holds one ruleset"));
    }
    reader.finish(actions, &last)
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
