"""SLEUTH with land cover: what two maps say about change, the runs, and their tally."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...compute.jit import lean_kernel
from ...compute.pulse import advance, own_pulse
from ...compute.randomness import run_seed
from ...framework.values import Key, Values
from ...landscape import Landscape
from ..protocol import Grower, Plan, Run
from .deltatron import follow_growth
from .frame import Frame, Transitions
from .model import Sleuth, whole_slope

URBAN, FIXED, FREE = "urban", "fixed", "free"
TRANSITIONS = Key[Transitions]("TRANSITIONS")
COVER_SINCE = Key[int]("COVER_SINCE")
_START, _OBSERVED = "cover", "observed_cover"
BYTES_PER_CELL_AND_WORKER = 6
"""What land cover adds to a run's memory."""


@dataclass(frozen=True)
class CoverClass:
    code: int
    """Its value in the user's maps."""
    name: str
    role: str
    """URBAN, FIXED or FREE to change."""
    colour: str | None = None


@dataclass(frozen=True, eq=False)
class LandCover:
    """Two uint8 maps of indices into `classes`, with len(classes) for no data."""

    classes: Sequence[CoverClass]
    first: Array
    second: Array

    def changes(self) -> Array:
        """The cells of each class in the first map (row) by their class in the second, where both have data."""
        size = len(self.classes) + 1
        pairs = np.zeros(size * size, np.int64)
        for before, after in zip(self.first, self.second):
            pairs += np.bincount(before.astype(np.intp) * size + after, minlength=size * size)
        return pairs.reshape(size, size)[:-1, :-1]

    def transitions(self, land: Landscape) -> Transitions:
        """Of several urban classes, new growth takes the commonest."""
        size, changes = len(self.classes) + 1, self.changes()
        chance = np.pad(changes / np.maximum(changes.sum(axis=1, keepdims=True), 1), (0, 1))
        cells = class_counts(self.second, size)
        slopes = sum(np.bincount(row, slope, size) for row, slope in zip(self.second, whole_slope(land)))
        roles = np.array([item.role for item in self.classes] + [FIXED])
        built = np.where(roles == URBAN, np.arange(size), np.where(roles == URBAN, cells, -1).argmax())
        free = roles == FREE
        return Transitions(chance, slopes / np.maximum(cells, 1), free, np.flatnonzero(free), built.astype(np.uint8))

    def attach(self, land: Landscape, values: Values, start: Array, since: int = 0) -> tuple[Landscape, Values]:
        """The landscape and values for `SleuthWithCover`: cover begins as `start` and changes from the year `since`."""
        layers = {**land.layers, _START: start, _OBSERVED: self.second}
        return replace(land, layers=layers), values.having(TRANSITIONS, self.transitions(land)).having(
            COVER_SINCE, since
        )


class CoverState(NamedTuple):
    """A run's `state`."""

    coefficients: Array
    classes: Array
    """The last year's class of each cell."""
    counts: Array
    """A row for each step and a column for each class."""


class SleuthWithCover(Sleuth):
    """Land cover follows growth on a random stream of its own, so the urban cells are those of plain SLEUTH."""

    growth_share = 0.3

    def __init__(self, land: Landscape) -> None:
        super().__init__(land)
        self._framed: tuple[Transitions, Frame] | None = None

    def grower(self, values: Values, plan: Plan) -> Grower:
        grow, rules, known = super().grower(values, plan), values[TRANSITIONS], self._framed
        if known is None or known[0] is not rules:  # a calibration has many growers and one set of rules
            start = starting_cover(self.land, rules)
            known = self._framed = rules, Frame(self.land, rules, start, class_counts(start, len(rules.free)))
        framed, wait = known[1], max(values[COVER_SINCE] - plan.years[0], 0)

        def grow_with_cover(seed: int) -> Run:
            run, cover = grow(seed), framed.new_cover(run_seed(seed, "cover"))
            yearly = np.empty((plan.steps, len(cover.counts) - 1))
            follow_growth(framed.terrain, cover, run.cells, run.ends, wait, yearly, own_pulse(), 1 - self.growth_share)
            advance()
            run.state = CoverState(run.state, framed.inside(cover.classes).flatten(), yearly)
            return run

        return grow_with_cover


def starting_cover(land: Landscape, rules: Transitions) -> Array:
    """uint8 indices of classes, with an urban class on every urban cell."""
    cover = land.layers[_START].copy()
    cover[land.urban] = rules.built[cover[land.urban]]
    return cover


def fmatch(land: Landscape, state: CoverState) -> float:
    """The share of all cells whose last class is that of the second map."""
    return np.count_nonzero(state.classes == land.layers[_OBSERVED].ravel()) / land.grid.size


class CoverVotes:
    """How many of `runs` runs left each cell in each class, or with no data."""

    def __init__(self, classes: int, shape: tuple[int, int], runs: int) -> None:
        self._shape, self._runs = shape, runs
        self._votes = np.zeros((shape[0] * shape[1], classes + 1), np.uint16 if runs < 2**16 else np.uint32)

    def add(self, state: CoverState) -> None:
        _vote(state.classes, self._votes)

    def winners(self) -> tuple[Array, Array]:
        """Each cell's most frequent class (of equals, the first), and 100 less the whole percent of runs with it."""
        winner, share = np.empty((2, *self._shape), np.uint8)
        for row, votes in enumerate(self._votes.reshape(*self._shape, -1)):
            winner[row], share[row] = votes.argmax(axis=1), votes.max(axis=1).astype(np.int64) * 100 // self._runs
        return winner, 100 - share


def class_counts(cover: Array, size: int) -> Array:
    """As `np.bincount`, without its copy of eight bytes a cell."""
    counts = np.zeros(size, np.int64)
    _count(cover.ravel(), counts)
    return counts


@lean_kernel
def _count(classes: Array, counts: Array) -> None:
    for value in classes:
        counts[value] += 1


@lean_kernel
def _vote(classes: Array, votes: Array) -> None:
    for cell in range(len(classes)):
        votes[cell, classes[cell]] += 1
