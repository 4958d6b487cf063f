//! The packed tables as Rust items: constants and statics, no code.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use strum::IntoEnumIterator;

use super::flags::Flag;
use super::properties::{Properties, Record};
use super::scripts::Scripts;
use super::skeletons::{ENDS_OPEN, HANGUL, STARTS_OPEN, Skeletons, UNCHANGED};
use crate::base::code_point::CodePoint;
use crate::data::security::IdentifierType;
use crate::emit::tokens::{array, ascii_literal, decimals, hex, literals, trie};
use crate::{Error, Result, Version};

pub(super) fn file(
    version: Version,
    properties: &Properties,
    scripts: &Scripts,
    skeletons: &Skeletons,
) -> Result<TokenStream> {
    let version = [version.major, version.minor, version.update].map(Literal::u8_unsuffixed);
    let flags: TokenStream =
        Flag::iter().map(|flag| constant(&flag.to_string(), flag.bit())).collect();
    let properties = self::properties(properties)?;
    let skeletons = self::skeletons(skeletons)?;
    let scripts = self::scripts(scripts);
    Ok(quote! {
        pub(crate) const UNICODE_VERSION: (u8, u8, u8) = (#(#version),*);
        pub(crate) mod flag { #flags }
        pub(crate) mod properties { #properties }
        pub(crate) mod scripts { #scripts }
        pub(crate) mod skeletons { #skeletons }
    })
}

fn properties(properties: &Properties) -> Result<TokenStream> {
    let record = |record: &Record| {
        let types = record.types.iter().fold(0, |bits, member| bits | 1 << member as u16);
        let types = hex(types);
        let flags = hex(record.flags.into());
        let scripts = Literal::u16_unsuffixed(record.scripts);
        quote!((#flags, #scripts, #types))
    };
    let names = IdentifierType::iter().map(|member| member.to_string()).map(|name| quote!(#name));
    Ok(TokenStream::from_iter([
        trie(&properties.trie, &quote!(u16)),
        array("RECORDS", &quote!((u16, u16, u16)), properties.records.iter().map(record).collect()),
        array("TYPE_NAMES", &quote!(&str), names.collect()),
        characters("ZEROS", &properties.zeros)?,
    ]))
}

/// The codes are a constant, so that the crate can build sets of them as it compiles.
fn scripts(scripts: &Scripts) -> TokenStream {
    let set = |words: &Vec<u64>| {
        let words = words.iter().copied().map(hex);
        quote!([#(#words),*])
    };
    let codes = &scripts.codes;
    let recommended = set(&scripts.recommended);
    let words = Literal::usize_unsuffixed(scripts.recommended.len());
    let sets = array("SETS", &quote!([u64; WORDS]), scripts.sets.iter().map(set).collect());
    quote! {
        pub(crate) const WORDS: usize = #words;
        pub(crate) const CODES: &[&str] = &[#(#codes),*];
        pub(crate) const RECOMMENDED: [u64; WORDS] = #recommended;
        #sets
    }
}

fn skeletons(skeletons: &Skeletons) -> Result<TokenStream> {
    let texts = ascii_literal(&skeletons.texts.all)?;
    let (exemplars, folds): (Vec<_>, Vec<_>) = skeletons.folds.iter().copied().unzip();
    let (letters, bases): (Vec<_>, Vec<_>) = skeletons.base_letters.iter().copied().unzip();
    Ok(TokenStream::from_iter([
        constant("UNCHANGED", UNCHANGED),
        constant("HANGUL", HANGUL),
        constant("STARTS_OPEN", STARTS_OPEN),
        constant("ENDS_OPEN", ENDS_OPEN),
        trie(&skeletons.trie, &quote!(u16)),
        quote!(pub(crate) static TEXTS: &str = #texts;),
        literals("STARTS", &quote!(u16), decimals(&skeletons.texts.starts)),
        characters("FOLDED", &exemplars)?,
        literals("FOLDS", &quote!(u16), decimals(&folds)),
        characters("LETTERS_WITH_BASE", &letters)?,
        literals("BASE_LETTERS", &quote!(u16), decimals(&bases)),
        characters("SOURCES", &skeletons.sources)?,
    ]))
}

fn constant(name: &str, value: u16) -> TokenStream {
    let name = format_ident!("{name}");
    let value = hex(value.into());
    quote!(pub(crate) const #name: u16 = #value;)
}

/// An array of `char`. Every one is escaped, because what `Literal::character` escapes depends on
/// the compiler's own version of Unicode.
fn characters(name: &str, code_points: &[CodePoint]) -> Result<TokenStream> {
    let literal = |cp: &CodePoint| {
        let c = cp
            .to_char()
            .ok_or_else(|| Error::other(format!("the surrogate {cp} cannot be in {name}")))?;
        format!("'{}'", c.escape_unicode()).parse().map_err(Error::other)
    };
    Ok(literals(name, &quote!(char), code_points.iter().map(literal).collect::<Result<_>>()?))
}
