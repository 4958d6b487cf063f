//! Errors as sentences: a subject, what is wrong, and what to do.

use core::fmt::{self, Display, Formatter};

use idna_tables::Properties;

use super::{Error, Rule};
use crate::status::properties;
use crate::{MAX_INPUT_BYTES, MAX_LABEL_CODE_POINTS};

// The helper functions are never inlined. Otherwise the compiler copies each for several rules, and a
// program that prints errors grows by a kilobyte.
impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_subject(f, self)?;
        let predicate = predicate_for_address(self).unwrap_or_else(|| predicate(self.rule));
        match predicate.bytes().position(|byte| byte == b'@') {
            Some(at) => {
                f.write_str(predicate.get(..at).unwrap_or_default())?;
                write_object(f, self)?;
                f.write_str(predicate.get(at + 1..).unwrap_or_default())
            }
            None => f.write_str(predicate),
        }
    }
}

#[inline(never)]
fn write_subject(f: &mut Formatter<'_>, error: &Error) -> fmt::Result {
    let subject = if is_about_name(error.rule) {
        "the name "
    } else if let Some(index) = error.label() {
        return write!(f, "label {} ", index + 1);
    } else if error.rule == Rule::InputLimit {
        "the input "
    } else {
        "the label "
    };
    f.write_str(subject)
}

/// Writes what `@` stands for in a predicate.
#[inline(never)]
fn write_object(f: &mut Formatter<'_>, error: &Error) -> fmt::Result {
    match (error.rule, error.code_point) {
        (Rule::InputLimit, _) => MAX_INPUT_BYTES.fmt(f),
        (Rule::LabelLimit, _) => MAX_LABEL_CODE_POINTS.fmt(f),
        (_, Some(c)) => write_code_point(f, c),
        (_, None) => f.write_str("a character"),
    }
}

fn is_about_name(rule: Rule) -> bool {
    use Rule::*;
    matches!(
        rule,
        EmptyName
            | NameTooLong
            | RootDot
            | BufferTooSmall
            | WriteFailed
            | WireMalformed
            | WireCompressed
            | PatternHasPort
            | PatternIsUrl
            | PatternIsIpAddress
    )
}

/// Writes `U+XXXX`, and then the character itself, unless it may be invisible, combine with the
/// quote before it, or reorder the text around it.
fn write_code_point(f: &mut Formatter<'_>, c: char) -> fmt::Result {
    const UNSAFE_TO_SHOW: Properties = Properties::DISALLOWED
        .or(Properties::IGNORED)
        .or(Properties::DEVIATION)
        .or(Properties::MARK)
        .or(Properties::BIDI_OTHER)
        .or(Properties::BIDI_R_OR_AL)
        .or(Properties::BIDI_AN);
    write!(f, "U+{:04X}", u32::from(c))?;
    if c.is_ascii_graphic() || !c.is_ascii() && !properties(c).intersects(UNSAFE_TO_SHOW) {
        write!(f, " '{c}'")?;
    }
    Ok(())
}

/// A special predicate for a character that suggests a URL, a mail address or a pattern. The usual
/// advice, to remove the character, would there give a wrong name.
#[inline(never)]
fn predicate_for_address(error: &Error) -> Option<&'static str> {
    if !matches!(error.rule, Rule::ForbiddenAscii | Rule::Std3Ascii) {
        return None;
    }
    const ADDRESS: &str =
        "contains @, so this looks like a URL or another address; give only a host name";
    // The colon of a scheme, and the colon or bracket of an IPv6 address, come before any dot.
    let follows_dot = error.label != 0;
    Some(match error.code_point? {
        ':' if follows_dot => {
            "contains @, so this looks like a name with a port; give only the name"
        }
        ':' => ADDRESS,
        '[' if !follows_dot && error.position == 0 => ADDRESS,
        '*' => "contains @, so this looks like a wildcard pattern; give the name of one host",
        '/' | '?' | '#' => "contains @; if this is a URL, give only its host",
        '%' => "contains @; if this is percent-encoded, decode it first",
        '@' => "contains @; if this is a mail address, give only its domain",
        _ => return None,
    })
}

