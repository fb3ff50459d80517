# Builds the downloads for a tag such as v3.0.0, and attaches them to a draft release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  debian:
    name: Download for ${{ matrix.system }}
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      # tests/run-release tries the autograder in namespaces of its own, with its own /proc. Docker
      # allows neither by default. Without --init, a process whose parent was killed would never be
      # seen to end.
      options: --privileged --init
    # Z3 and the other libraries are compiled each time, since a tag cannot use another tag's cache.
    # This is the longest that GitHub lets a job run.
    timeout-minutes: 360
    strategy:
      fail-fast: false
      matrix:
        system: [linux, windows]
    steps:
      - run: apt-get update && apt-get install --yes ca-certificates git
      - uses: actions/checkout@v5
      - name: Check that the tag is the program's version
        if: github.ref_type == 'tag'
        run: grep -F "project(Espalier VERSION ${GITHUB_REF_NAME#v} " CMakeLists.txt
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: scripts/build-release ${{ matrix.system }}
      - run: tests/run-release ${{ matrix.system }}
      - uses: actions/upload-artifact@v6
        with:
          name: download-${{ matrix.system }}
          path: build/release/espalier-*
      - if: matrix.system == 'linux'
        uses: actions/upload-artifact@v6
        with:
          name: web
          path: build/web

  macos:
    name: Download for macos
    needs: debian
    runs-on: macos-15
    timeout-minutes: 60
    # This build is untried, and the other downloads must not wait for it to work.
    continue-on-error: true
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v7
        with:
          name: web
          path: build/web
      - run: bash -ec "$(scripts/other-systems macos)"
      - run: packaging/macos/pack
      - uses: actions/upload-artifact@v6
        with:
          name: download-macos
          path: build/release/espalier-*

  publish:
    needs: [debian, macos]
    if: ${{ !cancelled() && github.ref_type == 'tag' && needs.debian.result == 'success' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: download-*
          merge-multiple: true
      - run: sha256sum espalier-* >SHA256SUMS
      - run: >-
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --title "Espalier ${GITHUB_REF_NAME#v}"
          --notes "See the [changelog]($GITHUB_SERVER_URL/$GH_REPO/blob/$GITHUB_REF_NAME/CHANGELOG.md)."
          espalier-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
