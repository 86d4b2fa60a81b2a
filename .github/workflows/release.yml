# With changesets waiting, this opens a pull request that raises the versions. With none, it publishes
# `pun-lang`, which is the repository's root, `@pun-lang/cli` and the libraries.
name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: write
  pull-requests: write

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
        with:
          # Changesets looks up the commit that added each changeset.
          fetch-depth: 0
          persist-credentials: false
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # It also builds what is published. Packing with pnpm builds nothing.
      - run: bash .ci/run
      # This includes the slow tests, which the line above leaves out.
      - run: npm test
      - run: npm run test:matrix
      - uses: changesets/action@v1
        with:
          version: npm run changeset -- version
          publish: npm run changeset -- publish
          commit: Raise the versions
          title: Raise the versions
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
