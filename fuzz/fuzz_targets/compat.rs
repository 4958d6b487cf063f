//! idna-compat, whose two ways to a result must agree.

#![no_main]

use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, name @ ..] = data else { return };
    let deny =
        [AsciiDenyList::EMPTY, AsciiDenyList::STD3, AsciiDenyList::URL][usize::from(choice % 3)];
    let hyphens =
        [Hyphens::Allow, Hyphens::CheckFirstLast, Hyphens::Check][usize::from(choice / 3 % 3)];
    let (shown, result) = Uts46::new().to_user_interface(name, deny, hyphens, |_, _, _| false);
    assert_eq!(
        Uts46::new().to_ascii(name, deny, hyphens, DnsLength::Ignore).ok(),
        result.ok().map(|()| shown)
    );
});
