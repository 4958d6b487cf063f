//! One taken label, and its holder.

/// No label of a zone contains a tab.
const SEPARATOR: char = '\t';

/// The label and the holder share one allocation, since a zone has millions.
#[derive(Clone, Default)]
pub(super) struct Entry {
    /// It is `LABEL` with no holder, `LABEL\tHOLDER` with one, and `LABEL\t` with several.
    text: Box<str>,
    /// It is greater for a label that was inserted later.
    pub(super) order: u64,
}

impl Entry {
    pub(super) fn new(label: &str, holder: Option<&str>, order: u64) -> Self {
        match holder {
            None | Some("") => Self { text: label.into(), order },
            Some(holder) => Self { text: joined(label, holder), order },
        }
    }

    pub(super) fn label(&self) -> &str {
        self.text.split_once(SEPARATOR).map_or(&self.text, |(label, _)| label)
    }

    /// It is `None` if the label has no holder, or several.
    pub(super) fn holder(&self) -> Option<&str> {
        let (_, holder) = self.text.split_once(SEPARATOR)?;
        Some(holder).filter(|holder| !holder.is_empty())
    }

    /// Returns whether the label had one holder until now, and this is a different one.
    pub(super) fn add_holder(&mut self, holder: Option<&str>) -> bool {
        let Some(holder) = holder.filter(|holder| !holder.is_empty()) else { return false };
        match self.text.split_once(SEPARATOR) {
            None => self.text = joined(&self.text, holder),
            Some((label, first)) if !first.is_empty() && first != holder => {
                self.text = joined(label, "");
                return true;
            }
            Some(_) => {}
        }
        false
    }
}

fn joined(label: &str, holder: &str) -> Box<str> {
    let mut text = String::with_capacity(label.len() + 1 + holder.len());
    text.push_str(label);
    text.push(SEPARATOR);
    text.push_str(holder);
    text.into()
}
