//! `cargo xtask bench`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};
use idna_gen::Verdict;

use crate::workspace::{Workspace, succeeds};

#[derive(Args)]
pub(crate) struct Options {
    /// A folder of lists to use instead of seeded names: ascii.txt, ascii-mixed-case.txt,
    /// unicode.txt, unicode-as-typed.txt and a-labels.txt
    #[arg(value_name = "LISTS")]
    lists: Option<PathBuf>,
    /// What to measure
    #[arg(long, default_value = "convert")]
    suite: Suite,
    /// Leave out ada, which needs a C++20 compiler
    #[arg(long)]
    no_ada: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Suite {
    /// idna-core beside its peers
    Convert,
    /// idna-compat beside the idna crate
    Compat,
    /// idna-security beside its peers
    Security,
    /// idna-c beside the system's libidn2
    Libidn2,
    /// idna-lgr on ICANN's rulesets, in the folder of --from
    Lgr,
    /// NameMap beside a HashSet, with a million patterns
    Patterns,
    /// Hostile input at two sizes
    Limits,
    /// The generator's stages, on the files of --from or else on ICU4X's data
    Generator,
}

pub(crate) fn run(
    workspace: &Workspace,
    from: Option<&Path>,
    options: &Options,
) -> Result<Verdict> {
    let (target, variable, folder, unused) = match options.suite {
        Suite::Convert => ("convert", "IDNA_BENCH_LISTS", options.lists.as_deref(), from),
        Suite::Compat => ("compat", "IDNA_BENCH_LISTS", options.lists.as_deref(), from),
        Suite::Security => ("security", "IDNA_BENCH_LISTS", options.lists.as_deref(), from),
        Suite::Libidn2 => ("libidn2", "IDNA_BENCH_LISTS", options.lists.as_deref(), from),
        Suite::Lgr => ("lgr", "IDNA_BENCH_LISTS", options.lists.as_deref(), None),
        Suite::Patterns => ("patterns", "IDNA_BENCH_LISTS", options.lists.as_deref(), from),
        Suite::Limits => ("limits", "", None, from.or(options.lists.as_deref())),
        Suite::Generator => ("generator", "IDNA_BENCH_UCD", from, options.lists.as_deref()),
    };
    if let Some(unused) = unused {
        bail!(
            "the {target} suite has no use for {unused:?}: LISTS is for convert, compat, security, libidn2, lgr and patterns, and --from is for generator and lgr"
        );
    }
    let mut cargo = workspace.cargo();
    cargo.args([
        "bench",
        "--package",
        "idna-benches",
        "--bench",
        target,
        "--features",
        "criterion",
    ]);
    // The suites share one build. idna-compat is measured as the users of `url` mostly build it.
    if options.suite != Suite::Compat {
        cargo.env("CARGO_PROFILE_BENCH_LTO", "true");
    }
    if options.suite == Suite::Convert && !options.no_ada {
        cargo.args(["--features", "ada"]);
    }
    if options.suite == Suite::Lgr {
        let Some(rulesets) = from else {
            bail!("the lgr suite needs --from FOLDER, with ICANN's rulesets")
        };
        cargo.env("IDNA_BENCH_RULESETS", std::path::absolute(rulesets)?);
    }
    if let Some(folder) = folder {
        cargo.env(variable, std::path::absolute(folder)?);
    }
    if !succeeds(cargo.args(["--", "--quiet"]))? {
        bail!("the benchmarks did not run; if ada did not build, pass --no-ada");
    }
    Ok(Verdict::AllWell)
}
