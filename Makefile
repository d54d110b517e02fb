PYTHON ?= python3
BIN := .venv/bin

.PHONY: warehouse test lint docs benchmarks

# Install, build the bundled data, and write its report.
warehouse: .venv/installed
	$(BIN)/fishway build
	$(BIN)/fishway report

test: lint .venv/duckdb-1
	$(BIN)/pytest --numprocesses 2 --dist loadgroup

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 dbt_project/models dbt_project/tests/*.sql queries warehouse

docs: .venv/installed
	$(BIN)/python docs/generate.py

benchmarks: .venv/installed
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[benchmarks]"
	$(BIN)/python -m benchmarks

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[dev]"
	touch $@

# The oldest client that the published file must open in.
.venv/duckdb-1: | .venv/installed
	$(BIN)/pip install --quiet --no-warn-conflicts --target $@ duckdb==1.0.0
