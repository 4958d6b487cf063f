//! A checkout that has moved from 98.0.0 to 99.0.0, and the mirror that it was made from.

use std::sync::LazyLock;

use clap::Parser;
use idna_gen::cli::{self, EmitOptions, Supplied};
use idna_gen::{Dataset, Folder, Purpose, Tables};

use crate::mirror::{Mirror, Outcome};
use crate::{Checkout, PINS, TABLES};

const FAKE_CARGO: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/fake-cargo");

/// Each file that the move leaves in a checkout, with its text.
static SHIPPED: LazyLock<[(&str, String); 4]> = LazyLock::new(|| {
    let scene = Scene::empty();
    scene.run("fetch 98").is(0, &[]);
    scene.run("bump 99").is(0, &[]);
    let files = ["ucd/98.0.0.sha256", PINS, TABLES, "idna-security/src/generated.rs"];
    files.map(|file| (file, scene.checkout.read(file).unwrap()))
});

pub(super) struct Scene {
    pub(super) mirror: Mirror,
    pub(super) checkout: Checkout,
}

#[derive(Parser)]
struct Emit {
    #[command(flatten)]
    options: EmitOptions,
}

impl Scene {
    fn empty() -> Self {
        let mirror = Mirror::new();
        mirror.add("98.0.0", "98.0.0");
        Self { mirror, checkout: Checkout::new() }
    }

    pub(super) fn new() -> Self {
        let scene = Self::empty();
        for (file, text) in &*SHIPPED {
            scene.checkout.write(file, text);
        }
        scene
    }

    /// Runs xtask. The word `MIRROR` stands for the mirror's folder.
    pub(super) fn run(&self, arguments: &str) -> Outcome {
        let (arguments, from) = match arguments.strip_suffix(" MIRROR") {
            Some(rest) => (rest, Some(self.mirror.root())),
            None => (arguments, None),
        };
        let mut command = self.checkout.command(self.mirror.root(), arguments);
        Outcome::of(command.args(from).current_dir(self.checkout.0.path()).env("CARGO", FAKE_CARGO))
    }

    /// The exit status of `idna-gen emit`. These tests cannot start that program, so this calls
    /// what it calls.
    pub(super) fn emit_status(&self) -> i32 {
        match self.emit(Supplied::beside) {
            Ok(Some(_)) => 0,
            Ok(None) => 1,
            Err(_) => 2,
        }
    }

    fn emit(&self, supply: fn(&Dataset) -> Supplied) -> idna_gen::Result<Option<Tables>> {
        let dataset = Dataset::read(&Folder::open(self.mirror.root(), None)?, Purpose::Emit)?;
        Emit::parse_from(["emit"]).options.run(&dataset, &supply(&dataset))
    }

    /// Puts tables into the checkout that were checked against neither pins nor an earlier version.
    pub(super) fn ship_unchecked(&self) {
        let tables = self.emit(|_| Supplied::default()).unwrap().unwrap();
        let folder = |path| self.checkout.0.path().join(path);
        cli::write_tables(&tables, &folder("idna-tables/src"), &folder("idna-security/src"))
            .unwrap();
    }

    /// Pins the mirror's files as they are now, so that only the planted fault is left to find.
    pub(super) fn repin(&self) {
        self.run("fetch 98 --repin").is(0, &[]);
        self.run("fetch 99 --repin").is(0, &[]);
    }

    pub(super) fn ship_without_a_confusable(&self) {
        let file = "security/confusables.txt";
        let text = std::fs::read_to_string(self.mirror.file(file)).unwrap();
        let total: usize =
            text.split("# total: ").nth(1).unwrap().lines().next().unwrap().parse().unwrap();
        self.mirror.edit(file, "3002 ; 002E ; MA\n", "");
        self.mirror.edit(file, &format!("total: {total}"), &format!("total: {}", total - 1));
        self.ship_unchecked();
    }

    /// Makes U+2665 disallowed in 99.0.0, in a way that the derivation agrees with.
    pub(super) fn disallow_the_heart(&self) {
        self.mirror.edit("ucd/PropList.txt", "# EOF", "2665 ; IDS_Binary_Operator\n# EOF");
        self.mirror.edit("idna/IdnaMappingTable.txt", "2665 ; valid ; ; NV8", "2665 ; disallowed");
        self.repin();
    }
}
