//! The bias of RFC 3492 in a form that gives digits their thresholds with few divisions.

use super::divisor::Divisor;
use crate::standards::punycode::parameters::{BASE, DAMP, SKEW, T_MAX, T_MIN};

/// The loop of bias adaptation divides the delta until it is at most this.
const SETTLED: u32 = (BASE - T_MIN) * T_MAX / 2;

/// The bias, held as the scaled delta on which the loop of bias adaptation (section 6.1) starts.
///
/// Each round of that loop adds `BASE` to the bias, which by section 3.3 gives one more digit the
/// threshold `T_MIN`. What is left of the delta sets the threshold of the next digit, and all later
/// ones have `T_MAX`. So the rounds can be run one for each digit, as the digits need them.
#[derive(Clone, Copy)]
pub(super) struct Bias(u32);

impl Bias {
    /// The least delta that takes two rounds. It gives the same thresholds as the RFC's bias of 72.
    pub(super) const INITIAL: Self = Self((SETTLED + 1) * (BASE - T_MIN));

    /// The steps of bias adaptation that come before its loop.
    #[inline(always)]
    pub(super) fn adapt(delta: u32, points: u32, is_first: bool) -> Self {
        let delta = if is_first { delta / DAMP } else { delta / 2 };
        Self(delta + delta / points)
    }

    /// The same for a short label, after a delta other than the first. `points` is as a divisor.
    #[inline(always)]
    pub(super) fn after_later(delta: u32, points: Divisor) -> Self {
        Self(delta / 2 + points.divide(delta / 2))
    }

    /// The same after the first delta.
    #[inline(always)]
    pub(super) fn after_first(delta: u32, points: Divisor) -> Self {
        Self::after_later(2 * Divisor::new(DAMP).divide(delta), points)
    }

    /// The bias for the digit after one with the threshold `T_MIN`, in a short label.
    #[inline(always)]
    pub(super) fn after_short_round(self) -> Self {
        Self(Divisor::new(BASE - T_MIN).divide(self.0))
    }

    /// The threshold of the next digit, if all later digits have `T_MAX`. Otherwise it is `T_MIN`.
    #[inline(always)]
    pub(super) fn settled_threshold(self) -> Option<u32> {
        SETTLED_THRESHOLDS.get(self.0 as usize).map(|&t| t.into())
    }

    /// Returns the threshold of the next digit, and moves on to the digit after it.
    #[inline(always)]
    pub(super) fn next_threshold(&mut self) -> u32 {
        let (t, rest) = match self.settled_threshold() {
            Some(t) => (t, 0),
            None => (T_MIN, self.0 / (BASE - T_MIN)),
        };
        self.0 = rest;
        t
    }
}

/// The threshold of the first digit, for each delta that takes no round.
static SETTLED_THRESHOLDS: [u8; SETTLED as usize + 1] = {
    let (mut thresholds, mut delta) = ([0; SETTLED as usize + 1], 0);
    while delta <= SETTLED {
        let t = BASE - (BASE - T_MIN + 1) * delta / (delta + SKEW);
        thresholds[delta as usize] = if t < T_MAX { t } else { T_MAX } as u8;
        delta += 1;
    }
    thresholds
};
