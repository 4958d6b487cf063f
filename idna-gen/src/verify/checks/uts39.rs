//! What can be checked of the data of UTS #39: that its files agree with each other and the UCD.

use crate::base::code_point::CodePoint;
use crate::base::text::plural;
use crate::data::files::Absent;
use crate::data::security::{IdentifierStatus, IdentifierType, IdentifierTypes};
use crate::data::ucd::GeneralCategory;
use crate::verify::check::{Check, Outcome};
use crate::verify::difference::{Shown, Value, diff_property, joined};
use crate::verify::subject::Subject;
use crate::{Dataset, Ucd, Version};

const CONFUSABLES: &str = "confusables.txt";

/// In earlier versions of confusables.txt, a few prototypes decompose to a character that has a
/// prototype itself.
const FIRST_IDEMPOTENT: Version = Version::new(18, 0, 0);

pub(super) fn all(dataset: &Dataset) -> [Check; 5] {
    [
        Check::new(Subject::IdentifierStatus, identifier_status(dataset)),
        Check::new(Subject::IdentifierType, identifier_type(dataset)),
        Check::new(Subject::Prototypes, prototypes(dataset)),
        Check::new(Subject::IntentionalPairs, intentional_pairs(dataset)),
        Check::new(Subject::Idempotence, idempotence(dataset)),
    ]
}

/// Section 3.1, table 1.
fn identifier_status(dataset: &Dataset) -> Result<Outcome, Absent> {
    use IdentifierType::{Inclusion, Recommended};
    let security = dataset.security.get()?;
    let by_type = |types: IdentifierTypes| {
        if types.is_only(Recommended) || types.is_only(Inclusion) {
            IdentifierStatus::Allowed
        } else {
            IdentifierStatus::Restricted
        }
    };
    let pair = |cp| (security.status[cp], by_type(security.types[cp]));
    let differences =
        diff_property(&dataset.ucd.names, ["IdentifierStatus.txt", "IdentifierType.txt"], pair);
    Ok(Outcome::of(differences, "the same by IdentifierType.txt"))
}

/// Derives the first five types of table 1 from the UCD. IdentifierType.txt must list the first of
/// them that applies, except that it may list Inclusion in place of Not_XID.
fn identifier_type(dataset: &Dataset) -> Result<Outcome, Absent> {
    use IdentifierType::*;
    let ucd = &dataset.ucd;
    let types = &dataset.security.get()?.types;
    let ignorable = ucd.default_ignorable.get()?;
    let xid_continue = ucd.xid_continue.get()?;
    let by_ucd = |cp| {
        if is_not_character(ucd, cp) {
            Some(NotCharacter)
        } else if ucd.prop_list.deprecated.contains(cp) {
            Some(Deprecated)
        } else if ignorable.contains(cp) {
            Some(DefaultIgnorable)
        } else if ucd.normalizer.decomposes(cp) && ucd.normalizer.nfkc(&[cp]) != [cp] {
            Some(NotNfkc)
        } else {
            (!xid_continue.contains(cp) && !types[cp].is_only(Inclusion)).then_some(NotXid)
        }
    };
    let mismatch = |cp| {
        let expected = by_ucd(cp);
        let agrees = match expected {
            Some(NotXid) | None => types[cp].first_of_the_ucd() == expected,
            Some(only) => types[cp].is_only(only),
        };
        if agrees {
            return None;
        }
        let derived =
            expected.map_or("none of the first five types".to_owned(), |it| it.to_string());
        let files = "UnicodeData.txt, PropList.txt and DerivedCoreProperties.txt";
        Some((cp, (Shown(derived).into(), Shown(types[cp]).into(), files.to_owned())))
    };
    let mismatches = &mut CodePoint::all().filter_map(mismatch);
    let differences = joined(&ucd.names, mismatches, "IdentifierType.txt");
    Ok(Outcome::of(differences, "five of its types follow from the UCD"))
}

fn is_not_character(ucd: &Ucd, cp: CodePoint) -> bool {
    use GeneralCategory::{Cc, Cn, Co, Cs};
    match ucd.general_category[cp] {
        Cc => !ucd.prop_list.white_space.contains(cp),
        category => matches!(category, Cn | Co | Cs),
    }
}

/// Section 4 maps each code point once, so a prototype must need no mapping itself.
fn prototypes(dataset: &Dataset) -> Result<Outcome, Absent> {
    let prototypes = &dataset.security.get()?.prototypes;
    let twice =
        prototypes.iter().map(|(cp, once)| (cp, once.clone(), prototypes.apply_to_all(once)));
    let sources = ["its row of confusables.txt", "confusables.txt, applied to that again"];
    let agreement = format!(
        "none of {} needs replacing itself",
        plural(prototypes.iter().count(), "prototype")
    );
    Ok(sequences(dataset, twice.collect(), sources, agreement))
}

fn intentional_pairs(dataset: &Dataset) -> Result<Outcome, Absent> {
    let pairs = dataset.security.get()?.intentional.get()?;
    let skeleton = dataset.skeleton()?;
    let skeletons = pairs.iter().map(|(cp, other)| (*cp, skeleton(&[*cp]), skeleton(other)));
    let sources = [CONFUSABLES, "the skeleton of its partner in intentional.txt"];
    let agreement = format!("the same skeleton in each of {}", plural(pairs.len(), "pair"));
    Ok(sequences(dataset, skeletons.collect(), sources, agreement))
}

fn idempotence(dataset: &Dataset) -> Result<Outcome, Absent> {
    let prototypes = &dataset.security.get()?.prototypes;
    let skeleton = dataset.skeleton()?;
    let may_change =
        |&cp: &CodePoint| prototypes.get(cp).is_some() || dataset.ucd.normalizer.has_nfd(cp);
    let twice = CodePoint::all().filter(may_change).map(|cp| {
        let once = skeleton(&[cp]);
        (cp, once.clone(), skeleton(&once))
    });
    let twice: Vec<_> = twice.filter(|(_, once, twice)| once != twice).collect();
    if dataset.ucd.version < FIRST_IDEMPOTENT && !twice.is_empty() {
        let count = plural(twice.len(), "code point");
        return Ok(Outcome::not_applicable(format!(
            "it holds from {FIRST_IDEMPOTENT} on; here it fails at {count}"
        )));
    }
    let sources = ["its skeleton by confusables.txt", "the skeleton of that by confusables.txt"];
    Ok(sequences(dataset, twice, sources, "each skeleton is its own skeleton".to_owned()))
}

/// Reports each of `rows` whose two sequences differ.
fn sequences(
    dataset: &Dataset,
    rows: Vec<(CodePoint, Vec<CodePoint>, Vec<CodePoint>)>,
    [ours, theirs]: [&str; 2],
    agreement: String,
) -> Outcome {
    let value = |mapping| Value::Sequence { mapping };
    let unequal = rows.into_iter().filter(|(_, a, b)| a != b);
    let described = &mut unequal.map(|(cp, a, b)| (cp, (value(a), value(b), ours.to_owned())));
    Outcome::of(joined(&dataset.ucd.names, described, theirs), agreement)
}
