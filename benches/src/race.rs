//! Compares times on a noisy machine. A *runner* is one piece of code to time. In a *race*, each
//! runner in turn processes the same items, and that is repeated for a number of rounds.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// A batch is short enough that, in some round, nothing else on the machine interrupts it.
const BATCH: usize = 250;

type Pass<'a, T> = Box<dyn FnMut(&[T]) -> Duration + 'a>;

/// One side of a comparison, which works on items such as names.
pub struct Runner<'a, T> {
    /// Its name in criterion's output.
    pub name: String,
    pub(crate) pass: Pass<'a, T>,
}

impl<'a, T> Runner<'a, T> {
    /// A runner that calls `work` on each item.
    pub fn each<R>(name: &str, mut work: impl FnMut(&T) -> R + 'a) -> Self {
        Self::batches(name, move |items| {
            for item in items {
                _ = black_box(&work(black_box(item)));
            }
        })
    }

    /// A runner that calls `work` on many items at once.
    pub fn batches(name: &str, mut work: impl FnMut(&[T]) + 'a) -> Self {
        Self::self_timed(name, move |items| {
            let start = Instant::now();
            work(items);
            start.elapsed()
        })
    }

    /// A runner that reports its own time, as one in another process must.
    pub fn self_timed(name: &str, pass: impl FnMut(&[T]) -> Duration + 'a) -> Self {
        Self { name: name.to_owned(), pass: Box::new(pass) }
    }
}

/// The nanoseconds that each runner takes for an item.
///
/// The runners take turns, so a change in the machine's speed affects them all. Only the best time of
/// each batch counts. Otherwise interruptions would count against a slower runner, which gets more.
pub fn race<T>(items: &[T], runners: &mut [Runner<T>], rounds: usize) -> Vec<f64> {
    let mut best = vec![vec![Duration::MAX; items.len().div_ceil(BATCH)]; runners.len()];
    for _ in 0..rounds {
        for (runner, best) in runners.iter_mut().zip(&mut best) {
            for (batch, best) in items.chunks(BATCH).zip(best) {
                *best = (runner.pass)(batch).min(*best);
            }
        }
    }
    let total = |batches: &Vec<Duration>| batches.iter().sum::<Duration>().as_nanos() as f64;
    best.iter().map(|batches| total(batches) / items.len() as f64).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_interrupted_batch_does_not_count() {
        let runner = |nanoseconds: u64| {
            let mut calls = 0;
            Runner::self_timed("", move |items: &[u8]| {
                calls += 1;
                let interruption = if calls % 2 == 0 { 1_000_000 } else { 0 };
                Duration::from_nanos(nanoseconds * items.len() as u64 + interruption)
            })
        };
        assert_eq!(race(&[0; 2 * BATCH + 1], &mut [runner(3), runner(7)], 2), [3.0, 7.0]);
    }
}
