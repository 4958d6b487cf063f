//! Checks a host name that was typed in a form, and prints HTML that underlines any fault.
//!
//! ```sh
//! cargo run --example form -- www.℀.de
//! ```

use idna_core::Profile;

fn answer(field: &str) -> String {
    let typed = field.trim();
    let error = match Profile::HOST.name(typed) {
        Ok(name) => return format!("<p>Saved as {}.</p>", escape(&name.to_unicode())),
        Err(error) => error,
    };
    // Without a range, the fault is in the name as a whole.
    let fault = Profile::HOST.locate(typed, &error).unwrap_or(0..typed.len());
    let [before, fault, after] =
        [&typed[..fault.start], &typed[fault.clone()], &typed[fault.end..]].map(escape);
    format!("<p><bdi>{before}<u>{fault}</u>{after}</bdi>: {}</p>", escape(&error.to_string()))
}

/// What was typed may hold anything, and a message may quote one character of it.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn main() {
    for field in std::env::args().skip(1) {
        println!("{}", answer(&field));
    }
}

#[test]
fn what_was_typed_is_underlined_and_stays_text() {
    assert_eq!(answer(" XN--BCHER-KVA.de "), "<p>Saved as bücher.de.</p>");
    assert!(answer("www.℀.de").starts_with("<p><bdi>www.<u>℀</u>.de</bdi>: label 2 contains"));
    assert!(
        answer("<b>").starts_with("<p><bdi><u>&lt;</u>b&gt;</bdi>: label 1 contains U+003C '&lt;'")
    );
    assert!(answer("").contains("the name is empty"));
}
