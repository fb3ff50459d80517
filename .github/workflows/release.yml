# Builds the downloads for a tag such as v2.1.0, and attaches them to a draft release.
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
      # allows neither by default.
      options: --privileged
    timeout-minutes: 240
    strategy:
      fail-fast: false
      matrix:
        system: [linux, windows]
    env:
      ESPALIER_CACHE: /var/cache/espalier
      MAMBA_ROOT_PREFIX: /var/cache/espalier/mamba
    steps:
      - run: apt-get update && apt-get install --yes bzip2 ca-certificates curl git zstd
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-root-path: /var/cache/espalier/mamba
          init-shell: none
          post-cleanup: none
      - uses: actions/cache@v5
        with:
          path: /var/cache/espalier
          key: ${{ matrix.system }}-${{ hashFiles('scripts/sources', 'scripts/build-dependencies', 'packaging/linux/conda-packages') }}
          restore-keys: ${{ matrix.system }}-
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
      - run: scripts/other-systems macos | bash -e
      - run: packaging/macos/pack
      - uses: actions/upload-artifact@v6
        with:
          name: download-macos
          path: build/release/espalier-*

  publish:
    needs: [debian, macos]
    if: github.ref_type == 'tag'
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: download-*
          merge-multiple: true
      - run: sha256sum espalier-* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --title "Espalier ${GITHUB_REF_NAME#v}" espalier-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
