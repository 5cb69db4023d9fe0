# NOT YET RUN: this workflow has only been linted.
name: test

on:
  push:
    branches: ["**"]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    # The scripts in .ci are written for Debian 12.
    container: { image: "node:20-bookworm", options: --init }
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/debian
        with: { cache: run }
      - run: bash .ci/run
