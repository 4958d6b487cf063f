//! The `idn2_flags` of a call.

use core::ffi::c_int;

use crate::code::{Code, Result, refuse_if};

const NFC_INPUT: c_int = 1;
const ALABEL_ROUNDTRIP: c_int = 2;
const TRANSITIONAL: c_int = 4;
const NONTRANSITIONAL: c_int = 8;
const USE_STD3_ASCII_RULES: c_int = 32;
const NO_TR46: c_int = 64;
const NO_ALABEL_ROUNDTRIP: c_int = 128;

/// `IDN2_ALLOW_UNASSIGNED` and unknown bits have no effect.
#[derive(Clone, Copy)]
pub(crate) struct Flags(pub(crate) c_int);

impl Flags {
    /// Refuses flags that contradict each other. As in libidn2, only lookup makes this check.
    pub(crate) fn check(self) -> Result {
        let has_several = |flags: c_int| (self.0 & flags).count_ones() > 1;
        let contradict = has_several(TRANSITIONAL | NONTRANSITIONAL | NO_TR46)
            || has_several(ALABEL_ROUNDTRIP | NO_ALABEL_ROUNDTRIP);
        refuse_if(contradict, Code::InvalidFlags)
    }

    /// Adds `IDN2_NFC_INPUT`, which the functions that read the locale's encoding always imply.
    pub(crate) fn normalizing(self) -> Self {
        Self(self.0 | NFC_INPUT)
    }

    pub(crate) fn normalizes(self) -> bool {
        self.0 & NFC_INPUT != 0
    }

    pub(crate) fn maps(self) -> bool {
        self.0 & NO_TR46 == 0
    }

    pub(crate) fn is_transitional(self) -> bool {
        self.0 & TRANSITIONAL != 0
    }

    pub(crate) fn uses_std3_ascii_rules(self) -> bool {
        self.0 & USE_STD3_ASCII_RULES != 0
    }

    pub(crate) fn checks_round_trip(self) -> bool {
        self.0 & NO_ALABEL_ROUNDTRIP == 0
    }
}
