#!/bin/sh
# The recipe of `make install`. Usage: PREFIX=DIR [DESTDIR=DIR] install.sh BUILD_FOLDER VERSION
set -eu

refuse() {
  echo "Nothing was installed: $1" >&2
  exit 1
}

# make runs in idna-c, so a relative path would not be where the user thinks.
case $PREFIX in
  /*) ;;
  \~/*) PREFIX=$HOME/${PREFIX#??} ;;
  *) refuse "PREFIX must be an absolute path, and $PREFIX is not." ;;
esac
root=${DESTDIR:-}$PREFIX

for folder in "$PREFIX" "$root"; do
  case $(realpath -m "$folder") in
    / | /usr | /usr/local)
      refuse "every program would load the library from $folder. Choose a private PREFIX, such as /opt/idna." ;;
  esac
done
if [ -e "$root/lib/libidn2.so.0" ] && ! grep -qs idna-c "$root/lib/pkgconfig/libidn2.pc"; then
  refuse "$root/lib holds another libidn2. Choose a private PREFIX, such as /opt/idna."
fi

# A running program keeps the file that it has mapped, since each is renamed into place.
place() {
  cat > "$root/$1.new"
  chmod "$2" "$root/$1.new"
  mv -f "$root/$1.new" "$root/$1"
}

install -d "$root/include" "$root/lib/pkgconfig"
{
  printf 'prefix=%s\n' "$PREFIX" | sed 's/[\\ #"'\'']/\\&/g'
  sed "s/@VERSION@/$2/" libidn2.pc.in
} | place lib/pkgconfig/libidn2.pc 644
place include/idn2.h 644 < ./include/idn2.h
place lib/libidn2.a 644 < "$1/libidn2.a"
place lib/libidn2.so.0 755 < "$1/libidn2.so.0"
ln -sf libidn2.so.0 "$root/lib/libidn2.so"
echo "Installed in $root."
