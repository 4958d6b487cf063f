//! Finds the items to which adding a member is a breaking change, such as an exhaustive enum.
//! In the output of `public-api` alone, the new member would look like a harmless addition.

use rustdoc_types::{Attribute, Crate, Id, ItemEnum, StructKind, VariantKind};

/// Lists an item's members if users may depend on the full list: to match an enum, to construct a
/// struct or to implement a trait.
pub(crate) fn members(krate: &Crate, id: &Id) -> Option<String> {
    let item = krate.index.get(id).filter(|it| !it.attrs.contains(&Attribute::NonExhaustive))?;
    let ids = match &item.inner {
        ItemEnum::Enum(it) if !it.has_stripped_variants => it.variants.clone(),
        ItemEnum::Struct(it) => match &it.kind {
            StructKind::Unit => Vec::new(),
            StructKind::Tuple(fields) => fields.iter().copied().collect::<Option<_>>()?,
            StructKind::Plain { has_stripped_fields: true, .. } => return None,
            StructKind::Plain { fields, .. } => fields.clone(),
        },
        ItemEnum::Variant(it) => match &it.kind {
            VariantKind::Struct { fields, .. } => fields.clone(),
            VariantKind::Plain | VariantKind::Tuple(_) => Vec::new(),
        },
        ItemEnum::Trait(it) => {
            it.items.iter().copied().filter(|id| is_required(krate, id)).collect()
        }
        _ => return None,
    };
    let mut names: Vec<_> =
        ids.iter().filter_map(|id| krate.index.get(id)?.name.as_deref()).collect();
    names.sort_unstable();
    Some(format!("has only {{{}}}", names.join(", ")))
}

fn is_required(krate: &Crate, id: &Id) -> bool {
    krate.index.get(id).is_some_and(|item| match &item.inner {
        ItemEnum::Function(function) => !function.has_body,
        ItemEnum::AssocConst { value, .. } => value.is_none(),
        ItemEnum::AssocType { type_, .. } => type_.is_none(),
        _ => true,
    })
}
