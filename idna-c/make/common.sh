# shellcheck shell=sh
# What every recipe needs. The recipes run in the folder of the Makefile.
set -eu

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 2
}

# Each target triple has its own folder, as it has for cargo.
target=${CARGO_BUILD_TARGET:-}
CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-../target}
export out="$CARGO_TARGET_DIR/${target:+$target/}c-library"
