//! Each library's fastest call for the same job.

use std::borrow::Cow;
use std::error::Error;
use std::hint::black_box;
use std::time::{Duration, Instant};

use idna_core::{Form, Profile};
use peer::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};

use crate::library::Library;
use crate::programs::Program;

/// idna-core first and the `idna` crate second, then the others that are installed. ada is last.
pub(crate) fn installed() -> Result<Vec<Box<dyn Library>>, Box<dyn Error>> {
    let mut libraries = vec![idna_core(), idna_crate()];
    match Program::icu4c() {
        Ok(icu4c) => libraries.push(Box::new(icu4c)),
        Err(cause) => eprintln!("note: ICU4C is left out: {cause}"),
    }
    if cfg!(feature = "ada") {
        libraries.push(Box::new(Program::ada()?));
    } else {
        eprintln!("note: ada is left out: the feature `ada` is off");
    }
    Ok(libraries)
}

/// idna-core under the URL Standard's rules, which are those that ada follows.
pub(crate) fn idna_core_for_urls() -> Box<dyn Library> {
    linked(
        "idna-core, URL",
        |name| Profile::URL.to_ascii(name).ok(),
        |name| if_valid(Profile::URL.to_unicode(name)),
    )
}

fn idna_core() -> Box<dyn Library> {
    linked(
        "idna-core",
        |name| idna_core::to_ascii(name).ok(),
        |name| if_valid(idna_core::to_unicode(name)),
    )
}

const DENY: AsciiDenyList = AsciiDenyList::URL;

fn idna_crate() -> Box<dyn Library> {
    linked("idna 1.1", peer_to_ascii, |name| {
        if_valid(Uts46::new().to_unicode(name.as_bytes(), DENY, Hyphens::Allow))
    })
}

#[inline(always)]
pub(crate) fn peer_to_ascii(name: &str) -> Option<Cow<'_, str>> {
    Uts46::new().to_ascii(name.as_bytes(), DENY, Hyphens::Allow, DnsLength::VerifyAllowRootDot).ok()
}

fn if_valid<T, E>((output, result): (T, Result<(), E>)) -> Option<T> {
    result.ok().map(|()| output)
}

trait Convert: Fn(&str) -> Option<Cow<'_, str>> + 'static {}

impl<F: Fn(&str) -> Option<Cow<'_, str>> + 'static> Convert for F {}

/// Generic, so that each call is compiled as it would be in a caller's loop.
struct Linked<A, U> {
    name: &'static str,
    to_ascii: A,
    to_unicode: U,
}

fn linked(
    name: &'static str,
    to_ascii: impl Convert,
    to_unicode: impl Convert,
) -> Box<dyn Library> {
    Box::new(Linked { name, to_ascii, to_unicode })
}

impl<A: Convert, U: Convert> Library for Linked<A, U> {
    fn name(&self) -> &'static str {
        self.name
    }

    fn answers(&mut self, names: &[String], form: Form) -> Vec<Option<String>> {
        let convert: &dyn Convert =
            if form == Form::Ascii { &self.to_ascii } else { &self.to_unicode };
        names.iter().map(|name| convert(name).map(String::from)).collect()
    }

    fn pass(&mut self, names: &[String], form: Form) -> Duration {
        if form == Form::Ascii {
            time(names, &self.to_ascii)
        } else {
            time(names, &self.to_unicode)
        }
    }
}

fn time(names: &[String], convert: &impl Convert) -> Duration {
    let start = Instant::now();
    for name in names {
        black_box(convert(black_box(name)).as_deref());
    }
    start.elapsed()
}
