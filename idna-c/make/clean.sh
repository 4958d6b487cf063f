# shellcheck shell=sh
# `make clean`
. make/common.sh

rm -rf "$out"
