# NOT YET RUN: this workflow has never been executed, and the macOS build has never been tried.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux-and-windows:
    runs-on: ubuntu-latest
    # Debian 12 sets the glibc floor in prebuilds/README.md.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        with: { name: prebuilds-linux-and-windows, path: prebuilds/*-*/ }

  macos:
    strategy:
      matrix:
        include:
          - { runner: macos-15, target: darwin-arm64 }
          - { runner: macos-15-intel, target: darwin-x64 }
    runs-on: ${{ matrix.runner }}
    env: { MACOSX_DEPLOYMENT_TARGET: "11.0" }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm run prebuild -- ${{ matrix.target }}
      - run: npm start -- info
      - run: WXSTRING_BINARIES=prebuilds/${{ matrix.target }} node test/fixtures/smoke.cjs
      - uses: actions/upload-artifact@v4
        with: { name: "prebuilds-${{ matrix.target }}", path: prebuilds/*-*/ }

  publish:
    needs: [linux-and-windows, macos]
    runs-on: ubuntu-latest
    # Publishes through npm's trusted publishing, which has to be set up for the package first.
    permissions: { contents: read, id-token: write }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - uses: actions/download-artifact@v4
        with: { pattern: prebuilds-*, path: prebuilds, merge-multiple: true }
      - run: npm publish ${{ github.ref_type != 'tag' && '--dry-run' || '' }}
