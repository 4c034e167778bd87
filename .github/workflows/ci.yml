name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    container:
      # .ci/run installs Debian's packages, and the tests are made for this release's SUMO.
      image: debian:12
      # A test mounts a small disk to fill it, and others wait for orphaned processes to end.
      options: --privileged --init
    env:
      LANG: C.UTF-8
    steps:
      - name: Install what any build needs
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends \
            ca-certificates default-jdk-headless gcc git libc6-dev maven
          git config --system --add safe.directory '*'
      - uses: actions/checkout@v4
      - run: .ci/run
