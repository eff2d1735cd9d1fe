"""Every parameter of every tool is conditional, is checked by a test that is named here, or always applies."""

import json
from collections import defaultdict
from itertools import combinations, product

import pytest
from maps import ROOT, said

from urban_growth import Feedback
from urban_growth.core.framework import parameters as kinds
from urban_growth.core.framework.conditions import Circumstance
from urban_growth.core.framework.job import Job
from urban_growth.core.framework.staging import EXTENSIONS
from urban_growth.core.framework.tool import ModelSpec, Output
from urban_growth.core.tools import built_in, custom

TOOLS = {**built_in(), "own": custom._tool(ModelSpec("own", "Own", None, (kinds.Number("A", "A", "", 1),)), "", "", "")}
_RUNNING = "URBAN END_YEAR PARAMETERS RUNS CELL_SIZE SEED SCHEDULER"
_LAND = "SLOPE ROADS EXCLUDED AREA"
_HISTORY = "URBAN YEARS URBAN_VALUES CELL_SIZE"
ALWAYS = {
    "calibrate": "MODEL AREA CELL_SIZE SEED",
    "clusters": "URBAN CONNECTIVITY TAIL_FROM AREA CELL_SIZE",
    "compare": "PROBABILITIES ZONES EXPOSURE",
    "demo": "SEED",
    "dla": f"{_RUNNING} STICKING",
    "forecast": "NAME BASELINE ROADS EXCLUDED INCENTIVES COMMITTED STATIONS END_YEAR SEED SCHEDULER "
    "POPULATION DENSITIES",
    "fractal": "URBAN CENTRE FIT_FROM FIT_TO OUTSIDE CONNECTIVITY AREA CELL_SIZE",
    "get_data": "AREA HISTORY LAYERS MIRROR MARGIN",
    "gravity": f"{_RUNNING} GAMMA",
    "height_profile": "HEIGHTS TALL_FLOORS SWEEP",
    "heights": f"{_RUNNING} SLOPE AREA HEIGHTS START_YEAR RULE STEP_FLOORS MAX_FLOORS ACTIVE ZONING SCHEDULE "
    "TALL_FLOORS EDGES INERTIA_LAYER NOISE_LAYER",
    "hindcast": f"{_HISTORY} {_LAND} MODELS OBSERVED_AMOUNT SEED SCHEDULER",
    "land_change": "NAME BASELINE ROADS EXCLUDED FROZEN TRANSITIONS DEMAND RATES_FROM CARBON END_YEAR SEED SCHEDULER",
    "own": _RUNNING,
    "prepare": f"{_HISTORY} {_LAND}",
    "sleuth": f"{_RUNNING} {_LAND} URBAN_VALUES START_YEAR DISPERSION BREED SPREAD RULES SELF_MODIFICATION",
    "sleuth_scenario": "SCENARIO MODE SCHEDULER",
    "suitability": f"{_RUNNING} {_LAND} YEARS URBAN_VALUES START_YEAR DEM DRIVERS LAND_COVER ZONES",
    "unwilling_neighbour": f"{_RUNNING} FIRST_LEVEL CLASSES",
    "validate": "START OBSERVED SIMULATED SCORE AREA CELL_SIZE",
    "zones": "ZONES ZONE_FIELD PROBABILITY OTHER URBAN",
}
_AMOUNT = "NEW_AREA NEW_CELLS DEMAND"
CHECKED = {
    "test_two_amounts_are_refused": {
        **{name: _AMOUNT for name, tool in TOOLS.items() if tool.model or name == "forecast"},
        "gravity": f"{_AMOUNT} ITERATIONS",
    },
    "test_a_layer_on_a_blank_grid_is_refused": {
        "dla": f"{_LAND} SOURCE",
        "gravity": _LAND,
        "heights": "ROADS EXCLUDED",
        "own": "EXCLUDED AREA",
        "unwilling_neighbour": _LAND,
    },
    "test_what_belongs_to_another_setting_is_refused": {
        "heights": "PERIODS",
        "unwilling_neighbour": "EXAMPLE INTERACTIONS START_USES",
    },
    "test_a_joining_distance_within_a_cell_is_reported": {"clusters": "DISTANCE"},
    "test_a_year_that_a_map_of_one_date_does_not_show_is_reported": {"validate": "START_YEAR END_YEAR"},
}
"""By the test in test_idle_parameters.py that shows the error or warning."""
CONDITIONAL = [
    pytest.param(tool, item, id=f"{tool.name}-{item.name}")
    for tool in TOOLS.values()
    for item in (*tool.parameters, *tool.outputs)
    if tool.conditions(item)
]


