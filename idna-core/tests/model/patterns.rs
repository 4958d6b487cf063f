//! Compares `Pattern` and `NameMap` with a plain list that is searched label by label.

use std::collections::BTreeSet;

use idna_core::{Name, NameMap, Pattern, Profile};

use crate::maker::Maker;
use crate::{for_each_case, named_profiles, names};

/// The spellings of each label, starting with its ASCII and its Unicode form. There are so few
/// labels that patterns often overlap, and `a` ends two of the others.
const LABELS: [&[&str]; 4] = [
    &["a", "a", "A", "ａ", "a\u{200B}"],
    &["ba", "ba", "Ba", "b\u{AD}a"],
    &["xn--tda", "ü", "XN--TDA", "Ü", "u\u{308}", "ｘｎ--tda"],
    &["xn--fa-hia", "faß", "FAẞ"],
];
const DOTS: [&str; 4] = [".", "。", "．", "｡"];
const STARS: [&str; 3] = ["*", "＊", "﹡"];

/// Indexes into [`LABELS`], from the left.
type Labels = Vec<usize>;

#[derive(Clone, PartialEq, Debug)]
struct Model {
    prefix: &'static str,
    labels: Labels,
}

impl Model {
    fn any(maker: &mut Maker) -> Self {
        Self { prefix: ["", "*.", "."][maker.within(0..3)], labels: any_labels(maker, 3) }
    }

    fn matches(&self, name: &Labels) -> bool {
        name.ends_with(&self.labels)
            && match self.prefix {
                "" => name.len() == self.labels.len(),
                "*." => name.len() > self.labels.len(),
                _ => true,
            }
    }

    fn specificity(&self) -> (usize, bool) {
        (self.labels.len(), self.prefix != ".")
    }

    fn written(&self, spelling: usize) -> String {
        let labels = Vec::from_iter(self.labels.iter().map(|&label| LABELS[label][spelling]));
        format!("{}{}", self.prefix, labels.join("."))
    }

    fn parse_any_spelling(&self, maker: &mut Maker) -> Pattern {
        let prefix = self.prefix.replace('.', pick(maker, &DOTS)).replace('*', pick(maker, &STARS));
        (prefix + &spell(&self.labels, maker)).parse().unwrap()
    }
}

fn pick(maker: &mut Maker, choices: &[&'static str]) -> &'static str {
    choices[maker.within(0..choices.len())]
}

fn any_labels(maker: &mut Maker, most: usize) -> Labels {
    (0..maker.within(1..most + 1)).map(|_| maker.within(0..LABELS.len())).collect()
}

fn spell(labels: &Labels, maker: &mut Maker) -> String {
    let mut text = String::new();
    for &label in labels {
        text += pick(maker, LABELS[label]);
        text += pick(maker, &DOTS);
    }
    // One name in four keeps its root dot.
    if maker.within(0..4) > 0 {
        text.pop();
    }
    text
}

#[test]
fn a_pattern_matches_compares_and_prints_as_its_labels_do() {
    let mut outcomes = BTreeSet::new();
    for_each_case(13, |maker| {
        let model = Model::any(maker);
        let pattern = model.parse_any_spelling(maker);
        assert_eq!(pattern.to_string().trim_end_matches('.'), model.written(0));
        assert_eq!(pattern.to_unicode(), model.written(1));

        let other = Model::any(maker);
        assert_eq!(pattern == other.parse_any_spelling(maker), model == other);

        let labels = any_labels(maker, 4);
        let name: Name = spell(&labels, maker).parse().unwrap();
        assert_eq!(pattern.matches(&name), model.matches(&labels), "{pattern} on {name}");
        outcomes.insert((model.prefix, model.matches(&labels)));
    });
    assert_eq!(outcomes.len(), 6);
}

#[test]
fn a_map_answers_as_a_list_does_after_any_changes() {
    for seed in 0..60 {
        let maker = &mut Maker(14 << 32 | seed);
        let mut map = NameMap::new();
        let mut list: Vec<(Model, usize)> = Vec::new();
        for value in 0..400 {
            let model = Model::any(maker);
            let pattern = model.parse_any_spelling(maker);
            let place = list.iter().position(|(listed, _)| *listed == model);
            let old = place.map(|place| list.remove(place).1);
            assert_eq!(map.get_by_pattern(&pattern), old.as_ref());
            // Some maps stay sparse, and others fill up.
            if maker.within(0..6) <= seed as usize % 6 {
                assert_eq!(map.insert(pattern, value), old);
                list.push((model, value));
            } else {
                assert_eq!(map.remove(&pattern), old);
            }
            assert_eq!((map.len(), map.is_empty()), (list.len(), list.is_empty()));
            assert_finds_the_same(&mut map, &list, maker);
        }
        assert_has_the_same_entries(map, &list, maker);
    }
}

fn assert_finds_the_same(map: &mut NameMap<usize>, list: &[(Model, usize)], maker: &mut Maker) {
    let labels = any_labels(maker, 5);
    let name: Name = spell(&labels, maker).parse().unwrap();
    let matching = list.iter().filter(|(model, _)| model.matches(&labels));
    let best = matching.max_by_key(|(model, _)| model.specificity());

    let found = map.get_key_value(&name).map(|(pattern, &value)| (pattern.to_unicode(), value));
    assert_eq!(found, best.map(|(model, value)| (model.written(1), *value)), "{name} in {map:?}");
    assert_eq!(map.get(&name), best.map(|(_, value)| value));
    assert_eq!(map.get_mut(&name).copied(), best.map(|(_, value)| *value));
}

fn assert_has_the_same_entries(map: NameMap<usize>, list: &[(Model, usize)], maker: &mut Maker) {
    let entries = list.iter().map(|(model, value)| (model.parse_any_spelling(maker), *value));
    let expected = BTreeSet::from_iter(entries);
    let borrowed = map.iter().map(|(pattern, &value)| (pattern.clone(), value));
    assert_eq!((borrowed.len(), BTreeSet::from_iter(borrowed)), (list.len(), expected.clone()));

    let mut collected = NameMap::from_iter(map);
    for (_, value) in collected.iter_mut() {
        *value += 1;
    }
    let restored = collected.into_iter().map(|(pattern, value)| (pattern, value - 1));
    assert_eq!(BTreeSet::from_iter(restored), expected);
}

#[test]
fn any_text_is_a_pattern_exactly_if_a_host_name_follows_its_prefix() {
    let (_, flags) = named_profiles()[3];
    for_each_case(15, |maker| {
        let text = pick(maker, &["", "*.", "."]).to_owned() + &maker.name();
        let normalized = crate::section4::normalized(&text, flags);
        let prefix = ["*.", ".", ""].into_iter().find(|p| normalized.starts_with(p)).unwrap();
        let expected = names::ascii(&normalized[prefix.len()..], flags)
            .filter(|name| prefix != "*." || name.trim_end_matches('.').len() <= 251)
            .map(|name| format!("{prefix}{name}"));
        let found = Profile::HOST.pattern(&text).ok().map(|pattern| pattern.to_string());
        assert_eq!(found, expected, "{text:?}");
    });
}
