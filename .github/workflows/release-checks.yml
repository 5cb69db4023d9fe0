# NOT YET RUN: this workflow has only been linted, and nothing has been built on macOS or Windows.
name: release checks

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

env:
  WXSTRING_TEST_WHOLE: "1"

jobs:
  # The binaries for Linux and Windows. The jobs that need them test these very files, and a release ships them.
  prebuilds:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    container: { image: "node:20-bookworm", options: --init }
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/debian
        with: { cache: prebuilds }
      - uses: mamba-org/setup-micromamba@v3
        with: { init-shell: none }
      - run: bash .ci/release prebuilds
      - uses: actions/upload-artifact@v7
        with: { name: prebuilds-linux-and-windows, path: prebuilds/*-*/, if-no-files-found: error }

  with-prebuilds:
    needs: prebuilds
    strategy:
      fail-fast: false
      matrix:
        step: [glibc-2.28, qemu, wine, package, runtimes]
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    container: { image: "node:20-bookworm", options: --init }
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/debian
        with: { cache: "${{ matrix.step }}" }
      - uses: mamba-org/setup-micromamba@v3
        with: { init-shell: none }
      - uses: actions/download-artifact@v7
        with: { name: prebuilds-linux-and-windows, path: prebuilds }
      - run: bash .ci/release ${{ matrix.step }}

  from-source:
    strategy:
      fail-fast: false
      matrix:
        step: [clang, system-wx, sanitizers, memory, whole, versions, kicad, wx-3.3, workflows]
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    container: { image: "node:20-bookworm", options: --init }
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/debian
        with: { cache: "${{ matrix.step }}" }
      - uses: mamba-org/setup-micromamba@v3
        with: { init-shell: none }
      - run: bash .ci/release ${{ matrix.step }}

  # The cross-compiled binaries have so far run only under an emulator.
  linux-arm64:
    needs: prebuilds
    runs-on: ubuntu-24.04-arm
    timeout-minutes: 60
    container: { image: "node:20-bookworm", options: --init }
    steps:
      - uses: actions/checkout@v5
      - run: apt-get update -qq && apt-get install -qq --no-install-recommends cmake ninja-build
      - uses: actions/download-artifact@v7
        with: { name: prebuilds-linux-and-windows, path: prebuilds }
      - run: npm run test:platforms -- linux-arm64

  windows:
    needs: prebuilds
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
      - uses: actions/download-artifact@v7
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
      - uses: actions/upload-artifact@v7
        with: { name: "prebuilds-${{ matrix.target }}", path: prebuilds/*-*/, if-no-files-found: error }
