//! Compares `validate` with the `idna` crate's `to_ascii`, its quickest way to validate a name.

use idna_benches::{Lists, Runner, Suite};
use idna_core::Profile;

use crate::libraries::peer_to_ascii;

pub(crate) fn print_table(
    suite: &mut Suite,
    in_order: &Lists,
    shuffled: &Lists,
) -> Result<(), String> {
    let mut table = String::from("| list | `validate` | idna 1.1 |\n| --- | --: | --: |\n");
    for (list, names) in [
        ("unicode", &in_order.unicode),
        ("unicode, shuffled", &shuffled.unicode),
        ("unicode-as-typed, shuffled", &shuffled.unicode_as_typed),
    ] {
        let times = measure(suite, list, names)?;
        table += &format!(
            "| {list} | {:.1} | {:.0} ({:.1}x) |\n",
            times[0],
            times[1],
            times[1] / times[0]
        );
    }
    print!("\nThe verdict alone, on {}:\n\n{table}", in_order.source);
    Ok(())
}

/// Times only the names that both libraries accept.
fn measure(suite: &mut Suite, list: &str, names: &[String]) -> Result<Vec<f64>, String> {
    let ours = |name: &String| Profile::DNS.validate(name).is_ok();
    let theirs = |name: &String| peer_to_ascii(name).is_some();
    let valid = Vec::from_iter(names.iter().filter(|name| ours(name) && theirs(name)).cloned());
    eprintln!("validate {list}: both accept {} of {} names", valid.len(), names.len());
    if valid.is_empty() {
        return Err(format!("the list `{list}` has no name to validate"));
    }
    let mut runners = [Runner::each("idna-core", ours), Runner::each("idna 1.1", theirs)];
    Ok(suite.measure(&format!("validate {list}"), &valid, &mut runners))
}
