//! Decides by a file of rules which URLs a program may request.
//!
//! Each line is `allow` or `deny` and a pattern, in either form. A `#` starts a comment. The most
//! specific rule for a host decides, and a host that no rule matches is denied.
//!
//! ```sh
//! printf 'allow .bücher.de\ndeny *.ads.bücher.de\n' > rules.conf
//! cargo run --example allow_list -- rules.conf https://www.bücher.de/
//! ```

use std::error::Error;
use std::process::ExitCode;

use idna_core::{Name, NameMap, Pattern};
use url::{Host, Url};

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Allow,
    Deny,
}

struct Filter(NameMap<Action>);

impl Filter {
    /// A bad line is an error, since a filter that skipped it might let the wrong host through.
    fn read(configuration: &str) -> Result<Self, String> {
        let mut filter = Self(NameMap::new());
        for (line, number) in configuration.trim_start_matches('\u{FEFF}').lines().zip(1..) {
            filter.add_rule(line).map_err(|cause| format!("line {number}: {cause}"))?;
        }
        Ok(filter)
    }

    fn add_rule(&mut self, line: &str) -> Result<(), Box<dyn Error>> {
        let words = line.split_ascii_whitespace().take_while(|word| !word.starts_with('#'));
        let (action, pattern) = match Vec::from_iter(words)[..] {
            [] => return Ok(()),
            ["allow", pattern] => (Action::Allow, pattern),
            ["deny", pattern] => (Action::Deny, pattern),
            _ => return Err("write allow or deny, and then one pattern".into()),
        };
        match self.0.insert(pattern.parse::<Pattern>()?, action) {
            Some(earlier) if earlier != action => Err("an earlier line says the opposite".into()),
            _ => Ok(()),
        }
    }

    /// Gives the rule that allows `url`, or the reason to deny it. Request this same `Url`
    /// afterwards, and check the target of each redirect too.
    fn check(&self, url: &Url) -> Result<&Pattern, Box<dyn Error>> {
        let host = match url.host() {
            Some(Host::Domain(host)) => host,
            _ => return Err("its host is not a domain name".into()),
        };
        // A URL may have a host that is not a valid `Name`, such as `-a.example`. Such a URL is denied.
        let name = Name::try_from(host)?;
        match self.0.get_key_value(&name) {
            Some((pattern, Action::Allow)) => Ok(pattern),
            Some((pattern, Action::Deny)) => Err(format!("it matches {pattern}").into()),
            None => Err("no rule allows it".into()),
        }
    }

    fn check_text(&self, url: &str) -> Result<&Pattern, Box<dyn Error>> {
        self.check(&Url::parse(url)?)
    }
}

fn run(mut arguments: impl Iterator<Item = String>) -> Result<ExitCode, Box<dyn Error>> {
    let path = arguments.next().ok_or("give a file of rules, and then the URLs to check")?;
    let configuration =
        std::fs::read_to_string(&path).map_err(|cause| format!("{path}: {cause}"))?;
    let filter = Filter::read(&configuration).map_err(|cause| format!("{path}: {cause}"))?;
    let mut status = ExitCode::SUCCESS;
    for url in arguments {
        match filter.check_text(&url) {
            Ok(pattern) => println!("{url:?} is allowed by {pattern}"),
            Err(reason) => {
                println!("{url:?} is denied: {reason}");
                status = ExitCode::FAILURE;
            }
        }
    }
    Ok(status)
}

fn main() -> ExitCode {
    run(std::env::args().skip(1)).unwrap_or_else(|cause| {
        eprintln!("error: {cause}");
        ExitCode::from(2)
    })
}

#[test]
fn the_most_specific_rule_decides_for_every_spelling_of_a_host() {
    let rules = "\u{FEFF}# Shops\r\n allow .Bücher.de. # ours\r\n\r\ndeny *.ads.xn--bcher-kva.de";
    let filter = Filter::read(rules).unwrap();
    for url in ["https://bücher.de", "http://WWW。b%C3%BCcher。de.:8080/", "ws://ads.bücher.de"]
    {
        assert!(filter.check_text(url).is_ok(), "{url}");
    }
    for url in [
        "https://a.b.ＡＤＳ.bücher.de./",
        "https://-a.ads.bücher.de/",
        "https://a.ads.bücher.de../",
        "https://bücher.de@other.example/",
        "https://other.example\\.bücher.de/",
        "https://192.0.2.1/",
        "bücher.de",
    ] {
        assert!(filter.check_text(url).is_err(), "{url}");
    }
}

#[test]
fn a_rule_that_would_not_work_is_an_error() {
    for rule in ["deny https://b.de", "deny b.*.de", "b.de", "deny b.de c.de", "deny A.de"] {
        let error = Filter::read(&format!("allow a.de\n{rule}")).err().unwrap();
        assert!(error.starts_with("line 2: "), "{error}");
    }
}