@pytest.mark.parametrize("tool", TOOLS.values(), ids=TOOLS)
def test_each_parameter_is_in_exactly_one_class(tool):
    classed = [p.name for p in tool.parameters if tool.conditions(p)] + ALWAYS[tool.name].split()
    classed += [p.name for p in tool.parameters if p.name == "CONFIRMED"]
    classed += [name for tools in CHECKED.values() for name in tools.get(tool.name, "").split()]
    assert sorted(classed) == sorted(p.name for p in tool.parameters), "declare when it applies, or list it above"


def test_the_named_tests_exist():
    source = (ROOT / "tests" / "tools" / "test_idle_parameters.py").read_text(encoding="utf-8")
    assert [name for name in CHECKED if f"def {name}(" not in source] == []


def mentioned(condition):
    titles = defaultdict(str)
    condition.when(titles)
    return set(titles)


def circumstances_in(condition):
    return [one for one in getattr(condition, "options", [condition]) if isinstance(one, Circumstance)]


def test_no_condition_names_what_no_tool_has():
    known = {name for tool in TOOLS.values() for name in tool.titles}
    items = [item for tool in TOOLS.values() for item in (*tool.parameters, *tool.outputs)]
    assert {name for item in items for condition in item.needs for name in mentioned(condition)} - known == set()


def settings(item):
    """Values other than the default. No file is opened, so one stands for all."""
    if isinstance(item, Output):
        return [item.name + EXTENSIONS.get(item.kind, [""])[0]]
    if isinstance(item, kinds.Choice):
        return [option for option in item.options if option != item.default]
    if isinstance(item, kinds.Numeric):
        return [next(value for value in (item.minimum, item.maximum, 7) if value not in (None, item.default))]
    return [not item.default] if isinstance(item, kinds.Switch) else [__file__]


def warnings_of(tool, arguments, false=()):
    needed = {item.name: settings(item)[0] for item in (*tool.parameters, *tool.outputs) if item.required}
    job = Job(tool, {**needed, **arguments}, Feedback())
    job.relevance.check()
    for circumstance in false:
        job.settle(circumstance, False)
    return job.feedback.warnings


def jobs_around(tool, item):
    """Arguments that set up to three of the things that an item's conditions name."""
    names = {name for condition in tool.conditions(item) for name in mentioned(condition)} - {item.name}
    others = [other for other in (*tool.parameters, *tool.outputs) if other.name in names]
    for chosen in (chosen for count in range(4) for chosen in combinations(others, count)):
        for values in product(*map(settings, chosen)):
            yield {item.name: settings(item)[0], **{other.name: value for other, value in zip(chosen, values)}}


@pytest.mark.parametrize(("tool", "item"), CONDITIONAL)
def test_each_condition_can_warn_and_all_can_be_met(tool, item):
    def reports(warnings):
        return [text for text in warnings if item.title in text.partition(": ")[0]]

    for condition in tool.conditions(item):
        words = f"only {condition.when(tool.titles)}. {condition.remedy}, or leave "
        found = (reports(warnings_of(tool, job, circumstances_in(condition))) for job in jobs_around(tool, item))
        assert any(len(texts) == 1 and said(texts, words) for texts in found), words
    assert any(not reports(warnings_of(tool, job)) for job in jobs_around(tool, item))


@pytest.mark.parametrize("tool", TOOLS.values(), ids=TOOLS)
def test_the_defaults_that_a_dialog_sends_are_not_given(tool):
    defaults = json.loads(json.dumps({p.name: p.default for p in tool.parameters if p.default is not None}))
    circumstances = [
        one for p in tool.parameters for condition in tool.conditions(p) for one in circumstances_in(condition)
    ]
    as_text = {name: value[::-1] if isinstance(value, list) else str(value) for name, value in defaults.items()}
    assert warnings_of(tool, defaults, circumstances) == warnings_of(tool, as_text, circumstances) == []
