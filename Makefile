PYTHON ?= python3
HOST ?= 127.0.0.1
PORT ?= 8000
BIN := .venv/bin

.PHONY: run test lint messages

run: .venv/installed-to-run
	$(BIN)/python manage.py serve --host $(HOST) --port $(PORT)

test: .venv/installed-to-test
	$(BIN)/pytest

lint: .venv/installed-to-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

messages: .venv/installed-to-test
	$(BIN)/python -m tests.catalogues

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Fourchette needs Python 3.11 or later. Try: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

# Stamps, so that nothing asks for the network once it is installed.
.venv/installed-to-run: requirements.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt
	@touch $@

.venv/installed-to-test: tests/requirements.txt .venv/installed-to-run
	$(BIN)/pip install --quiet --disable-pip-version-check -r tests/requirements.txt
	@touch $@
