PYTHON ?= python3
BIN := .venv/bin
LOCK := requirements.lock
UV := .venv-uv/bin/uv

.PHONY: demo test lint lock bundle test-windows benchmark

demo: .venv/.installed
	$(BIN)/reglament demo

test: .venv/.installed-dev
	$(BIN)/python -m pytest -n auto

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Keeps the versions that still fit pyproject.toml; `make lock ARGS=--upgrade` takes the newest.
lock: | $(UV)
	$(UV) pip compile pyproject.toml --all-extras --universal --python-version 3.11 --fork-strategy fewest \
		--no-config --no-annotate --custom-compile-command "make lock" --quiet --output-file $(LOCK) $(ARGS)

bundle: .venv/.installed-dev
	$(BIN)/python -m bundle

# ARGS go to pytest: `make test-windows ARGS="tests/cli -x"`.
test-windows: .venv/.installed-dev
	$(BIN)/python -m bundle.testing $(ARGS)

benchmark: .venv/.installed-dev .venv-openfisca/.installed
	$(BIN)/python -m pip install --quiet --constraint $(LOCK) gen-adequacy
	$(BIN)/python -m benchmarks

.venv-openfisca/.installed:
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/python -m pip install --quiet openfisca-core
	touch $@

$(UV):
	$(PYTHON) -m venv .venv-uv
	.venv-uv/bin/python -m pip install --quiet --constraint $(LOCK) uv

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml $(LOCK) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint $(LOCK) --editable ".[web]"
	$(BIN)/python -m compileall -q engine
	touch $@

.venv/.installed-dev: pyproject.toml $(LOCK) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint $(LOCK) --editable ".[dev]"
	$(BIN)/python -m compileall -q engine
	touch $@ .venv/.installed
