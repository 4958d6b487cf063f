# shellcheck shell=bash
# What .ci/run and the scripts beside it share.

step() {
  printf '\n==> [%ss] %s\n' "$SECONDS" "$*"
  "$@"
}

# Prints the libraries' version of Unicode. It fails unless it is run in the root of a checkout.
shipped_version() {
  sed -n 's|^// Unicode version: \([0-9.]*\).*|\1|p' idna-tables/src/generated.rs | grep .
}

downloads=${XDG_CACHE_HOME:-$HOME/.cache}/idna-ci

# Takes a lock until the calling subshell exits, so that two groups never install at the same time.
take_turn() {
  mkdir -p "$downloads"
  exec 9> "$downloads/lock"
  flock 9
}

# Installs those of the named Debian packages that are missing.
needs() (
  local as_root=()
  take_turn
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  if [ "$(dpkg-query --show --showformat '${db:Status-Status}\n' "$@" 2> /dev/null | grep -cx installed)" != $# ]; then
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" > /dev/null 9>&-
  fi
)

# Installs packages from conda-forge in the folder $1, unless that was done before. The other
# arguments are for `micromamba create`.
conda_install() (
  take_turn
  [ ! -f "$1/complete" ] || exit 0
  if ! command -v micromamba > /dev/null; then
    echo "error: this check needs micromamba, to install $(basename "$1") from conda-forge" >&2
    exit 2
  fi
  rm -rf "$1"
  micromamba create --quiet --yes --prefix "$1" --channel conda-forge "${@:2}"
  touch "$1/complete"
)

# Makes cargo and rustc those of the oldest Rust that the tools support, for the rest of the script.
use_oldest_rust() {
  local version
  version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml).0
  # --no-deps leaves out conda's C compiler, so that rustc links with the system's.
  conda_install "$downloads/rust-$version" --no-deps \
    {rust,rust-src,"rust-std-$(rustc --print host-tuple)",rust-std-aarch64-unknown-linux-gnu}="$version"
  export PATH=$downloads/rust-$version/bin:$PATH CARGO_TARGET_DIR=$PWD/target/rust-$version
  rustc --version | grep -F "rustc $version "
}

# Runs the ignored tests whose names contain $1, and fails if there is none. It passes --workspace
# so that cargo reuses the build of `cargo test --workspace`.
ignored_tests() {
  local log
  log=$(mktemp)
  cargo test --quiet --workspace --tests -- --ignored --nocapture "$1" | tee "$log" | grep -v -e '^$' -e 'running 0 tests' -e ' 0 passed; 0 failed'
  grep -q 'ok\. [1-9][0-9]* passed' "$log"
  rm "$log"
}

# Succeeds if all the variables after $1 are set, and makes their paths absolute, since cargo runs
# tests in the package's folder. Otherwise it says that the check $1 did not run.
has_files() {
  local variable
  for variable in "${@:2}"; do
    if [ -z "${!variable:-}" ]; then
      echo "NOT RUN: $1. Set $variable, as docs/contributing.md describes."
      return 1
    fi
    export "$variable=$(realpath "${!variable}")"
  done
}
