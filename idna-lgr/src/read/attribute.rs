//! The value of an attribute, with the checks of well-formedness that quick-xml leaves out.

use std::borrow::Cow;

use quick_xml::XmlVersion;
use quick_xml::events::attributes::Attribute;

use super::encoding::is_forbidden;

/// `attribute` must borrow from `tag`, the text of its start tag. `earlier` has the names of the
/// attributes before it.
pub(super) fn value_of<'a>(
    attribute: &Attribute<'a>,
    tag: &str,
    earlier: &[&str],
) -> Result<Cow<'a, str>, &'static str> {
    let name = attribute.key.into_inner();
    let before = &tag.as_bytes()[..name.as_ptr().addr() - tag.as_ptr().addr()];
    if !before.last().is_some_and(u8::is_ascii_whitespace) {
        return Err("has no space before it");
    }
    if earlier.contains(&name) {
        return Err("is given twice");
    }
    normalized(attribute).ok_or("has a bad reference, or a < or an & that is not escaped")
}

#[inline]
fn normalized<'a>(attribute: &Attribute<'a>) -> Option<Cow<'a, str>> {
    let is_plain = |byte| byte >= b' ' && byte != b'&' && byte != b'<';
    if attribute.value.bytes().all(is_plain) {
        return Some(attribute.value.clone());
    }
    let value = attribute.normalized_value(XmlVersion::Implicit1_0).ok()?;
    if attribute.value.contains('<') || value.contains(is_forbidden) {
        return None;
    }
    Some(value)
}
