# The tests and an installed wheel on each system. .ci/run has the checks that need only one.
name: Systems

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install --editable ".[dev]"
      - run: python -m recupera check
      # The comparison of releases needs POSIX signals.
      - run: python -m pytest -q -rs -n auto --ignore tests/releases
        env:
          PYTHONUTF8: "1"  # for the files that tests write; the next step runs without it
      - run: python tests/installed.py
        if: ${{ !cancelled() }}
