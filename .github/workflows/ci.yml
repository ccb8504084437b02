name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # The runner comes with Chrome. The tests on human data skip here, since that data is not in the repository.
      - run: CHROMIUM=$(command -v google-chrome) bash .ci/run
