//! Work on several threads.
//!
//! rayon's functions are compiled again for each closure that they are given, which makes this
//! crate slow to build. The wrappers here pass closures as trait objects, so rayon's are compiled
//! once.

use std::sync::OnceLock;

use rayon::prelude::*;

/// Runs `a` and `b`, at the same time if a thread is free.
pub(crate) fn join<A: Send, B: Send>(
    a: impl FnOnce() -> A + Send,
    b: impl FnOnce() -> B + Send,
) -> (A, B) {
    let mut first = None;
    let mut second = None;
    run_both(Box::new(|| first = Some(a())), Box::new(|| second = Some(b())));
    first.zip(second).expect("rayon has run both")
}

/// Applies `work` to each item in parallel, and returns the results in the order of the items.
pub(crate) fn map<'a, T: Sync, R: Send + Sync>(
    items: &'a [T],
    work: impl Fn(&'a T) -> R + Sync,
) -> Vec<R> {
    let results: Vec<OnceLock<R>> = items.iter().map(|_| OnceLock::new()).collect();
    for_each_index(items.len(), &|index| _ = results[index].set(work(&items[index])));
    results.into_iter().map(|result| result.into_inner().expect("rayon has run all")).collect()
}

type Job<'a> = Box<dyn FnOnce() + Send + 'a>;

fn run_both(a: Job, b: Job) {
    rayon::join(a, b);
}

fn for_each_index(count: usize, work: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().for_each(work);
}
