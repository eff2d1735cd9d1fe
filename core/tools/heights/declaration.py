"""The heights tool."""

from __future__ import annotations

from dataclasses import replace

from ...framework.conditions import Circumstance, absent, given, wanted
from ...framework.parameters import Choice, Field, File, Integer, Layer, Numeric
from ...framework.tool import Output, Returned
from ...models.heights.parameters import AT_CAP, COVERAGE, INERTIA, INTERACTION, MAX_FLOORS, NOISE, SPEC, STEP_FLOORS
from ..common import parameters as shared
from ..common.circumstances import vector_in
from ..common.declaring import advanced, showing, simulation_tool
from ..common.open_defaults import with_open_default
from .inputs import CITATION, HEIGHT_DETAILS, HEIGHT_FIELD, HEIGHTS, TALL_FLOORS, ByCell


def _by_cell(parameter: Numeric[float]) -> ByCell:
    name, word = parameter.name, parameter.label
    replaces = f"A raster or polygons whose values replace {word}, where they have one."
    layer = Layer(f"{name}_LAYER", f"{word} layer", replaces, advanced=True).only(*parameter.needs)
    default = f"For polygons; by default, {name.lower()}."
    field = Field(f"{name}_FIELD", f"{word} field", default, advanced=True, parent=layer.name)
    return ByCell(parameter, layer, field.only(given(layer), vector_in(layer.name)))


def has_gaps(layer: Layer) -> Circumstance:
    return Circumstance(f"where {{{layer.name}}} has no value", "Leave gaps in that layer")


COVERAGE_BY_CELL = _by_cell(COVERAGE)
BY_CELL = (COVERAGE_BY_CELL, _by_cell(INERTIA), _by_cell(INTERACTION), _by_cell(NOISE))
PERIODS = Integer(
    "PERIODS",
    "Periods",
    "How long to run, instead of an end year. Without dates, 200: enough for most cities to stop changing.",
    minimum=1,
    maximum=5000,
)
ZONING = Layer("ZONING", "Zoning", "A raster or polygons of the most floors allowed. 0 forbids building.", classes=True)
ZONING_FIELD = Field("ZONING_FIELD", "Zoning field", "For polygons; by default, max_floors.", parent="ZONING").only(
    given(ZONING), vector_in(ZONING.name)
)
PLACES = (shared.AREA, ZONING, *(by_cell.layer for by_cell in BY_CELL), shared.DEM, shared.SLOPE)
"""For a random start, the first of these that is given sets the grid."""
SCHEDULE = File(
    "SCHEDULE",
    "Schedule",
    "A table with a period or year column, and the values from then on of any of: inertia, interaction, noise, "
    "mean_threshold, step_floors, max_floors. A when column makes a row wait for a condition, like mean_floors >= 5 "
    "or class = c. A value like 20 to 80 is drawn at random in each period.",
    filter=shared.TABLES,
)
EXCEED_FLOORS = Integer(
    "EXCEED_FLOORS",
    "Height to exceed",
    "The exceedance map is the chance of ending with more floors than this.",
    15,
    minimum=0,
    maximum=300,
    unit="floors",
)
EDGES = Choice(
    "EDGES",
    "Edges",
    "Whether opposite edges of the grid are neighbours. With auto, only on the blank grid.",
    "auto",
    advanced=True,
    options=("auto", "open", "wrap"),
)
_OWN = (
    PERIODS,
    ZONING,
    ZONING_FIELD,
    SCHEDULE,
    EXCEED_FLOORS,
    *advanced(TALL_FLOORS),
    EDGES,
    AT_CAP,
    *(parameter for by_cell in BY_CELL for parameter in (by_cell.layer, by_cell.field)),
)
FLOORS = Output("FLOORS", "Floors", "raster", "The floors at the end of the first run: one possible skyline.")
BUILDINGS = Output(
    "BUILDINGS", "Buildings in 3D", "vector", "The same as polygons, styled to extrude in QGIS's 3D view."
)
EXCEEDANCE = Output(
    "EXCEEDANCE", "Exceedance", "raster", "The share of runs that end above Height to exceed, from 0 to 1."
)
MEAN_FLOORS = Output("MEAN_FLOORS", "Mean floors", "raster", "Each cell's final floors, averaged over the runs.", False)
MEAN_HEIGHT = Output(
    "MEAN_HEIGHT", "Mean height over time", "table", "A CSV of mean floors and their sd by period.", False
)
HISTOGRAM = Output(
    "HISTOGRAM", "Histogram", "table", "A CSV of the share of cells at each height, before and after.", False
)
CLASS_TABLE = Output(
    "CLASS_TABLE", "Class over time", "table", "A CSV of the share of runs in each class, by period.", False
)
TRANSITIONS = Output(
    "TRANSITIONS", "Class transitions", "table", "A CSV of when the runs first pass from one class to another.", False
)
CHANGE_TIMES = Output(
    "CHANGE_TIMES", "Times of the changes", "table", "A CSV of when each row of the schedule first acted.", False
).only(given(SCHEDULE))
_TABLES = (MEAN_HEIGHT, HISTOGRAM, CLASS_TABLE, TRANSITIONS, CHANGE_TIMES)
_OUTPUTS = (FLOORS, BUILDINGS, EXCEEDANCE, MEAN_FLOORS, *_TABLES)
MEAN_FLOORS_END = Returned("MEAN_FLOORS_END", "Mean floors at the end, empty cells included")
HEIGHT_CLASS = Returned("HEIGHT_CLASS", "The commonest class, from a to e", text=True)
CLASS_SHARE = Returned("CLASS_SHARE", "Share of the runs in that class")
STEADY_PERIOD = Returned("STEADY_PERIOD", "Last period with growth in the mean run, if all runs stopped")
CLASS_PATH = Returned(
    "CLASS_PATH", "The commonest order of classes, like abcd, with a report or a table of classes", text=True
)
_SIMULATION = simulation_tool(
    SPEC,
    "Grow a city upward with a cellular automaton of building heights.",
    "In each period a cell gains floors if two of three things hold: it has inertia from having just grown, enough "
    "neighbours are growing, and chance favours it. It starts from building heights, from urban land at one step "
    "high, or from random coverage of a study area or a blank grid. Slope, distance from roads and excluded land "
    "hold growth back, and zoning caps it. The result is classed from a (low) to e (tall everywhere).",
    CITATION,
    ("3D", "floors", "skyline", "high-rise", "zoning", "cellular automaton", "densification"),
    job="tools.heights.run:run",
    parameters=_OWN,
    returns=(MEAN_FLOORS_END, HEIGHT_CLASS, CLASS_SHARE, STEADY_PERIOD, CLASS_PATH),
    blank_size=101,
    runs=20,
    places=(HEIGHTS, *PLACES),
)
_URBAN_HELP = "Optional. Its cells that have no building height start one step high."
_END_HELP = "The last year to simulate, at one period a year. With a start year, by default 20 years on."
_HELP = {shared.URBAN.name: _URBAN_HELP, shared.END_YEAR.name: _END_HELP}

