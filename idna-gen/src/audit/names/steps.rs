//! `explain --name`: each step of section 4 for one name, and the versions that changed its result.

use super::causes::{self, distinct};
use super::edition::{Edition, Profile};
use super::list::MAX_NAME_BYTES;
use crate::audit::reference::{
    Flags, Origin, Outcome, Processed, Processor, Rule, Violation, code_points, string,
};
use crate::base::code_point::{CodePoint, spell};
use crate::base::error::printable;
use crate::base::parallel;
use crate::base::write::print;
use crate::data::table::Status;
use crate::{Error, Folder, Result, Verdict};

const VERSIONS_AT_ONCE: usize = 4;

/// Explains `name` under `chosen`, and compares it across `folders`. It succeeds for an invalid name
/// too.
pub(crate) fn explain(
    name: &str,
    profile: Profile,
    chosen: &Folder,
    mut folders: Vec<Folder>,
) -> Result<Verdict> {
    if name.len() > MAX_NAME_BYTES {
        return Err(Error::other(format!("the name has more than {MAX_NAME_BYTES} bytes")));
    }
    let name = code_points(name);
    print(&steps(&Edition::read(chosen, profile)?, &name))?;
    folders.retain(|folder| folder.version() != chosen.version());
    folders.insert(folders.partition_point(|f| f.version() < chosen.version()), chosen.clone());
    print(&history(&folders, &name, profile)?)?;
    Ok(Verdict::AllWell)
}

fn steps(edition: &Edition, name: &[CodePoint]) -> String {
    let data = &edition.processor;
    let flags = edition.profile.flags;
    let outcome = edition.outcome(name);
    let processed = &outcome.processed;
    let mut mapping = rows_of(data, name.to_vec(), flags);
    mapping.push(gives(&processed.mapped));
    let sections = [
        ("Step 1, Map", mapping),
        ("Step 2, Normalize", normalization(data, processed, flags)),
        ("Step 3, Break, and step 4, Convert/Validate", labels(data, processed, flags)),
        ("Result", result(data, &outcome, data.process(name, flags).errors.is_empty())),
    ];
    let body: String = sections.iter().map(|(title, lines)| section(title, lines)).collect();
    format!("{}\nUnicode {}, with {}\n{body}", quote(name), data.ucd.version, edition.profile)
}

fn section(title: &str, lines: &[String]) -> String {
    let body: String = lines.iter().map(|line| format!("  {line}\n")).collect();
    format!("\n{title}\n{body}")
}

fn quote(text: &[CodePoint]) -> String {
    format!("\"{}\"", printable(&string(text)))
}

fn gives(text: &[CodePoint]) -> String {
    format!("gives {}: {}", quote(text), spell(text))
}

/// Each code point with its row of the table and the step of the derivation that decided it.
fn rows_of(data: &Processor, text: Vec<CodePoint>, flags: Flags) -> Vec<String> {
    let row = |cp| {
        let name = data.ucd.names.get(cp);
        let step = data.derivation.decided_by[cp];
        let listed = data.derivation.table.get(cp);
        let entry = data.entry(cp, flags);
        let status = match listed.status {
            Status::Disallowed => step.summary().to_owned(),
            _ if listed == entry => entry.to_string(),
            status => format!("{status}, so with these flags {entry}"),
        };
        format!("{cp:<7} {name}: {status} (section 6, {step})")
    };
    distinct(text).into_iter().map(row).collect()
}

fn normalization(data: &Processor, processed: &Processed, flags: Flags) -> Vec<String> {
    let Processed { mapped, normalized, .. } = processed;
    if mapped == normalized {
        return vec!["changes nothing".to_owned()];
    }
    let composed = normalized.iter().copied().filter(|cp| !mapped.contains(cp)).collect();
    [rows_of(data, composed, flags), vec![gives(normalized)]].concat()
}

fn labels(data: &Processor, processed: &Processed, flags: Flags) -> Vec<String> {
    let broken = processed.normalized.split(|&cp| cp == CodePoint::of('.'));
    let mut lines = Vec::new();
    for (index, (before, label)) in broken.zip(&processed.labels).enumerate() {
        let conversion = match label.origin {
            Origin::Plain => String::new(),
            Origin::Decoded => format!(" decodes to {}, and", quote(&label.text)),
            Origin::Kept | Origin::Skipped => " cannot be decoded, and".to_owned(),
        };
        let errors = processed.errors.iter().filter(|error| error.label == Some(index));
        let mut details: Vec<_> = errors.map(|error| describe(data, error)).collect();
        let verdict = if details.is_empty() { "passes" } else { "FAILS" };
        lines.push(format!("label {}, {},{conversion} {verdict}", index + 1, quote(before)));
        if label.origin == Origin::Decoded {
            details.splice(..0, rows_of(data, label.text.clone(), flags));
        }
        lines.extend(details.iter().map(|detail| format!("  {detail}")));
    }
    lines
}

fn describe(data: &Processor, error: &Violation) -> String {
    let blamed = error.code_point.map(|cp| {
        let class = match error.rule {
            Rule::Bidi(_) => format!(", Bidi_Class {}", data.bidi_class[cp]),
            _ => String::new(),
        };
        format!(", at {cp} {}{class}", data.ucd.names.get(cp))
    });
    format!("breaks {}{}", error.rule, blamed.unwrap_or_default())
}

fn result(data: &Processor, outcome: &Outcome, to_unicode_succeeds: bool) -> Vec<String> {
    let of_name = outcome.processed.errors.iter().filter(|error| error.label.is_none());
    let mut lines: Vec<_> =
        of_name.map(|error| format!("the name {}", describe(data, error))).collect();
    let remark = if to_unicode_succeeds { "" } else { ", with an error" };
    lines.push(format!("ToUnicode  {}{remark}", quote(&outcome.processed.to_unicode())));
    lines.push(format!("ToASCII    {}", verdict(outcome)));
    lines
}

fn verdict(outcome: &Outcome) -> String {
    outcome
        .ascii
        .as_ref()
        .map_or("invalid".to_owned(), |ascii| format!("\"{}\", valid", printable(ascii)))
}

/// The result in the oldest version, and each version that changed it, with the causes.
fn history(folders: &[Folder], name: &[CodePoint], profile: Profile) -> Result<String> {
    let [first, .., last] = folders else {
        return Ok(section("History", &["unknown, as only one version is at hand".to_owned()]));
    };
    eprintln!("Reading {} versions for the history", folders.len());
    let mut lines = Vec::new();
    let mut previous: Option<(Edition, Outcome)> = None;
    // A version takes some 30 MB, so only a few are held at a time.
    for group in folders.chunks(VERSIONS_AT_ONCE) {
        for new in parallel::map(group, |folder| Edition::read(folder, profile)) {
            let new = new?;
            let outcome = new.outcome(name);
            if previous.as_ref().is_none_or(|(_, before)| before.ascii != outcome.ascii) {
                lines.push(format!("since {:<7} {}", new.version(), verdict(&outcome)));
                if let Some((old, before)) = &previous {
                    let causes = causes::of_result([old, &new], name, [before, &outcome]);
                    lines.extend(causes.iter().map(|cause| format!("  {cause}")));
                }
            }
            previous = Some((new, outcome));
        }
    }
    let title = format!("History of ToASCII, from {} to {}", first.version(), last.version());
    Ok(section(&title, &lines))
}
