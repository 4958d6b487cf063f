//! The flags of UTS #46, which a profile sets.

mod ascii_set;
mod standard;

pub use ascii_set::AsciiSet;
pub(crate) use standard::Standard;

use crate::Rule;

/// How names are converted and which are valid. Start from a constant and change what you need.
///
/// The crate's front page has a [table](crate#profiles) of the constants. Each flag is a `const` method,
/// so a profile of your own costs nothing at run time.
///
/// ```
/// use idna_core::Profile;
///
/// const REGISTRAR: Profile = Profile::STRICT.allow_root_dot(true);
/// assert_eq!(REGISTRAR.to_ascii("Bücher.de.")?, "xn--bcher-kva.de.");
/// assert!(REGISTRAR.to_ascii("-bücher.de").is_err());
/// # Ok::<(), idna_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Profile {
    pub(crate) hyphens: Hyphens,
    pub(crate) check_bidi: bool,
    pub(crate) bidi_exempts_service_labels: bool,
    pub(crate) bidi_exempts_ascii_labels: bool,
    pub(crate) check_joiners: bool,
    pub(crate) use_std3_ascii_rules: bool,
    pub(crate) transitional_processing: bool,
    pub(crate) verify_dns_length: bool,
    pub(crate) ignore_invalid_punycode: bool,
    pub(crate) allow_root_dot: bool,
    pub(crate) allow_mapping: bool,
    pub(crate) allowed_ascii: AsciiSet,
    pub(crate) standard: Standard,
}

/// The form that a name is converted to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    /// By ToASCII, for the DNS and other protocols.
    Ascii,
    /// By ToUnicode, for people.
    Unicode,
}

/// Where a label may have hyphens.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Hyphens {
    Anywhere,
    /// Criterion 3 of UTS #46, 4.1, alone.
    NotAtEdge,
    /// CheckHyphens: criteria 2 and 3.
    Checked,
}

/// # Flags
impl Profile {
    /// The flags of [`Self::LENIENT`], from which the others start.
    pub(crate) const BASE: Self = Self {
        hyphens: Hyphens::Anywhere,
        check_bidi: true,
        bidi_exempts_service_labels: false,
        bidi_exempts_ascii_labels: false,
        check_joiners: true,
        use_std3_ascii_rules: false,
        transitional_processing: false,
        verify_dns_length: false,
        ignore_invalid_punycode: false,
        allow_root_dot: false,
        allow_mapping: true,
        allowed_ascii: AsciiSet::ALL,
        standard: Standard::Uts46,
    };

    /// Sets CheckHyphens: no hyphen at either end of a label, nor in both its third and fourth place.
    ///
    /// [`Self::HOST`] checks only the ends of a label. Setting this flag replaces that check, so
    /// `false` allows hyphens anywhere.
    #[must_use]
    pub const fn check_hyphens(self, check_hyphens: bool) -> Self {
        Self { hyphens: if check_hyphens { Hyphens::Checked } else { Hyphens::Anywhere }, ..self }
    }

    /// Sets CheckBidi: RFC 5893 holds for every label of a name that has right-to-left text.
    #[must_use]
    pub const fn check_bidi(self, check_bidi: bool) -> Self {
        Self { check_bidi, ..self }
    }

    /// Sets whether the label `*`, and ASCII labels that start with `_`, are exempt from CheckBidi.
    ///
    /// This goes beyond UTS #46, under which a zone with a right-to-left name can have no DMARC, SRV
    /// or wildcard record. RFC 5891, 3.2.1, allows underscore labels below international ones.
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// assert_eq!(Profile::DNS.to_ascii("_dmarc.مصر")?, "_dmarc.xn--wgbh1c");
    /// assert!(Profile::DNS.bidi_exempts_service_labels(false).to_ascii("_dmarc.مصر").is_err());
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[must_use]
    pub const fn bidi_exempts_service_labels(self, bidi_exempts_service_labels: bool) -> Self {
        Self { bidi_exempts_service_labels, ..self }
    }

    /// Sets whether every ASCII label is exempt from CheckBidi. An A-label counts as what it decodes
    /// to, so it is still checked.
    ///
    /// This goes beyond UTS #46. The risk is that, next to right-to-left text, a label that starts
    /// with a digit can be displayed out of order. Of the named profiles, only [`Self::ZONE`] has
    /// this flag on.
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// assert!(Profile::DNS.to_ascii("163.مصر").is_err());
    /// assert_eq!(Profile::DNS.bidi_exempts_ascii_labels(true).to_ascii("163.مصر")?, "163.xn--wgbh1c");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[must_use]
    pub const fn bidi_exempts_ascii_labels(self, bidi_exempts_ascii_labels: bool) -> Self {
        Self { bidi_exempts_ascii_labels, ..self }
    }

