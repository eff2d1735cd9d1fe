"""The height automaton's parameters. Standard library only."""

from __future__ import annotations

from dataclasses import replace

from ...framework.parameters import Choice, Integer, Number
from ...framework.tool import Fitting, ModelSpec
from ...framework.values import Key
from ..land_parameters import LAND_EFFECTS

WRAP = Key[bool]("WRAP")
"""Whether opposite edges of the grid are neighbours."""
CLASS_TALL = Key[int]("CLASS_TALL")
"""The floors from which a cell is tall, for the class and for a schedule's conditions."""
FOLLOW_CLASS = Key[bool]("FOLLOW_CLASS")
"""Whether a run records its class in each period, which takes longer than the growth itself."""


def _percent(name: str, label: str, help: str, default: float, least: float = 0) -> Number[float]:
    return Number(name, label, help, default, minimum=0, maximum=100, unit="%", search=(least, 100))


def _floors(name: str, label: str, help: str, default: int, search: tuple[int, int] | None = None) -> Integer[int]:
    return Integer(name, label, help, default, advanced=True, minimum=1, maximum=300, unit="floors", search=search)


RULE = Choice(
    "RULE",
    "Rule",
    "What stimulates a cell. With fitted, neighbours whose inertia is on: this departs from the paper's equation, but "
    "alone gives its five classes. With printed, neighbours that grew in the period before, as the equation reads. "
    "With mean_height, the neighbours' mean height, as in the paper's footnote.",
    "fitted",
    options=("fitted", "printed", "mean_height"),
)
COVERAGE = _percent("COVERAGE", "Coverage", "For a random start, the share of cells that have a building.", 40, 1)
INERTIA = _percent("INERTIA", "Inertia", "The chance that a cell which has just grown is inclined to grow again.", 50)
INTERACTION = Integer(
    "INTERACTION",
    "Interaction",
    "How many of its 8 neighbours must be growing to stimulate a cell. Lower values spread growth further.",
    2,
    minimum=0,
    maximum=8,
    unit="neighbours",
    search=(1, 8),
).only(RULE.other_than("mean_height"))
NOISE = _percent("NOISE", "Noise", "The chance that outside events favour a cell in a period.", 60)
MEAN_THRESHOLD = Number(
    "MEAN_THRESHOLD",
    "Mean height threshold",
    "With the mean_height rule, the mean height of its neighbours that stimulates a cell, in place of Interaction.",
    8,
    advanced=True,
    minimum=0,
    maximum=300,
    unit="floors",
).only(RULE.among("mean_height"))
STEP_FLOORS = _floors("STEP_FLOORS", "Step", "The floors that a cell gains each time that it grows.", 5, (1, 5))
MAX_FLOORS = _floors(
    "MAX_FLOORS", "Greatest height", "No cell grows above this. Taller buildings stay as they are.", 40
)
AT_CAP = Choice(
    "AT_CAP",
    "Cells at their cap",
    "What a cell does once it may grow no taller. With stop, nothing. With stimulate, the rule can still pick it, "
    "and its neighbours then count it as if it had grown. With stay_active, it also keeps its inertia. Under the last "
    "two, growth goes on for longer and often fills the grid.",
    "stop",
    advanced=True,
    options=("stop", "stimulate", "stay_active"),
).only(RULE.other_than("mean_height"))
"""The tools pass it beside SPEC's parameters, so it is no part of a model file or of a calibration."""
AUTOMATON = (COVERAGE, INERTIA, INTERACTION, NOISE, RULE, MEAN_THRESHOLD, STEP_FLOORS, MAX_FLOORS)
"""The parameters that matter on a blank grid."""
ACTIVE = Number(
    "ACTIVE",
    "Growing at the start",
    "The share of the first buildings that count as having just grown, and so can have inertia.",
    100,
    advanced=True,
    minimum=0,
    maximum=100,
    unit="%",
)
SPEC = ModelSpec(
    "heights",
    "Building heights",
    "models.heights.model:Heights",
    # A histogram of heights says nothing of where they are, so slope and roads are not searched.
    (*AUTOMATON, ACTIVE, *(replace(parameter, search=None) for parameter in LAND_EFFECTS)),
    paced=True,
    bytes_per_cell=80,
    bytes_per_cell_and_worker=48,
    fitting=Fitting.HISTOGRAM,
)
