# shellcheck shell=sh
# Works out the installation's folders, and refuses those of the running system or another libidn2.

# Not every shell expands the tilde in an argument such as PREFIX=~/idna.
expand_tilde() {
  case $1 in
    \~/*) printf '%s\n' "$HOME/${1#??}" ;;
    *) printf '%s\n' "$1" ;;
  esac
}

# absolute VARIABLE PATH
# The pkg-config file holds these paths, so they cannot depend on the current folder.
absolute() {
  case $2 in
    /* | \~/*) expand_tilde "$2" ;;
    *) fail "$1 must be an absolute path, and $2 is not." ;;
  esac
}

# There is no default, since /usr/local/lib comes before the system's library on most systems.
[ -n "${PREFIX:-}" ] || fail "Name a folder to install in, such as PREFIX=\$HOME/idna."
prefix=$(absolute PREFIX "$PREFIX")
exec_prefix=$(absolute EXEC_PREFIX "${EXEC_PREFIX:-$prefix}")
datarootdir=$(absolute DATAROOTDIR "${DATAROOTDIR:-${prefix%/}/share}")
libdir=$(absolute LIBDIR "${LIBDIR:-${exec_prefix%/}/lib}")
includedir=$(absolute INCLUDEDIR "${INCLUDEDIR:-${prefix%/}/include}")
mandir=$(absolute MANDIR "${MANDIR:-${datarootdir%/}/man}")
docdir=$(absolute DOCDIR "${DOCDIR:-${datarootdir%/}/doc/idna-c}")
destdir=$(expand_tilde "${DESTDIR:-}")

# Runs the command $1 on the path of each installed file. The pkg-config file marks the libraries
# as ours, so it is installed first.
for_each_file() {
  "$1" "$destdir$libdir/pkgconfig/libidn2.pc"
  "$1" "$destdir$libdir/libidn2.so.0"
  "$1" "$destdir$libdir/libidn2.so"
  "$1" "$destdir$libdir/libidn2.a"
  "$1" "$destdir$includedir/idn2.h"
  "$1" "$destdir$mandir/man3/idna-c.3"
  "$1" "$destdir$docdir/LICENSE-APACHE"
  "$1" "$destdir$docdir/LICENSE-MIT"
  "$1" "$destdir$docdir/LICENSE-UNICODE"
}

exists() { [ -e "$1" ] || [ -L "$1" ]; }

# Succeeds for the folders of the running system in which the loader or the compiler looks.
is_system_folder() {
  resolved=$(realpath -m "$1") || fail "cannot tell where $1 leads. That needs the realpath of GNU coreutils."
  printf '%s\n' "$resolved" | grep -qE '^(/usr|/usr/local)?/((lib[x0-9]*|include)(/[^/]*-linux-[^/]*)?)?$|^/usr(/local)?$'
}

refuse_the_running_system() {
  for folder in "$prefix" "$libdir" "$includedir"; do
    if is_system_folder "$destdir$folder"; then
      fail "$destdir$folder belongs to the running system, where every program would find the library. \
Choose a private PREFIX, such as /opt/idna, or stage the files for a package with DESTDIR."
    fi
  done
}

refuse_another_libidn2() {
  advice='Choose a private PREFIX, such as /opt/idna.'
  if ! grep -qs idna-c "$destdir$libdir/pkgconfig/libidn2.pc"; then
    for file in "$destdir$libdir"/libidn2.* "$destdir$libdir/pkgconfig/libidn2.pc"; do
      if exists "$file"; then fail "$file belongs to another libidn2. $advice"; fi
    done
  fi
  # Our libidn2.so.0 is a regular file, and GNU libidn2's is a symbolic link.
  [ ! -L "$destdir$libdir/libidn2.so.0" ] || fail "$destdir$libdir/libidn2.so.0 belongs to another libidn2. $advice"
  header=$destdir$includedir/idn2.h
  if exists "$header" && ! grep -qs idna-c "$header"; then fail "$header belongs to another libidn2. $advice"; fi
}

refuse_the_running_system
refuse_another_libidn2
