"""A simulated map of several classes against the observed one, beside no change, chance and the nearest-class rule."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

import numpy as np

from ..analysis.scores.bootstrap import Lead, SquareBlocks
from ..analysis.scores.naive import NO_CHANGE, RANDOM
from ..analysis.scores.validation import kappa_of, ratio
from ..arrays import Array, edge_sides
from ..compute.computing import Computing
from .features import NOW
from .odds import NearestClass, odds_by_origin
from .placing import random_map, ranked_map
from .series import CoverSeries, cells_of, without_diagonal
from .windows import NONE

NEAREST_CLASS = "Nearest class"
RULES = (NO_CHANGE, RANDOM, NEAREST_CLASS)


@dataclass(frozen=True)
class ClassAgreement:
    """Cells of change (Pontius and others 2008), and how the two final maps agree, for all classes or for one.

    A wrong hit changed, but to another class. For one class, hits, misses and false alarms are of its gains.
    """

    hits: int
    wrong_hits: int
    misses: int
    false_alarms: int
    correct: float
    quantity_disagreement: float
    allocation_disagreement: float
    kappa: float
    kappa_simulation: float

    @classmethod
    def of(cls, table: Array) -> ClassAgreement:
        """From the cells by their class at the start, as observed and as simulated."""
        start, observed, simulated = np.indices(table.shape)
        changed, predicted, final = observed != start, simulated != start, table.sum(axis=0) / table.sum()
        kinds = changed & (simulated == observed), changed & predicted & (simulated != observed)
        cells = (int(table[kind].sum()) for kind in (*kinds, changed & ~predicted, predicted & ~changed))
        right, quantity = float(np.trace(final)), float(np.abs(final.sum(axis=0) - final.sum(axis=1)).sum() / 2)
        return cls(*cells, right, quantity, max(1 - right - quantity, 0), *kappa_of(table))  # type: ignore[call-arg]

    @classmethod
    def of_class(cls, table: Array, k: int) -> ClassAgreement:
        """The same for the class `k` against all others."""
        sides = np.array([np.arange(len(table)) != k, np.arange(len(table)) == k], np.int64)
        for _ in range(3):
            table = np.tensordot(table, sides, (0, 1))
        gains = {"hits": table[0, 1, 1], "wrong_hits": 0, "misses": table[0, 1, 0], "false_alarms": table[0, 0, 1]}
        return cls(**{**asdict(cls.of(table)), **{name: int(cells) for name, cells in gains.items()}})

    @property
    def figure_of_merit(self) -> float:
        return ratio(self.hits, self.hits + self.wrong_hits + self.misses + self.false_alarms)

    @property
    def placed(self) -> float:
        """Twice the hits, over the cells that changed plus those that were predicted to."""
        return ratio(2 * self.hits, 2 * (self.hits + self.wrong_hits) + self.misses + self.false_alarms)


class ClassScores(NamedTuple):
    """The agreement of the simulation, which comes first, and of each of the RULES; and its lead over the best."""

    agreements: Mapping[str, ClassAgreement]
    lead: Lead

    @property
    def own(self) -> ClassAgreement:
        return next(iter(self.agreements.values()))

    @property
    def best_rule(self) -> tuple[str, ClassAgreement]:
        name = max(RULES[1:], key=lambda rule: (self.agreements[rule].hits, rule == NEAREST_CLASS))
        return name, self.agreements[name]

    def as_data(self) -> dict[str, Any]:
        agreements = {
            name: [None if np.isnan(v) else v for v in asdict(one).values()] for name, one in self.agreements.items()
        }
        return {"agreements": agreements, "lead": asdict(self.lead)}

    @classmethod
    def from_data(cls, data: Any) -> ClassScores:
        found = {
            str(name): ClassAgreement(
                *map(int, one[:4]), *(np.nan if value is None else float(value) for value in one[4:])
            )
            for name, one in data["agreements"].items()
        }
        if list(found)[1:] != list(RULES):
            raise ValueError("its test lacks a rule")
        return cls(found, Lead(**{name: float(value) for name, value in data["lead"].items()}))


class ObservedTransitions:
    """What happened from the map `start` to the map `observed`, which have the classes of a `series`."""

    def __init__(self, series: CoverSeries, start: Array, observed: Array) -> None:
        self.series, self.start, self.observed = series, start, observed
        self.counts = series.cross(start, observed)
        self._cells = cells_of(start != observed)
        self._gained = observed.ravel()[self._cells]

    def by_rule(self, computing: Computing, free: Array) -> Array:
        """The map of the nearest-class rule, given the true amounts on the `free` cells."""
        matrix = self.series.cross(np.where(free, self.start, np.uint8(NONE)), self.observed)
        with computing.feedback.stage(0, 0.6):
            odds = odds_by_origin(NearestClass(), self.series.grid, {NOW: self.start}, free, matrix > 0, computing)
        with computing.feedback.stage(0.6, 1):
            return ranked_map(self.start, odds, matrix, computing.feedback)

    def scores(
        self, simulated: Mapping[str, Array], by_rule: Array, computing: Computing
    ) -> list[dict[int | None, ClassScores]]:
        """For each of the `simulated` maps, its scores over all classes, under None, and for each class that gained."""
        maps = {**simulated, NO_CHANGE: self.start, RANDOM: random_map(self.start, self.counts, computing.seed)}
        changes = {name: self._changes(cover) for name, cover in {**maps, NEAREST_CLASS: by_rule}.items()}
        gaining = np.flatnonzero(without_diagonal(self.counts).sum(axis=0)).tolist()
        found: list[dict[int | None, ClassScores]] = [{} for _ in simulated]
        for done, k in enumerate([None, *gaining]):
            growth = self.start != self.observed if k is None else (self.observed == k) & (self.start != k)
            cells = self._cells if k is None else self._cells[self._gained == k]
            blocks, agreements, tallies = SquareBlocks(cells, edge_sides(growth), growth.shape), {}, {}
            for name, (table, new, gained, right) in changes.items():
                agreements[name] = ClassAgreement.of(table) if k is None else ClassAgreement.of_class(table, k)
                own = slice(None) if k is None else gained == k
                tallies[name] = blocks.tally_cells(new[own], right[own])
            for scores, name in zip(found, simulated):
                lead = blocks.lead(tallies[name], [tallies[rule] for rule in RULES[1:]])
                scores[k] = ClassScores({one: agreements[one] for one in (name, *RULES)}, lead)
            computing.feedback.progress((done + 1) / (len(gaining) + 1))
        return found

    def _changes(self, cover: Array) -> tuple[Array, Array, Array, Array]:
        """A map's table for `ClassAgreement`, the cells that it changes, their new classes, and which are right."""
        count, cells = len(self.counts), cells_of(cover != self.start)
        before, real, gained = (one.ravel()[cells] for one in (self.start, self.observed, cover))
        codes = (before.astype(np.int32) * count + real) * count + gained
        table = np.bincount(codes, minlength=count**3).reshape(count, count, count)
        table[np.arange(count), :, np.arange(count)] = self.counts - table.sum(axis=2)
        return table, cells, gained, gained == real
