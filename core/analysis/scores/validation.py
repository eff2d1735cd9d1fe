"""A simulated map against the observed one, given the map that both grew from."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array, pieces
from ...grid import Grid
from .bootstrap import Blocks, Lead
from .naive import NAIVE, NO_CHANGE, naive_scores, top_share

_LEAD_COLUMNS = {
    "placed_low": "placed_low",
    "placed_high": "placed_high",
    "lead": "points",
    "lead_low": "low",
    "lead_high": "high",
}


def placed_share(figure_of_merit: float) -> float:
    """Twice the hits over the cells predicted and built. With equal amounts, the share that is in the right place."""
    return 2 * figure_of_merit / (1 + figure_of_merit)


@dataclass(frozen=True)
class Agreement:
    """Hits, misses and false alarms are of growth (Pontius and others 2008). The rest compare the final maps."""

    hits: float
    misses: float
    false_alarms: float
    quantity_disagreement: float
    """This and the next are shares of the study area (Pontius and Millones 2011)."""
    allocation_disagreement: float
    kappa: float
    kappa_simulation: float
    """Kappa against what the amounts of change would give by chance (van Vliet and others 2011)."""

    @property
    def figure_of_merit(self) -> float:
        return ratio(self.hits, self.hits + self.misses + self.false_alarms)


@dataclass(frozen=True, eq=False)
class Ranking:
    """The total operating characteristic: as the threshold falls, how many cells are chosen, and how many rightly."""

    chosen: Array
    hits: Array

    @classmethod
    def of(cls, score: Array, built: Array) -> Ranking:
        levels, counts = np.unique(score, return_counts=True)
        hits = np.bincount(np.searchsorted(levels, score[built]), minlength=len(levels))
        return cls(np.r_[0, np.cumsum(counts[::-1])], np.r_[0, np.cumsum(hits[::-1])])

    @property
    def auc(self) -> float:
        wrong = self.chosen - self.hits
        area = float(np.diff(wrong).astype(np.float64) @ (self.hits[1:] + self.hits[:-1])) / 2
        return ratio(area, float(wrong[-1]) * float(self.hits[-1]))


@dataclass(frozen=True, eq=False)
class Skill:
    """Everything that is known of one prediction."""

    agreement: Agreement
    by_resolution: list[float]
    ranking: Ranking | None
    brier: float
    by_block: Array
    """See `Blocks.tally`."""

    @property
    def auc(self) -> float:
        return self.ranking.auc if self.ranking else math.nan


class ObservedChange:
    """What was observed. Predictions are arrays over `candidates`: the valid cells that were open at the start."""

    def __init__(self, grid: Grid, valid: Array, start: Array, observed: Array) -> None:
        self.grid, self.start = grid, start & valid
        self.candidates = valid & ~start
        self.built = observed[self.candidates]
        self.count = int(np.count_nonzero(self.built))
        self._stayed = observed[self.start]

    @cached_property
    def block_sides(self) -> list[int]:
        """In cells: 1, 2, 4 and so on, while two blocks fit across the grid."""
        return [2**k for k in range(7) if k == 0 or 2 ** (k + 1) <= max(self.grid.shape)]

    @cached_property
    def blocks(self) -> Blocks:
        growth = np.zeros(self.grid.shape, bool)
        growth[self.candidates] = self.built
        return Blocks(growth, self.candidates)

    def lead(self, skill: Skill, among: Mapping[str, Skill], rivals: int = 1) -> Lead:
        """Over the best of the naive rules, which are `among` those."""
        return self.blocks.lead(skill.by_block, [among[name].by_block for name in NAIVE[1:]], rivals)

    def right_from(self, skill: Skill) -> float | None:
        """The side in metres of the smallest blocks in which over half of the growth is placed rightly, if any."""
        sides = (side for side, figure in zip(self.block_sides, skill.by_resolution) if placed_share(figure) > 0.5)
        return next((round(side * self.grid.cell_size, 3) for side in sides), None)

    def agreement(self, new: Array, kept: Array | None = None) -> Agreement:
        """`new` may hold shares. `kept` says which of the starting cells are still urban; by default, all."""
        kept = np.ones(len(self._stayed), bool) if kept is None else kept
        table = np.array([_cross(self.built, new), _cross(self._stayed, kept)])  # start, observed, simulated
        _, false_alarms, misses, hits = table[0].ravel()
        final = table.sum(axis=0) / table.sum()
        quantity, allocation = abs(final[0, 1] - final[1, 0]), 2 * min(final[0, 1], final[1, 0])
        return Agreement(hits, misses, false_alarms, quantity, allocation, *kappa_of(table))

    def by_resolution(self, new: Array) -> list[float]:
        """The figure of merit at each of `block_sides`. Within a block, a miss and a false alarm make a hit."""
        maps = np.zeros((2, *self.grid.shape), np.float32)
        maps[0][self.candidates], maps[1][self.candidates] = self.built, new
        figures = []
        for _ in self.block_sides:
            both = sum(np.minimum(*maps.reshape(2, -1)[:, part]).sum(dtype=float) for part in pieces(maps[0].size))
            figures.append(ratio(both, maps.sum(dtype=np.float64) - both))
            for axis in (1, 2):
                maps = np.add.reduceat(maps, np.arange(0, maps.shape[axis], 2), axis)
        return figures

    def brier(self, probability: Array) -> float:
        parts = pieces(len(self.built))
        return ratio(
            sum(np.square(probability[part].astype(np.float64) - self.built[part]).sum() for part in parts),
            len(self.built),
        )

    def skill(
        self, new: Array, score: Array | None = None, probability: Array | None = None, kept: Array | None = None
    ) -> Skill:
        """`new` and `kept` are as for `agreement`. A `score` ranks the candidates, the likeliest highest."""
        ranking = None if score is None else Ranking.of(score, self.built)
        brier = math.nan if probability is None else self.brier(probability)
        return Skill(self.agreement(new, kept), self.by_resolution(new), ranking, brier, self.blocks.tally(new))

    def row(self, skill: Skill, lead: Lead | None) -> dict[str, float | str]:
        """A prediction's scores, by their columns in a table. A naive rule has no `lead`."""
        agreement, blocks = skill.agreement, zip(self.block_sides[1:], skill.by_resolution[1:])
        return {
            "figure_of_merit": agreement.figure_of_merit,
            **asdict(agreement),
            "auc": skill.auc,
            "brier": skill.brier,
            **{f"figure_of_merit_{side}x{side}": value for side, value in blocks},
            "placed": placed_share(agreement.figure_of_merit),
            **{name: getattr(lead, field, math.nan) for name, field in _LEAD_COLUMNS.items()},
            "verdict": lead.verdict if lead else "",
        }

    def naive(self, count: int | None = None, allowed: Array | None = None) -> dict[str, Skill]:
        """The naive rules' skill, as the mean over all ways to break ties.

        They build `count` cells, by default as many as were observed, on the `allowed` map.
        """
        nothing = np.zeros(len(self.built), np.float32)
        skills = {NO_CHANGE: self.skill(nothing, None, nothing)}
        free = np.ones(len(nothing), bool) if allowed is None else allowed[self.candidates]
        for name, surface in naive_scores(self.start).items():
            score, share = np.where(free, surface[self.candidates], -np.inf), nothing.copy()
            share[free] = top_share(score[free], self.count if count is None else count)
            skills[name] = self.skill(share, score, share)
        return skills


