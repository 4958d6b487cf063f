//! Loading a zone of a million names, and deciding on applications to it.

use idna_benches::{Runner, race};
use idna_lgr::{Application, Ruleset, Zone};

use crate::{Result, ZONE_LABELS, peak_memory, zone_label};

const APPLICATIONS: usize = 30_000;
const HOLDERS: usize = 100_000;

/// The zone is read from a list of whole names in their ASCII form, each with a holder.
pub(crate) fn measure(name: &str, table: &Ruleset, words: &[&str]) -> Result<String> {
    let mut list = String::new();
    for number in 0..ZONE_LABELS {
        let label = zone_label(words, number);
        let ascii = idna_core::Profile::LENIENT.to_ascii(&label)?;
        list += &format!("{ascii}.example\t{}\n", holder(number));
    }
    let seconds = race(&[()], &mut [Runner::each("Zone", |()| load(table, &list))], 3)[0] / 1e9;
    let zone = load(table, &list)?;

    let applications = applications(table, words);
    let decide = |(label, holder): &(String, String)| {
        zone.decide(Application::new(label).holder(Some(holder)))
    };
    let mut accepted = 0;
    for application in &applications {
        accepted += usize::from(decide(application)?.is_accepted());
    }
    let rate = 1e9 / race(&applications, &mut [Runner::each("Zone", decide)], 7)[0];
    Ok(format!(
        "A zone of {} labels under {name}: loaded in {seconds:.2} s; {}; \
         {rate:.0} decisions a second, which accept {accepted} of {APPLICATIONS}.\n",
        zone.len(),
        peak_memory(),
    ))
}

fn holder(number: usize) -> String {
    format!("holder-{}", number % HOLDERS)
}

fn load(table: &Ruleset, list: &str) -> Result<Zone> {
    let mut zone = Zone::builder().table(table.clone()).name("example")?.build();
    for line in list.lines() {
        let (name, holder) = line.split_once('\t').ok_or("a line has no holder")?;
        zone.insert(name, Some(holder))?;
    }
    Ok(zone)
}

/// A third of the labels are free, a third are taken, and a third are variants of a taken label.
/// If that label has no variant, the label itself is used.
fn applications(table: &Ruleset, words: &[&str]) -> Vec<(String, String)> {
    let application = |count: usize| {
        let number = count * (ZONE_LABELS / APPLICATIONS);
        let taken = zone_label(words, number);
        let label = match count % 3 {
            0 => zone_label(words, ZONE_LABELS + number),
            1 => taken,
            _ => table.variants(&taken).flatten().next().map_or(taken, |variant| variant.label),
        };
        (label, holder(number))
    };
    (0..APPLICATIONS).map(application).collect()
}
