name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's browsers. Ubuntu has no firefox-esr, and its chromium is a snap.
    container:
      image: node:20-bookworm
      # --init reaps the browsers' processes. Docker's own 64 MB of shared memory is too little for them. Without SYS_ADMIN,
      # unshare could not cut Firefox and WebKit off from the network, and their tests would skip.
      options: --init --shm-size=2g --cap-add=SYS_ADMIN
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      # The runner's user owns the checkout, and root runs the tests, which call git.
      - run: git config --system --add safe.directory '*'
      # The tests on human data skip here, since that data is not in the repository.
      - run: bash .ci/run

  quick:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, node: 20 }
          - { os: macos-latest, node: 20 }
          - { os: ubuntu-latest, node: latest }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm run test:quick
