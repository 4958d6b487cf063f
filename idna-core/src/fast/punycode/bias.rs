//! The bias of RFC 3492, in a form from which the thresholds follow with few divisions.

use super::divisor::Divisor;
use crate::standards::punycode::parameters::{BASE, DAMP, SKEW, T_MAX, T_MIN};

/// The loop of bias adaptation divides the delta until it is at most this.
const SETTLED: u32 = (BASE - T_MIN) * T_MAX / 2;

/// The bias, stored as the value that `delta` has when the loop of bias adaptation (6.1) starts.
///
/// Each round of that loop divides `delta` by 35 and adds `BASE` to the bias. By section 3.3, the
/// number of leading digits whose threshold is `T_MIN` then grows by one. When the loop ends,
/// `delta` sets the threshold of the next digit, and all later digits have `T_MAX`. So the loop
/// need not run in advance: one round is run for each digit that is read or written.
///
/// We call the bias *settled* when no rounds are left.
#[derive(Clone, Copy)]
pub(super) struct Bias(u32);

impl Bias {
    /// The least value that takes two rounds. It gives the same thresholds as the RFC's initial
    /// bias of 72.
    pub(super) const INITIAL: Self = Self((SETTLED + 1) * (BASE - T_MIN));

    /// The steps of bias adaptation that come before its loop.
    #[inline(always)]
    pub(super) fn adapt(delta: u32, points: u32, is_first: bool) -> Self {
        let delta = if is_first { delta / DAMP } else { delta / 2 };
        Self(delta + delta / points)
    }

    /// [`Self::adapt`] for a short label, after any delta but the first.
    #[inline(always)]
    pub(super) fn after_later(delta: u32, points: Divisor) -> Self {
        Self(delta / 2 + points.divide(delta / 2))
    }

    /// [`Self::adapt`] for a short label, after the first delta.
    #[inline(always)]
    pub(super) fn after_first(delta: u32, points: Divisor) -> Self {
        Self::after_later(2 * Divisor::new(DAMP).divide(delta), points)
    }

    /// Runs one round of the loop, in a short label.
    #[inline(always)]
    pub(super) fn after_short_round(self) -> Self {
        Self(Divisor::new(BASE - T_MIN).divide(self.0))
    }

    /// The threshold of the next digit, if the bias is settled. If not, that threshold is `T_MIN`.
    #[inline(always)]
    pub(super) fn settled_threshold(self) -> Option<u32> {
        SETTLED_THRESHOLDS.get(self.0 as usize).map(|&t| t.into())
    }

    /// Returns the threshold of the next digit, and moves on to the digit after it.
    #[inline(always)]
    pub(super) fn next_threshold(&mut self) -> u32 {
        if let Some(t) = self.settled_threshold() {
            // The value 0 gives `T_MAX`, the threshold of all later digits.
            self.0 = 0;
            t
        } else {
            self.0 /= BASE - T_MIN;
            T_MIN
        }
    }
}

/// The threshold of the next digit, for each settled bias.
static SETTLED_THRESHOLDS: [u8; SETTLED as usize + 1] = {
    let mut thresholds = [0; SETTLED as usize + 1];
    let mut delta = 0;
    while delta <= SETTLED {
        let t = BASE - (BASE - T_MIN + 1) * delta / (delta + SKEW);
        thresholds[delta as usize] = if t < T_MAX { t } else { T_MAX } as u8;
        delta += 1;
    }
    thresholds
};
