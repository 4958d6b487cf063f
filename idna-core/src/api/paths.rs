//! Trying the fast paths on a name, and then the general path if they cannot finish it.

use crate::buffers::Text;
use crate::buffers::borrow::{Changed, if_changed};
use crate::error::{Findings, guard};
use crate::fast::Outcome;
use crate::fast::plain::{self, Case};
use crate::fast::punycode::Quick;
use crate::profile::Standard;
use crate::standards::punycode::Punycode;
use crate::standards::{host, url, uts46};
use crate::{Error, Form, Profile, fast};

impl Profile {
    /// Whether `name` has capitals, if it is valid and plain in the sense of [`plain`].
    #[inline(always)]
    pub(super) fn plain_case(&self, name: &str) -> Option<Case> {
        plain::case_of(name.as_bytes()).filter(|_| !self.refuses_last_label(name))
    }

    /// Whether `name` has capitals, if a quick test shows that ToASCII would change nothing else.
    #[inline(always)]
    pub(super) fn case_for_ascii(&self, name: &str) -> Option<Case> {
        if fast::url::applies(self) {
            fast::url::case_of(name.as_bytes(), self)
        } else {
            self.plain_case(name)
        }
    }

    // Kept out of line, so that its large frame does not slow the caller's loop over plain names.
    #[inline(never)]
    pub(super) fn ascii_if_changed(&self, name: &str) -> Result<Changed, Error> {
        self.convert(name, Form::Ascii, |output, result| result.map(|()| if_changed(name, output)))
    }

    #[inline(never)]
    pub(super) fn unicode_if_changed(
        &self,
        name: &str,
        verdict: &mut Result<(), Error>,
    ) -> Changed {
        self.convert(name, Form::Unicode, |output, result| {
            *verdict = result;
            if_changed(name, output)
        })
    }

    /// Converts `name`, and passes the output to `finish`. The output cannot be returned, since it is
    /// in this function's stack frame.
    #[inline]
    pub(super) fn convert<T>(
        &self,
        name: &str,
        form: Form,
        finish: impl FnOnce(&str, Result<(), Error>) -> T,
    ) -> T {
        let mut out = Text::new();
        let outcome = fast::convert(name, self, form, out.room());
        if let Outcome::Written = outcome {
            return finish(out.as_str(), Ok(()));
        }
        let (output, result) = match outcome {
            Outcome::Written => (out.as_str(), Ok(())),
            Outcome::Unchanged => (name, Ok(())),
            Outcome::Refused(error) => (name, Err(error)),
            Outcome::Unfinished(start) => self.convert_generally::<Quick>(
                name,
                start,
                form,
                &mut out,
                &mut Findings::default(),
            ),
        };
        finish(output, result)
    }

    /// Runs the general path from byte `start`. The labels before that are valid, and are in `out`.
    #[cold]
    #[inline(never)]
    pub(super) fn convert_generally<'a, P: Punycode>(
        &self,
        name: &'a str,
        start: usize,
        form: Form,
        out: &'a mut Text,
        findings: &mut Findings,
    ) -> (&'a str, Result<(), Error>) {
        let converted = guard::check_input(name.as_bytes()).and_then(|()| match self.standard {
            Standard::Url => url::convert::<P>(name, start, self, form, out, findings),
            _ => uts46::convert::<P>(&name[start..], self, form, out, findings),
        });
        let result = converted.and_then(|()| {
            host::check(out.as_str(), self, findings);
            findings.result()
        });
        (self.best_effort(name, out, result), result)
    }

    /// The text to return. It is the input itself if a limit stopped the conversion, and also after any
    /// error under the URL Standard.
    fn best_effort<'a>(
        &self,
        name: &'a str,
        out: &'a mut Text,
        result: Result<(), Error>,
    ) -> &'a str {
        match result {
            Err(error) if error.is_limit() || matches!(self.standard, Standard::Url) => name,
            _ => out.as_str(),
        }
    }
}
