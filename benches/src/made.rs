//! Generates names from a fixed seed. Like real names, they have a few words, and most end in an
//! ASCII top-level domain.

use fastrand::Rng;
use icu_normalizer::DecomposingNormalizer;

use crate::Lists;

const NAMES: usize = 5_000;

/// How to make a word in one script: the letters that start a syllable, the letters that may end
/// one, and the number of syllables.
struct Writing(&'static str, &'static str, std::ops::Range<usize>);

const ASCII: Writing = Writing("bcdfghklmnprstvwz", "aeiouy1", 1..6);

const WRITINGS: [Writing; 14] = [
    Writing("bcdfghklmnprstvzčłñß", "aaeeiioouuäéíöøü", 2..6),
    Writing("bcdđghlmntv", "aàảăắâậeêếioôồơợuưứ", 2..4),
    Writing("бвгдзклмнпрстхчшй", "аеиоуыяё", 2..6),
    Writing("βγδθκλμνπρστφχ", "αεηιουωάέίό", 2..6),
    Writing("բգդզկհմնպռստ", "աեիոը", 2..5),
    Writing("ბგდვზკლმნრსტ", "აეიოუ", 2..5),
    Writing("בגדהחכלמנסעפקרשת", "אוי", 2..5),
    Writing("بتجحدرسشعفقكلمنه", "اويأ", 2..5),
    Writing("कगचजटतदनपबमयरलवसह", "ािीुूेों्", 2..6),
    Writing("கசடணதநபமயரலவ", "ாிீுெேொ்", 2..6),
    Writing("กขคงจชดตทนบปมยรลวส", "าะิีุู่้", 2..6),
    Writing("中国网络商店公司北京上海大学新闻银行電気東西市場旅游", "", 2..6),
    Writing("あかがさたなはまらアカガサタダナハパマラ", "んーンッ", 2..6),
    Writing("가나다라마바사한국서울민주공화은행대학교신문", "", 2..6),
];

pub(crate) fn lists() -> Lists {
    let rng = &mut Rng::with_seed(46);
    let ascii: Vec<_> = (0..NAMES).map(|_| name(&ASCII, rng)).collect();
    let international =
        std::iter::repeat_with(|| name(&WRITINGS[rng.usize(..WRITINGS.len())], rng));
    let is_usable = |name: &String| !name.is_ascii() && idna_core::to_ascii(name).is_ok();
    let normalized = |name: String| idna_core::to_unicode(&name).0.into_owned();
    let unicode: Vec<_> = international.filter(is_usable).map(normalized).take(NAMES).collect();
    Lists {
        source: "seeded names".to_owned(),
        ascii_mixed_case: ascii.iter().map(|name| with_capitals(name, rng)).collect(),
        unicode_as_typed: unicode.iter().map(|name| as_typed(name, rng)).collect(),
        a_labels: unicode
            .iter()
            .filter_map(|name| idna_core::to_ascii(name).ok().map(String::from))
            .collect(),
        ascii,
        unicode,
    }
}

fn name(writing: &Writing, rng: &mut Rng) -> String {
    let host =
        rng.choice(["", "", "", "", "www.", "www.", "mail.", "api.eu-west."]).unwrap_or_default();
    let words: Vec<_> =
        (0..rng.choice([1, 1, 1, 2, 2, 3]).unwrap_or(1)).map(|_| word(writing, rng)).collect();
    let top = rng
        .choice(["com", "com", "net", "org", "de", "co.uk", "info", ""])
        .filter(|top| !top.is_empty());
    format!("{host}{}.{}", words.join("-"), top.map_or_else(|| word(writing, rng), String::from))
}

fn word(Writing(first, second, syllables): &Writing, rng: &mut Rng) -> String {
    let pick = |letters: &str, rng: &mut Rng| rng.choice(letters.chars().collect::<Vec<_>>());
    let mut word = String::new();
    for _ in 0..rng.usize(syllables.clone()) {
        if let Some(letter) = pick(first, rng) {
            word.push(letter);
        }
        if let Some(letter) = pick(second, rng)
            && rng.u8(..4) > 0
        {
            word.push(letter);
        }
    }
    word
}

fn with_capitals(name: &str, rng: &mut Rng) -> String {
    let (first, rest) = name.split_at(name.chars().next().map_or(0, char::len_utf8));
    if rng.bool() { first.to_uppercase() + rest } else { name.to_uppercase() }
}

fn as_typed(name: &str, rng: &mut Rng) -> String {
    let typed = with_capitals(name, rng);
    match rng.u8(..10) {
        0 => DecomposingNormalizer::new_nfd().normalize(&typed).into_owned(),
        1 => typed.replace('.', "。"),
        _ => typed,
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_lists_are_valid_varied_and_the_same_every_time() {
        let lists = super::lists();
        assert_eq!(lists.unicode_as_typed, super::lists().unicode_as_typed);
        assert!(crate::by_script(&lists.a_labels).len() >= 14);
        for list in [lists.ascii_mixed_case, lists.unicode_as_typed, lists.a_labels] {
            assert_eq!(
                list.iter().filter(|name| idna_core::to_ascii(name).is_ok()).count(),
                super::NAMES
            );
        }
    }
}
