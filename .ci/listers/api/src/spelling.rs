//! Writes an item as `public-api` does, but without the details that users cannot depend on.

use std::collections::HashSet;

use public_api::PublicItem;
use public_api::tokens::Token;

/// Leaves out attributes, private modules and private fields, and numbers the generic parameters.
pub(crate) fn of(item: &PublicItem, modules: &HashSet<String>) -> String {
    let (mut line, mut parameters) = (String::new(), Vec::new());
    // The identifiers since the last other token, which may be the modules before a type.
    let mut path = String::new();
    for token in item.tokens() {
        let text = token.text();
        match token {
            Token::Annotation(_) => continue,
            Token::Identifier(_) => path += text,
            Token::Symbol(_) if text == "::" && !path.is_empty() => path += text,
            Token::Type(_) => line += &(public_part(&std::mem::take(&mut path), modules) + text),
            Token::Generic(_) | Token::Lifetime(_)
                if !["Self", "'_", "'static"].contains(&text) =>
            {
                parameters.extend((!parameters.contains(&text)).then_some(text));
                let number = parameters.iter().take_while(|&&known| known != text).count() + 1;
                let quote = if text.starts_with('\'') { "'" } else { "" };
                line += &format!("{}{quote}T{number}", std::mem::take(&mut path));
            }
            _ => line += &(std::mem::take(&mut path) + text),
        }
    }
    without_private_fields((line + &path).trim()).to_owned()
}

/// Shortens the path of a private module to the crate's name, so that a type can move between them.
fn public_part(path: &str, modules: &HashSet<String>) -> String {
    match path.split_once("::") {
        Some((krate, _)) if !modules.contains(path.trim_end_matches("::")) => {
            format!("{}::", if ["core", "alloc"].contains(&krate) { "std" } else { krate })
        }
        _ => path.to_owned(),
    }
}

fn without_private_fields(line: &str) -> &str {
    match line.split_once('(') {
        Some((head, fields)) if head.starts_with("pub struct") && !fields.contains("pub") => head,
        _ => line,
    }
}
