# shellcheck shell=sh
# `make`
. make/common.sh
. make/build.sh

build
save_settings > "$out/settings"
