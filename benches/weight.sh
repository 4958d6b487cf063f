#!/usr/bin/env bash
# What idna-core and the idna crate cost a program that depends on them.
#   size   bytes added to a stripped LTO binary; fails if the ratio is above 0.6
#   build  seconds for a clean debug build of the library and its dependencies, best of five
set -euo pipefail
# A build that fails must not be taken for one that adds nothing.
shopt -s inherit_errexit
root=$(realpath "$(dirname "$0")/..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset CARGO_TARGET_DIR

# program NAME DEPENDENCIES BODY: a crate whose main runs BODY on each argument, `name`.
program() {
  mkdir -p "$1/src"
  printf '[package]\nname = "%s"\nedition = "2021"\n[profile.release]\nlto = true\nstrip = true\n[dependencies]\n%s\n' \
    "$1" "$2" > "$1/Cargo.toml"
  echo "fn main() { for name in std::env::args().skip(1) { $3 } }" > "$1/src/main.rs"
  (cd "$1" && cargo fetch --quiet)
}
bytes() { (cd "$1" && cargo build --quiet --release && wc -c < "target/release/$1"); }
crates() { (cd "$1" && cargo tree --prefix none | cut -d ' ' -f 1,2 | sort -u | tail -n +2 | wc -l); }
build_once() { (cd "$1" && rm -rf target/debug && TIMEFORMAT=%R && time cargo build --quiet --package "$2") 2>&1; }
build_seconds() { for _ in {1..5}; do build_once "$@"; done | sort -n | sed -n 1p; }
row() { awk -v what="$1" -v a="$2" -v b="$3" 'BEGIN { printf "| %s | %s | %s | %.2f |\n", what, a, b, a / b }'; }

program empty '' 'println!("{name}");'
program ours "idna-core.path = '$root/idna-core'" \
  'println!("{} {}", idna_core::to_ascii(&name).unwrap_or_default(), idna_core::to_unicode(&name).0);'
program theirs 'idna = "1.1"' \
  'println!("{} {}", idna::domain_to_ascii(&name).unwrap_or_default(), idna::domain_to_unicode(&name).0);'

size() {
  local empty ours theirs
  empty=$(bytes empty)
  ours=$(bytes ours)
  theirs=$(bytes theirs)
  ours=$((ours - empty)) theirs=$((theirs - empty))
  row 'bytes added' "$ours" "$theirs"
  test $((ours * 10)) -le $((theirs * 6))
}

build() {
  row crates "$(crates ours)" "$(crates theirs)"
  local ours theirs
  ours=$(build_seconds ours idna-core)
  theirs=$(build_seconds theirs idna)
  row 'clean debug build, s' "$ours" "$theirs"
}

printf '| | idna-core | idna 1.1 | ratio |\n| --- | --: | --: | --: |\n'
[ $# -gt 0 ] || set -- size build
for measure in "$@"; do
  case $measure in
    size | build) "$measure" ;;
    *) echo "unknown measure '$measure': give size or build" >&2 && exit 2 ;;
  esac
done
