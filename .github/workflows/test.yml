name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, because Ubuntu's Chromium is a snap and its Python is not 3.11.
    container: node:22-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run

  pi:
    runs-on: ubuntu-latest
    # Debian, because QEMU and the arm64 system come from its mirror.
    container: node:22-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: scripts/test pi
