# shellcheck shell=sh
# `make` builds the libraries, and saves its tools and flags for `make check` and `make install`.
. make/common.sh
. make/build.sh

build
save_settings > "$out/settings"
