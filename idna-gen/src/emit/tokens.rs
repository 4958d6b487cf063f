//! The packed tables as Rust items: constants and statics, no code.

use std::fmt::Debug;

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use strum::IntoEnumIterator;

use super::format;
use crate::data::ucd::ScriptCode;
use crate::emit::pack::{Flag, Packed, Pairs, Palette, Trie};
use crate::{Error, Result, Version};

pub(super) fn file(version: Version, packed: &Packed) -> Result<TokenStream> {
    let version = [version.major, version.minor, version.update].map(Literal::u8_unsuffixed);
    let flags = flags();
    let properties = palette(&packed.properties, &quote!(u32), |&word| hex(word.into()));
    let mappings = trie(&packed.mappings.trie, &quote!(u16));
    let texts = ascii_literal(&packed.mappings.texts)?;
    let pairs = pairs(&packed.pairs);
    let categories = palette_of_variants(&packed.categories, &quote!(crate::Category));
    let scripts = palette_of_variants(&packed.scripts, &quote!(crate::Script));
    let cidnuc_illegal = palette(&packed.cidnuc_illegal, &quote!(bool), |illegal| quote!(#illegal));
    let general_categories =
        palette_of_variants(&packed.general_categories, &quote!(crate::GeneralCategory));
    let bidi_classes = palette_of_variants(&packed.bidi_classes, &quote!(crate::BidiClass));
    let joining_types = palette_of_variants(&packed.joining_types, &quote!(crate::JoiningType));
    let script_codes = script_codes(&packed.script_codes)?;
    Ok(quote! {
        pub(crate) const UNICODE_VERSION: (u8, u8, u8) = (#(#version),*);
        pub(crate) mod flag { #flags }
        pub(crate) mod properties { #properties }
        pub(crate) mod mappings { #mappings pub(crate) static TEXTS: &str = #texts; }
        pub(crate) mod pairs { #pairs }
        pub(crate) mod categories { #categories }
        pub(crate) mod scripts { #scripts }
        pub(crate) mod cidnuc_illegal { #cidnuc_illegal }
        pub(crate) mod general_categories { #general_categories }
        pub(crate) mod bidi_classes { #bidi_classes }
        pub(crate) mod joining_types { #joining_types }
        pub(crate) mod script_codes { #script_codes }
    })
}

fn flags() -> TokenStream {
    let constant = |flag: Flag| {
        let name = format_ident!("{flag}");
        let bit = hex(flag.bit().into());
        quote!(pub(crate) const #name: u32 = #bit;)
    };
    Flag::iter().map(constant).collect()
}

pub(super) fn trie(trie: &Trie, leaf_type: &TokenStream) -> TokenStream {
    let direct = hex(trie.direct.into());
    let [middle_bits, leaf_bits] = [trie.middle_bits, trie.leaf_bits].map(Literal::u32_unsuffixed);
    let top = literals("TOP", &quote!(u16), decimals(&trie.top));
    let middle = literals("MIDDLE", &quote!(u16), decimals(&trie.middle));
    let leaves = literals("LEAVES", leaf_type, decimals(&trie.leaves));
    quote! {
        pub(crate) const DIRECT: u32 = #direct;
        pub(crate) const MIDDLE_BITS: u32 = #middle_bits;
        pub(crate) const LEAF_BITS: u32 = #leaf_bits;
        #top #middle #leaves
    }
}

fn palette<T>(
    palette: &Palette<T>,
    value_type: &TokenStream,
    value: impl Fn(&T) -> TokenStream,
) -> TokenStream {
    let trie = trie(&palette.trie, &quote!(u8));
    let values = array("VALUES", value_type, palette.values.iter().map(value).collect());
    quote!(#trie #values)
}

/// The enums of idna-tables have the same variant names as the generator's.
fn palette_of_variants<T: Debug>(values: &Palette<T>, path: &TokenStream) -> TokenStream {
    palette(values, path, |value| {
        let variant = format_ident!("{}", format!("{value:?}"));
        quote!(#path::#variant)
    })
}

/// The codes are one string, four letters each, which takes a fifth of the room of an array of
/// strings.
fn script_codes(codes: &Palette<ScriptCode>) -> Result<TokenStream> {
    let trie = trie(&codes.trie, &quote!(u8));
    let codes = ascii_literal(&codes.values.iter().map(ScriptCode::as_str).collect::<String>())?;
    Ok(quote!(#trie pub(crate) static CODES: &str = #codes;))
}

fn pairs(pairs: &Pairs) -> TokenStream {
    let field_bits = Literal::u32_unsuffixed(Pairs::FIELD_BITS);
    let entries = pairs.decompositions.iter().copied().map(hex).collect();
    let decompositions = array("DECOMPOSITIONS", &quote!(u64), entries);
    let compositions = literals("COMPOSITIONS", &quote!(u16), decimals(&pairs.compositions));
    quote!(pub(crate) const FIELD_BITS: u32 = #field_bits; #decompositions #compositions)
}

pub(super) fn array(name: &str, item_type: &TokenStream, items: Vec<TokenStream>) -> TokenStream {
    let name = format_ident!("{name}");
    let length = Literal::usize_unsuffixed(items.len());
    quote!(pub(crate) static #name: [#item_type; #length] = [#(#items),*];)
}

/// The same as [`array()`] for items that are single literals, and much quicker to format.
pub(super) fn literals(name: &str, item_type: &TokenStream, items: Vec<Literal>) -> TokenStream {
    let name = format_ident!("{name}");
    let length = Literal::usize_unsuffixed(items.len());
    let items = format::array_of_literals(items);
    quote!(pub(crate) static #name: [#item_type; #length] = #items;)
}

pub(super) fn decimals(numbers: &[u16]) -> Vec<Literal> {
    numbers.iter().copied().map(Literal::u16_unsuffixed).collect()
}

pub(super) fn hex(number: u64) -> TokenStream {
    let literal = syn::LitInt::new(&format!("{number:#X}"), proc_macro2::Span::call_site()).token();
    quote!(#literal)
}

/// `Literal::string` escapes by the compiler's own Unicode version, so its output would vary.
pub(super) fn ascii_literal(text: &str) -> Result<Literal> {
    let escape = |&c: &char| {
        if c.is_ascii_alphanumeric() { c.to_string() } else { c.escape_unicode().to_string() }
    };
    let chars: Vec<char> = text.chars().collect();
    let lines: Vec<String> =
        chars.chunks(10).map(|line| line.iter().map(escape).collect()).collect();
    format!("\"\\\n        {}\"", lines.join("\\\n        ")).parse().map_err(Error::other)
}
