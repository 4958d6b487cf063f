//! Refusing input that is past the limits.

use super::{Error, Rule};
use crate::limits::{MAX_INPUT_BYTES, MAX_LABEL_CODE_POINTS};

#[inline]
pub(crate) fn check_input(input: &[u8]) -> Result<(), Error> {
    if input.len() > MAX_INPUT_BYTES {
        return Err(Error::new(Rule::InputLimit));
    }
    Ok(())
}

pub(crate) fn check_label(code_points: usize) -> Result<(), Error> {
    if code_points > MAX_LABEL_CODE_POINTS {
        return Err(Error::new(Rule::LabelLimit));
    }
    Ok(())
}
