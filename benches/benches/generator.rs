//! The generator's stages, on the files in the folder that `IDNA_BENCH_UCD` names or else on ICU4X.

use std::time::Duration;

use criterion::{Criterion, SamplingMode};
use idna_gen::{Dataset, Folder, Follow, Purpose, Result};

fn read() -> Result<Dataset> {
    match std::env::var_os("IDNA_BENCH_UCD") {
        Some(root) => Dataset::read(&Folder::open(root.as_ref(), None)?, Purpose::Emit),
        None => Dataset::from_icu4x(),
    }
}

fn main() -> Result<()> {
    let dataset = read()?;
    let verification = idna_gen::verify(&dataset)?;
    let criterion = Criterion::default().sample_size(10).warm_up_time(Duration::from_millis(500));
    let mut criterion = criterion.measurement_time(Duration::from_secs(3)).configure_from_args();
    let mut group = criterion.benchmark_group("generator");
    group.sampling_mode(SamplingMode::Flat);
    group.bench_function("read", |bencher| bencher.iter(read));
    group.bench_function("derive", |bencher| bencher.iter(|| idna_gen::derive(dataset.ucd())));
    group.bench_function("derive and diff", |bencher| bencher.iter(|| idna_gen::verify(&dataset)));
    group.bench_function("pack and emit", |bencher| {
        bencher.iter(|| verification.emit(Follow::Derivation))
    });
    group.finish();
    Ok(())
}
