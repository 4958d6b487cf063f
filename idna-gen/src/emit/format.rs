//! From tokens to formatted source text.
//!
//! syn is slow to parse a hundred thousand array items as expressions. So the large arrays pass
//! through it as the tokens of a macro, which it does not parse, and become expressions here.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use syn::{Expr, ExprArray, ExprLit, Item, Lit};

use crate::{Error, Result};

/// A placeholder that [`format()`] turns into an array of `items`. It must be the value of a
/// static.
pub(super) fn array_of_literals(items: Vec<Literal>) -> TokenStream {
    let items: TokenStream = items.into_iter().map(TokenTree::Literal).collect();
    quote!(literals![#items])
}

pub(super) fn format(tokens: TokenStream) -> Result<String> {
    let mut file: syn::File = syn::parse2(tokens).map_err(Error::other)?;
    for item in &mut file.items {
        expand_arrays(item);
    }
    Ok(prettyplease::unparse(&file))
}

fn expand_arrays(item: &mut Item) {
    match item {
        Item::Mod(module) => {
            if let Some((_, items)) = &mut module.content {
                for item in items {
                    expand_arrays(item);
                }
            }
        }
        Item::Static(item) => {
            if let Expr::Macro(call) = &mut *item.expr {
                *item.expr = array(std::mem::take(&mut call.mac.tokens));
            }
        }
        _ => {}
    }
}

fn array(items: TokenStream) -> Expr {
    let item = |token| match token {
        TokenTree::Literal(literal) => {
            Expr::Lit(ExprLit { attrs: Vec::new(), lit: Lit::new(literal) })
        }
        other => Expr::Verbatim(other.into()),
    };
    let elems = items.into_iter().map(item).collect();
    Expr::Array(ExprArray { attrs: Vec::new(), bracket_token: Default::default(), elems })
}
