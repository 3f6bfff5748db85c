name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
        if: runner.os == 'Linux'
      - run: npm test
        if: runner.os == 'macOS'
      - run: node scripts/try-product.mjs
      - run: node scripts/try-product.mjs --executable
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: dstlab-${{ runner.os }}-${{ runner.arch }}
          path: build

  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: ./
        with:
          path: mods/starter
          game: false
