//! An *edition* is one version of Unicode together with the profile to process names by.

use std::fmt;

use crate::audit::reference::{Flags, Idna2008, Outcome, Processor};
use crate::base::code_point::CodePoint;
use crate::{Folder, Result, Version};

/// The rules that a name must meet, as chosen on the command line.
#[derive(Clone, Copy)]
pub(crate) struct Profile {
    pub(super) flags: Flags,
    /// Whether each label must be valid by IDNA2008 too.
    pub(super) is_idna2008: bool,
}

pub(super) struct Edition {
    pub(super) processor: Processor,
    pub(super) profile: Profile,
    /// `None` unless the profile asks for it.
    pub(super) idna2008: Option<Idna2008>,
}

impl Edition {
    pub(super) fn read(folder: &Folder, profile: Profile) -> Result<Self> {
        Self::new(Processor::read(folder)?, profile)
    }

    pub(super) fn new(processor: Processor, profile: Profile) -> Result<Self> {
        let idna2008 = if profile.is_idna2008 { Some(Idna2008::new(&processor)?) } else { None };
        Ok(Self { processor, profile, idna2008 })
    }

    pub(super) fn version(&self) -> Version {
        self.processor.ucd.version
    }

    pub(super) fn outcome(&self, name: &[CodePoint]) -> Outcome {
        Outcome::of(&self.processor, self.idna2008.as_ref(), name, self.profile.flags)
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.flags)?;
        if self.is_idna2008 {
            f.write_str(", and the rules of IDNA2008")?;
        }
        Ok(())
    }
}
