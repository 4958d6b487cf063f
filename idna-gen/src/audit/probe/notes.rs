//! The notes that help a reader to judge the fit.

use super::findings::{Findings, Misfit};
use super::fit::Doubt;
use super::model::Standard;
use super::question::escaped;
use crate::audit::reference::Flag;
use crate::base::text::{count, plural};

/// A command that converts fewer code points correctly may be doing little more than copying ASCII.
const MIN_CONVERTED: usize = 200;

const NO_VALIDATION: &str = "The command maps and encodes, but validates nothing: it converts \
    disallowed and unassigned code points, and lets any xn-- label through.";
const HOST_PARSER: &str = "The command is a whole host parser of the URL Standard: it decodes \
    percent-escapes and parses IP addresses. Those answers are right in a URL, and hazards elsewhere.";
const TRIMS: &str = "The command trims spaces around a name, which ToASCII does not. If an \
    adapter reads the lines, check that first.";

impl Findings {
    pub(super) fn fits_well(&self) -> bool {
        self.misfit.is_none()
    }

    pub(super) fn validates(&self) -> bool {
        !matches!(self.model.standard, Standard::MappingAlone)
    }

    pub(super) fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if let Some(misfit) = self.misfit {
            notes.push(describe_misfit(misfit));
        }
        if self.converted < MIN_CONVERTED && !self.groups.is_empty() {
            notes.push(format!(
                "The command converts only {} correctly, so this fit says little. \
                 Check that it reads UTF-8 and writes the result of ToASCII.",
                plural(self.converted, "code point")
            ));
        } else {
            if self.fits_well() && !self.validates() {
                notes.push(NO_VALIDATION.to_owned());
            }
            if let Some(doubt) = self.doubt {
                notes.push(describe_doubt(doubt));
            }
        }
        let flags = self.model.flags;
        if flags.has(Flag::DecodePercentEscapes) && flags.has(Flag::ParseIpAddresses) {
            notes.push(HOST_PARSER.to_owned());
        }
        if self.trims {
            notes.push(TRIMS.to_owned());
        }
        notes.extend(self.stricter.iter().map(|(rule, names)| {
            let refused = plural(names.len(), "name");
            let first = escaped(&names[0]);
            format!("The command applies a rule from a later revision of UTS #46, and refuses {refused} such as \"{first}\" ({rule}).")
        }));
        notes
    }
}

fn describe_misfit(Misfit { unexplained, names }: Misfit) -> String {
    format!(
        "Nothing fits well. Even the closest standard does not explain {} of the {} that \
         were used to choose it.",
        count(unexplained),
        plural(names, "name"),
    )
}

fn describe_doubt(doubt: Doubt) -> String {
    match doubt {
        Doubt::Missing(version) => {
            format!("The answers suggest Unicode {version}, but its files are not at hand.")
        }
        Doubt::NewerThanAll => "The command may implement a later version than any at hand, so \
            unassigned code points were not judged as hazards."
            .to_owned(),
        Doubt::OlderRepertoire(version) => format!(
            "The command has the mappings of the version shown above, but refuses most characters \
             newer than {version}."
        ),
    }
}
