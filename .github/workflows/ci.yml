name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    # This image has Maven, Python and Chrome.
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          # The compatibility checks build earlier releases from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
      - run: bash .ci/run

  containers:
    # This image has Docker too.
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # The tests' S3 server runs on Java.
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
      - run: bash .ci/containers
