//! Decoding (RFC 3492, 6.2), with the RFC's names for its variables.

use super::parameters::{BASE, DELIMITER, INITIAL_BIAS, INITIAL_N, adapt, digit_value, threshold};
use crate::buffers::Chars;
use crate::error::guard;
use crate::{Error, Rule};

pub(crate) const INVALID: Error = Error::new(Rule::InvalidPunycode);

pub(super) fn decode(encoded: &[char], output: &mut Chars) -> Result<(), Error> {
    let mut digits = copy_basic(encoded, output)?.iter().copied();
    let mut n = INITIAL_N;
    let mut i = 0;
    let mut bias = INITIAL_BIAS;
    while digits.len() > 0 {
        let old_i = i;
        let num_points = output.len() as u32 + 1;
        i = add_integer(i, &mut digits, bias).ok_or(INVALID)?;
        bias = adapt(i - old_i, num_points, old_i == 0);
        n = n.checked_add(i / num_points).ok_or(INVALID)?;
        i %= num_points;
        let c = char::from_u32(n).ok_or(INVALID)?;
        guard::check_label(output.len() + 1)?;
        output.insert(i as usize, c);
        i += 1;
    }
    Ok(())
}

/// Makes `output` the code points before the last delimiter, and returns those after it.
#[inline]
pub(crate) fn copy_basic<'a>(encoded: &'a [char], output: &mut Chars) -> Result<&'a [char], Error> {
    // A delimiter with nothing before it is not consumed, and so fails as a digit.
    let (basic, digits) = match encoded.iter().rposition(|&c| c == char::from(DELIMITER)) {
        Some(delimiter) if delimiter > 0 => (&encoded[..delimiter], &encoded[delimiter + 1..]),
        _ => (&[][..], encoded),
    };
    if let Some(position) = encoded.iter().position(|c| !c.is_ascii()) {
        return Err(INVALID.at(position, encoded[position]));
    }
    guard::check_label(basic.len())?;
    output.clear();
    output.extend(basic.iter().copied());
    Ok(digits)
}

/// Adds a generalized variable-length integer to `i`. It fails without a digit, and on overflow.
fn add_integer(mut i: u32, digits: &mut impl Iterator<Item = char>, bias: u32) -> Option<u32> {
    let mut w = 1;
    let mut k = BASE;
    loop {
        let digit = digit_value(digits.next()?)?;
        i = i.checked_add(digit.checked_mul(w)?)?;
        let t = threshold(k, bias);
        if digit < t {
            return Some(i);
        }
        w = w.checked_mul(BASE - t)?;
        k += BASE;
    }
}
