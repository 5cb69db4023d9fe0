# NOT YET RUN: this workflow has only been linted, and nothing has been built on macOS or Windows.
name: test

on:
  push:
    branches: ["**"]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  # All checks, and the prebuilds for Linux and Windows.
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    # .ci/run is written for Debian 12. The prebuilds' compilers, and their glibc 2.28, come from conda-forge.
    container: { image: "node:20-bookworm", options: --init }
    steps:
      - uses: actions/checkout@v5
      # The container runs as root, and git refuses a checkout that another user owns.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v2
        with: { init-shell: none }
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        with: { name: prebuilds-linux-and-windows, path: prebuilds/*-*/, if-no-files-found: error }

  # The cross-compiled binaries have so far run only under an emulator.
  linux-arm64:
    needs: linux
    runs-on: ubuntu-24.04-arm
    timeout-minutes: 60
    container: { image: "node:20-bookworm", options: --init }
    steps:
      - uses: actions/checkout@v5
      - run: apt-get update -qq && apt-get install -qq --no-install-recommends cmake ninja-build
      - uses: actions/download-artifact@v5
        with: { name: prebuilds-linux-and-windows, path: prebuilds }
      - run: npm run test:platforms -- linux-arm64

  windows:
    needs: linux
    runs-on: windows-2025
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      # The oracle has to be on the Universal C Runtime, as the prebuild is.
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          path-type: inherit
          install: mingw-w64-ucrt-x86_64-gcc mingw-w64-ucrt-x86_64-cmake mingw-w64-ucrt-x86_64-ninja
      - uses: actions/download-artifact@v5
        with: { name: prebuilds-linux-and-windows, path: prebuilds }
      - run: npm run test:platforms -- win32-x64
        shell: msys2 {0}

  macos:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: macos-15, target: darwin-arm64 }
          - { runner: macos-15-intel, target: darwin-x64 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - run: npm test
      - run: npm run prebuild -- ${{ matrix.target }}
      - run: npm run test:platforms -- ${{ matrix.target }}
      - uses: actions/upload-artifact@v4
        with: { name: "prebuilds-${{ matrix.target }}", path: prebuilds/*-*/, if-no-files-found: error }
