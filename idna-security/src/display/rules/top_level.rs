//! What readers expect under a top-level domain. Unicode has no data on this, so the lists are our
//! own judgement.

use crate::data::ScriptSet;
use crate::labels::without_root;
use crate::text::resolved_scripts;

/// For each script, the ASCII domains of the countries where a national language is written in it.
const COUNTRIES: [(ScriptSet, &str); 18] = [
    (ScriptSet::of(&["Arab"]), "ae af bh dz eg iq ir jo kw lb ma mr om pk ps qa sa sd sy tn ye"),
    (ScriptSet::of(&["Armn"]), "am"),
    (ScriptSet::of(&["Beng"]), "bd in"),
    (ScriptSet::of(&["Cyrl"]), "bg by kg kz mk mn rs ru su tj ua uz"),
    (ScriptSet::of(&["Deva"]), "in np"),
    (ScriptSet::of(&["Ethi"]), "er et"),
    (ScriptSet::of(&["Geor"]), "ge"),
    (ScriptSet::of(&["Grek"]), "cy gr"),
    (ScriptSet::of(&["Gujr", "Guru", "Knda", "Mlym", "Orya", "Taml", "Telu"]), "in"),
    (ScriptSet::of(&["Hanb"]), "cn hk mo sg tw"),
    (ScriptSet::of(&["Hebr"]), "il"),
    (ScriptSet::of(&["Jpan"]), "jp"),
    (ScriptSet::of(&["Khmr"]), "kh"),
    (ScriptSet::of(&["Kore"]), "kp kr"),
    (ScriptSet::of(&["Laoo"]), "la"),
    (ScriptSet::of(&["Mymr"]), "mm"),
    (ScriptSet::of(&["Sinh", "Taml"]), "lk"),
    (ScriptSet::of(&["Thai"]), "th"),
];

/// The last label of `name`, before any root dot.
pub(super) fn of(name: &str) -> &str {
    let name = without_root(name);
    name.rsplit('.').next().unwrap_or(name)
}

/// Whether `top_level` is spelt in one of `scripts`, or is the code of a country that writes in
/// one.
pub(super) fn is_written_in(top_level: &str, scripts: ScriptSet) -> bool {
    if !top_level.is_ascii() {
        return resolved_scripts(top_level).intersects(scripts);
    }
    let rows = COUNTRIES.iter().filter(|(used, _)| used.intersects(scripts));
    rows.flat_map(|(_, domains)| domains.split(' ')).any(|domain| domain == top_level)
}

/// The domains of the countries whose alphabet has `letter`, a Latin letter that passes for ASCII.
pub(super) fn countries_that_write(letter: char) -> &'static [&'static str] {
    match letter {
        // Icelandic has thorn and eth, and Faroese has eth.
        'þ' => &["is"],
        'ð' => &["fo", "is"],
        // Azerbaijani has schwa.
        'ə' => &["az"],
        _ => &[],
    }
}
