//! A name that shows what a change does. It is found by trying the code point in a few contexts,
//! until the reference processor gives two different answers.

use super::kind::Kind;
use super::side::Side;
use crate::audit::reference::{Flags, Outcome, Text, code_points, spell_scripts, string};
use crate::base::code_point::{CodePoint, Range};

/// The code points of a range changed in the same way, so trying the first few is nearly always
/// enough.
const CODE_POINTS_TRIED: usize = 4;

/// `*` stands for the code point. These test its own status and each condition of the bidi rule,
/// then the joiners, then the order of marks, and then the CONTEXTO rules.
#[rustfmt::skip]
const CONTEXTS_FOR_VALIDITY: &[&str] = &[
    "*", "a*", "\u{5D0}*", "\u{5D0}*\u{5D0}", "*.\u{5D0}", "a*.\u{5D0}", "a*a.\u{5D0}",
    "\u{5D0}*1", "\u{5D0}*\u{660}", "a-*.\u{5D0}", "\u{5D0}-*",
    "*\u{200C}\u{628}", "\u{628}\u{200C}*", "\u{628}*\u{200C}\u{628}", "\u{627}*\u{200C}\u{628}",
    "*\u{200C}\u{1820}", "\u{1820}\u{200C}*", "\u{1820}*\u{200C}\u{1820}", "a*\u{200C}\u{1820}",
    "a*\u{200D}", "\u{5D0}*\u{200D}\u{5D0}",
    "a*\u{334}", "a*\u{323}", "a*\u{308}", "a\u{323}*", "a\u{308}*",
    "\u{375}*", "*\u{5F3}", "*\u{30FB}",
];

/// The code point alone, and with a Latin, a Han, a Greek and a Hebrew letter.
const CONTEXTS_FOR_SCRIPTS: &[&str] = &["*", "a*", "\u{6771}*", "\u{3C3}*", "\u{5D0}*"];

#[derive(serde::Serialize)]
pub(super) struct Example {
    pub(super) name: String,
    pub(super) question: Question,
    /// `None` if the name is invalid.
    pub(super) old: Option<String>,
    pub(super) new: Option<String>,
}

/// The operation or property whose result differs for the name.
#[derive(Clone, Copy, serde::Serialize, strum::Display)]
#[serde(rename_all = "snake_case")]
pub(super) enum Question {
    /// ToASCII under the lenient profile.
    #[strum(to_string = "ToASCII")]
    ToAscii,
    /// ToASCII under the profile `idna2008`.
    #[strum(to_string = "IDNA2008")]
    Idna2008,
    #[strum(to_string = "skeleton")]
    Skeleton,
    #[strum(to_string = "loose skeleton")]
    LooseSkeleton,
    #[strum(to_string = "restriction level")]
    RestrictionLevel,
    /// Whether every character is Allowed, which a label must be to be shown as Unicode.
    #[strum(to_string = "identifier status")]
    IdentifierStatus,
    #[strum(to_string = "resolved script set")]
    ResolvedScripts,
    /// The Script property of each character.
    #[strum(to_string = "scripts")]
    Scripts,
}

impl Example {
    /// `None` if `kind` needs no review, or if the versions agree on every name that is tried.
    pub(super) fn find(sides: [&Side; 2], kind: Kind, range: Range) -> Option<Self> {
        let is_valid = |name: &Text| {
            sides.iter().all(|side| side.processor.to_ascii(name, Flags::LENIENT).is_ok())
        };
        for &question in Question::for_kind(kind) {
            for cp in range.iter().filter(|cp| cp.to_char().is_some()).take(CODE_POINTS_TRIED) {
                let mut names = question.names_with(sides, cp);
                if !question.is_about_validity() {
                    // Any text has a skeleton, but a valid name is the better example.
                    names.sort_by_cached_key(|name| !is_valid(name));
                }
                for name in names {
                    let [old, new] = sides.map(|side| question.answer(side, &name));
                    if let (Some(old), Some(new)) = (old, new)
                        && old != new
                    {
                        return Some(Self { name: string(&name), question, old, new });
                    }
                }
            }
        }
        None
    }
}

impl Question {
    /// The questions whose answers a change of `kind` can alter, in the order to try them.
    fn for_kind(kind: Kind) -> &'static [Self] {
        match kind {
            _ if kind.effect().is_none() => &[],
            Kind::Idna2008Category | Kind::Script => &[Self::Idna2008],
            Kind::Skeleton => &[Self::Skeleton],
            Kind::Resemblance => &[Self::LooseSkeleton, Self::IdentifierStatus],
            Kind::IdentifierStatus => &[Self::RestrictionLevel, Self::IdentifierStatus],
            Kind::ScriptExtensions | Kind::AugmentedScripts => {
                &[Self::RestrictionLevel, Self::ResolvedScripts]
            }
            Kind::ScriptProperty => &[Self::Scripts],
            _ => &[Self::ToAscii, Self::Idna2008],
        }
    }

    fn is_about_validity(self) -> bool {
        matches!(self, Self::ToAscii | Self::Idna2008)
    }

    fn names_with(self, sides: [&Side; 2], cp: CodePoint) -> Vec<Text> {
        let place = |context: &&str| {
            let parts: Vec<_> = context.split('*').map(code_points).collect();
            parts.join(&cp)
        };
        if !self.is_about_validity() {
            return CONTEXTS_FOR_SCRIPTS.iter().map(place).collect();
        }
        let mut names: Vec<_> = CONTEXTS_FOR_VALIDITY.iter().map(place).collect();
        // A change of composition shows only in a name that has the decomposed characters.
        for normalizer in sides.map(|side| &side.ucd.normalizer) {
            names.push(normalizer.nfd(&[cp]));
            let pairs = normalizer.compositions.keys().filter(|&&(first, _)| first == cp);
            names.extend(pairs.map(|&(first, second)| vec![first, second]));
        }
        names
    }

    /// The outer `None` means that the version lacks a file, and the inner that the name is invalid.
    fn answer(self, side: &Side, name: &[CodePoint]) -> Option<Option<String>> {
        let uts39 = side.uts39.as_ref();
        let answer = match self {
            Self::ToAscii => {
                return Some(Outcome::of(&side.processor, None, name, Flags::LENIENT).ascii);
            }
            Self::Idna2008 => {
                let rules = Some(side.idna2008.as_ref()?);
                return Some(Outcome::of(&side.processor, rules, name, Flags::STRICT).ascii);
            }
            Self::Skeleton => string(&uts39?.skeleton(name)),
            Self::LooseSkeleton => string(&uts39?.loose_skeleton(name)),
            Self::RestrictionLevel => uts39?.restriction_level(name).to_string(),
            Self::IdentifierStatus if uts39?.is_all_allowed(name) => "Allowed".to_owned(),
            Self::IdentifierStatus => "Restricted".to_owned(),
            Self::ResolvedScripts => spell_scripts(uts39?.resolved_scripts(name).as_ref()),
            Self::Scripts => {
                let codes = side.ucd.script_code.get().ok()?;
                Vec::from_iter(name.iter().map(|&cp| codes[cp].to_string())).join(" ")
            }
        };
        Some(Some(answer))
    }
}
