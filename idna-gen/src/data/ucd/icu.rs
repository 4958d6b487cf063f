//! Making a [`Ucd`] from the data compiled into ICU4X, for the offline run and as a
//! second source.

use icu_normalizer::DecomposingNormalizer;
use icu_normalizer::properties::{CanonicalCombiningClassMap, CanonicalDecomposition, Decomposed};
use icu_normalizer::uts46::Uts46Mapper;
use icu_properties::props::{self, BinaryProperty, EnumeratedProperty, NamedEnumeratedProperty};
use icu_properties::script::ScriptWithExtensions;
use icu_properties::{CodePointMapData, CodePointSetData};

use super::{
    BidiClass, Blocks, GeneralCategory, JoiningType, Names, PropList, Script, ScriptCode, Ucd,
    hangul,
};
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, Range, SparseMap};
use crate::base::parallel;
use crate::data::files::Optional;
use crate::data::table::{MappingTable, Status};
use crate::data::ucd::nfkc_casefold;
use crate::data::ucd::normalize::{Decomposition, Normalizer};
use crate::{DataFile, Error, Result, Version};

pub(crate) fn ucd() -> Result<Ucd> {
    let normalizer = normalizer()?;
    let case_folding = case_folding();
    let default_ignorable = default_ignorable();
    let is_jamo =
        map(|hst: props::HangulSyllableType| Some(["L", "V", "T"].contains(&hst.short_name())))?;
    Ok(Ucd {
        version: unicode_version()?,
        names: Names::default(),
        general_category: general_category()?,
        nfkc_casefold: nfkc_casefold::compute(&normalizer, &case_folding, &default_ignorable),
        normalizer,
        changes_when_nfkc_casefolded: set::<props::ChangesWhenNfkcCasefolded>(),
        listed_quick_check: SparseMap::default(),
        listed_bidi_class: CodePointMap::filled(None),
        prop_list: prop_list(),
        age: Optional::not_in_icu4x(DataFile::DerivedAge),
        corrections: Optional::not_in_icu4x(DataFile::NormalizationCorrections),
        blocks: Optional::present(blocks()),
        case_folding: Optional::present(case_folding),
        default_ignorable: Optional::present(default_ignorable),
        xid_continue: Optional::not_in_icu4x(DataFile::DerivedCoreProperties),
        conjoining_jamo: Optional::present(CodePointSet::matching(|cp| is_jamo[cp])),
        script: Optional::present(script()?),
        script_code: Optional::present(script_code()?),
        bidi_class: Optional::present(bidi_class()?),
        joining_type: Optional::present(joining_type()?),
    })
}

pub(crate) fn general_category() -> Result<CodePointMap<GeneralCategory>> {
    map(|value: props::GeneralCategory| value.short_name().parse().ok())
}

pub(crate) fn combining_class() -> CodePointMap<u8> {
    let classes = CanonicalCombiningClassMap::new();
    CodePointMap::from_fn(|cp| classes.get32_u8(cp.value()))
}

pub(crate) fn bidi_class() -> Result<CodePointMap<BidiClass>> {
    map(|value: props::BidiClass| value.short_name().parse().ok())
}

pub(crate) fn joining_type() -> Result<CodePointMap<JoiningType>> {
    map(|value: props::JoiningType| value.short_name().parse().ok())
}

pub(crate) fn script() -> Result<CodePointMap<Script>> {
    map(|value: props::Script| Some(Script::named(value.long_name())))
}

pub(crate) fn script_code() -> Result<CodePointMap<ScriptCode>> {
    map(|value: props::Script| ScriptCode::new(value.short_name()))
}

/// The four-letter codes of each code point's scripts, sorted, for each run that shares them.
pub(crate) fn script_extensions() -> Vec<(Range, Vec<&'static str>)> {
    parallel::map(&Vec::from_iter(0..=16), |&plane| script_extensions_in(plane)).concat()
}

fn script_extensions_in(plane: u32) -> Vec<(Range, Vec<&'static str>)> {
    let data = ScriptWithExtensions::new();
    let mut runs = Vec::<(Range, Vec<_>)>::new();
    let mut previous = None;
    for cp in (plane << 16..(plane + 1) << 16).filter_map(CodePoint::new) {
        let scripts = data.get_script_extensions_val32(cp.value());
        if let Some((range, _)) = runs.last_mut()
            && previous == Some(scripts)
        {
            range.last = cp;
        } else {
            let mut codes: Vec<_> = scripts.iter().map(|script| script.short_name()).collect();
            codes.sort_unstable();
            runs.push((Range { first: cp, last: cp }, codes));
        }
        previous = Some(scripts);
    }
    runs
}

pub(crate) fn default_ignorable() -> CodePointSet {
    set::<props::DefaultIgnorableCodePoint>()
}

pub(crate) fn full_composition_exclusion() -> CodePointSet {
    set::<props::FullCompositionExclusion>()
}

