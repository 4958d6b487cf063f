# shellcheck shell=sh
# `make clean`
. make/common.sh

rm -rf "$out"
# cargo writes this into the source tree.
rm -f standalone/Cargo.lock
