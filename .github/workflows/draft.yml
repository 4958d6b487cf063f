name: Unicode's draft

on:
  schedule:
    # Every Monday. GitHub delays or drops more runs at the start of an hour.
    # In a public repository it also stops the schedule after 60 days with no activity.
    - cron: "23 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  draft:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - run: bash .ci/draft