/// The part of the sentence after its subject. `@` stands for the code point or the limit.
#[inline(never)]
fn predicate(rule: Rule) -> &'static str {
    use Rule::*;
    match rule {
        PunycodeNotAscii => {
            "starts with xn-- but contains @, which is not ASCII; remove the prefix"
        }
        InvalidPunycode => "is not valid Punycode; check it for a typing error",
        NeedlessPunycode => {
            "starts with xn-- but encodes no international character; write it plainly"
        }
        NotNfc => "is not in Unicode normalization form C; normalize it before encoding it",
        HyphensInThirdAndFourth => {
            "has hyphens in its third and fourth place, which is reserved; remove one"
        }
        HyphenAtEdge => "starts or ends with a hyphen; remove it",
        AcePrefix => "starts with xn-- even when decoded; encode it only once",
        FullStop => "contains a dot; give one label, not a whole name",
        LeadingMark => "starts with the combining mark @; put a letter before it",
        InvalidStatus => "contains @, which is not valid in a domain name; remove or replace it",
        Std3Ascii => "contains @; of ASCII, use only letters, digits and hyphens",
        ForbiddenAscii => "contains @, which a host name cannot hold; remove it",
        ZeroWidthNonJoiner => {
            "contains the invisible @ neither after a virama nor between joining letters; remove it"
        }
        ZeroWidthJoiner => "contains the invisible @ other than after a virama; remove it",
        BidiFirst => {
            "starts with @; in a name with right-to-left text, start every label with a letter"
        }
        BidiRtlContent => "runs right to left and cannot contain @; keep to one direction",
        BidiRtlEnd => {
            "runs right to left and ends with @; end it with a right-to-left letter or a digit"
        }
        BidiMixedNumbers => "mixes European and Arabic digits, at @; use one kind",
        BidiLtrContent => {
            "runs left to right and cannot contain @ in a name with right-to-left text; remove it"
        }
        BidiLtrEnd => {
            "ends with @; in a name with right-to-left text, end it with a left-to-right letter or a digit"
        }
        EmptyName => "is empty; give at least one label",
        NameTooLong => "is longer than 253 bytes in its ASCII form; shorten it",
        EmptyLabel | EmptyUnicodeLabel => "is empty; fill it or remove the extra dot",
        LabelTooLong => "is longer than 63 bytes in its ASCII form; shorten it",
        RootDot => "ends with a dot; remove it",
        InvalidUtf8 => "is not valid UTF-8; convert it from its encoding first",
        InputLimit => "is longer than the limit of @ bytes; give one name at a time",
        LabelLimit => "is longer than the limit of @ code points; shorten it",
        Idna2008Disallowed => {
            "contains @, which IDNA2008 disallows; use lower-case letters, digits and hyphens"
        }
        Idna2008Unassigned => {
            "contains @, which is unassigned in this version of Unicode; remove it"
        }
        MiddleDot => "contains @ other than between two letters l; remove it",
        GreekKeraia => "contains @ other than before a Greek letter; remove it",
        HebrewGeresh => "contains @ other than after a Hebrew letter; remove it",
        KatakanaMiddleDot => "contains @ but no Hiragana, Katakana or Han; remove it",
        MixedArabicIndicDigits => {
            "mixes Arabic-Indic and extended Arabic-Indic digits, at @; use one kind"
        }
        NotULabel => "has only ASCII, so it is not a U-label; register it as an ordinary label",
        NotALabel => "does not start with xn--, so it is not an A-label; give its encoded form",
        ALabelNotLowercase => "contains the capital @; write an A-label in lower case",
        LabelMismatch => "is not the same in its ASCII and its Unicode form; check both",
        // Without the feature these errors cannot occur, so a program need not carry their text.
        CidnucPlainLabel
        | CidnucIllegalCharacter
        | CidnucTooLong
        | CidnucNoTag
        | CidnucMalformed
        | CidnucNotCanonical
            if !cfg!(feature = "cidnuc") =>
        {
            "is not valid CIDNUC"
        }
        CidnucPlainLabel => {
            "has only letters, digits and hyphens, which CIDNUC does not encode; use it as it is"
        }
        CidnucIllegalCharacter => "contains @, which CIDNUC forbids; remove it",
        CidnucTooLong => "compresses to more than 37 octets; shorten it",
        CidnucNoTag => "does not start with aq8, so it is not CIDNUC; use it as it is",
        CidnucMalformed => "starts with aq8 but is not valid CIDNUC; check it for a typing error",
        CidnucNotCanonical => {
            "is not the one valid CIDNUC encoding of its text; encode the text again"
        }
        EndsInNumber => "is a number, as in an IP address; end the name with a word",
        BufferTooSmall => "does not fit the buffer; give a larger one",
        WriteFailed => "could not be written",
        WireMalformed => "is not in DNS wire form; check its lengths",
        WireCompressed => "is compressed; expand it first",
        WireNotAscii => "is not ASCII; encode it first",
        NeedsMapping => "contains @, which mapping would change; give the mapped name",
        MisplacedWildcard => "has a misplaced wildcard; only a leading *. is allowed",
        PatternHasPort => "has a port; give only the host",
        PatternIsUrl => "looks like a URL; give only its host",
        PatternIsIpAddress => "looks like an IP address; a pattern matches only names",
    }
}
