//! The same calls, written once for both crates.

/// Defines `$module::observe`: all that a caller of `$krate` can see for one input and setting.
macro_rules! observer {
    ($module:ident, $krate:ident) => {
        mod $module {
            use std::borrow::Cow;

            use $krate::uts46::{AsciiDenyList as Deny, DnsLength, ErrorPolicy, Hyphens, Uts46};

            pub(crate) fn observe(name: &[u8], setting: usize) -> Vec<String> {
                let deny = [
                    Deny::EMPTY,
                    Deny::STD3,
                    Deny::URL,
                    Deny::new(true, "_"),
                    Deny::new(false, "*/"),
                ][setting % 5];
                let hyphens =
                    [Hyphens::Allow, Hyphens::CheckFirstLast, Hyphens::Check][setting / 5 % 3];
                let length = [DnsLength::Ignore, DnsLength::VerifyAllowRootDot, DnsLength::Verify]
                    [setting / 15 % 3];
                let shows_all = super::trips_the_real_crate(name);
                let borrowing = |result: Result<Cow<str>, _>| {
                    format!("{result:?} {}", matches!(result, Ok(Cow::Borrowed(_))))
                };
                let unicode = Uts46::default().to_unicode(name, deny, hyphens);
                let mut seen =
                    vec![
                        borrowing(Uts46::new().to_ascii(name, deny, hyphens, length)),
                        borrowing($krate::domain_to_ascii_cow(name, deny)),
                        borrowing($krate::domain_to_ascii_from_cow(name.into(), deny)),
                        borrowing($krate::domain_to_ascii_from_cow(name.to_vec().into(), deny)),
                        format!("{unicode:?} {}", matches!(unicode.0, Cow::Borrowed(_))),
                        format!(
                            "{:?}",
                            Uts46::new()
                                .to_user_interface(name, deny, hyphens, |label, _, _| shows_all
                                    || label.len() % 2 == 0)
                        ),
                        process(name, deny, hyphens, ErrorPolicy::FailFast, setting),
                        process(name, deny, hyphens, ErrorPolicy::MarkErrors, setting),
                    ];
                seen.extend(
                    std::str::from_utf8(name)
                        .map(|name| of_text(name, setting))
                        .unwrap_or_default(),
                );
                seen
            }

            fn process(
                name: &[u8],
                deny: Deny,
                hyphens: Hyphens,
                policy: ErrorPolicy,
                setting: usize,
            ) -> String {
                let mut sink = String::new();
                let mut ascii_sink = String::new();
                let mut calls = Vec::new();
                let shows_all = super::trips_the_real_crate(name);
                let decide = |label: &[char], top: &[char], is_bidi| {
                    calls.push((String::from_iter(label), String::from_iter(top), is_bidi));
                    shows_all || (setting + label.len()) % 3 > 0
                };
                let result = Uts46::new().process(
                    name,
                    deny,
                    hyphens,
                    policy,
                    decide,
                    &mut sink,
                    Some(&mut ascii_sink),
                );
                format!("{result:?} {sink:?} {ascii_sink:?} {calls:?}")
            }

            fn of_text(name: &str, setting: usize) -> Vec<String> {
                let bit = |index: usize| setting >> index & 1 == 1;
                let config = $krate::Config::default()
                    .use_std3_ascii_rules(bit(0))
                    .transitional_processing(bit(1));
                let config = config
                    .verify_dns_length(bit(2))
                    .check_hyphens(bit(3))
                    .use_idna_2008_rules(false);
                let mut codec = $krate::Idna::new(config);
                let mut out = String::from("a.");
                vec![
                    format!(
                        "{:?} {:?}",
                        $krate::domain_to_ascii(name),
                        $krate::domain_to_ascii_strict(name)
                    ),
                    format!("{:?}", $krate::domain_to_unicode(name)),
                    format!("{:?} {:?}", config.to_ascii(name), config.to_unicode(name)),
                    format!(
                        "{:?} {:?} {out:?}",
                        codec.to_ascii(name, &mut out),
                        codec.to_unicode(name, &mut out)
                    ),
                    format!(
                        "{:?}",
                        name.is_ascii().then(|| $krate::uts46::verify_dns_length(name, bit(0)))
                    ),
                ]
            }

            pub(crate) fn punycode(text: &str) -> String {
                use $krate::punycode::*;
                format!(
                    "{:?}",
                    (
                        encode_str(text),
                        encode(&Vec::from_iter(text.chars())),
                        decode(text),
                        decode_to_string(text)
                    )
                )
            }
        }
    };
}
