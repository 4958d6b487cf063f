//! Characters that resemble ASCII although confusables.txt does not say so.
//!
//! This list is the project's judgement and not Unicode's data, so nothing checks it, and the exact
//! skeleton never uses it. An entry also holds for whatever Unicode finds confusable with it.
//!
//! Changing an entry changes loose skeletons, which users store. So do not remove the Latin letters
//! here, even those that `base_letters.rs` also finds from their names.

use Likeness::{Close, Loose, Near};

/// How easily a character is mistaken for ASCII. The closest likeness comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    /// A label of such characters passes for ASCII.
    Close,
    /// As `Close`, but the letter is so common in Russian that idna-security makes an exception.
    Near,
    /// It passes for ASCII only among Latin letters, or in a name that the reader expects to see.
    Loose,
}

/// Each pair is some characters and the ASCII that each of them resembles.
pub(crate) const SHAPES: &[(Likeness, &[(&str, &str)])] = &[
    // Small capitals, which are also the shapes of Cyrillic в, м and н. Only their names say so.
    (Loose, &[("ᴀ", "a"), ("ʙ", "b"), ("ᴅ", "d"), ("ᴇ", "e"), ("ꜰ", "f"), ("ɢ", "g"), ("ʜ", "h")]),
    (Loose, &[("ᴊ", "j"), ("ʟ", "l"), ("ᴍ", "m"), ("ɴ", "n"), ("ᴘ", "p"), ("ꞯ", "q"), ("ʀ", "r")]),
    // These differ from the lower-case Latin letter only by an ascender or by square corners.
    (Near, &[("кκ", "k"), ("п", "n"), ("тτ", "t")]),
    // Latin letters that are an ASCII letter turned, bent, lengthened or opened.
    (Close, &[("ð", "d"), ("ə", "e"), ("þ", "p")]),
    (Loose, &[("ɐɒ", "a"), ("ß", "b"), ("ɛɘ", "e"), ("ɾɹ", "r"), ("ʉʊ", "u")]),
    // ASCII letters with a hook or a curl, for which Unicode has no decomposition and no prototype.
    (
        Loose,
        &[("ƈɕ", "c"), ("ȡ", "d"), ("ɧ", "h"), ("ʝ", "j"), ("ȴɬ", "l"), ("ȵ", "n"), ("ɋ", "q")],
    ),
    (Loose, &[("ȿ", "s"), ("ȶʈ", "t"), ("ⱱⱴ", "v"), ("ⱳ", "w"), ("ỿ", "y"), ("ɀʑ", "z")]),
    // Greek and Cyrillic letters that sans-serif fonts draw much like Latin ones.
    (Close, &[("ь", "b"), ("ю", "io"), ("ω", "w"), ("χ", "x")]),
    (Loose, &[("δԃ", "d"), ("ϝ", "f"), ("я", "r"), ("μ", "u"), ("щ", "w")]),
    // Look-alikes of Latin letters with a tail, hook or stroke added, which is as slight as a mark.
    (Loose, &[("ҥԧԩԋ", "h"), ("ҝҡӄԟ", "k"), ("ԥҧ", "n"), ("ҏԗϼ", "p"), ("ӷӻ", "r"), ("ԏ", "t")]),
    (Loose, &[("ҳӽӿ", "x")]),
    // The prototype of ъ is this bar followed by b, so dropping the bar makes ъ resemble b.
    (Loose, &[("ˉ", "")]),
    // Thai and Lao letters lose their loops in modern fonts, and are then drawn as Latin letters.
    (Close, &[("เເ", "l"), ("กทหກທ", "n"), ("รຣຮ", "s"), ("นบມ", "u"), ("ผพฟ", "w")]),
    // Letters of other scripts that are a plain arch, cup, hook or bowl, like the Latin letter.
    (Close, &[("ძ", "d"), ("ხ", "b"), ("ח", "n"), ("ד", "t"), ("ሠ", "w"), ("ፐ", "t")]),
    (Close, &[("ခၔ", "e"), ("ဌ", "g"), ("၂", "j"), ("ဂ", "n"), ("ပ", "u")]),
    (Close, &[("ட", "l"), ("ப", "u"), ("ധ", "w"), ("ટડઽऽ", "s")]),
    // Letters and digits that are drawn like an ASCII digit, whatever their value.
    (Close, &[("շ२২੨૨೩೭", "2"), ("зӡვპკउওਤੜဒ੩౩", "3"), ("丩", "4"), ("ճ", "6"), ("૧૭", "9")]),
    // CJK characters of a few straight strokes, which read as punctuation or as a Latin letter.
    (Loose, &[("一乛亠冖宀", "-"), ("乀乁ヽ", "\\"), ("十", "+"), ("二", "="), ("く巛", "<")]),
    (Loose, &[("讠", "i"), ("丨亅工", "l"), ("口", "o"), ("丁七丆", "t"), ("乂メ", "x")]),
];
