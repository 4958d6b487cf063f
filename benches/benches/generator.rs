//! The generator's stages, on the files in the folder that `IDNA_BENCH_UCD` names or else on ICU4X.

use std::process::ExitCode;

use idna_benches::{Runner, Suite};
use idna_gen::{Dataset, Folder, Follow, Purpose, Result};

fn read() -> Result<Dataset> {
    match std::env::var_os("IDNA_BENCH_UCD") {
        Some(root) => Dataset::read(&Folder::open(root.as_ref(), None)?, Purpose::Emit),
        None => Dataset::from_icu4x(),
    }
}

fn main() -> ExitCode {
    Suite::main(1, |suite| {
        let dataset = read()?;
        let verification = idna_gen::verify(&dataset)?;
        let mut stages = [
            Runner::each("read", |()| read()),
            Runner::each("derive", |()| idna_gen::derive(dataset.ucd())),
            Runner::each("derive and diff", |()| idna_gen::verify(&dataset)),
            Runner::each("pack and emit", |()| verification.emit(Follow::Derivation)),
        ];
        suite.benchmark("generator", &[()], &mut stages);
        Ok(())
    })
}
