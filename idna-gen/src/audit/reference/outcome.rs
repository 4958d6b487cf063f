//! The result of ToASCII for one name, with its intermediate steps and all of its errors.

use super::flags::Flags;
use super::idna2008::Idna2008;
use super::processor::Processor;
use super::section4::Processed;
use super::text::string;
use super::violation::{Recorder, Rule};
use crate::base::code_point::CodePoint;

pub(crate) struct Outcome {
    /// The errors include those of ToASCII's own steps.
    pub(crate) processed: Processed,
    /// `None` if the name is invalid.
    pub(crate) ascii: Option<String>,
}

impl Outcome {
    /// With `idna2008`, each label must also be valid by that standard, as section 4.4 of UTS #46
    /// describes. IDNA2008 has no rule against a final dot.
    pub(crate) fn of(
        data: &Processor,
        idna2008: Option<&Idna2008>,
        name: &[CodePoint],
        flags: Flags,
    ) -> Self {
        let mut processed = data.process(name, flags);
        let errors = &mut processed.errors;
        let ascii = data.encode(&processed.labels, flags, errors);
        if let Some(idna2008) = idna2008 {
            errors.retain(|error| error.rule != Rule::RootDot);
            for (index, label) in processed.labels.iter().enumerate() {
                let mut record = Recorder { errors, label: Some(index) };
                idna2008.check_after_mapping(&label.text, &mut record);
            }
        }
        Self { ascii: processed.errors.is_empty().then(|| string(&ascii)), processed }
    }
}
