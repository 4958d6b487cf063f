//! The Markdown tables of merges, of splits, and of each kind of change.

use super::example::Example;
use super::kind::Kind;
use super::lookalikes::Lookalikes;
use super::{Change, Group};
use crate::audit::markdown;
use crate::base::text::{count, plural};

/// The limit on rows is multiplied by this for the tables of merges and splits, whose rows are
/// short.
const LOOKALIKE_LIMIT_FACTOR: usize = 12;

/// Without `--all`, a long list of characters that look alike in both versions is cut to this many.
const FIRST_OF_A_PART: usize = 3;

/// `limit` is `None` with `--all`.
pub(super) fn lookalikes(
    title: &str,
    legend: &str,
    separator: &str,
    sets: &[Lookalikes],
    limit: Option<usize>,
) -> String {
    let part_to_text = |part: &Vec<String>| {
        if limit.is_none() || part.len() <= FIRST_OF_A_PART + 1 {
            return part.join(", ");
        }
        format!("{} and {} more", part[..FIRST_OF_A_PART].join(", "), part.len() - FIRST_OF_A_PART)
    };
    let shown = limit.map_or(sets.len(), |limit| sets.len().min(limit * LOOKALIKE_LIMIT_FACTOR));
    let mut rows = vec![markdown::headings(["Reach", "Characters"])];
    for set in &sets[..shown] {
        let parts: Vec<_> = set.shown.iter().map(part_to_text).collect();
        rows.push(vec![set.reach.to_string(), parts.join(separator)]);
    }
    let registrable = count(sets.iter().filter(|set| set.reach.is_registrable()).count());
    let mut text = format!("### {title}: {}, with {registrable} registrable\n", count(sets.len()));
    text += &format!("\n{legend}\n\n{}", markdown::table(&rows));
    if shown < sets.len() {
        text +=
            &format!("\nAnd {}, which `--all` lists.\n", plural(sets.len() - shown, "more row"));
    }
    text
}

impl Group {
    pub(super) fn to_markdown(&self, limit: Option<usize>) -> String {
        let title = format!("{}: {}", self.kind, plural(self.count, "code point"));
        let limit = match limit {
            None => usize::MAX,
            Some(_) if self.kind == Kind::Skeleton => {
                return format!(
                    "### {title}\n\nA stored key of a name that has one of them no longer matches. \
                     `--all` lists them.\n"
                );
            }
            Some(limit) if self.kind == Kind::AugmentedScripts => limit / 2,
            // New mappings can never be changed again, so they get as many rows as a flagged kind.
            Some(limit) if self.flagged || self.kind == Kind::NewlyMapped => limit,
            Some(limit) => limit / 2,
        };
        let mut ranges = Vec::from_iter(&self.ranges);
        ranges.sort_by_key(|change| change.reach);
        let mut shown = Vec::new();
        let mut rest = Vec::new();
        for change in ranges {
            // A new writing system changes thousands of ranges in the same few ways.
            let is_repeat = limit < usize::MAX
                && self.kind == Kind::AugmentedScripts
                && shown.iter().any(|it: &&Change| it.whole_values == change.whole_values);
            if shown.len() < limit && !is_repeat {
                shown.push(change);
            } else {
                rest.push(change);
            }
        }
        let table = self.table(&shown) + &left_out(&rest);
        if self.flagged {
            format!("### {title}\n\n{table}")
        } else {
            format!("<details><summary>{title}</summary>\n\n{table}\n</details>\n")
        }
    }

    fn table(&self, changes: &[&Change]) -> String {
        let mut rows = vec![markdown::headings(["Range", "Old", "New", "Reach", "Names"])];
        rows.extend(changes.iter().map(|change| change.cells()));
        if self.flagged {
            rows[0].insert(4, "Example".to_owned());
            for (row, change) in rows[1..].iter_mut().zip(changes) {
                row.insert(
                    4,
                    change.example.as_ref().map_or("none found".into(), Example::to_text),
                );
            }
        }
        markdown::table(&rows)
    }
}

impl Example {
    fn to_text(&self) -> String {
        let answers = [&self.old, &self.new];
        let [old, new] =
            answers.map(|it| it.as_deref().map_or("invalid".into(), markdown::literal));
        format!("{}: {} was {old}, is {new}", markdown::literal(&self.name), self.question)
    }
}

impl Change {
    fn cells(&self) -> Vec<String> {
        let names = match &self.new_names {
            Some(new_names) => format!("{} -> {new_names}", self.names),
            None => self.names.clone(),
        };
        vec![
            self.range.to_string(),
            self.whole_values.0.clone(),
            self.whole_values.1.clone(),
            self.reach.to_string(),
            names,
        ]
    }
}

fn left_out(rest: &[&Change]) -> String {
    if rest.is_empty() {
        return String::new();
    }
    let registrable = plural(registrable(rest.iter().copied()), "registrable code point");
    format!("\nAnd {}, with {registrable}, which `--all` lists.\n", plural(rest.len(), "more row"))
}

/// How many of the code points can occur in a registered name.
pub(super) fn registrable<'a>(changes: impl IntoIterator<Item = &'a Change>) -> usize {
    changes.into_iter().filter(|it| it.reach.is_registrable()).map(|it| it.range.len()).sum()
}
