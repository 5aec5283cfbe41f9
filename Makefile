PYTHON ?= python3
BIN := .venv/bin

MODELS := $(shell find models dbt_project/data_tests -name '*.sql')
# A change to one of these can fault any model.
SQL_STYLE := .sqlfluff .venv/installed $(wildcard dbt_project/macros/*.sql)

.PHONY: demo test lint style types sql pytest rules bench

demo: .venv/installed
	$(BIN)/almanac demo demo-book

# The slow linters run beside the tests, which begin by waiting for servers. Any failure fails the whole.
test: style
	@$(MAKE) --no-print-directory --jobs --keep-going types sql pytest

lint: style
	@$(MAKE) --no-print-directory --jobs --keep-going types sql

style: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports

types: .venv/installed
	$(BIN)/mypy

sql: .venv/sql-linted

# Only what has changed since it last passed.
.venv/sql-linted: $(MODELS) $(SQL_STYLE)
	@touch $@.started
	@$(BIN)/sqlfluff lint --disable-progress-bar $(if $(filter $(SQL_STYLE),$?),$(MODELS),$?)
	@mv $@.started $@

pytest: .venv/installed
	$(BIN)/pytest -n 2 --dist loadfile --no-loadscope-reorder

bench: .venv/installed
	$(BIN)/python benchmarks/run.py $(ARGS)

rules: .venv/installed
	$(BIN)/python -m almanac.rulebook.pages docs/rules

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
