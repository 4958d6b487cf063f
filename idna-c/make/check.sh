# shellcheck shell=sh
# `make check` runs a test program on the shared library, and then on the static one.
. make/common.sh
. make/build.sh

run_test() {
  export LD_LIBRARY_PATH="$out${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
  run_quietly "${RUNNER:-}" "$out/check"
}

[ -z "${RUNNER:-}" ] || require RUNNER "$RUNNER"
restore_settings
build
for library in libidn2.so.0 libidn2.a; do
  run "$cc -I include ${CPPFLAGS:-} ${CFLAGS:-} ${LDFLAGS:-}" -o "$out/check" tests/c/installed.c "$out/$library" ||
    fail "$cc could not build the test program."
  status=0
  printed=$(run_test) || status=$?
  case $status in
    0) ;;
    1) fail "$library fails its test." ;;
    *) fail "the test program ended with status $status. If it is for another processor, name an emulator in RUNNER." ;;
  esac
  # An emulator can exit with 0 without running the program, which prints this line last.
  printf '%s\n' "$printed" | grep '^This is idna-c' || fail "the test program did not run to its end. Check RUNNER."
  echo "$library passes."
done