/// `None` for a Hangul syllable too, as in UnicodeData.txt.
pub(crate) fn canonical_decomposition(cp: CodePoint) -> Option<Decomposition> {
    let c = cp.to_char().filter(|_| !hangul::SYLLABLES.contains(cp))?;
    match CanonicalDecomposition::new().decompose(c) {
        Decomposed::Singleton(only) => Some(Decomposition::Singleton(CodePoint::of(only))),
        Decomposed::Expansion(a, b) => {
            Some(Decomposition::Pair(CodePoint::of(a), CodePoint::of(b)))
        }
        Decomposed::Default => None,
    }
}

/// ICU4X's copy of the published table, rebuilt by mapping each character. A deviation character
/// comes out as valid. ICU4X cannot be given a surrogate, so those are left disallowed.
pub(crate) fn mapping_table() -> MappingTable {
    let mapper = Uts46Mapper::new();
    let mut table = MappingTable::all_disallowed();
    let mut effect = Vec::new();
    for c in chars() {
        effect.clear();
        effect.extend(mapper.map_normalize(std::iter::once(c)).map(CodePoint::of));
        let cp = CodePoint::of(c);
        match effect[..] {
            [only] if only == CodePoint::of(char::REPLACEMENT_CHARACTER) => {}
            [only] if only == cp => table.set(cp, Status::Valid, &[]),
            [] => table.set(cp, Status::Ignored, &[]),
            _ => table.set(cp, Status::Mapped, &effect),
        }
    }
    table
}

pub(crate) fn unicode_version() -> Result<Version> {
    let properties = icu_properties_data::unicode_tag!();
    let others = [icu_normalizer_data::unicode_tag!(), icu_casemap_data::unicode_tag!()];
    match others.into_iter().find(|&other| other != properties) {
        Some(other) => Err(Error::other(format!(
            "the ICU4X crates mix Unicode {properties} and {other}; update them together"
        ))),
        None => properties.parse(),
    }
}

fn normalizer() -> Result<Normalizer> {
    let nfkd = DecomposingNormalizer::new_nfkd();
    let compatibility = |cp: CodePoint| changed(cp.to_char()?, |text| nfkd.normalize(text));
    let decomposition = |cp| {
        canonical_decomposition(cp).or_else(|| compatibility(cp).map(Decomposition::Compatibility))
    };
    let listed = CodePoint::all().filter(|&cp| !hangul::SYLLABLES.contains(cp));
    let listed = listed.filter_map(|cp| Some((cp, decomposition(cp)?))).collect();
    Normalizer::new(combining_class(), listed, full_composition_exclusion()).map_err(Error::other)
}

fn case_folding() -> SparseMap<Vec<CodePoint>> {
    let mapper = icu_casemap::CaseMapper::new();
    let folded = |c| Some((CodePoint::of(c), changed(c, |text| mapper.fold_string(text))?));
    chars().filter_map(folded).collect()
}

/// The result of `transform` for `c`, or `None` if it leaves `c` unchanged.
fn changed(c: char, transform: impl Fn(&str) -> std::borrow::Cow<str>) -> Option<Vec<CodePoint>> {
    let mut buffer = [0; 4];
    let text: &str = c.encode_utf8(&mut buffer);
    let result = transform(text);
    (result != text).then(|| result.chars().map(CodePoint::of).collect())
}

fn prop_list() -> PropList {
    let mut ids_operator = set::<props::IdsUnaryOperator>();
    ids_operator.add(&set::<props::IdsBinaryOperator>());
    ids_operator.add(&set::<props::IdsTrinaryOperator>());
    PropList {
        bidi_control: set::<props::BidiControl>(),
        deprecated: set::<props::Deprecated>(),
        ids_operator,
        join_control: set::<props::JoinControl>(),
        noncharacter: set::<props::NoncharacterCodePoint>(),
        white_space: set::<props::WhiteSpace>(),
    }
}

fn blocks() -> Blocks {
    let named =
        ranges::<props::Block>().map(|(range, block)| (range, block.long_name().to_owned()));
    Blocks(named.collect())
}

fn chars() -> impl Iterator<Item = char> {
    '\0'..=char::MAX
}

fn set<P: BinaryProperty>() -> CodePointSet {
    CodePointSetData::new::<P>().iter_ranges().flatten().filter_map(CodePoint::new).collect()
}

fn ranges<P: EnumeratedProperty>() -> impl Iterator<Item = (Range, P)> {
    CodePointMapData::<P>::new().iter_ranges().filter_map(|run| {
        let first = CodePoint::new(*run.range.start())?;
        let last = CodePoint::new(*run.range.end())?;
        Some((Range { first, last }, run.value))
    })
}

fn map<P: NamedEnumeratedProperty + EnumeratedProperty, T: Copy>(
    convert: impl Fn(P) -> Option<T>,
) -> Result<CodePointMap<T>> {
    let convert = |value: P| {
        convert(value)
            .ok_or_else(|| Error::other(format!("unknown ICU4X value {}", value.long_name())))
    };
    let mut map = CodePointMap::filled(convert(CodePointMapData::<P>::new().get('\0'))?);
    for (range, value) in ranges::<P>() {
        map.fill(range, convert(value)?);
    }
    Ok(map)
}
