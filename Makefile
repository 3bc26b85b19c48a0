PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench words

demo: .venv/installed
	$(BIN)/recupera explain docs/examples/series-unit.yaml -t eta_test

test: .venv/installed-dev
	$(BIN)/pytest -q -rs -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed
	$(BIN)/python -m tests.benchmarks $(ARGS)

words: .venv/installed
	$(BIN)/python -m tests.catalogues

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit("Recupera needs Python 3.11 or later; try make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ .venv/installed
