"""The unwilling neighbour model of Andersson, Lindgren, Rasmussen and White (2002).

One cell is built at a time. Land use a goes to the open cell x with a probability in proportion to

    factor(x) exp(-β E_a(x)),    E_a(x) = e_a(x) + Σ_b Σ_l ξ_abl 9^-l c_bl(x)

where c_bl counts the cells of use b in the square of side 3^l round x, e_a is -ln(1 - ε) beside a built cell and -ln ε
elsewhere, and the factor is that of slope, roads and resistance.

There is one use, the urban cells, unless the values hold USES. Then the landscape's USE_LAYER holds
1 + the index of each cell's use, or 0.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby

import numpy as np

from ...arrays import Array, neighbour_sum
from ...compute.pulse import advance, own_pulse
from ...compute.randomness import new_stream
from ...framework.values import Key, Values
from ..land_effects import land_factor
from ..protocol import Grower, Model, Plan, Run
from . import sampler as sampler
from .parameters import BETA, EPSILON, FIRST_LEVEL, LEVELS, XI

PAPER_EPSILON = 1e-9
"""It also stands for 0, which is what a dialog with six decimals makes of it."""
MOST_LEVELS = 12


@dataclass(frozen=True)
class Use:
    name: str
    demand: float = 0
    """The paper's k: a relative rate, or cells if the uses are `exact`. A use without demand is static."""
    built: bool = True
    """Whether its cells put their neighbours on an edge."""
    roads: bool = False
    """Whether the landscape's roads are cells of this use."""
    own_values: dict[str, float] = field(default_factory=dict)
    """Parameters that differ for this use, by name."""


@dataclass(frozen=True, eq=False)
class LandUses:
    """The uses, and how each shuns or seeks each other."""

    uses: tuple[Use, ...]
    xi: Array | None = None
    """[a, b, level - 1]. Without it, the parameter XI applies between all built uses at every level."""
    exact: bool = False
    """Whether the growth is shared out exactly by demand. Otherwise each cell's use is drawn by it, as in the paper."""

    @property
    def growing(self) -> list[int]:
        return [index for index, use in enumerate(self.uses) if use.demand > 0]

    def order(self, count: int, rng: np.random.Generator) -> Array:
        """uint8: the use of each of `count` events, as an index into `growing`."""
        demand = np.array([self.uses[index].demand for index in self.growing], np.float64)
        kinds = np.arange(len(demand), dtype=np.uint8)
        if self.exact:
            return rng.permutation(np.repeat(kinds, apportion(demand, count)))
        return rng.choice(kinds, count, p=demand / demand.sum())


ONE_USE = LandUses((Use("urban", 1),))
USES = Key[LandUses]("USES")
USE_LAYER = "use"


def apportion(shares: Array, count: int) -> Array:
    """Whole numbers that sum to `count`, in proportion to `shares`, by the largest remainders."""
    ideal = shares * count / shares.sum()
    whole = np.floor(ideal).astype(np.int64)
    whole[np.argsort(whole - ideal, kind="stable")[: count - whole.sum()]] += 1
    return whole


def level_count(shape: tuple[int, int], values: Values) -> int:
    """L: by default the first level whose square is as wide as the grid."""
    return values.get(LEVELS) or next(level for level in range(1, 40) if 3**level >= max(shape))


def summed_area(cells: Array) -> Array:
    """[r, c] is the count of the cells above row r and left of column c."""
    table = np.zeros((cells.shape[0] + 1, cells.shape[1] + 1), np.int32)
    np.cumsum(cells, axis=1, dtype=np.int32, out=table[1:, 1:])
    for row in range(1, len(table)):  # several times as fast as numpy's sum down the columns
        table[row] += table[row - 1]
    return table


class UnwillingNeighbour(Model):
    """A run's `labels` index the uses."""

    def _cells_of(self, index: int, uses: LandUses, year: int) -> Array:
        cells = self.land.urban if uses is ONE_USE else self.land.layers[USE_LAYER] == index + 1
        return cells | (self.land.roads_in(year) > 0) if uses.uses[index].roads else cells

    def _gains(self, values: Values, uses: LandUses) -> Array:
        """[a, b, level - 1]: -β ξ / 9^level, for each growing use a and every use b."""
        xi = uses.xi
        if xi is None:
            levels = level_count(self.land.grid.shape, values)
            xi = np.full((len(uses.uses), len(uses.uses), levels), values[XI], np.float64)
            xi[:, [not use.built for use in uses.uses]] = 0
        per_cell = 9.0 ** -np.arange(1, xi.shape[2] + 1)
        per_cell[0] *= values[FIRST_LEVEL]
        beta = np.array([values.updated(use.own_values)[BETA] for use in uses.uses], np.float64)
        return (-beta[:, None, None] * xi * per_cell)[uses.growing]

    def field(self, values: Values, year: int) -> sampler.SharedField:
        """Each growing use's log weights, ln factor - β E, on the starting map with the roads of `year`."""
        uses = values.get(USES) or ONE_USE
        own = [values.updated(uses.uses[index].own_values) for index in uses.growing]
        maps = [self._cells_of(index, uses, year) for index in range(len(uses.uses))]
        built = np.logical_or.reduce([cells & use.built for cells, use in zip(maps, uses.uses)])
        taken, edge = np.logical_or.reduce(maps), neighbour_sum(built.view(np.uint8), False) > 0
        epsilons = [one[EPSILON] or PAPER_EPSILON for one in own]
        edge_gain = np.array([one[BETA] * math.log((1 - e) / e) for one, e in zip(own, epsilons)], np.float64)
        gains = self._gains(values, uses)
        made = sampler.empty_field(edge.view(np.uint8), edge_gain, np.ascontiguousarray(gains[:, uses.growing]))
        for a, one in enumerate(own):
            with np.errstate(divide="ignore"):
                weights = np.log(land_factor(self.land, one, year) * ~taken).astype(np.float64)
            weights += edge * edge_gain[a]  # less β ln ε, which all cells share
            for b in np.flatnonzero(gains[a].any(axis=1)).tolist():
                table = summed_area(maps[b])
                for level in np.flatnonzero(gains[a, b]).tolist():
                    sampler.add_squares(weights, table, 3 ** (level + 1) // 2, gains[a, b, level])
            sampler.leaves(made, a)[:] = weights
            sampler.sum_up(made.total[a], made.tiers, *edge.shape)
        return made

    def grower(self, values: Values, plan: Plan) -> Grower:
        if plan.quota is None:
            raise ValueError("The unwilling neighbour model has no pace of its own, so it needs a quota.")
        uses = values.get(USES) or ONE_USE
        quota = np.minimum(plan.quota, np.count_nonzero(self.land.buildable()))
        eras = [list(steps) for _, steps in groupby(range(plan.steps), lambda k: self.land.road_index(plan.years[k]))]
        field_from = lru_cache(4)(lambda step: self.field(values, plan.years[step]))
        field_from(0)

        def grow(seed: int) -> Run:
            order, stream = uses.order(int(quota[-1]), np.random.default_rng(seed)), new_stream(seed)
            cells, ends, count = np.zeros(len(order), np.int32), np.zeros(plan.steps, np.int64), 0
            for steps in eras:  # when the roads change, what the run has built is put on the new field
                if quota[steps[-1]] > count:
                    start = field_from(steps[0])
                    count = sampler.grow(
                        start, sampler.new_state(start), order[: quota[steps[-1]]], cells, count, stream, own_pulse()
                    )
                    advance()
                ends[steps] = np.minimum(quota[steps], count)
            return Run(cells[:count], ends, np.array(uses.growing, np.uint8)[order[:count]])

        return grow
