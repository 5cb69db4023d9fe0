# NOT YET RUN: this workflow has only been linted.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  # It makes the binaries, and passes only if each has passed the oracle suite on its own platform.
  release-checks:
    uses: ./.github/workflows/release-checks.yml

  publish:
    needs: [test, release-checks]
    runs-on: ubuntu-24.04
    # Publishes through npm's trusted publishing, which has to be set up for the package first.
    permissions: { contents: read, id-token: write }
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - uses: actions/download-artifact@v7
        with: { pattern: prebuilds-*, path: prebuilds, merge-multiple: true }
      # Trusted publishing compares this with the repository that the workflow runs in.
      - run: npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm publish ${{ github.ref_type != 'tag' && '--dry-run' || '' }}
