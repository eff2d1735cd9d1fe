# Each target sets up what it needs in $(VENV).
PYTHON ?= python3
QGIS_PYTHON ?= /usr/bin/python3
VENV ?= .venv
BIN = $(VENV)/bin
OUT = demo-output
# How many processes run the tests: one for each core, or with JOBS=0 no other than pytest's own.
JOBS ?= auto

.PHONY: demo test test-quick test-pins test-windows lint manual pins prior plugin reference translations workflows

demo: $(VENV)/.runtime
	$(BIN)/urban-growth demo --output-folder $(OUT)/region --quiet
	$(BIN)/urban-growth forecast --urban $(OUT)/region/urban_*.tif --dem $(OUT)/region/dem.tif \
		--roads $(OUT)/region/roads.gpkg --excluded $(OUT)/region/parks.gpkg $(OUT)/region/river.gpkg \
		--end-year 2050 --probability $(OUT)/probability.tif --result $(OUT)/result.tif --year $(OUT)/year.tif \
		--statistics $(OUT)/statistics.csv --output $(OUT)/blend.json --report $(OUT)/report.html
	@echo "The region is synthetic. Open $(OUT)/report.html in a browser, and the maps in $(OUT)/ in QGIS."

# A file's tests stay in one process, as they share fixtures such as a run of QGIS.
test: $(VENV)/.dev
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses $(JOBS) --dist loadfile $(ARGS)

# For use while working. It leaves out QGIS, the installer, the manual and the tests that are marked slow.
test-quick:
	$(MAKE) test ARGS="-q -m 'not (qgis or install or manual or slow)' $(ARGS)"

# As root: test-qgis-3.22, -3.40 and -3.44 set up a Debian with that QGIS the first time, and say where. They go from
# the ZIP to a forecast; ARGS=--suite runs every QGIS test.
test-qgis-%:
	scripts/test_qgis.sh $* $(ARGS)

# As root.
test-windows: $(VENV)/.dev
	scripts/test_windows.sh $(ARGS)

test-pins: $(VENV)/.dev
	scripts/test_pins.sh $(BIN)/uv $(ARGS)

# From the real regions in ../shared/data.
prior: $(VENV)/.runtime
	$(BIN)/python -m urban_growth.benchmarks.train_prior

pins: $(VENV)/.dev
	$(BIN)/python scripts/pins.py refresh

# mypy needs the package under its own name, whatever the checkout is called.
lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/bandit --quiet --recursive *.py core processing ui
	scratch=$$(mktemp -d) && trap 'rm -r $$scratch' EXIT && ln -s "$(CURDIR)" $$scratch/urban_growth && cd $$scratch && \
		"$(abspath $(BIN))/mypy" --config-file urban_growth/pyproject.toml -p urban_growth

plugin: $(VENV)/.manual
	$(BIN)/python scripts/build_plugin.py

# Into help/, to read it or for a checkout that QGIS loads as the plugin. The ZIP gets a fresh one of its own.
manual: $(VENV)/.manual
	$(BIN)/mkdocs build --strict

reference: $(VENV)/.dev
	$(BIN)/python scripts/build_reference.py
	$(BIN)/python scripts/build_signatures.py

# LANGUAGES="de pt_BR" starts those. Each finished .qm goes into the ZIP.
translations: $(VENV)/.runtime
	$(BIN)/python scripts/translations.py $(LANGUAGES)

# With the oldest QGIS that is supported, as a newer one's files may not open in it.
workflows:
	QT_QPA_PLATFORM=offscreen $(QGIS_PYTHON) scripts/build_workflows.py

# With the versions that the plugin's installer gives to users.
$(VENV)/.runtime: pyproject.toml $(wildcard processing/environment/pins/*)
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/python scripts/pins.py constraints > $(VENV)/pins.txt
	$(BIN)/pip install --quiet --constraint $(VENV)/pins.txt --editable .
	touch $@

# MkDocs alone, as the ZIP needs none of the other packages.
$(VENV)/.manual: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet $$(grep -o 'mkdocs==[0-9.]*' pyproject.toml)
	touch $@

$(VENV)/.dev: $(VENV)/.runtime
	$(BIN)/pip install --quiet --constraint $(VENV)/pins.txt --editable '.[dev]'
	touch $@
