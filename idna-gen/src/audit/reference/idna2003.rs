//! IDNA2003: ToASCII (RFC 3490, section 4) and Nameprep (RFC 3491).

use stringprep::tables;

use super::flags::{Flag, Flags};
use super::processor::Processor;
use super::text::{ACE_PREFIX, FULL_STOP, Text, a_label, is_ascii, without_root};
use super::validity::has_hyphen_at_edge;
use super::violation::{Rule, Violation};
use crate::Result;
use crate::base::code_point::{CodePoint, CodePointSet};
use crate::data::ucd::BidiClass;
use crate::data::ucd::normalize::Normalizer;
use crate::derive::idna2003::{is_in_3_2, is_ldh, is_prohibited, normalizer_of_3_2};
use crate::derive::is_label_separator;

/// The data of Unicode 3.2, as far as it can be recovered from a later version's files.
pub(crate) struct Idna2003 {
    assigned: CodePointSet,
    normalizer: Normalizer,
}

impl Idna2003 {
    pub(crate) fn new(data: &Processor) -> Result<Self> {
        let age = data.ucd.age.get()?;
        let assigned = CodePointSet::matching(|cp| is_in_3_2(age[cp]));
        Ok(Self { assigned, normalizer: normalizer_of_3_2(&data.ucd)? })
    }

    /// Section 4: ToASCII on each label. Section 3.1 says what separates labels.
    pub(crate) fn to_ascii(
        &self,
        data: &Processor,
        name: &[CodePoint],
        flags: Flags,
    ) -> Result<Text, Violation> {
        let mut labels: Vec<Text> =
            name.split(|&cp| is_label_separator(cp)).map(Vec::from).collect();
        for index in 0..without_root(&labels).len() {
            let failure =
                |text| Violation { rule: Rule::Rfc(text), label: Some(index), code_point: None };
            labels[index] = self.label_to_ascii(data, &labels[index], flags).map_err(failure)?;
        }
        Ok(labels.join(&FULL_STOP))
    }

    /// Section 4.1.
    fn label_to_ascii(
        &self,
        data: &Processor,
        label: &[CodePoint],
        flags: Flags,
    ) -> Result<Text, &'static str> {
        let label =
            if is_ascii(label) { label.to_vec() } else { self.nameprep(data, label, flags)? };
        if flags.has(Flag::UseStd3AsciiRules) {
            let is_std3 = label.iter().all(|&cp| !cp.is_ascii() || is_ldh(cp));
            require(is_std3, "RFC 3490, 4.1, step 3a: ASCII must be a letter, digit or hyphen")?;
            require(
                !has_hyphen_at_edge(&label),
                "RFC 3490, 4.1, step 3b: no hyphen at either end",
            )?;
        }
        let is_encodable = is_ascii(&label) || !label.starts_with(&ACE_PREFIX);
        require(is_encodable, "RFC 3490, 4.1, step 5: only an ASCII label may begin with xn--")?;
        let label = a_label(&label).ok_or("RFC 3490, 4.1, step 6: Punycode must not fail")?;
        let fits = (1..=63).contains(&label.len());
        require(fits, "RFC 3490, 4.1, step 8: a label must have 1 to 63 characters")?;
        Ok(label)
    }

    /// RFC 3491, sections 3 to 7.
    fn nameprep(
        &self,
        data: &Processor,
        label: &[CodePoint],
        flags: Flags,
    ) -> Result<Text, &'static str> {
        let label = self.normalize(&map(label));
        let has_prohibited = label.iter().any(|&cp| is_prohibited(cp));
        require(!has_prohibited, "RFC 3491, 5: no code point may be prohibited")?;
        require(self.meets_bidi(data, &label), "RFC 3454, 6: the rules for right-to-left text")?;
        let is_allowed =
            |&cp: &CodePoint| flags.has(Flag::AllowUnassigned) || self.assigned.contains(cp);
        require(
            label.iter().all(is_allowed),
            "RFC 3491, 7: each code point must be in Unicode 3.2",
        )?;
        Ok(label)
    }

    /// NFKC, which leaves a code point that came after Unicode 3.2 alone and in its place.
    fn normalize(&self, text: &[CodePoint]) -> Text {
        let runs = text.chunk_by(|&a, &b| self.assigned.contains(a) == self.assigned.contains(b));
        let normalize = |run: &[CodePoint]| {
            if self.assigned.contains(run[0]) { self.normalizer.nfkc(run) } else { run.to_vec() }
        };
        runs.flat_map(normalize).collect()
    }

    /// RFC 3454, section 6. The classes are those of `data`, since no later UCD keeps those of
    /// 3.2. A few have changed between L and neutral, so `probe` avoids names whose result
    /// depends on that.
    fn meets_bidi(&self, data: &Processor, label: &[CodePoint]) -> bool {
        let class = |&cp: &CodePoint| self.assigned.contains(cp).then(|| data.bidi_class[cp]);
        let is_r_or_al = |cp: &CodePoint| matches!(class(cp), Some(BidiClass::R | BidiClass::Al));
        !label.iter().any(is_r_or_al)
            || label.iter().all(|cp| class(cp) != Some(BidiClass::L))
                && label.first().is_some_and(is_r_or_al)
                && label.last().is_some_and(is_r_or_al)
    }
}

/// RFC 3491, section 3: tables B.1 and B.2 of RFC 3454.
fn map(label: &[CodePoint]) -> Text {
    let mut mapped = Vec::new();
    for &cp in label {
        match cp.to_char() {
            Some(c) if tables::commonly_mapped_to_nothing(c) => {}
            Some(c) => mapped.extend(tables::case_fold_for_nfkc(c).map(CodePoint::of)),
            None => mapped.push(cp),
        }
    }
    mapped
}

fn require(holds: bool, rule: &'static str) -> Result<(), &'static str> {
    if holds { Ok(()) } else { Err(rule) }
}
