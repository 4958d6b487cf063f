//! The harness of a suite. It runs criterion's benchmarks, which can be compared between runs. Then it
//! times the libraries in turns (see `race.rs`), for the table of ratios.

use std::error::Error;
use std::process::ExitCode;
use std::time::Duration;

use criterion::{Criterion, SamplingMode, Throughput};

use crate::{Runner, race};

/// A suite of benchmarks.
pub struct Suite {
    criterion: Criterion,
    rounds: usize,
}

impl Suite {
    /// Runs a suite whose races have this many rounds. An error is printed, with exit status 2.
    pub fn main(
        rounds: usize,
        run: impl FnOnce(&mut Self) -> Result<(), Box<dyn Error>>,
    ) -> ExitCode {
        let criterion = Criterion::default()
            .sample_size(10)
            .warm_up_time(Duration::from_millis(100))
            .measurement_time(Duration::from_millis(400))
            .configure_from_args();
        if let Err(cause) = run(&mut Self { criterion, rounds }) {
            eprintln!("error: {cause}");
            return ExitCode::from(2);
        }
        ExitCode::SUCCESS
    }

    /// Benchmarks each runner under `title`, and then races them.
    pub fn measure<T>(&mut self, title: &str, items: &[T], runners: &mut [Runner<T>]) -> Vec<f64> {
        self.benchmark(title, items, runners);
        self.race(items, runners)
    }

    /// Benchmarks each runner with criterion, without racing them.
    pub fn benchmark<T>(&mut self, title: &str, items: &[T], runners: &mut [Runner<T>]) {
        let mut group = self.criterion.benchmark_group(title);
        group.sampling_mode(SamplingMode::Flat);
        group.throughput(Throughput::Elements(items.len() as u64));
        for Runner { name, pass } in runners {
            group.bench_function(name.as_str(), |bencher| {
                bencher.iter_custom(|passes| (0..passes).map(|_| pass(items)).sum());
            });
        }
    }

    /// Races the runners, without criterion, and returns the nanoseconds that each takes for an item.
    pub fn race<T>(&self, items: &[T], runners: &mut [Runner<T>]) -> Vec<f64> {
        race(items, runners, self.rounds)
    }
}
