# shellcheck shell=sh
# `make install`, or with --strip, `make install-strip`.
#
# Each file is first written under a temporary name in its folder, and they are renamed only once
# all are written. So a failure leaves nothing behind, and a running program keeps the file that it
# has loaded.
. make/common.sh
. make/folders.sh
. make/build.sh

NEW=.idna-c-new

# Reads a version from the header, to copy it into the man page and the pkg-config file.
macro() { sed -n "s/^#define $1 \"\(.*\)\"/\1/p" include/idn2.h; }

with_versions() {
  sed -e "s/@IDN2_VERSION@/$(macro IDN2_VERSION)/" -e "s/@VERSION@/$(macro IDNA_C_VERSION)/" \
    -e "s/@UNICODE_VERSION@/$(macro IDNA_C_UNICODE_VERSION)/" "$1"
}

# pkg_config_variable NAME VALUE
pkg_config_variable() {
  printf '%s=%s\n' "$1" "$2" | sed 's/[\\ #"'\'']/\\&/g'
}

# pkg_config_folder NAME PATH
# A path under the prefix is written with ${prefix}, so that pkg-config can relocate it.
pkg_config_folder() {
  case $2 in
    "${prefix%/}" | "${prefix%/}"/*) value="\${prefix}${2#"${prefix%/}"}" ;;
    *) value=$2 ;;
  esac
  pkg_config_variable "$1" "$value"
}

pkg_config_file() {
  pkg_config_variable prefix "$prefix"
  pkg_config_folder exec_prefix "$exec_prefix"
  pkg_config_folder libdir "$libdir"
  pkg_config_folder includedir "$includedir"
  with_versions libidn2.pc.in
}

# The folders that this run made, one on each line, the deepest first.
made=

make_folder() {
  [ ! -d "$1" ] || return 0
  make_folder "$(dirname "$1")"
  mkdir "$1"
  made="$1
$made"
}

write_new() {
  [ ! -d "$1" ] || fail "$1 is a folder."
  make_folder "$(dirname "$1")"
  remove_new "$1"
  name=$(basename "$1")
  case $name in
    libidn2.pc) pkg_config_file > "$1$NEW" ;;
    libidn2.so) ln -s libidn2.so.0 "$1$NEW" ;;
    libidn2.so.0) install -m 755 "$out/$name" "$1$NEW" ;;
    libidn2.a) install -m 644 "$out/$name" "$1$NEW" ;;
    idn2.h) install -m 644 include/idn2.h "$1$NEW" ;;
    idna-c.3) with_versions idna-c.3.in > "$1$NEW" ;;
    LICENSE-*) install -m 644 "../$name" "$1$NEW" ;;
  esac
  case $name:$strip in
    libidn2.so.0:?*) run_quietly "$strip" --strip-unneeded "$1$NEW" ;;
    libidn2.a:?*) run_quietly "$strip" --strip-debug --enable-deterministic-archives "$1$NEW" ;;
  esac
}

remove_new() { if exists "$1$NEW"; then rm "$1$NEW"; fi; }
rename_new() { mv -fT "$1$NEW" "$1"; }

undo() {
  for_each_file remove_new
  printf '%s' "$made" | while IFS= read -r folder; do rmdir "$folder"; done
  echo 'Nothing was installed.' >&2
}

restore_settings
build
strip=
if [ "${1:-}" = --strip ]; then
  strip=${STRIP:-$(run_quietly "$cc" -print-prog-name=strip)}
  require STRIP "$strip"
fi

umask 022
trap undo EXIT
trap 'exit 2' HUP INT TERM
for_each_file write_new
trap '' HUP INT TERM
trap - EXIT
for_each_file rename_new
echo "Installed the library in $destdir$libdir."
