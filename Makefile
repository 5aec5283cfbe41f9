PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint rules bench

demo: .venv/installed
	$(BIN)/almanac demo demo-book

test: lint
	$(BIN)/pytest -n 2 --dist loadfile --no-loadscope-reorder

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	$(BIN)/mypy & types=$$!; $(BIN)/sqlfluff lint models dbt_project/data_tests; sql=$$?; wait $$types && exit $$sql

bench: .venv/installed
	$(BIN)/python benchmarks/run.py $(ARGS)

rules: .venv/installed
	$(BIN)/python -m almanac.rulebook.pages docs/rules

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
