//! What a ruleset says about itself (section 4.3).

/// The format of the file from which a ruleset was read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// The XML of RFC 7940.
    #[default]
    Xml,
    /// Text with rows such as `U+56FD;U+56FD;U+570B`.
    Rfc3743,
    /// Text with rows such as `U+00DF|U+0073-U+0073`.
    Rfc4290,
    /// Text with rows such as `U+00E4`, and no variants.
    List,
}

/// What a ruleset says about itself (RFC 7940, 4.3). Dates have the form `2016-08-31`.
///
/// A text table has only its format, and the version and the date of a `Version` line of RFC 3743.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metadata {
    /// The format of its file.
    pub format: Format,
    /// The version that its publisher gave it.
    pub version: Option<String>,
    /// The day on which it was published.
    pub date: Option<String>,
    /// The languages or scripts that it is for, as tags such as `de` or `und-Latn`.
    pub languages: Vec<String>,
    /// Where it is meant to apply. This is not enforced.
    pub scopes: Vec<Scope>,
    /// The first day on which it is meant to apply. This is not enforced.
    pub validity_start: Option<String>,
    /// The day on which it is meant to stop applying. This is not enforced.
    pub validity_end: Option<String>,
    /// The version of Unicode for which it was written, such as `11.0.0`.
    pub unicode_version: Option<String>,
    /// Its description, which may be HTML. It is not sanitized.
    pub description: Option<String>,
}

/// Where a ruleset is meant to apply (RFC 7940, 4.3.4).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scope {
    /// The attribute `type`, which is `domain` for a zone.
    pub kind: String,
    /// For a zone this is its name, or `.` for the root.
    pub value: String,
}
