//! The changes as Markdown, for the description of a pull request.

use super::kind::Kind;
use super::{Change, Changes, Group};
use crate::audit::markdown;
use crate::base::text::{count, plural};

const LEGEND: &str = "\
Each table starts with what can occur in a registered name. Its reach is `registrable` if IDNA2008 \
allows it, and `recommended` if UTS #39 does too. It is `lookup` if only UTS #46 accepts, maps or \
ignores it.";

/// GitHub takes 65,536 characters, and `bump` may put a warning before these.
const MAX_DESCRIPTION: usize = 64_000;

/// How many rows of each kind to show.
#[derive(Clone, Copy)]
pub(crate) enum Rows {
    /// Up to 100, or so few that the changes fit in the description of a pull request.
    First,
    All,
}

impl Changes {
    pub(crate) fn to_markdown(&self, rows: Rows) -> String {
        let fits = |text: &String| text.len() <= MAX_DESCRIPTION;
        match rows {
            Rows::All => self.with_limit(usize::MAX),
            Rows::First => {
                let mut texts = [100, 70, 40].into_iter().map(|limit| self.with_limit(limit));
                texts.find(fits).unwrap_or_else(|| self.with_limit(10))
            }
        }
    }

    fn with_limit(&self, limit: usize) -> String {
        let mut parts =
            vec![format!("## IDNA changes from Unicode {} to {}\n", self.old, self.new)];
        parts.extend(self.not_compared.iter().map(|note| markdown::escape(note) + "\n"));
        if self.changes.is_empty() {
            parts.push("No changes.\n".to_owned());
        } else {
            parts.extend([self.stability(), self.overview(), format!("{LEGEND}\n")]);
            parts.extend(self.changes.iter().map(|group| group.to_markdown(limit)));
        }
        parts.join("\n")
    }

    fn stability(&self) -> String {
        let promise = "The stability promise of UTS #46, section 5,";
        match self.stability_breaches {
            _ if self.new < self.old => format!("{promise} does not cover a move back.\n"),
            0 => format!("{promise} holds.\n"),
            n => format!("**{promise} is broken at {}.**\n", plural(n, "code point")),
        }
    }

    fn overview(&self) -> String {
        let row = |group: &Group| {
            let review = group.kind.effect().map_or("no".into(), |why| format!("**yes**: {why}"));
            let registrable = count(registrable(&group.ranges));
            vec![group.kind.to_string(), count(group.count), registrable, review]
        };
        let mut rows = vec![markdown::headings(["Change", "Code points", "Registrable", "Review"])];
        rows.extend(self.changes.iter().map(row));
        markdown::table(&rows)
    }
}

impl Group {
    /// Routine changes get half as many rows, but for new mappings, which can never be changed.
    fn to_markdown(&self, limit: usize) -> String {
        let limit = if self.flagged || self.kind == Kind::NewlyMapped { limit } else { limit / 2 };
        let mut ranges = Vec::from_iter(&self.ranges);
        ranges.sort_by_key(|change| change.reach);
        let (shown, rest) = ranges.split_at(ranges.len().min(limit));
        let mut cells = vec![markdown::headings(["Range", "Old", "New", "Reach", "Names"])];
        cells.extend(shown.iter().map(|change| change.cells()));
        let table = markdown::table(&cells) + &left_out(rest);
        let title = format!("{}: {}", self.kind, plural(self.count, "code point"));
        match self.flagged {
            true => format!("### {title}\n\n{table}"),
            false => format!("<details><summary>{title}</summary>\n\n{table}\n</details>\n"),
        }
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
fn registrable<'a>(changes: impl IntoIterator<Item = &'a Change>) -> usize {
    changes.into_iter().filter(|it| it.reach.is_registrable()).map(|it| it.range.len()).sum()
}
