//! The `meta` element (section 4.3).

use std::collections::HashSet;

use idna_tables::UNICODE_VERSION;

use super::fault::{Fault, Result, ensure, quoted};
use super::tag::Tag;
use super::xml::Xml;
use crate::model::{Metadata, Scope};

/// The metadata, and what the rest of a ruleset is checked against.
#[derive(Default)]
pub(super) struct Meta {
    pub(super) metadata: Metadata,
    has_warned_of_no_version: bool,
    reference_ids: HashSet<String>,
    /// The values of `ref` that were checked. Large rulesets repeat a few of them very often.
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
        Ok(())
    }

    fn field(&mut self, xml: &mut Xml, tag: &Tag, meta: &Tag) -> Result<()> {
        let attributes: &[&str] = match tag.name {
            "version" => &["comment"],
            "description" | "scope" => &["type"],
            "date" | "validity-start" | "validity-end" | "language" | "unicode-version" => &[],
            _ => return Err(tag.misplaced_in(meta)),
        };
        tag.allow(attributes)?;
        let text = xml.text(tag)?;
        let metadata = &mut self.metadata;
        match tag.name {
            "version" => metadata.version = Some(text),
            "description" => metadata.description = Some(text),
            "scope" => metadata.scopes.push(scope(tag, text)?),
            "date" => metadata.date = Some(date(tag, text)?),
            "validity-start" => metadata.validity_start = Some(date(tag, text)?),
            "validity-end" => metadata.validity_end = Some(date(tag, text)?),
            "language" => metadata.languages.push(language(tag, text)?),
            _ => metadata.unicode_version = Some(unicode_version(tag, text)?),
        }
        Ok(())
    }

    /// Checks that our Unicode data is new enough for the class at `tag`, which is defined by a
    /// Unicode property.
    ///
    /// Section 4.3.7 asks for the data of the ruleset's version. We have one version, and use it for
    /// any ruleset that is not newer.
    pub(super) fn check_property(&mut self, tag: &Tag, warnings: &mut Vec<Fault>) -> Result<()> {
        let (major, minor, update) = UNICODE_VERSION;
        if let Some(version) = &self.metadata.unicode_version {
            ensure!(
                numbers(version, '.') <= Some([major, minor, update].map(u32::from)),
                tag,
                "the property needs Unicode {version}, and this program has only {major}.{minor}.{update}"
            );
        } else if !self.has_warned_of_no_version {
            self.has_warned_of_no_version = true;
            warnings.push(tag.fault(format_args!(
                "a class with a property needs a <unicode-version> in <meta> (RFC 7940, 6.2.3); \
                 Unicode {major}.{minor}.{update} is used"
            )));
        }
        Ok(())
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
        let Some(list) = tag.get("ref") else { return Ok(()) };
        if self.good_refs.contains(list) {
            return Ok(());
        }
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
fn date(tag: &Tag, text: String) -> Result<String> {
    let is_date = numbers(&text, '-').is_some_and(|[year, month, day]| {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let days = match month {
            2 => 28 + u32::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        (1..=12).contains(&month) && (1..=days).contains(&day)
    });
    let has_widths = text.split('-').map(str::len).eq([4, 2, 2]);
    ensure!(is_date && has_widths, tag, "{} is not a date such as 2016-08-31", quoted(&text));
    Ok(text)
}

/// Only the shape of a tag of RFC 5646 is checked, and not the registry of subtags.
fn language(tag: &Tag, text: String) -> Result<String> {
    let is_subtag =
        |s: &str| (1..=8).contains(&s.len()) && s.bytes().all(|b| b.is_ascii_alphanumeric());
    ensure!(
        text.split('-').all(is_subtag),
        tag,
        "{} is not a language tag such as und-Latn",
        quoted(&text)
    );
    Ok(text)
}

fn scope(tag: &Tag, value: String) -> Result<Scope> {
    let kind = tag.token(tag.require("type")?)?;
    ensure!(!value.is_empty(), tag, "<scope> is empty");
    Ok(Scope { kind: kind.into(), value })
}

fn unicode_version(tag: &Tag, text: String) -> Result<String> {
    let Some([major, minor, update]) = numbers(&text, '.') else {
        let text = quoted(&text);
        return Err(tag.fault(format_args!("{text} is not a Unicode version such as 11.0.0")));
    };
    Ok(format!("{major}.{minor}.{update}"))
}

fn numbers(text: &str, separator: char) -> Option<[u32; 3]> {
    let mut numbers = Vec::new();
    for part in text.split(separator) {
        // `parse` would accept a sign.
        if part.starts_with('+') {
            return None;
        }
        numbers.push(part.parse::<u32>().ok()?);
    }
    numbers.try_into().ok()
}
