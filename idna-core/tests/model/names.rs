//! Compares a `Name` and its wire form with a plain list of the labels that the model gives.

use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};

use idna_core::{Name, Profile, Rule};

use crate::section4::{self, Flags};
use crate::{SETTINGS, flags_of, for_each_case, named_profiles, profile_of};

/// The ASCII form, if `text` is valid within DNS lengths.
pub(crate) fn ascii(text: &str, flags: Flags) -> Option<String> {
    let allow_root_dot = flags.allow_root_dot || !flags.verify_dns_length;
    let flags = Flags { verify_dns_length: true, allow_root_dot, ..flags };
    let (ascii, errors) = section4::to_ascii(section4::processing(text, flags), flags);
    errors.is_empty().then_some(ascii)
}

fn labels(ascii: &str) -> Vec<&str> {
    ascii.split_terminator('.').collect()
}

/// RFC 1035, 3.1.
fn wire<T: AsRef<[u8]>>(labels: &[T]) -> Vec<u8> {
    let mut wire = Vec::new();
    for label in labels {
        wire.push(label.as_ref().len() as u8);
        wire.extend(label.as_ref());
    }
    wire.push(0);
    wire
}

fn unicode(label: &str) -> String {
    let lenient = named_profiles()[0].1;
    let (mut labels, errors) = section4::processing(label, lenient);
    if errors.is_empty() { labels.remove(0) } else { label.into() }
}

fn hash(name: &Name) -> u64 {
    let mut hasher = DefaultHasher::new();
    name.hash(&mut hasher);
    hasher.finish()
}

fn assert_name_like_model(text: &str, profile: Profile, flags: Flags) {
    let (name, ascii) = match (profile.name(text), ascii(text, flags)) {
        (Ok(name), Some(ascii)) => (name, ascii),
        (name, ascii) => return assert!(name.is_err() && ascii.is_none(), "{text:?}, {flags:?}"),
    };
    let labels = labels(&ascii);
    assert_eq!((name.to_string(), name.has_root_dot()), (ascii.clone(), ascii.ends_with('.')));
    assert_eq!(name.as_str(), labels.join("."));
    assert_eq!(name.as_str().as_ptr() == text.as_ptr(), ascii == text, "{text:?}");
    assert!(
        name.labels().eq(labels.clone()) && name.labels().rev().eq(labels.iter().rev().copied())
    );
    assert_eq!(
        name.to_unicode(),
        Vec::from_iter(labels.iter().map(|label| unicode(label))).join(".")
    );
    let parent =
        ascii.split_once('.').map(|(_, parent)| parent).filter(|parent| !parent.is_empty());
    assert_eq!(name.parent().map(|parent| parent.to_string()).as_deref(), parent);
    assert_eq!(name.clone().into_parent().map(String::from).as_deref(), parent);
    assert_eq!(name.clone().into_owned().into_parent().map(String::from).as_deref(), parent);
    if let Some(parent) = name.parent() {
        assert_eq!(profile.child(&parent, labels[0]).map(String::from), Ok(ascii.clone()));
    }
    let ancestors = (0..labels.len()).map(|first| labels[first..].join("."));
    assert!(name.ancestors().map(|zone| zone.as_str().to_owned()).eq(ancestors));

    let wire = wire(&labels);
    assert_eq!(name.to_wire(), wire);
    assert_eq!(name.to_wire_in(&mut [0xFF; 255]), Ok(&wire[..]));
    assert_eq!(name.to_wire_in(&mut wire.clone()[1..]).unwrap_err().rule(), Rule::BufferTooSmall);
    assert_eq!(profile.name_from_wire(&wire), Ok((name, &[][..])));
}

#[test]
fn a_name_under_any_profile() {
    for_each_case(5, |maker| {
        let text = maker.name();
        let flags = flags_of(maker.within(SETTINGS) as u16);
        assert_name_like_model(&text, profile_of(flags), flags);
        let (host, flags) = named_profiles()[3];
        assert_name_like_model(&text, host, flags);
        let expected = host.name(&text).map(|name| name.to_string());
        for parsed in [text.parse(), Name::try_from(&*text), Name::try_from(text.clone())] {
            assert_eq!(parsed.map(|name| name.to_string()), expected);
        }
    });
}

/// The alphabet is small, so that two names are often equal, or one ends with the other.
#[test]
fn pairs_of_names_compare_as_their_labels_do_from_the_right() {
    let (profile, flags) = named_profiles()[1];
    let mut outcomes = std::collections::BTreeSet::new();
    for_each_case(6, |maker| {
        let texts = [maker.text("aA-ü..", 1..7), maker.text("aA-ü..", 1..4)];
        if let [Some(a), Some(b)] = [0, 1].map(|at| ascii(&texts[at], flags)) {
            let [a, b] = [&a, &b]
                .map(|ascii| Vec::from_iter(labels(ascii).into_iter().rev().map(str::as_bytes)));
            let [name, zone] = [0, 1].map(|at| profile.name(&texts[at]).unwrap());
            assert_eq!(
                (name.cmp(&zone), name.is_within(&zone)),
                (a.cmp(&b), a.starts_with(&b)),
                "{texts:?}"
            );
            assert_eq!((name == zone, hash(&name) == hash(&zone)), (a == b, a == b), "{texts:?}");
            outcomes.insert((a.cmp(&b), a.starts_with(&b)));
        }
    });
    assert_eq!(outcomes.len(), 4);
}

#[test]
fn wire_labels_are_read_only_if_each_is_one_valid_ascii_label() {
    for_each_case(7, |maker| {
        let labels = Vec::from_iter((0..maker.within(1..6)).map(|_| maker.label()));
        if labels.iter().any(|label| label.is_empty() || label.len() > 255) {
            return;
        }
        let is_text = labels.iter().all(|label| label.is_ascii() && !label.contains('.'));
        let bytes = [wire(&labels), b"rest".to_vec()].concat();
        for (profile, flags) in named_profiles() {
            let expected = ascii(&labels.join("."), flags).filter(|_| is_text);
            let found =
                profile.name_from_wire(&bytes).ok().map(|(name, rest)| (name.to_string(), rest));
            assert_eq!(found, expected.map(|ascii| (ascii + ".", &b"rest"[..])), "{labels:?}");
            assert!(profile.name_from_wire(&bytes[..maker.within(0..bytes.len() - 4)]).is_err());
        }
    });
}
