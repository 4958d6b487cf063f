//! The error codes, with their names and messages.

use core::ffi::{CStr, c_int};

pub(crate) type Result<T = ()> = core::result::Result<T, Code>;

pub(crate) const OK: c_int = 0;

macro_rules! codes {
    ($($variant:ident = $number:literal, $name:literal, $message:literal;)*) => {
        /// An `idn2_rc` other than `IDN2_OK`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(dead_code, reason = "The header has codes that no input leads to.")]
        pub(crate) enum Code {
            $($variant = $number,)*
        }

        /// Returns the name and the message of a return code, which may be unknown.
        pub(crate) fn describe(number: c_int) -> (&'static CStr, &'static CStr) {
            match number {
                // The tests of Perl's Net::LibIDN2 expect this word.
                OK => (c"IDN2_OK", c"success"),
                $($number => ($name, $message),)*
                _ => (c"IDN2_UNKNOWN", c"the number is not an error code of this library"),
            }
        }
    };
}

codes! {
    Malloc = -100, c"IDN2_MALLOC", c"memory could not be allocated";
    // The header calls it IDN2_NO_CODESET, but this is the string that libidn2 returns.
    NoCodeset = -101, c"IDN2_NO_NODESET", c"the locale names no encoding";
    IconvFail = -102, c"IDN2_ICONV_FAIL", c"the name is not in the locale's encoding";
    EncodingError = -200, c"IDN2_ENCODING_ERROR", c"the name is not well-formed Unicode, or the locale's encoding cannot hold it";
    Nfc = -201, c"IDN2_NFC", c"the name could not be brought into NFC";
    PunycodeBadInput = -202, c"IDN2_PUNYCODE_BAD_INPUT", c"a label is not well-formed Punycode";
    PunycodeBigOutput = -203, c"IDN2_PUNYCODE_BIG_OUTPUT", c"a label is too long after conversion to or from Punycode";
    PunycodeOverflow = -204, c"IDN2_PUNYCODE_OVERFLOW", c"a number in a label's Punycode does not fit 32 bits";
    TooBigDomain = -205, c"IDN2_TOO_BIG_DOMAIN", c"the name is too long";
    TooBigLabel = -206, c"IDN2_TOO_BIG_LABEL", c"a label has more than 63 characters";
    InvalidALabel = -207, c"IDN2_INVALID_ALABEL", c"an A-label must be ASCII, and have xn-- before its Punycode";
    UALabelMismatch = -208, c"IDN2_UALABEL_MISMATCH", c"the U-label and the A-label do not convert to each other";
    InvalidFlags = -209, c"IDN2_INVALID_FLAGS", c"two of the flags contradict each other";
    NotNfc = -300, c"IDN2_NOT_NFC", c"a label is not in NFC";
    TwoHyphens = -301, c"IDN2_2HYPHEN", c"a label has hyphens in its third and fourth place";
    HyphenStartEnd = -302, c"IDN2_HYPHEN_STARTEND", c"a label begins or ends with a hyphen";
    LeadingCombining = -303, c"IDN2_LEADING_COMBINING", c"a label begins with a combining mark";
    Disallowed = -304, c"IDN2_DISALLOWED", c"the name has a character that is not allowed";
    ContextJ = -305, c"IDN2_CONTEXTJ", c"U+200C or U+200D stands where RFC 5892 does not allow it";
    ContextJNoRule = -306, c"IDN2_CONTEXTJ_NO_RULE", c"RFC 5892 has no rule for a joiner in the name";
    ContextO = -307, c"IDN2_CONTEXTO", c"a punctuation mark or digit stands where RFC 5892 does not allow it";
    ContextONoRule = -308, c"IDN2_CONTEXTO_NO_RULE", c"RFC 5892 has no rule for a contextual character in the name";
    Unassigned = -309, c"IDN2_UNASSIGNED", c"the name has a code point that Unicode has not assigned";
    Bidi = -310, c"IDN2_BIDI", c"a label breaks the rule of RFC 5893 for right-to-left text";
    DotInLabel = -311, c"IDN2_DOT_IN_LABEL", c"a label holds a full stop";
    InvalidTransitional = -312, c"IDN2_INVALID_TRANSITIONAL", c"a label has a character that transitional processing does not allow";
    InvalidNontransitional = -313, c"IDN2_INVALID_NONTRANSITIONAL", c"an xn-- label decodes to a character that UTS #46 does not allow";
    ALabelRoundtripFailed = -314, c"IDN2_ALABEL_ROUNDTRIP_FAILED", c"a label changes when it is converted to its other form and back";
}

/// Fails with `code` if a rule is broken.
#[inline]
pub(crate) fn refuse_if(is_broken: bool, code: Code) -> Result {
    if is_broken { Err(code) } else { Ok(()) }
}
