#!/usr/bin/env bash
# What a program that uses the url crate costs with idna-compat, and with the real idna crate.
#   size   the crates, and the bytes added to a stripped LTO binary; fails if the ratio is above 0.7
#   time   the nanoseconds that Url::parse takes for four addresses, best of 60 runs
set -euo pipefail
[ $# -gt 0 ] || set -- size time
for measure in "$@"; do
  [[ $measure == size || $measure == time ]] || { echo "unknown measure '$measure': give size or time" >&2 && exit 2; }
done

root=$(realpath "$(dirname "$0")/..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export CARGO_TARGET_DIR=$root/target/url

# build NAME DEPENDENCIES BODY: builds a program whose main runs BODY on each argument, `address`.
build() {
  mkdir -p "$1/src"
  printf '[package]\nname = "%s"\nedition = "2021"\n[profile.release]\nlto = true\nstrip = true\n[dependencies]\n%s\n' \
    "$1" "$2" > "$1/Cargo.toml"
  echo "fn main() { for address in std::env::args().skip(1) { $3 } }" > "$1/src/main.rs"
  (cd "$1" && cargo build --quiet --release)
}
bytes() { wc -c < "$CARGO_TARGET_DIR/release/$1"; }
crates() { (cd "$1" && cargo tree --prefix none | cut -d ' ' -f 1,2 | sort -u | grep -cv "^$1 "); }
row() { awk -v what="$1" -v a="$2" -v b="$3" 'BEGIN { printf "| %s | %s | %s | %.3f |\n", what, a, b, a / b }'; }

measure_size() {
  local ours=$(($(bytes patched) - $(bytes empty))) theirs=$(($(bytes unpatched) - $(bytes empty)))
  row Crates "$(crates patched)" "$(crates unpatched)"
  row 'Bytes added' "$ours" "$theirs"
  if ((ours * 10 > theirs * 7)); then
    echo "idna-compat adds $((ours - theirs * 7 / 10)) bytes more than 0.7 of what the idna crate adds." >&2
    exit 1
  fi
}

measure_time() {
  local host program
  for host in www.example.com bücher.example 例え.テスト xn--bcher-kva.example; do
    for _ in {1..60}; do
      for program in patched unpatched; do
        "$CARGO_TARGET_DIR/release/$program" "https://$host/a" >> "$program.times"
      done
    done
    row "\`Url::parse\` of \`https://$host/a\`, ns" "$(sort -n patched.times | sed -n 1p)" "$(sort -n unpatched.times | sed -n 1p)"
    rm ./*.times
  done
}

timing='let pass = |_| {
    let start = std::time::Instant::now();
    (0..1000).for_each(|_| assert!(url::Url::parse(std::hint::black_box(&address)).is_ok()));
    start.elapsed().as_nanos() / 1000
  };
  println!("{}", (0..20).map(pass).min().unwrap());'
build empty '' 'println!("{address}");'
build patched "url = '2.5'"$'\n'"[patch.crates-io]"$'\n'"idna.path = '$root/idna-compat'" "$timing"
build unpatched "url = '2.5'" "$timing"

printf '| | idna-compat | idna 1.1 | ratio |\n| --- | --: | --: | --: |\n'
for measure in "$@"; do "measure_$measure"; done