TOOL = replace(
    _SIMULATION,
    parameters=(
        HEIGHTS,
        *HEIGHT_DETAILS,
        *(replace(p, help=_HELP.get(p.name, p.help)) for p in _SIMULATION.parameters),
    ),
    outputs=(*_OUTPUTS, *(replace(output, by_default=output.kind == "report") for output in _SIMULATION.outputs)),
)
TOOL = (
    TOOL.where(absent(HEIGHTS, shared.URBAN), COVERAGE, COVERAGE_BY_CELL.layer)
    .where(wanted(EXCEEDANCE, shared.REPORT), EXCEED_FLOORS)
    .or_where(absent(HEIGHTS, shared.URBAN, *PLACES[:-2]), shared.DEM)  # it then sets the grid
)
for _one in BY_CELL:
    TOOL = TOOL.where(has_gaps(_one.layer), _one.parameter)
TOOL = with_open_default(TOOL, STEP_FLOORS, "By default a fifth of the median building's height, or 5 without heights.")
TOOL = with_open_default(
    TOOL,
    MAX_FLOORS,
    "By default the height that 1% of the built cells exceed, or the zoning's if that is more; 40 without heights.",
)
TOOL = with_open_default(
    TOOL, EXCEED_FLOORS, "By default the height that 10% of the built cells exceed, or 15 without heights."
)
TOOL = showing(
    TOOL,
    HEIGHTS,
    HEIGHT_FIELD,
    INERTIA,
    INTERACTION,
    NOISE,
    MAX_FLOORS,
    ZONING,
    ZONING_FIELD,
    shared.EXCLUDED,
    shared.AREA,
)
