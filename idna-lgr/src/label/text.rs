//! The code points of a label, without allocating.

use std::ops::Deref;

use crate::limits::LABEL_CODE_POINTS;

pub(crate) struct Text {
    chars: [char; LABEL_CODE_POINTS],
    len: usize,
}

impl Text {
    /// It is `None` if the label is empty or too long.
    #[inline]
    pub(crate) fn new(label: &str) -> Option<Self> {
        let mut text = Self { chars: ['\0'; LABEL_CODE_POINTS], len: 0 };
        for c in label.chars() {
            *text.chars.get_mut(text.len)? = c;
            text.len += 1;
        }
        (text.len > 0).then_some(text)
    }
}

impl Deref for Text {
    type Target = [char];

    fn deref(&self) -> &[char] {
        &self.chars[..self.len]
    }
}
