# Every target sets up .venv first. Variables: PYTHON, IMPL and ARGS.
PYTHON ?= python3
IMPL ?= $(addprefix binconform.reference.,$(notdir $(patsubst %/rules.yaml,%,$(wildcard vectors/*/rules.yaml))))
BIN := .venv/bin

.PHONY: check test test-all lint bench bench-fuzz bench-bugs bench-gate picture mutation

check: .venv/installed
	@status=0; for impl in $(IMPL); do \
		$(BIN)/pytest -q --impl=$$impl $(ARGS) || status=1; \
	done; exit $$status

test: CHOSEN := -m "not slow"
test test-all: .venv/installed tests/node_modules
	$(BIN)/pytest -q -n auto --dist worksteal $(CHOSEN) $(ARGS)

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache --no-logo
	mkdir -p build/typing/binconform
	for folder in reference vectors harness fuzz; do \
		ln -sfn ../../../$$folder build/typing/binconform/$$folder; done
	MYPYPATH=build/typing $(BIN)/mypy --strict -p binconform -p benchmarks

bench: .venv/installed
	$(BIN)/python -m benchmarks.speed $(ARGS)

bench-fuzz: .venv/installed tests/node_modules
	$(BIN)/python -m benchmarks.fuzzing $(ARGS)

bench-bugs: .venv/installed
	$(BIN)/python -m benchmarks.blind
	$(BIN)/python -m benchmarks.causes

bench-gate: .venv/installed
	$(BIN)/python -m benchmarks.gate

picture: .venv/installed tests/node_modules
	$(BIN)/python -m benchmarks.picture

mutation: .venv/installed
	$(BIN)/pip install -q -e ".[mutation]"
	$(BIN)/python -m benchmarks.mutation $(ARGS)

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install -q -e ".[test,lint]"
	@$(BIN)/pip install -q -e ".[fuzz]" || echo "atheris did not install: all but fuzzing will work"
	touch $@

tests/node_modules: tests/package.json
	@if command -v npm >/dev/null; then \
		npm install --prefix tests --no-package-lock --no-audit --no-fund && touch $@; fi
