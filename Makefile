PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
FOLDERS := cli launcher console agents behaviours protocol scaffold kb wrappers profiles answers queries config

.PHONY: demo test lint types bench clean

demo: $(VENV)/.run
	@$(BIN)/sourcewise demo

test: $(VENV)/.dev
	$(BIN)/pytest $(ARGS)

lint: $(VENV)/.dev types
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# mypy does not see through the package-dir mapping, so it gets a tree of links.
types: $(VENV)/.bench
	@mkdir -p build/typed/sourcewise
	@for folder in $(FOLDERS); do ln -sfn ../../../$$folder build/typed/sourcewise/$$folder; done
	MYPYPATH=build/typed $(BIN)/mypy -p sourcewise -p scripts -p benchmarks

bench: $(VENV)/.bench
	$(BIN)/python -m benchmarks $(ARGS)

clean:
	rm -rf $(VENV) build dist *.egg-info

$(VENV)/.run: pyproject.toml
	@echo "Installing Sourcewise into $(VENV) ..."
	@$(PYTHON) -m venv $(VENV)
	@$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.dev: $(VENV)/.run
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[dev]"
	@touch $@

$(VENV)/.bench: $(VENV)/.dev
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[bench]"
	@touch $@
