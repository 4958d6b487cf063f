//! Prints an inspection as text. Characters come last in a line, since their widths vary and would
//! push later columns out of line.

use std::fmt::{self, Display, Formatter};

use idna_tables::GeneralCategory::{Mc, Me, Mn};

use super::inspection::{Inspection, Verdict, Violation};
use super::label::{CodePoint, Label};
use crate::escape::visible;
use crate::fault::spell;

impl Display for Inspection {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut violations = self.violations.iter().peekable();
        writeln!(f, "Name {}", visible(&self.input))?;
        // The violations are sorted by label, and those of the whole name come first.
        while let Some(violation) = violations.next_if(|violation| violation.fault.label.is_none())
        {
            violation.fmt(f)?;
        }
        for (index, label) in self.labels.iter().enumerate() {
            write!(f, "\nLabel {} {label}", index + 1)?;
            while let Some(violation) =
                violations.next_if(|violation| violation.fault.label == Some(index))
            {
                violation.fmt(f)?;
            }
        }
        // What remains is about the empty root label after a final dot.
        for violation in violations {
            violation.fmt(f)?;
        }
        writeln!(f, "\nVerdicts")?;
        for verdict in &self.verdicts {
            verdict.fmt(f)?;
        }
        if let Some(facts) = &self.security {
            write!(f, "\nLook-alikes\n{facts}")?;
        }
        Ok(())
    }
}

impl Display for Label {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", visible(&self.input))?;
        for code_point in &self.code_points {
            code_point.fmt(f)?;
        }
        if self.is_changed_by_mapping {
            writeln!(f, "  {:12}{}", "mapped", visible(&self.mapped))?;
        }
        if self.normalized != self.mapped {
            writeln!(f, "  {:12}{}", "normalized", visible(&self.normalized))?;
        }
        if let Some(decoded) = &self.decoded {
            writeln!(f, "  {:12}{}", "decoded", visible(decoded))?;
        }
        for code_point in &self.final_code_points {
            code_point.fmt(f)?;
        }
        writeln!(f, "  {:12}{}", "ASCII", visible(&self.ascii))?;
        self.security.fmt(f)
    }
}

impl Display for CodePoint {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { code_point, status, character, .. } = self;
        let role = if self.ends_label {
            "ends the label".into()
        } else {
            format!("IDNA2008 {}", self.idna2008)
        };
        write!(f, "    {code_point:10}{status:12}{role:21}{}", glyph(*character))?;
        match self.mapping.as_deref() {
            None => writeln!(f),
            Some(to) => {
                let when = if *status == "deviation" { "if transitional, " } else { "" };
                let spelled: String = to.chars().map(|c| format!(" {}", spell(c))).collect();
                writeln!(f, " {when}to {}{spelled}", visible(to))
            }
        }
    }
}

/// `c` in quotes. A combining mark is escaped, because it would join the quote before it.
fn glyph(c: char) -> String {
    if matches!(idna_tables::general_category(c), Mn | Mc | Me) {
        format!("\"{}\"", c.escape_unicode())
    } else {
        visible(&c.to_string())
    }
}

impl Display for Violation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let profiles: Vec<_> = self.profiles.iter().map(ToString::to_string).collect();
        writeln!(f, "  {:12}{} ({})", "breaks", self.fault, profiles.join(", "))
    }
}

impl Display for Verdict {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.error {
            None => writeln!(
                f,
                "  {:12}valid    {}",
                self.profile,
                visible(self.ascii.as_deref().unwrap_or_default())
            ),
            Some(fault) => writeln!(f, "  {:12}INVALID  {fault}", self.profile),
        }
    }
}
