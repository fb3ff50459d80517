# Publishes the page on GitHub Pages, once it has passed the tests.
# In the repository's settings, choose "GitHub Actions" as the source of Pages.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      # The test of an installation hides the checkout in a mount namespace, which Docker forbids
      # by default. Its default 64 MB of shared memory are too few for a browser, and without --init
      # a process whose parent was killed would never be seen to end.
      options: --privileged --shm-size=2g --init
    timeout-minutes: 180
    steps:
      - name: Install what the other steps need
        run: apt-get update && apt-get install --yes ca-certificates git
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: tests/run
      # This builds build/web, and tests that very folder.
      - run: tests/ui/web/run
        env:
          # The runner's own home belongs to another user, and Firefox may refuse that as root.
          HOME: /root
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/web

  deploy:
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
