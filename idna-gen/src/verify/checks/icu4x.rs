//! The properties in the tables against the data compiled into ICU4X, when that is of the same
//! version. ICU4X is the only second source for scripts and for unassigned code points.

use std::fmt;

use crate::base::code_point::CodePointMap;
use crate::base::parallel;
use crate::data::files::{Absent, Optional};
use crate::data::ucd::icu;
use crate::data::ucd::normalize::Decomposition;
use crate::verify::check::{Check, Outcome};
use crate::verify::difference::{Difference, Shown, Value, diff, diff_maps, diff_sets, joined};
use crate::verify::subject::Subject;
use crate::{Dataset, Result, Ucd};

const ICU4X: &str = "ICU4X";

type Compared = Result<Vec<Difference>, Absent>;

pub(super) fn all(dataset: &Dataset) -> Result<[Check; 9]> {
    use Subject::*;
    let ucd = &dataset.ucd;
    let names = &dataset.ucd.names;
    let normalizer = &dataset.ucd.normalizer;
    let from_unicode_data = ["UnicodeData.txt", ICU4X];
    let categories = [&ucd.general_category, &icu::general_category()?];
    let classes = [&normalizer.combining_class, &icu::combining_class()];
    let exclusions = [&normalizer.full_composition_exclusion, &icu::full_composition_exclusion()];
    let (decompositions, script_extensions) =
        parallel::join(|| decompositions(ucd), || script_extensions(dataset));
    let comparisons = [
        (Icu4xGeneralCategory, Ok(diff_maps(names, from_unicode_data, categories))),
        (Icu4xCombiningClass, Ok(diff_maps(names, from_unicode_data, classes))),
        (
            Icu4xBidiClass,
            property(ucd, "DerivedBidiClass.txt", &ucd.bidi_class, &icu::bidi_class()?),
        ),
        (
            Icu4xJoiningType,
            property(ucd, "DerivedJoiningType.txt", &ucd.joining_type, &icu::joining_type()?),
        ),
        (
            Icu4xCompositionExclusions,
            Ok(diff_sets(names, ["DerivedNormalizationProps.txt", ICU4X], exclusions)),
        ),
        (Icu4xDecompositions, Ok(decompositions)),
        (Icu4xDefaultIgnorable, default_ignorable(ucd)),
        (Icu4xScript, scripts(ucd)?),
        (Icu4xScriptExtensions, script_extensions),
    ];
    let outcome = |differences| Outcome::of(differences, "the same in ICU4X");
    Ok(comparisons.map(|(subject, compared)| Check::new(subject, compared.map(outcome))))
}

fn property<T: Copy + PartialEq + fmt::Display>(
    ucd: &Ucd,
    file: &str,
    ours: &Optional<CodePointMap<T>>,
    theirs: &CodePointMap<T>,
) -> Compared {
    Ok(diff_maps(&ucd.names, [file, ICU4X], [ours.get()?, theirs]))
}

/// Without PropertyValueAliases.txt, only the scripts that the ContextO rules name are compared.
fn scripts(ucd: &Ucd) -> Result<Compared> {
    Ok(match ucd.script_code.get() {
        Ok(_) => property(ucd, "Scripts.txt", &ucd.script_code, &icu::script_code()?),
        Err(_) => property(ucd, "Scripts.txt", &ucd.script, &icu::script()?),
    })
}

fn default_ignorable(ucd: &Ucd) -> Compared {
    let sets = [ucd.default_ignorable.get()?, &icu::default_ignorable()];
    Ok(diff_sets(&ucd.names, ["DerivedCoreProperties.txt", ICU4X], sets))
}

fn decompositions(ucd: &Ucd) -> Vec<Difference> {
    let pair = |cp| (ucd.normalizer.canonical(cp).cloned(), icu::canonical_decomposition(cp));
    diff(&ucd.names, pair, |_| "UnicodeData.txt".to_owned(), ICU4X)
}

impl From<Option<Decomposition>> for Value {
    fn from(decomposition: Option<Decomposition>) -> Self {
        Self::Sequence { mapping: decomposition.map(|it| it.mapping()).unwrap_or_default() }
    }
}

fn script_extensions(dataset: &Dataset) -> Compared {
    let ours = &dataset.security.get()?.script_extensions;
    let runs = icu::script_extensions();
    let theirs = runs.iter().flat_map(|(range, codes)| range.iter().map(move |cp| (cp, codes)));
    let differing = theirs.filter(|&(cp, codes)| ours.of(cp) != codes.as_slice());
    let mut described = differing.map(|(cp, codes)| {
        let files = "ScriptExtensions.txt and Scripts.txt".to_owned();
        (cp, (Shown(ours.of(cp).join(" ")).into(), Shown(codes.join(" ")).into(), files))
    });
    Ok(joined(&dataset.ucd.names, &mut described, ICU4X))
}
