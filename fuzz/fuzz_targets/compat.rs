//! idna-compat must give one result whether it stops at a fault or marks it, and that result must
//! equal that of idna-core, which computes it with different code.

#![no_main]

use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};
use idna_core::{AsciiSet, Profile, Rule};

/// Past this many code points in a label, only idna-core accepts a name.
const LIMIT: usize = 1_000;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, name @ ..] = data else { return };
    let (deny, allowed) = [
        (AsciiDenyList::EMPTY, AsciiSet::ALL),
        (AsciiDenyList::STD3, AsciiSet::LDH),
        (AsciiDenyList::URL, AsciiSet::URL),
    ][usize::from(choice % 3)];
    let hyphens =
        [Hyphens::Allow, Hyphens::CheckFirstLast, Hyphens::Check][usize::from(choice / 3 % 3)];

    let ascii = Uts46::new().to_ascii(name, deny, hyphens, DnsLength::Ignore).ok();
    let (shown, result) = Uts46::new().to_user_interface(name, deny, hyphens, |_, _, _| false);
    assert_eq!(ascii, result.ok().map(|()| shown));

    let profile = Profile::LENIENT.allowed_ascii(allowed).check_hyphens(hyphens != Hyphens::Allow);
    match profile.to_ascii_bytes(name) {
        Ok(expected) if expected.len() > LIMIT => {}
        Err(error) if is_stricter(error.rule(), hyphens) => {}
        expected => assert_eq!(ascii, expected.ok()),
    }
});

/// Whether idna-core applies `rule` where the `idna` crate does not.
fn is_stricter(rule: Rule, hyphens: Hyphens) -> bool {
    matches!(rule, Rule::AcePrefix | Rule::InputLimit)
        || rule == Rule::HyphensInThirdAndFourth && hyphens == Hyphens::CheckFirstLast
}
