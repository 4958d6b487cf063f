//! The `meta` element (section 4.3).

use std::collections::HashSet;

use idna_tables::UNICODE_VERSION;

use super::fault::{Result, ensure, quoted};
use super::tag::Tag;
use super::xml::Xml;

/// Checks the text of an element.
type Check = fn(&Tag, &str) -> Result<()>;

/// What the rest of a ruleset needs from its metadata.
#[derive(Default)]
pub(super) struct Meta {
    pub(super) has_unicode_version: bool,
    reference_ids: HashSet<String>,
    /// The values of `ref` that have passed. Large rulesets repeat a few of them very often.
    good_refs: HashSet<String>,
}

impl Meta {
    pub(super) fn read(&mut self, xml: &mut Xml, meta: &Tag) -> Result<()> {
        let mut seen = HashSet::new();
        while let Some(tag) = xml.any_child(meta)? {
            let may_repeat = matches!(tag.name, "language" | "scope");
            match tag.name {
                // Section 4.3.4 lets another namespace define a scope.
                "scope" if tag.is_foreign => xml.skip(&tag)?,
                _ if tag.is_foreign => return Err(tag.misplaced_in(meta)),
                "references" => self.references(xml, &tag)?,
                _ => self.field(xml, &tag, meta)?,
            }
            ensure!(seen.insert(tag.name) || may_repeat, tag, "<meta> has a second <{}>", tag.name);
        }
        self.has_unicode_version = seen.contains("unicode-version");
        Ok(())
    }

    fn field(&mut self, xml: &mut Xml, tag: &Tag, meta: &Tag) -> Result<()> {
        let (attributes, check): (&[&str], Check) = match tag.name {
            "version" => (&["comment"], |_, _| Ok(())),
            "description" => (&["type"], |_, _| Ok(())),
            "date" | "validity-start" | "validity-end" => (&[], date),
            "language" => (&[], language),
            "scope" => (&["type"], scope),
            "unicode-version" => (&[], unicode_version),
            _ => return Err(tag.misplaced_in(meta)),
        };
        tag.allow(attributes)?;
        check(tag, &xml.text(tag)?)
    }

    /// Section 4.3.8.
    fn references(&mut self, xml: &mut Xml, references: &Tag) -> Result<()> {
        references.allow(&[])?;
        while let Some(tag) = xml.child(references)? {
            if tag.name != "reference" {
                return Err(tag.misplaced_in(references));
            }
            tag.allow(&["id", "comment"])?;
            let id = tag.require("id")?;
            let fits = |byte| matches!(byte, b'0'..=b'9' | b'A'..=b'Z' | b'-' | b'_' | b'.' | b':');
            let is_id = !id.is_empty() && id.bytes().all(fits);
            ensure!(is_id, tag, "the id {} may have only digits, A to Z and - _ . :", quoted(id));
            ensure!(
                self.reference_ids.insert(id.into()),
                tag,
                "the id {} is used twice",
                quoted(id)
            );
            xml.text(&tag)?;
        }
        Ok(())
    }

    /// Checks the attribute `ref` (section 5.4.1).
    pub(super) fn check_refs(&mut self, tag: &Tag) -> Result<()> {
        let Some(list) = tag.get("ref").filter(|list| !self.good_refs.contains(*list)) else {
            return Ok(());
        };
        for id in tag.distinct_words("ref", list)? {
            ensure!(
                self.reference_ids.contains(id),
                tag,
                "the reference {} is not declared in <references>",
                quoted(id)
            );
        }
        self.good_refs.insert(list.into());
        Ok(())
    }
}

/// The `full-date` of RFC 3339.
fn date(tag: &Tag, text: &str) -> Result<()> {
    let is_date = numbers(text, '-').is_some_and(|[year, month, day]| {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let days = match month {
            2 => 28 + u32::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        (1..=12).contains(&month) && (1..=days).contains(&day)
    });
    let has_widths = text.split('-').map(str::len).eq([4, 2, 2]);
    ensure!(is_date && has_widths, tag, "{} is not a date such as 2016-08-31", quoted(text));
    Ok(())
}

/// Only the shape of a tag of RFC 5646 is checked, and not the registry of subtags.
fn language(tag: &Tag, text: &str) -> Result<()> {
    let is_subtag =
        |s: &str| (1..=8).contains(&s.len()) && s.bytes().all(|b| b.is_ascii_alphanumeric());
    ensure!(
        text.split('-').all(is_subtag),
        tag,
        "{} is not a language tag such as und-Latn",
        quoted(text)
    );
    Ok(())
}

fn scope(tag: &Tag, text: &str) -> Result<()> {
    tag.token(tag.require("type")?)?;
    ensure!(!text.is_empty(), tag, "<scope> is empty");
    Ok(())
}

/// Section 4.3.7 asks for the properties of the ruleset's version. Ours stand in for earlier ones.
fn unicode_version(tag: &Tag, text: &str) -> Result<()> {
    let (major, minor, update) = UNICODE_VERSION;
    let Some(theirs) = numbers(text, '.') else {
        return Err(
            tag.fault(format_args!("{} is not a Unicode version such as 11.0.0", quoted(text)))
        );
    };
    ensure!(
        theirs <= [major, minor, update].map(u32::from),
        tag,
        "the ruleset needs Unicode {}, and this program has only {major}.{minor}.{update}",
        theirs.map(|number| number.to_string()).join(".")
    );
    Ok(())
}

fn numbers(text: &str, separator: char) -> Option<[u32; 3]> {
    let number = |part: &str| part.parse().ok().filter(|_| !part.starts_with('+'));
    text.split(separator).map(number).collect::<Option<Vec<_>>>()?.try_into().ok()
}
