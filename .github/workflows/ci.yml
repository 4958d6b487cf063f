name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # Debian 12 has rustc 1.63 and the packages that the tests compare with.
    container: rust:1.95-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory '*'
      - uses: actions/cache@v5
        with:
          path: ucd/cache
          key: ucd-${{ hashFiles('ucd/*.sha256') }}
      - run: bash .ci/run