    /// Sets CheckJoiners: U+200C and U+200D only where RFC 5892 allows them.
    #[must_use]
    pub const fn check_joiners(self, check_joiners: bool) -> Self {
        Self { check_joiners, ..self }
    }

    /// Sets UseSTD3ASCIIRules: of ASCII, only letters, digits and the hyphen.
    #[must_use]
    pub const fn use_std3_ascii_rules(self, use_std3_ascii_rules: bool) -> Self {
        Self { use_std3_ascii_rules, ..self }
    }

    /// Sets Transitional_Processing, which UTS #46 deprecates: `ß` becomes `ss`, `ς` becomes `σ`,
    /// and the joiners are removed.
    #[must_use]
    pub const fn transitional_processing(self, transitional_processing: bool) -> Self {
        Self { transitional_processing, ..self }
    }

    /// Sets VerifyDnsLength: 1 to 63 bytes a label and 1 to 253 a name, in ASCII form.
    ///
    /// ToUnicode measures no lengths, but with this flag it reports empty labels other than the root.
    #[must_use]
    pub const fn verify_dns_length(self, verify_dns_length: bool) -> Self {
        Self { verify_dns_length, ..self }
    }

    /// Sets IgnoreInvalidPunycode: an ASCII `xn--` label that cannot be decoded is kept as it is.
    ///
    /// UTS #46 would then refuse that label for its prefix (criteria 2 and 4), leaving the flag no
    /// effect. Here those two criteria are waived for it and all others apply. A label that does
    /// decode must still be valid.
    #[must_use]
    pub const fn ignore_invalid_punycode(self, ignore_invalid_punycode: bool) -> Self {
        Self { ignore_invalid_punycode, ..self }
    }

    /// Sets whether VerifyDnsLength allows a final dot. UTS #46 does not.
    #[must_use]
    pub const fn allow_root_dot(self, allow_root_dot: bool) -> Self {
        Self { allow_root_dot, ..self }
    }

    /// Sets whether a name may be mapped and normalized, as it is in every named profile.
    ///
    /// Turn this off for any name that the user did not type, such as one from a certificate, a log
    /// or the DNS. Otherwise you may show or check a name that is not the one that is there. A name
    /// is then refused, with [`Rule::NeedsMapping`] or [`Rule::NotNfc`], if mapping or normalization
    /// would change more than the case of ASCII letters. A-labels are still decoded.
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// const AS_IT_IS: Profile = Profile::DNS.allow_mapping(false);
    /// assert_eq!(AS_IT_IS.try_to_unicode("WWW.xn--bcher-kva.de")?, "www.bücher.de");
    /// for name in ["ｇood.example", "go\u{200B}od.example", "good。example"] {
    ///     assert_eq!(Profile::DNS.try_to_unicode(name)?, "good.example");
    ///     assert!(AS_IT_IS.try_to_unicode(name).is_err());
    /// }
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[must_use]
    pub const fn allow_mapping(self, allow_mapping: bool) -> Self {
        Self { allow_mapping, ..self }
    }

    /// Allows exactly this ASCII, in place of UseSTD3ASCIIRules (UTS #46, 4.1.1).
    #[must_use]
    pub const fn allowed_ascii(self, allowed_ascii: AsciiSet) -> Self {
        Self { allowed_ascii, use_std3_ascii_rules: false, ..self }
    }

    /// Whether a flag exempts `label`, which is mapped and decoded, from the bidi rule.
    pub(crate) fn bidi_exempts(&self, label: &[char]) -> bool {
        let is_service = self.bidi_exempts_service_labels && matches!(label, ['_', ..] | ['*']);
        (is_service || self.bidi_exempts_ascii_labels) && label.iter().all(char::is_ascii)
    }

    /// Whether this profile refuses the last label of the mapped `name`, as `HOST` refuses a number.
    #[inline(always)]
    pub(crate) fn refuses_last_label(&self, name: &str) -> bool {
        matches!(self.standard, Standard::Host(refuses) if refuses(name))
    }

    /// The rule that forbids `c`, if it is ASCII that this profile does not allow.
    pub(crate) fn ascii_rule(&self, c: char) -> Option<Rule> {
        if !c.is_ascii() {
            None
        } else if self.use_std3_ascii_rules && !AsciiSet::LDH.contains(c) {
            Some(Rule::Std3Ascii)
        } else {
            (!self.allowed_ascii.contains(c)).then_some(Rule::ForbiddenAscii)
        }
    }
}
