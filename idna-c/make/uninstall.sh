# shellcheck shell=sh
# `make uninstall`. Other packages may use the folders, so only the one named after us is removed.
. make/common.sh
. make/folders.sh

remove() {
  if exists "$1"; then
    rm "$1"
  else
    printf 'warning: %s was not found. If it was installed in another folder, it is still there.\n' "$1" >&2
  fi
}

if ! exists "$destdir$libdir/pkgconfig/libidn2.pc"; then
  echo "Nothing was removed, since the library is not installed in $destdir$libdir."
  exit
fi
for_each_file remove
if [ -d "$destdir$docdir" ] && [ "$(basename "$docdir")" = idna-c ]; then
  rmdir --ignore-fail-on-non-empty "$destdir$docdir"
fi
echo "Removed the library from $destdir$libdir."
