PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
FOLDERS := cli launcher console agents behaviours protocol scaffold kb wrappers profiles answers queries config
RELEASE_1_0 := 305d012

.PHONY: demo test quick lint types bench releases clean

demo: $(VENV)/.run
	@$(BIN)/sourcewise demo

test: $(VENV)/.dev
	$(BIN)/pytest $(ARGS)

quick: $(VENV)/.dev
	$(BIN)/pytest -q -m "not slow" $(ARGS)

# Release 1.0, for the tests in tests/releases/. It needs the repository's history.
releases: .venv-1.0/.run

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
	rm -rf $(VENV) .venv-1.0 build dist *.egg-info

.venv-1.0/.run:
	$(PYTHON) -m venv --clear .venv-1.0
	git archive --prefix=source/ --output=.venv-1.0/source.tar $(RELEASE_1_0)
	tar -xf .venv-1.0/source.tar -C .venv-1.0
	.venv-1.0/bin/pip install --quiet --disable-pip-version-check .venv-1.0/source
	@touch $@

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
