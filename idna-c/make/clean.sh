# shellcheck shell=sh
# `make clean` removes what was built for one target.
. make/common.sh

rm -rf "$out"
# cargo writes this into the source tree.
rm -f standalone/Cargo.lock
