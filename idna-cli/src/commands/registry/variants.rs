//! `idna variants` lists the variants that a ruleset gives to each label.

use std::io;

use anyhow::Result;
use idna_core::idna2008::Request;
use idna_lgr::{Disposition, Ruleset, Variant};
use serde::Serialize;

use super::application::{AMBIGUOUS, Application, Policy, Record};
use super::forms::{self, PlainLabels, Related};
use super::ruleset;
use crate::arguments::registry::Variants;
use crate::escape;
use crate::streams::Output;

/// IDNA2008 can refuse all of a vast number of variants, so the search passes over only so many.
const MOST_PASSED_OVER: usize = 100_000;

#[derive(Serialize)]
struct Listing<'a> {
    #[serde(flatten)]
    record: Record<'a>,
    variants: Vec<Related>,
    complete: bool,
}

pub(super) fn run(arguments: &Variants, output: &mut Output) -> Result<()> {
    let ruleset = ruleset::read(&arguments.lgr)?;
    let policy = Policy { ruleset: Some(&ruleset), plain: PlainLabels::Taken };
    arguments.list.open()?.for_each(output, |entry, output| {
        list(policy.judge_entry(entry), &ruleset, arguments, output)
    })
}

/// Only JSON holds the variants in memory.
fn list(
    mut application: Application,
    ruleset: &Ruleset,
    arguments: &Variants,
    output: &mut Output,
) -> io::Result<()> {
    let (json, mut variants, mut shortfall) = (arguments.list.format.json, Vec::new(), None);
    let label = application
        .unicode
        .clone()
        .filter(|_| application.disposition != Some(&Disposition::Invalid));
    let (input, mut ambiguous) = (application.input.unwrap_or_default(), None);
    for found in label.iter().flat_map(|label| search(ruleset, label, arguments)) {
        let Ok(variant) = found.map_err(|cause| shortfall = Some(cause)) else { break };
        ambiguous =
            ambiguous.or_else(|| variant.ambiguous.then(|| escape::quoted(&variant.u_label)));
        if json { variants.push(variant) } else { row(input, &variant, output)? }
    }
    let complete = shortfall.is_none();
    application.warnings.extend(
        ambiguous.map(|first| format!("for the variant {first}, and perhaps others, {AMBIGUOUS}")),
    );
    application.warnings.extend(shortfall.map(|cause| format!("the list stopped short: {cause}")));
    if json {
        output.json_line(&Listing { record: application.record(), variants, complete })?;
    }
    application.report(output)
}

fn row(input: &str, variant: &Related, output: &mut Output) -> io::Result<()> {
    let [a_label, disposition] =
        [&variant.a_label, &variant.disposition].map(|text| text.as_deref().unwrap_or_default());
    output.row(&[input, &variant.u_label, a_label, disposition])
}

/// The variants to list. An error says why the list ends there, although there may be more.
fn search(
    ruleset: &Ruleset,
    label: &str,
    &Variants { all, limit, .. }: &Variants,
) -> impl Iterator<Item = Result<Related, String>> {
    let walk = if all { ruleset.variants(label) } else { ruleset.allocatable_variants(label) };
    let (mut listed, mut passed_over) = (0, 0);
    walk.filter_map(move |found| match found.map(related) {
        Err(error) => Some(Err(error.to_string())),
        Ok(variant) if all || variant.a_label.is_some() => {
            listed += 1;
            Some(if listed <= limit.get() {
                Ok(variant)
            } else {
                Err(format!("there are more than {limit} variants; raise --limit"))
            })
        }
        Ok(_) => {
            passed_over += 1;
            (passed_over == MOST_PASSED_OVER)
                .then(|| Err(format!("IDNA2008 refuses {passed_over} of the variants tried")))
        }
    })
}

/// A variant that IDNA2008 refuses has no A-label.
fn related(Variant { label, disposition, is_ambiguous, .. }: Variant) -> Related {
    let is_allowed = forms::idna2008_errors(Request::ULabel(&label), PlainLabels::Taken).is_empty();
    let variant = Related::new(label, Some(&disposition));
    Related { a_label: variant.a_label.filter(|_| is_allowed), ambiguous: is_ambiguous, ..variant }
}
