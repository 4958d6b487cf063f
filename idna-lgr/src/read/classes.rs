//! Character classes (section 6.2).

use super::fault::{Result, ensure, quoted};
use super::reader::{NestedClass, Reader};
use super::tag::Tag;
use crate::limits::NESTING;
use crate::model::{Class, ClassId, Property};

pub(super) fn is_class(tag: &Tag) -> bool {
    matches!(
        tag.name,
        "class" | "complement" | "union" | "intersection" | "difference" | "symmetric-difference"
    )
}

/// Where a class stands, which decides whether it has a name and whether it may have a count.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Top,
    InRule,
    InClass,
}

impl Reader<'_> {
    pub(super) fn class(&mut self, tag: &Tag, place: Place) -> Result<NestedClass> {
        // The extra attribute that a class may have in this place. A class within a class has no
        // extra one, so `comment`, which is allowed everywhere, serves as a placeholder.
        let by_place = match place {
            Place::Top => "name",
            Place::InRule => "count",
            Place::InClass => "comment",
        };
        if tag.name != "class" {
            tag.allow(&[by_place, "comment", "ref"])?;
            return self.combined_class(tag);
        }
        match tag.get("by-ref") {
            Some(name) if place != Place::Top => {
                tag.allow(&[by_place, "comment", "by-ref"])?;
                self.xml.close(tag)?;
                self.class_named(tag, name)
            }
            _ => {
                tag.allow(&[by_place, "comment", "ref", "from-tag", "property"])?;
                Ok(NestedClass { id: self.declared_class(tag)?, depth: 1 })
            }
        }
    }

    fn declared_class(&mut self, tag: &Tag) -> Result<ClassId> {
        let source = tag.one_of(&["from-tag", "property"])?;
        let list = self.xml.text(tag)?;
        ensure!(
            source.is_some() == list.is_empty(),
            tag,
            "<class> needs just one of by-ref, from-tag, property and a list of code points"
        );
        let Some((attribute, value)) = source else {
            return Ok(self.add_class(listed(tag, &list)?));
        };
        if let Some(&id) = self.shared_classes.get(&(attribute, value.into())) {
            return Ok(id);
        }
        let class = match attribute {
            "property" => self.property_class(tag, value)?,
            // A tag that no code point has gives the empty set (section 6.2.2).
            _ => Class::of_ranges(self.data.tagged.remove(tag.token(value)?).unwrap_or_default()),
        };
        let id = self.add_class(class);
        self.shared_classes.insert((attribute, value.into()), id);
        Ok(id)
    }

    /// Section 6.2.3.
    fn property_class(&mut self, tag: &Tag, value: &str) -> Result<Class> {
        let fault = |cause| tag.fault(format_args!("the property {} {cause}", quoted(value)));
        let property = Property::parse(value).map_err(fault)?;
        self.meta.check_property(tag, &mut self.warnings)?;
        Ok(Class::Property(property))
    }

    /// Section 6.2.5.
    fn combined_class(&mut self, tag: &Tag) -> Result<NestedClass> {
        let mut parts = Vec::new();
        let mut depth = 0;
        while let Some(child) = self.child(tag)? {
            if !is_class(&child) {
                return Err(child.misplaced_in(tag));
            }
            let part = self.class(&child, Place::InClass)?;
            parts.push(part.id);
            depth = depth.max(part.depth + 1);
        }
        ensure!(depth <= NESTING, tag, "classes are nested deeper than the limit of {NESTING}");
        Ok(NestedClass { id: self.add_class(combination(tag, parts)?), depth })
    }

    fn add_class(&mut self, class: Class) -> ClassId {
        self.classes.push(class);
        ClassId(self.classes.len() - 1)
    }
}

/// Section 6.2.4.
fn listed(tag: &Tag, list: &str) -> Result<Class> {
    let mut ranges = Vec::new();
    for word in list.split_ascii_whitespace() {
        let (first, last) = word.split_once('-').unwrap_or((word, word));
        ranges.push(tag.range(first, last)?);
    }
    Ok(Class::of_ranges(ranges))
}

fn combination(tag: &Tag, parts: Vec<ClassId>) -> Result<Class> {
    let needs = |number| Err(tag.fault(format_args!("<{}> needs {number}", tag.name)));
    match (tag.name, &*parts) {
        ("complement", &[a]) => Ok(Class::Complement(a)),
        ("complement", _) => needs("exactly one class"),
        ("union", [_, _, ..]) => Ok(Class::Union(parts.into())),
        ("union", _) => needs("two or more classes"),
        ("intersection", &[a, b]) => Ok(Class::Intersection(a, b)),
        ("difference", &[a, b]) => Ok(Class::Difference(a, b)),
        (_, &[a, b]) => Ok(Class::SymmetricDifference(a, b)),
        _ => needs("exactly two classes"),
    }
}
