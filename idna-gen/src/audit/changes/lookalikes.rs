//! Which characters have come to look alike, and which have ceased to.

use std::collections::{BTreeMap, BTreeSet};

use super::found::Found;
use super::kind::Kind;
use super::reach::Reach;
use super::side::Side;
use crate::audit::markdown;
use crate::audit::reference::Text;
use crate::base::code_point::CodePoint;
use crate::data::ucd::GeneralCategory;

/// The valid code points that share a skeleton in one version, but not in the other. It is a
/// *merge* if they share it in the new version, and a *split* if in the old.
#[derive(serde::Serialize)]
pub(super) struct Lookalikes {
    code_points: Vec<CodePoint>,
    /// How likely these code points are to make two names collide. A collision needs characters
    /// from two different groups in `parts`, which is sorted with the most likely first. So this is
    /// the reach of the first character of the second group.
    pub(super) reach: Reach,
    /// The same code points, grouped by their skeleton in the other version, and sorted by reach.
    parts: Vec<Vec<CodePoint>>,
    /// The parts as Markdown, with a text for each character.
    #[serde(skip)]
    pub(super) shown: Vec<Vec<String>>,
}

pub(super) fn merges(found: &Found) -> Vec<Lookalikes> {
    let [old, new] = found.sides;
    only_alike_in(found, new, old)
}

pub(super) fn splits(found: &Found) -> Vec<Lookalikes> {
    let [old, new] = found.sides;
    only_alike_in(found, old, new)
}

/// The sets of valid code points that share a skeleton in `side`, but not in `other`.
fn only_alike_in(found: &Found, side: &Side, other: &Side) -> Vec<Lookalikes> {
    let Some(together) = &side.uts39 else { return Vec::new() };
    let Some(apart) = &other.uts39 else { return Vec::new() };
    let Some(changed) = found.by_kind.get(&Kind::Skeleton) else { return Vec::new() };
    let affected: BTreeSet<Text> = changed.keys().map(|&cp| together.skeleton(&[cp])).collect();
    let mut sets = BTreeMap::<Text, BTreeMap<Text, Vec<CodePoint>>>::new();
    for cp in CodePoint::all().filter(|&cp| side.is_valid(cp)) {
        let skeleton = together.skeleton(&[cp]);
        if affected.contains(&skeleton) {
            sets.entry(skeleton).or_default().entry(apart.skeleton(&[cp])).or_default().push(cp);
        }
    }
    let mut all = Vec::new();
    for parts in sets.into_values().filter(|parts| parts.len() > 1) {
        all.push(Lookalikes::new(found.sides, parts.into_values().collect()));
    }
    all.sort_by_key(|set| (set.reach, set.parts[0][0]));
    all
}

impl Lookalikes {
    /// There are at least two `parts`, and none is empty.
    fn new(sides: [&Side; 2], mut parts: Vec<Vec<CodePoint>>) -> Self {
        let by_reach = |&cp: &CodePoint| (Reach::of(sides, cp), cp);
        for part in &mut parts {
            part.sort_by_key(by_reach);
        }
        parts.sort_by_key(|part| by_reach(&part[0]));
        let mut code_points = parts.concat();
        code_points.sort_unstable();
        let show_all =
            |part: &Vec<_>| part.iter().map(|&cp| show(Side::later(sides), cp)).collect();
        let shown = parts.iter().map(show_all).collect();
        Self { code_points, reach: Reach::of(sides, parts[1][0]), parts, shown }
    }
}

/// Such as `j U+006A`. The ASCII after each character stops a browser from reversing a row of
/// right-to-left letters.
fn show(side: &Side, cp: CodePoint) -> String {
    use GeneralCategory::{Cc, Cf, Cn, Co, Zl, Zp, Zs};
    let category = side.ucd.general_category[cp];
    match cp.to_char() {
        None => cp.to_string(),
        Some(_) if matches!(category, Cc | Cf | Cn | Co | Zl | Zp | Zs) => cp.to_string(),
        Some(c) if c.is_ascii() => format!("{} {cp}", markdown::literal(&c.to_string())),
        Some(c) if category.is_mark() => format!("\u{25CC}{c} {cp}"),
        Some(c) => format!("{c} {cp}"),
    }
}
