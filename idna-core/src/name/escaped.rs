//! Printing a name with the escapes of a zone file (RFC 1035, 5.1).

use core::fmt::{self, Display, Formatter, Write};

use super::Name;

impl Name<'_> {
    /// The name as it displays, but with the escapes of RFC 1035, 5.1, for a log or a zone file.
    ///
    /// A control character or a space becomes a backslash and three decimal digits. A backslash, and
    /// each of `"();@$`, gets a backslash before it. No name that [`Profile::HOST`] accepts has any
    /// of these.
    ///
    /// ```
    /// let name = idna_core::Profile::LENIENT.name("a\nb\\c.example.")?;
    /// assert_eq!(name.escaped().to_string(), r"a\010b\\c.example.");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    ///
    /// [`Profile::HOST`]: crate::Profile::HOST
    pub fn escaped(&self) -> impl Display + '_ {
        Escaped(&self.text)
    }
}

struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut escaped = alloc::string::String::with_capacity(self.0.len());
        for c in self.0.chars() {
            match c {
                '\\' | '"' | '(' | ')' | ';' | '@' | '$' => write!(escaped, "\\{c}")?,
                '!'..='~' => escaped.push(c),
                _ => write!(escaped, "\\{:03}", u32::from(c))?,
            }
        }
        f.pad(&escaped)
    }
}
