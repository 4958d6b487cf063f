//! The changes as Markdown, for the description of a pull request.

use super::tables::{lookalikes, registrable};
use super::{Changes, Group};
use crate::audit::markdown;
use crate::base::text::{count, plural};

const LEGEND: &str = "\
Each table starts with what can occur in a registered name. Its reach is `registrable` if IDNA2008 \
allows it, and `recommended` if UTS #39 does too. It is `lookup` if only UTS #46 accepts, maps or \
ignores it.";

const MERGES: &str = "\
The characters of a row now share a skeleton. Those with a `+` between them did not before.";

const SPLITS: &str = "\
The characters of a row shared a skeleton. Those with a `/` between them no longer do.";

/// GitHub allows a description of 65,536 characters. This leaves room for a warning from `bump`.
const MAX_DESCRIPTION: usize = 64_000;

/// How many rows of each kind to show.
#[derive(Clone, Copy)]
pub(crate) enum Rows {
    /// Up to 100, or fewer if the text would not fit in the description of a pull request.
    First,
    All,
}

impl Changes {
    pub(crate) fn to_markdown(&self, rows: Rows) -> String {
        match rows {
            Rows::All => self.with_limit(None),
            Rows::First => self.cut_to_fit(),
        }
    }

    fn cut_to_fit(&self) -> String {
        for limit in [100, 70, 40, 20] {
            let text = self.with_limit(Some(limit));
            if text.len() <= MAX_DESCRIPTION {
                return text;
            }
        }
        self.with_limit(Some(10))
    }

    fn with_limit(&self, limit: Option<usize>) -> String {
        let mut parts =
            vec![format!("## IDNA changes from Unicode {} to {}\n", self.old, self.new)];
        parts.extend(self.not_compared.iter().map(|note| markdown::escape(note) + "\n"));
        if self.changes.is_empty() && self.constants.is_empty() {
            parts.push("No changes.\n".to_owned());
            return parts.join("\n");
        }
        parts.extend([self.stability(), self.overview(), format!("{LEGEND}\n")]);
        if !self.merges.is_empty() {
            parts.push(lookalikes("Merges", MERGES, " + ", &self.merges, limit));
        }
        if !self.splits.is_empty() {
            parts.push(lookalikes("Splits", SPLITS, " / ", &self.splits, limit));
        }
        if !self.constants.is_empty() {
            parts.push(self.constants());
        }
        parts.extend(self.changes.iter().map(|group| group.to_markdown(limit)));
        parts.join("\n")
    }

    fn constants(&self) -> String {
        let mut rows = vec![markdown::headings(["Constant", "Old", "New"])];
        for constant in &self.constants {
            let cells = [&constant.name, &constant.old, &constant.new];
            rows.push(cells.map(|text| text.replace('"', "")).into());
        }
        format!("### Constants of the libraries changed\n\n{}", markdown::table(&rows))
    }

    fn stability(&self) -> String {
        let promise = "The stability promise of UTS #46, section 5,";
        if self.new < self.old {
            return format!("{promise} does not cover a move back.\n");
        }
        match self.stability_breaches {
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
