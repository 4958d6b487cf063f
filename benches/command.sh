#!/usr/bin/env bash
# Measures the idna command: each --in format beside a plain list of the same names, and
# `lookalikes --of` on an access log and on ten million names. It needs GNU time.
# Usage: benches/command.sh [LIST...]    A list has one name on each line, in Unicode or ASCII.
set -euo pipefail
root=$(realpath "$(dirname "$0")/..")
cargo build --quiet --release --manifest-path "$root/Cargo.toml" --package idna-cli
idna=${CARGO_TARGET_DIR:-$root/target}/release/idna
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

if [ $# -gt 0 ]; then
  cat "$@"
else
  printf '%s\n' example.com www.Example.org bücher.de пример.рф 例え.jp xn--mgbh0fb.xn--wgbh1c
fi > "$scratch/names"
cd "$scratch"

# repeat COUNT FORMAT < NAMES
# Prints FORMAT COUNT times, with the next name in place of %s and the line's number in place of %d.
repeat() {
  awk -v count="$1" -v format="$2\n" '{ name[NR] = $0 }
    END { for (i = 0; i < count; i++) printf format, name[i % NR + 1], i }'
}

# run FILE ARGUMENT...
# Runs idna once with the arguments, and appends its processor time and peak memory to FILE.
run() {
  /usr/bin/time --quiet --format '%U %S %M' --output "$1" --append "$idna" "${@:2}" > results 2> messages ||
    test $? = 1 || { cat messages >&2 && exit 2; }
}

# Prints the shortest time (s) and the highest memory (MB) of the runs in the file $1, and removes it.
best() {
  awk 'NR == 1 || $1 + $2 < time { time = $1 + $2 } $3 > kb { kb = $3 }
    END { printf "%.2f %.1f\n", time, kb / 1000 }' "$1"
  rm "$1"
}

measure() {
  for _ in 1 2 3; do run times "$@"; done
  best times
}

# format TITLE LINE ARGUMENT...
# Runs on the plain list and on the format alternately, so that a busy machine slows both alike.
format() {
  local title=$1 line=$2 list seconds megabytes
  shift 2
  repeat 2000000 "$line" < "$source" > input
  for _ in 1 2 3 4 5 6 7; do
    run list-times "$command" --input list
    run times "$command" --input input "$@"
  done
  read -r list _ < <(best list-times)
  read -r seconds megabytes < <(best times)
  awk -v title="$title" -v time="$seconds" -v list="$list" -v mb="$megabytes" \
    'BEGIN { printf "%-14s %5.2f s %6.1f MB   %.2f of the speed of a list\n", title, time, mb, list / time }'
}

for command in to-ascii to-unicode; do
  source=names
  if [ $command = to-unicode ]; then
    "$idna" to-ascii --input names 2> /dev/null | grep . > ascii || test -s ascii
    source=ascii
  fi
  echo "Two million names, $command"
  repeat 2000000 '%s' < $source > list
  format csv '1,%s,"Müller, Anna",%d' --in csv --column 2
  format hosts '0.0.0.0 %s' --in hosts
  format zone '%s. 300 IN A 192.0.2.1' --in zone
  format 'text, URLs' 'GET https://%s/item/%d 200' --in text
  format 'text, prose' 'Please see %s, and then write to us.' --in text
done

# numbered COUNT FIRST
# Prints names in ASCII, as a zone has them. Each has a different number after its first label.
numbered() {
  "$idna" to-unicode --input names 2> /dev/null | grep . | repeat "$1" '%s %d' |
    awk -v offset="$2" '{ dot = index($1 ".", "."); print substr($1, 1, dot - 1) ($2 + offset) substr($1, dot) }' |
    "$idna" to-ascii 2> /dev/null | grep .
}
numbered 100000 0 > protected || test -s protected
numbered 10000000 50000 > zone || test -s zone
for suffix in '' --any-suffix; do
  read -r seconds megabytes < <(measure lookalikes --of protected --input zone ${suffix:+"$suffix"})
  echo "lookalikes --of $suffix: $(wc -l < zone) names against $(wc -l < protected), $seconds s, $megabytes MB"
done

# The combined format of Apache and nginx. No two lines have the same file or the same referrer.
agent='Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/120.0.0.0 Safari/537.36'
head -n 1000000 zone | awk -v agent="$agent" '{
  printf "192.0.2.%d - - [24/Dec/2026:10:00:00 +0000] \"GET /shop/item-%d.html?from=a%%2Fb HTTP/1.1\" ", NR % 256, NR
  printf "200 5120 \"https://%s/\" \"%s\"\n", $0, agent }' > log
for suffix in '' --any-suffix; do
  read -r seconds megabytes < <(measure lookalikes --of protected --in text --input log ${suffix:+"$suffix"})
  awk -v suffix="$suffix" -v bytes="$(wc -c < log)" -v time="$seconds" -v mb="$megabytes" \
    'BEGIN { printf "lookalikes --of --in text %s: %.0f MB a second, %.1f MB\n", suffix, bytes / time / 1e6, mb }'
done
