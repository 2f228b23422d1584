PYTHON ?= python3
BIN := .venv/bin

.PHONY: lint

lint:
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	mkdir -p build/typing/binconform
	for folder in reference vectors harness fuzz; do \
		ln -sfn ../../../$$folder build/typing/binconform/$$folder; done
	MYPYPATH=build/typing $(BIN)/mypy --strict -p binconform
