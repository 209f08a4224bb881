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
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: .ci/run

  # The tool is packed on one system, and must run on the others.
  pack:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet pack -c Release
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: out/packages
          if-no-files-found: error

  tool:
    needs: pack
    strategy:
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: out/packages
      - run: dotnet tool install SlabOpenings.Cli --tool-path out/tool --source out/packages
      - run: out/tool/slab-openings check samples/structure.ifc samples/requests.ifc --basis samples/basis.json --out out
