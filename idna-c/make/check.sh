# shellcheck shell=sh
# `make check` runs a test program on the shared library, and then on the static one.
# shellcheck disable=SC2086
. make/common.sh
. make/build.sh

restore_settings
build
for library in libidn2.so.0 libidn2.a; do
  run $cc ${CPPFLAGS:-} ${CFLAGS:-} -I include ${LDFLAGS:-} -o "$out/check" tests/c/installed.c "$out/$library" ||
    fail "$cc could not build the test program."
  status=0
  LD_LIBRARY_PATH=$out${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH} ${RUNNER:-} "$out/check" || status=$?
  case $status in
    0) echo "$library passes." ;;
    1) fail "$library fails its test." ;;
    *) fail "the test program ended with status $status. If it is for another processor, name an emulator in RUNNER." ;;
  esac
done
