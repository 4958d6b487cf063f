//! Prints the items that `public-api` finds in a file of rustdoc's JSON, one on each line. No line
//! disappears when the library only adds items, moves private modules or renames parameters.

mod closed;
mod spelling;

use std::collections::HashSet;
use std::error::Error;

use public_api::{Builder, PublicItem};
use rustdoc_types::{Crate, ItemEnum};

/// These are left out, because they change between versions of the compiler.
const UNSTABLE_TRAITS: [&str; 3] = ["Freeze", "UnsafeUnpin", "StructuralPartialEq"];

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: list-api RUSTDOC.json")?;
    let api = Builder::from_rustdoc_json(&path).omit_blanket_impls(true).build()?;
    let krate: Crate = serde_json::from_slice(&std::fs::read(&path)?)?;
    let modules: HashSet<String> = api
        .items()
        .filter_map(|item| Some(item.to_string().strip_prefix("pub mod ")?.to_owned()))
        .collect();
    for item in api.items().filter(|item| !follows_from_its_trait(&krate, item)) {
        let line = spelling::of(item, &modules);
        let is_unstable = |name| line.contains(&format!("::{name} for "));
        let is_negative = line.starts_with("impl") && line.contains(" !");
        // A line such as `impl !Send` is no promise, since the type may implement the trait later.
        if is_negative || UNSTABLE_TRAITS.iter().any(is_unstable) {
            continue;
        }
        // A const function is also listed without `const`. So adding `const` keeps the released line,
        // and removing it loses one.
        if let Some(rest) = line.strip_prefix("pub const fn ") {
            println!("pub fn {rest}");
        }
        if let Some(members) = closed::members(&krate, &item.id()) {
            println!("{line} {members}");
        }
        println!("{line}");
    }
    Ok(())
}

/// Whether the item is a method or constant in an impl of a trait. Those are not listed, because the
/// trait determines them, and a new standard library may add provided methods.
fn follows_from_its_trait(krate: &Crate, item: &PublicItem) -> bool {
    let parent = item.parent_id().and_then(|id| krate.index.get(&id)).map(|parent| &parent.inner);
    matches!(parent, Some(ItemEnum::Impl(block)) if block.trait_.is_some())
        && !item.to_string().starts_with("pub type ")
}
