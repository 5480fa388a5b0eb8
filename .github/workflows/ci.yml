name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    # As root in Debian, npm test installs the programs that it needs. The privileges are for the tests that mount disks.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init --privileged
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: npm install -g "$(node -p 'require("./package.json").packageManager')"
      - run: .ci/run

  macos:
    runs-on: macos-latest
    timeout-minutes: 60
    continue-on-error: true
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: brew install aspell bash fish tmux
      # Without CI set, the tests that need Linux's programs are skipped, where they would stop the run.
      - run: env -u CI npm test
