//! The properties in the tables against a second file of the UCD.

use crate::Ucd;
use crate::data::files::Absent;
use crate::data::second_sources::SecondSources;
use crate::data::ucd::{GeneralCategory, JoiningType};
use crate::verify::check::{Check, Outcome};
use crate::verify::difference::{Difference, diff_maps, diff_property};
use crate::verify::subject::Subject;

pub(super) fn all(ucd: &Ucd, second: &SecondSources) -> Vec<Check> {
    vec![
        Check::new(Subject::UnicodeDataVersion, unicode_data_version(ucd)),
        Check::new(Subject::GeneralCategory, general_category(ucd, second)),
        Check::new(Subject::CombiningClass, combining_class(ucd, second)),
        Check::new(Subject::BidiClass, bidi_class(ucd)),
        Check::new(Subject::JoiningType, joining_type(ucd, second)),
    ]
}

/// `Dataset::read` has made this comparison already, and fails on a difference. This row only says
/// whether DerivedAge.txt was there to compare with.
fn unicode_data_version(ucd: &Ucd) -> Result<Outcome, Absent> {
    ucd.age.get()?;
    Ok(Outcome::Same { detail: "its repertoire is that of DerivedAge.txt".to_owned() })
}

fn general_category(ucd: &Ucd, second: &SecondSources) -> Result<Outcome, Absent> {
    let files = ["UnicodeData.txt", "DerivedGeneralCategory.txt"];
    let maps = [&ucd.general_category, second.general_category.get()?];
    Ok(agreement(diff_maps(&ucd.names, files, maps), files))
}

fn combining_class(ucd: &Ucd, second: &SecondSources) -> Result<Outcome, Absent> {
    let files = ["UnicodeData.txt", "DerivedCombiningClass.txt"];
    let maps = [&ucd.normalizer.combining_class, second.combining_class.get()?];
    Ok(agreement(diff_maps(&ucd.names, files, maps), files))
}

fn bidi_class(ucd: &Ucd) -> Result<Outcome, Absent> {
    let files = ["DerivedBidiClass.txt", "UnicodeData.txt"];
    let ours = ucd.bidi_class.get()?;
    let pair = |cp| (ours[cp], ucd.listed_bidi_class[cp].unwrap_or(ours[cp]));
    Ok(Outcome::of(
        diff_property(&ucd.names, files, pair),
        "the same in UnicodeData.txt, where assigned",
    ))
}

/// The header of ArabicShaping.txt gives the type of the code points that it leaves out.
fn joining_type(ucd: &Ucd, second: &SecondSources) -> Result<Outcome, Absent> {
    use GeneralCategory::{Cf, Me, Mn};
    let files = ["DerivedJoiningType.txt", "ArabicShaping.txt"];
    let ours = ucd.joining_type.get()?;
    let listed = second.joining_type.get()?;
    let theirs = |cp| match (listed[cp], ucd.general_category[cp]) {
        (Some(listed), _) => listed,
        (None, Mn | Me | Cf) => JoiningType::T,
        (None, _) => JoiningType::U,
    };
    Ok(agreement(diff_property(&ucd.names, files, |cp| (ours[cp], theirs(cp))), files))
}

fn agreement(differences: Vec<Difference>, [_, second]: [&str; 2]) -> Outcome {
    Outcome::of(differences, format!("the same in {second}"))
}
