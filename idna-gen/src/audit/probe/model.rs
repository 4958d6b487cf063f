//! A model of what a command might implement: a standard, a version and flags.

use std::sync::Arc;

use rayon::prelude::*;

use super::question::{Answered, in_punycode};
use super::url;
use crate::audit::reference::{self, Flag, Flags, Idna2003, Idna2008, Processor, Violation};
use crate::derive::idna2003::UNICODE_3_2;
use crate::{Result, Version};

/// One version's data for UTS #46 and IDNA2008.
#[derive(Clone)]
pub(super) struct Reference {
    pub(super) data: Processor,
    pub(super) idna2008: Idna2008,
}

impl Reference {
    pub(super) fn new(data: Processor) -> Result<Self> {
        Ok(Self { idna2008: Idna2008::new(&data)?, data })
    }
}

#[derive(Clone, strum::Display)]
pub(super) enum Standard {
    #[strum(to_string = "UTS #46")]
    Uts46,
    #[strum(to_string = "IDNA2008")]
    Idna2008,
    #[strum(to_string = "IDNA2003")]
    Idna2003(Arc<Idna2003>),
    /// The table of UTS #46, NFC and Punycode, with nothing refused.
    #[strum(to_string = "UTS #46, its mapping alone")]
    MappingAlone,
}

impl Standard {
    /// Its name in JSON.
    pub(super) fn id(&self) -> &'static str {
        match self {
            Self::Uts46 | Self::MappingAlone => "uts46",
            Self::Idna2008 => "idna2008",
            Self::Idna2003(_) => "idna2003",
        }
    }

    /// The flags in JSON, which are the same for every standard of one [`Self::id`].
    pub(super) fn reported_flags(&self) -> &'static [Flag] {
        match self {
            Self::MappingAlone => Self::Uts46.flags(),
            _ => self.flags(),
        }
    }

    /// The flags of this standard, in the order in which the fit tries them. A flag comes before
    /// those that have no effect without it, as CheckBidi does before CheckBidiAcrossLabels. It
    /// also comes before any stricter flag, as ForbidUrlCodePoints does before UseSTD3ASCIIRules.
    pub(super) fn flags(&self) -> &'static [Flag] {
        use Flag::*;
        match self {
            Self::Uts46 => &[
                CheckHyphens,
                CheckBidi,
                CheckJoiners,
                ForbidUrlCodePoints,
                UseStd3AsciiRules,
                TransitionalProcessing,
                VerifyDnsLength,
                IgnoreInvalidPunycode,
                OnlyLowercaseAsciiNames,
                DecodePercentEscapes,
                ParseIpAddresses,
            ],
            Self::Idna2008 => &[
                Uts46Mapping,
                TransitionalProcessing,
                NormalizeInput,
                CheckHyphens,
                CheckBidi,
                CheckBidiAcrossLabels,
                CheckContextO,
                UseStd3AsciiRules,
                VerifyDnsLength,
            ],
            Self::Idna2003(_) => &[AllowUnassigned, UseStd3AsciiRules],
            Self::MappingAlone => &[TransitionalProcessing],
        }
    }
}

#[derive(Clone)]
pub(super) struct Model {
    pub(super) standard: Standard,
    pub(super) reference: Arc<Reference>,
    pub(super) flags: Flags,
}

impl Model {
    pub(super) fn data(&self) -> &Processor {
        &self.reference.data
    }

    pub(super) fn version(&self) -> Version {
        match self.standard {
            Standard::Idna2003(_) => UNICODE_3_2,
            _ => self.data().ucd.version,
        }
    }

    /// The result of ToASCII, or the first rule that `name` breaks.
    pub(super) fn convert(&self, name: &str) -> Result<String, Violation> {
        self.convert_with(name, self.flags)
    }

    pub(super) fn convert_with(&self, name: &str, flags: Flags) -> Result<String, Violation> {
        let data = self.data();
        let text = || reference::code_points(name);
        let result = match &self.standard {
            Standard::Uts46 => return url::parse_host(data, name, flags),
            Standard::Idna2008 => self.reference.idna2008.to_ascii(data, &text(), flags),
            Standard::Idna2003(idna2003) => idna2003.to_ascii(data, &text(), flags),
            Standard::MappingAlone => Ok(data.map_and_encode(&text(), flags)),
        };
        result.map(|text| reference::string(&text))
    }

    /// Case is ignored for IDNA2003 and IDNA2008, since only UTS #46 requires a lower-case result.
    pub(super) fn agrees_with(&self, Answered { question, answer }: &Answered) -> bool {
        let expected = self.convert(&question.name).unwrap_or_default();
        match self.standard {
            Standard::Uts46 | Standard::MappingAlone => expected == *answer,
            _ => expected.eq_ignore_ascii_case(answer),
        }
    }

    /// Whether a version that lacks the code point under test would give this answer.
    pub(super) fn agrees_if_unassigned(&self, Answered { question, answer }: &Answered) -> bool {
        match self.standard {
            Standard::MappingAlone => *answer == in_punycode(&question.name),
            _ => answer.is_empty(),
        }
    }

    pub(super) fn departures<'a>(&self, answered: &'a [Answered]) -> Vec<&'a Answered> {
        answered.par_iter().filter(|one| !self.agrees_with(one)).collect()
    }

    pub(super) fn mismatches(&self, answered: &[Answered]) -> usize {
        self.departures(answered).len()
    }
}
