"""The height_profile tool."""

from dataclasses import replace

from ...framework.conditions import Circumstance, absent, given, wanted
from ...framework.parameters import Choice, Integer
from ...framework.tool import MEASURE, Output, Returned, Tool
from ...models.heights.parameters import AT_CAP, AUTOMATON, COVERAGE, INERTIA, INTERACTION, MEAN_THRESHOLD, NOISE
from ..common.declaring import advanced
from ..common.parameters import BLANK_SIZE, COMPUTING, GRID, PARAMETERS, REPORT, RUNS
from ..heights.inputs import CITATION, HEIGHT_DETAILS, HEIGHTS, TALL_FLOORS

SWEEPABLE = {p.name.lower(): p for p in (COVERAGE, INERTIA, INTERACTION, NOISE, MEAN_THRESHOLD)}
SWEEP = Choice(
    "SWEEP",
    "Sweep",
    "Two parameters of the height automaton, like noise,inertia, over whose whole ranges to map the class. The "
    "others keep their values.",
    many=True,
    options=tuple(SWEEPABLE),
)
SWEEP_STEPS = Integer(
    "SWEEP_STEPS", "Sweep steps", "How many values of each parameter to try.", 11, minimum=2, maximum=101
)
_SWEEP = (
    SWEEP,
    *advanced(
        SWEEP_STEPS,
        *AUTOMATON,
        AT_CAP,
        PARAMETERS,
        replace(RUNS, default=3, help="How many runs decide the class at each point of the sweep."),
        replace(BLANK_SIZE, default=101, minimum=12, help="The side of the blank grid of the sweep."),
    ),
)
MEDIUM_FLOORS = Integer(
    "MEDIUM_FLOORS",
    "Medium from",
    "The height that parts low from medium buildings in the height groups. By default, half of Tall from. It does "
    "not change the class.",
    advanced=True,
    minimum=1,
    maximum=300,
    unit="floors",
)

TABLE = Output("TABLE", "Measures", "table", "A CSV with a row for each map.").only(given(HEIGHTS))
HISTOGRAM = Output(
    "HISTOGRAM", "Histogram", "table", "A CSV of each map's cells, area and share at each height.", False
).only(given(HEIGHTS))
CLUSTERS = Output(
    "CLUSTERS", "Tall clusters", "vector", "The last map's clusters of tall cells, styled to extrude.", False
).only(given(HEIGHTS))
GROUP_TABLE = Output(
    "GROUP_TABLE", "Height groups", "table", "A CSV of each map's low, medium and tall land and its clusters.", False
).only(given(HEIGHTS))
BORDER = Output(
    "BORDER", "Border of divergence", "table", "A CSV of where in the sweep half of the runs end in class e.", False
)
SWEEP_TABLE = Output(
    "SWEEP_TABLE", "Sweep table", "table", "A CSV of the class and mean height at each point swept.", False
)
HEIGHT_CLASS = Returned("HEIGHT_CLASS", "Class, from a to e", text=True)
MEAN_FLOORS = Returned("MEAN_FLOORS", "Mean floors, empty cells included")
TALLEST_FLOORS = Returned("TALLEST_FLOORS", "Floors of the tallest cell")
BUILT_SHARE = Returned("BUILT_SHARE", "Share of the cells that are built")
TALL_SHARE = Returned("TALL_SHARE", "Share of the cells that are tall")
TALL_CLUSTERS = Returned("TALL_CLUSTERS", "Clusters of tall cells")
CLUSTERED_SHARE = Returned("CLUSTERED_SHARE", "Share of the tall cells in clusters of 9 or more")
PERCOLATES = Returned("PERCOLATES", "1 if middling and tall cells join opposite edges, else 0")
SWEEP_CLASSES = Returned("SWEEP_CLASSES", "The classes that the sweep found", text=True)
DIVERGENT_SHARE = Returned("DIVERGENT_SHARE", "Share of the settings swept at which the city diverges")
NOT_SWEPT = {name: Circumstance(f"when {name} is not swept", "Name two others in Sweep (SWEEP)") for name in SWEEPABLE}
TOOL = Tool(
    "height_profile",
    "Height profile",
    MEASURE,
    "Measure a skyline: its histogram, tall clusters and class a to e.",
    "Measures rasters of heights, or footprints with floors, observed or simulated, and sets several side by side. "
    "The numbers returned are those of the last. It can also map the classes that the height automaton grows over "
    "two of its parameters, with the border between convergence and divergence, and does so when no layer is given.",
    "tools.height_profile.run:run",
    (replace(HEIGHTS, many=True), *HEIGHT_DETAILS, TALL_FLOORS, MEDIUM_FLOORS, *_SWEEP, *GRID, *COMPUTING),
    (TABLE, HISTOGRAM, CLUSTERS, GROUP_TABLE, SWEEP_TABLE, BORDER, REPORT),
    (
        HEIGHT_CLASS,
        MEAN_FLOORS,
        TALLEST_FLOORS,
        BUILT_SHARE,
        TALL_SHARE,
        TALL_CLUSTERS,
        CLUSTERED_SHARE,
        PERCOLATES,
        SWEEP_CLASSES,
        DIVERGENT_SHARE,
    ),
    CITATION,
    ("skyline", "floors", "high-rise", "percolation", "3D", "phase diagram"),
)
for _name, _parameter in SWEEPABLE.items():
    TOOL = TOOL.where(NOT_SWEPT[_name], _parameter)
_SWEEPING = given(SWEEP) | wanted(SWEEP_TABLE, BORDER) | absent(HEIGHTS)
TOOL = TOOL.where(_SWEEPING, *_SWEEP[1:], *COMPUTING).where(given(HEIGHTS), *GRID, MEDIUM_FLOORS)
TOOL = TOOL.where(wanted(GROUP_TABLE, REPORT), MEDIUM_FLOORS)