def kappa_of(table: Array) -> tuple[float, float]:
    """Kappa and kappa-simulation, from the cells by their class at the start, as observed and as simulated."""
    share = table / table.sum()
    final = share.sum(axis=0)
    right, by_chance = np.trace(final), final.sum(axis=1) @ final.sum(axis=0)
    by_change = sum(part.sum(axis=1) @ part.sum(axis=0) / part.sum() for part in share if part.any())
    return ratio(right - by_chance, 1 - by_chance), ratio(right - by_change, 1 - by_change)


def explained_share(probability: Array, built: Array) -> float:
    """The share of the log-loss of one probability everywhere that this `probability` removes. It may be under 0."""
    rate, loss = float(np.mean(built)), 0.0
    if not 0 < rate < 1:
        return 0.0
    for part in pieces(len(built)):
        chance = np.clip(probability[part], 1e-6, 1 - 1e-6)
        loss += float(np.log(np.where(built[part], chance, 1 - chance)).sum(dtype=np.float64)) / len(built)
    return round(1 - loss / (rate * math.log(rate) + (1 - rate) * math.log(1 - rate)), 6)


def figures_of_merit(skills: Mapping[str, Skill]) -> dict[str, float]:
    """0 for a prediction that has none."""
    return {name: float(np.nan_to_num(skill.agreement.figure_of_merit)) for name, skill in skills.items()}


def reliability(probability: Array, built: Array) -> Array:
    """For each class of probability that holds cells: their number, their mean probability, and the share built."""
    index = np.searchsorted([0.01, 0.03, 0.06, 0.1, 0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85], probability)
    cells, stated, happened = (np.bincount(index, weights) for weights in (None, probability, built))
    some = cells > 0
    return np.column_stack([cells[some], stated[some] / cells[some], happened[some] / cells[some]])


def _cross(observed: Array, simulated: Array) -> list[list[float]]:
    both, total = float(simulated[observed].sum(dtype=np.float64)), float(simulated.sum(dtype=np.float64))
    seen = int(np.count_nonzero(observed))
    return [[len(observed) - seen - (total - both), total - both], [seen - both, both]]


def ratio(part: float, whole: float) -> float:
    return float(part / whole) if whole > 1e-12 else math.nan
