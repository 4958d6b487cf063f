#!/usr/bin/env bash
# Runs Debian's clients of libidn2 on their own library and on ours. Usage: clients.sh LIBRARY_FOLDER SERVER
# No client looks a name up: each is sent to SERVER on loopback, with an empty environment.
set -euo pipefail
ours=$1
scratch=$(mktemp -d)
exec {ports}< <(exec "$2")
server=$!
trap 'kill "$server"; rm -rf "$scratch"' EXIT
read -r -u "$ports" http dns

names=(example.test Bücher.test faß.test ♥.test _a.日本語。test xn--bcher-kva.test مثال.test -ü.test $'a\xE2\x80\x8Db.test')
# U+1C8A came with Unicode 16.
new_name=ᲊ.test new_ascii=xn--d4f.test

run() {
  env -i LC_ALL=C.UTF-8 LD_LIBRARY_PATH="$library" LD_DEBUG=bindings LD_DEBUG_OUTPUT="$scratch/bound" "$@"
}

with_curl() { run curl --disable --silent --max-time 20 --connect-to "::127.0.0.1:$http" "http://$1/"; }

with_wget() {
  run wget --no-config --no-hsts --quiet --tries 1 --timeout 20 --output-document - \
    --execute "http_proxy=http://127.0.0.1:$http" "http://$1/"
}

with_dig() {
  for form in +noidnout +idnout; do
    run dig -r @127.0.0.1 -p "$dns" +tries=1 +nocookie +noall +question +idnin "$form" -q "$1" || return
  done
}

# libpsl converts the rules of its list, so that they match names in ASCII.
with_psl() {
  printf '%s\n' "$1" > "$scratch/list"
  run psl --load-psl-file "$scratch/list" --print-unreg-domain --batch \
    "a.$new_ascii" a.xn--bcher-kva.test a.xn--fa-hia.test a.xn--mgbh0fb.test
}

with_idn2() {
  run idn2 --decode -- "$1"
  run idn2 --register -- "${1%.test}"
  run idn2 --no-tr46 -- "$1"
  run idn2 --tr46t -- "$1"
  run idn2 -- "$1"
}

# Prints the output and the exit status of a client. Error messages differ between the libraries, so
# they are left out.
outcome() {
  local library=$1
  rm -f "$scratch"/bound.*
  "with_$2" "$3" 2> /dev/null || echo "status $?"
}

was_bound_to_ours() { grep -qF "to $ours/libidn2.so.0 [0]: normal symbol \`idn2_" "$scratch"/bound.*; }

fail() {
  echo "$client: $1" >&2
  exit 1
}

for client in curl wget dig psl idn2; do
  for name in "${names[@]}"; do
    before=$(outcome '' "$client" "$name")
    after=$(outcome "$ours" "$client" "$name")
    [ "$before" = "$after" ] || fail "for $name it gave \"$before\", and now gives \"$after\""
  done
  [[ $(outcome '' "$client" bücher.test) == *xn--bcher-kva.test* ]] || fail 'it does not convert names'
  [[ $(outcome '' "$client" "$new_name") != *$new_ascii* ]] || fail "it accepts $new_name on libidn2 too"
  ! was_bound_to_ours || fail 'it loaded our library without LD_LIBRARY_PATH'
  [[ $(outcome "$ours" "$client" "$new_name") == *$new_ascii* ]] || fail "it does not take $new_name"
  was_bound_to_ours || fail 'it did not load our library'
  echo "$client loaded our library, gave the same for ${#names[@]} names, and now takes $new_name."
done
