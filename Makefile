PYTHON ?= python3
HOST ?= 127.0.0.1
PORT ?= 8000
JOBS ?= auto
BIN := .venv/bin
LTI_VENV ?= .venv-lti
# Each file stays in one process, as its tests may share a server.
PYTEST := $(BIN)/pytest --numprocesses $(JOBS) --maxprocesses 4 --dist loadfile
QUICK := exchange compat scenarios rulebook wording exams progress web/coach web/test_sockets.py \
	web/test_panels.py web/test_pages.py test_translations.py
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check
COMPILE := $(BIN)/uv pip compile --quiet --universal --python-version 3.15 --no-annotate \
	--custom-compile-command 'make pins' $(UPGRADE)

.PHONY: run test test-quick lint messages bench soak check-wheel check-lti pins

run: .venv/installed-to-run
	$(BIN)/python manage.py serve --host $(HOST) --port $(PORT)

test: .venv/installed-to-test
	$(PYTEST)

# The rules, the lessons and the trading screen, with no browser and no server.
test-quick: .venv/installed-to-test
	$(PYTEST) $(addprefix tests/,$(QUICK)) --ignore tests/scenarios/drills

lint: .venv/installed-to-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

messages: .venv/installed-to-test
	$(BIN)/python -m tests.catalogues

bench: .venv/installed-to-bench
	$(BIN)/python -m tests.benchmarks.matching
	$(BIN)/python -m tests.benchmarks.class_load
	$(BIN)/python -m tests.benchmarks.large_room
	$(BIN)/python -m tests.benchmarks.solo_rooms
	$(BIN)/python -m tests.benchmarks.homework_start
	$(BIN)/python -m tests.benchmarks.exam_load
	$(BIN)/python -m tests.benchmarks.heavy_work
	$(BIN)/python -m tests.benchmarks.two_processes
	$(BIN)/python -m tests.benchmarks.takeover
	$(BIN)/python -m tests.benchmarks.long_journal

KILLS ?= 200
SEED ?= 1
soak: .venv/installed-to-test
	$(BIN)/python -m tests.faults.soak $(KILLS) $(SEED)

check-wheel: .venv/installed-to-test
	$(BIN)/python -m tests.check_wheel

# Against Open edX's side of LTI. It is under the AGPL, and so has an environment of its own.
check-lti: .venv/installed-to-run $(LTI_VENV)/installed
	$(LTI_VENV)/bin/python -m tests.lti.open_edx $(BIN)/python

# Keeps each pin that still fits pyproject.toml. UPGRADE=--upgrade takes the newest instead.
pins: | $(BIN)/pip
	$(INSTALL) uv
	$(COMPILE) pyproject.toml --output-file requirements.txt
	$(COMPILE) --group test --constraints requirements.txt --output-file tests/requirements.txt
	echo '-r ../requirements.txt' >> tests/requirements.txt

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 15) and "Fourchette needs Python 3.15 or later. Try: make PYTHON=python3.15")'
	$(PYTHON) -m venv .venv

# Stamps, so that nothing asks for the network once it is installed.
.venv/installed-to-run: requirements.txt | $(BIN)/pip
	@$(BIN)/python -c 'import sys; sys.exit(sys.version_info < (3, 15) and "The Python of .venv is older than 3.15. Delete .venv, and try again.")'
	$(INSTALL) -r requirements.txt
	@touch $@

.venv/installed-to-test: tests/requirements.txt .venv/installed-to-run
	$(INSTALL) -r tests/requirements.txt
	@touch $@

.venv/installed-to-bench: tests/benchmarks/requirements.txt .venv/installed-to-test
	$(INSTALL) -r tests/benchmarks/requirements.txt
	@touch $@

$(LTI_VENV)/installed: tests/lti/open_edx.txt
	$(PYTHON) -m venv $(LTI_VENV)
	$(LTI_VENV)/bin/pip install --quiet --disable-pip-version-check -r $<
	@touch $@
