//! `idna variants` lists the variants that a registry's table gives to each label.

use std::io;
use std::slice;

use anyhow::Result;
use idna_core::idna2008::Request;
use idna_lgr::{Application, Disposition, Variant, Zone};
use serde::Serialize;

use super::outcome::{Label, Outcome};
use super::tables;
use super::wording::{self, AMBIGUOUS};
use crate::arguments::registry::Variants;
use crate::escape;
use crate::streams::{Entry, Output, trim_name};

/// The search stops once IDNA2008 has refused this many variants, since it may refuse billions.
const MOST_REFUSED: usize = 100_000;

#[derive(Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    outcome: &'a Outcome<'a>,
    variants: &'a [Label],
    complete: bool,
}

/// The variants of one label.
#[derive(Default)]
struct Listing {
    /// Only JSON holds them in memory. Otherwise each is printed as it is found.
    variants: Vec<Label>,
    first_ambiguous: Option<String>,
    /// Why the search stopped before the last variant, if it did.
    stop_reason: Option<String>,
}

struct Run<'a> {
    arguments: &'a Variants,
    zone: Zone,
    /// A zone with no table, which applies IDNA2008 alone.
    idna2008: Zone,
}

pub(super) fn run(arguments: &Variants, output: &mut Output) -> Result<()> {
    let zone = tables::zone(slice::from_ref(&arguments.lgr), &[], None, output)?.build();
    let run = Run { arguments, zone, idna2008: Zone::builder().build() };
    arguments.list.open()?.for_each(output, |entry, output| run.line(entry, output))
}

impl Run<'_> {
    fn line(&self, Entry { place, text }: Entry, output: &mut Output) -> io::Result<()> {
        let mut listing = Listing::default();
        let input = match text.map(trim_name) {
            Err(fault) => return self.print(Outcome::unreadable(place, fault), listing, output),
            Ok("") => return self.print(Outcome::blank(place), listing, output),
            Ok(input) => input,
        };
        let decision = self.zone.check(Application::new(input));
        let decision = decision.map_err(|cause| wording::undecided(place, input, cause))?;
        let is_valid = decision.disposition != Some(&Disposition::Invalid);
        if is_valid && let Some(label) = &decision.u_label {
            listing.stop_reason = self.search(label, |variant| {
                if variant.ambiguous && listing.first_ambiguous.is_none() {
                    listing.first_ambiguous = Some(escape::quoted(&variant.u_label));
                }
                if !self.arguments.list.format.json {
                    return row(input, &variant, output);
                }
                listing.variants.push(variant);
                Ok(())
            })?;
        }
        let tables = slice::from_ref(&self.arguments.lgr);
        self.print(Outcome::decided(place, input, &decision, tables), listing, output)
    }

    /// Visits the variants to list. If it stops before the last, it returns the reason.
    fn search(
        &self,
        label: &str,
        mut visit: impl FnMut(Label) -> io::Result<()>,
    ) -> io::Result<Option<String>> {
        let &Variants { all, limit, .. } = self.arguments;
        let ruleset = &self.zone.tables()[0];
        let walk = if all { ruleset.variants(label) } else { ruleset.allocatable_variants(label) };
        let mut listed = 0;
        let mut refused = 0;
        for found in walk {
            let variant = match found {
                Ok(variant) => self.with_a_label(variant),
                Err(error) => return Ok(Some(error.to_string())),
            };
            if !all && variant.a_label.is_none() {
                refused += 1;
                if refused == MOST_REFUSED {
                    return Ok(Some(format!("IDNA2008 refuses {refused} of the variants tried")));
                }
            } else if listed == limit.get() {
                return Ok(Some(format!("there are more than {limit} variants; raise --limit")));
            } else {
                listed += 1;
                visit(variant)?;
            }
        }
        Ok(None)
    }

    /// A variant that IDNA2008 refuses has no A-label.
    fn with_a_label(&self, variant: Variant) -> Label {
        let decision = self.idna2008.check(Application::from(Request::ULabel(&variant.label)));
        Label {
            a_label: decision.ok().and_then(|decision| decision.a_label),
            u_label: variant.label,
            disposition: Some(variant.disposition.to_string()),
            ambiguous: variant.is_ambiguous,
        }
    }

    fn print(&self, mut outcome: Outcome, listing: Listing, output: &mut Output) -> io::Result<()> {
        let Listing { variants, first_ambiguous, stop_reason } = listing;
        if let Some(first) = first_ambiguous {
            outcome
                .warnings
                .push(format!("for the variant {first}, and perhaps others, {AMBIGUOUS}"));
        }
        if let Some(cause) = &stop_reason {
            outcome.warnings.push(format!("the list stopped short: {cause}"));
        }
        if self.arguments.list.format.json {
            let complete = stop_reason.is_none();
            output.json_line(&Record { outcome: &outcome, variants: &variants, complete })?;
        }
        outcome.report(output)
    }
}

fn row(input: &str, variant: &Label, output: &mut Output) -> io::Result<()> {
    let a_label = variant.a_label.as_deref().unwrap_or_default();
    let disposition = variant.disposition.as_deref().unwrap_or_default();
    output.row(&[input, &variant.u_label, a_label, disposition])
}
