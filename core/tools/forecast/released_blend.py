"""The forecast of versions 0.1 and 0.3, as far as their model files (format 1) need it to order cells as they did.

It ranked the cells by each model and rule, averaged the logarithms of the ranks, and turned the blended rank into
log-odds by a curve from its test. Nothing is fitted in this way any more.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.stats import rankdata

from ...analysis.distance import distance_to
from ...analysis.pyramid import Pyramid
from ...analysis.scores.naive import DENSITY, NEAREST, local_density
from ...arrays import Array, scramble
from ...compute.computing import Computing
from ...forecasting.levers import Dated, Lever, distance_in_metres, joined_networks
from ...forecasting.members import Member
from ...forecasting.odds import NEW_ROAD_REACH, Odds, OddsModel
from ...framework.values import Values
from ...landscape import ALWAYS, COVER, ELEVATION, FORBIDDEN, LOST, History, Landscape
from ...models.allocation import Allocator, checked_patch_sizes
from ...models.drivers import LayerCheck, is_driver
from ...models.land_effects import road_access
from ...models.prior.effects import ROAD_REACH, ROADS, SLOPE, DriverMaps
from ...models.prior.model import CHUNK
from ...models.prior.network import ONE_MAP, TWO_MAPS, Prior
from ...models.prior.parameters import PATTERN_SPECS
from ...models.prior.pattern import HISTORY, LEVELS, SHAPE, Pattern, pull
from ...models.protocol import Plan

_PULL, _ROADSIDE = "Pull of urban land", "roads:beside"
_RULES = (NEAREST, DENSITY, _PULL)
_LEAST_ODDS_PER_RANK, _OFFSET = 1.2, 0.2


class _ReleasedPattern(Pattern):
    """Its densities are shares of the valid land. It also sees the `amount` of growth, and which cells were urban."""

    _corner = (0, 0)

    def __init__(self, land: Landscape, amount: int) -> None:
        super().__init__(land)
        self._valid = Pyramid(land.valid, LEVELS)
        self.grain = [self.grain[0], float(np.log(max(amount, 1) / self.edge)), *self.grain[1:]]

    def shape(self, cells: Array) -> Array:
        shape = super().shape(cells)
        for level in range(LEVELS):
            shape[level - LEVELS] = np.sqrt(
                self._urban.at(level, cells) / np.maximum(self._valid.at(level, cells), 1e-3)
            )
        return shape

    def history(self, cells: Array) -> Array:
        return np.insert(
            super().history(cells), -1, self.land.layers[LOST].ravel()[cells] if self.has_history else 0, 0
        )


class _ReleasedDrivers(DriverMaps):
    """The drivers over some `years`. A road counts by the share of them for which it is open."""

    def __init__(self, land: Landscape, years: range) -> None:
        super().__init__(land, years[0])
        self._years = years

    def values(self, name: str, cells: Array) -> Array:
        group, _, detail = name.partition(":")
        if name in (ROADS, _ROADSIDE):
            return self._roads[name].ravel()[cells]
        if group != COVER:
            return np.sqrt(super().values(name, cells)) if name == SLOPE else super().values(name, cells)
        code = int(detail.split()[0])
        return self.share_nearby(code, cells) if " " in detail else self.land.layers[COVER].ravel()[cells] == code

    def usual(self, cells: Array) -> Array:
        """The log-odds of slope, roads and resistance, before anything is learned."""
        land, logits = self.land, np.zeros(len(cells), np.float32)
        if land.slope is not None:
            logits += np.float32(-0.06) * np.minimum(land.slope.ravel()[cells], 60)
        if land.roads:
            logits += np.float32(np.log(3)) * self.values(ROADS, cells)
        return logits + (
            0 if land.resistance is None else np.log(1 - land.resistance.ravel()[cells] / np.float32(FORBIDDEN))
        )

    @cached_property
    def _roads(self) -> dict[str, Array]:
        land, spells = self.land, Counter(map(self.land.road_index, self._years))
        networks = [(land.roads[k][1], np.float32(years / len(self._years))) for k, years in spells.items() if k >= 0]
        nothing = np.zeros(land.grid.shape, np.float32)
        return {
            name: sum((share * road_access(weights, land.grid, reach) for weights, share in networks), nothing)
            for name, reach in ((ROADS, ROAD_REACH), (_ROADSIDE, 1.5 * land.grid.cell_size))
        }


def _quadratic(terms: Array, table: Array) -> Array:
    """A row of `terms` is a feature's low and high limit, and the coefficients of x and x² with x from 0 to 1."""
    low, high, linear, square = terms.T.astype(np.float32)
    scaled = np.clip((table - low[:, None]) / np.maximum(high - low, np.float32(1e-20))[:, None], 0, 1)
    return linear @ scaled + square @ scaled**2


@dataclass(frozen=True, eq=False)
class _ReleasedMember(Member):
    """The `prior`, with what the model file's entry `adapted` adds to it. `names` are those of its effects."""

    adapted: Mapping[str, Any]
    prior: Prior
    names: list[str]

    @classmethod
    def read(cls, entry: Any, prior: Prior, check: LayerCheck) -> _ReleasedMember:
        spec, data = PATTERN_SPECS[entry["model"]], entry["adapted"]
        names = [str(name) for name in data["effects"]]
        arrays = [np.array(data[key], np.float64) for key in ("shape_terms", "history_slopes", "effect_terms", "trust")]
        whole = [one.size for one in arrays] == [4 * len(SHAPE), len(HISTORY) + 1, 4 * len(names), 1]
        if not (
            whole
            and all(np.isfinite(one).all() for one in arrays)
            and all(is_driver(n) or n == _ROADSIDE for n in names)
        ):
            raise ValueError("its numbers do not fit together")
        if spec.own and spec.recent:
            check.need_history()
        importance = {str(name): [float(pair[0]), float(pair[1])] for name, pair in dict(data["importance"]).items()}
        adapted = {**data, "recent": bool(data["recent"]), "importance": importance}
        return cls(spec, Values(), adapted, prior, check.matched(names, (SLOPE, ROADS, f"{ELEVATION}:")))

    @classmethod
    def fit(cls, *_: Any) -> Member:  # type: ignore[override]
        raise TypeError("A released model is only ever read.")

    def logits(self, land: Landscape, plan: Plan, cells: Array, computing: Computing) -> Array:
        pattern, logits = _ReleasedPattern(land, plan.total or 0), np.empty(len(cells), np.float32)
        for first in range(0, len(cells), CHUNK):
            computing.feedback.check()
            shape, history = (rows(cells[first : first + CHUNK]) for rows in (pattern.shape, pattern.history))
            if self.adapted["recent"] and pattern.has_history:
                usual = self.prior.two_maps.logits(np.vstack([shape, history]), pattern.grain + pattern.past_grain)
            else:
                usual = self.prior.one_map.logits(shape, pattern.grain)
            own = _quadratic(np.reshape(self.adapted["shape_terms"], (-1, 4)), shape)
            own += np.array(self.adapted["history_slopes"], np.float32) @ history
            logits[first : first + CHUNK] = np.float32(self.adapted["trust"]) * usual + own
        return logits + self.land_logits(land, plan, cells)

    def land_logits(self, land: Landscape, plan: Plan, cells: Array) -> Array:
        """The part of the log-odds that is not the urban pattern's."""
        drivers = _ReleasedDrivers(land, plan.years)
        logits = drivers.usual(cells)
        for name, terms in zip(self.names, np.reshape(self.adapted["effect_terms"], (-1, 1, 4))):
            logits += _quadratic(terms, drivers.values(name, cells).astype(np.float32)[None])
        return logits

    @property
    def description(self) -> str:
        return "Other cities, and any growth that this city's last four intervals had"

    def as_data(self) -> dict[str, Any]:
        return {"adapted": {**self.adapted, "effects": self.names}}

    @property
    def importance(self) -> Mapping[str, Sequence[float]]:
        return self.adapted["importance"]

    def has_learned_roads(self, land: Landscape) -> bool:
        return super().has_learned_roads(land) and any(name.startswith(ROADS) for name in self.names)


@dataclass(frozen=True, eq=False)
class ReleasedBlend(OddsModel):
    """Its `weights` include those of the rules. `curve` has rising ranks, as shares of all, and their log-odds."""

    curve: Array
    patch_sizes: Array
    """Futures were drawn in patches of these sizes. They are kept only to be written again."""

    file_format, draws_growth = 1, False

    @classmethod
    def from_data(
        cls,
        content: Any,
        weights: Mapping[str, float],
        member_of: Callable[[Any], Member],
        check: LayerCheck,
    ) -> ReleasedBlend:
        """From a model file's `content`. `member_of` reads the members that are read today as they were then."""
        inputs = len(ONE_MAP) + 1, len(TWO_MAPS) + 2
        members = [
            _ReleasedMember.read(entry, Prior.from_data(content["prior"], inputs), check)
            if entry["model"] in PATTERN_SPECS
            else member_of(entry)
            for entry in content["members"]
        ]
        rules = {rule: float(content["rules"][rule]) for rule in _RULES if rule in content["rules"]}
        curve = np.array(content["curve"], np.float64)
        if not np.isfinite(curve).all() or (np.diff(curve[:, 0], prepend=0) <= 0).any() or curve.shape[1] != 2:
            raise ValueError("its curve does not rise")
        return cls(members, {**weights, **rules}, None, curve, checked_patch_sizes(content["patch_sizes"]))

    @property
    def titles(self) -> dict[str, str]:
        return {**super().titles, **{rule: rule for rule in _RULES}}

    @property
    def _adapted(self) -> list[_ReleasedMember]:
        return [member for member in self.members if isinstance(member, _ReleasedMember)]

    def odds(self, allocator: Allocator, ranked_as: Plan, history: History, roads: Dated, computing: Computing) -> Odds:
        land, cells = allocator.land, allocator.cells
        ranks = self._ranks(land, ranked_as, cells, computing)
        after = replace(land, roads=joined_networks(land.roads, roads))
        new = np.any(
            [after.roads_in(year) > land.roads_in(year) for year in (ranked_as.years[0], ranked_as.years[-1])], 0
        )
        if not new.any():
            return Odds(self._logits(ranks), [], ranks)
        near = np.flatnonzero(distance_in_metres(new, land.grid).ravel()[cells] <= NEW_ROAD_REACH)
        if self.members and len(self._adapted) == len(self.members):
            with_roads, without = (self._adapted[-1].land_logits(one, ranked_as, cells[near]) for one in (after, land))
        else:  # a simulation shows the effect only in its ranking
            with_roads, without = (
                self._logits(one)[near] for one in (self._ranks(after, ranked_as, cells, computing), ranks)
            )
        return Odds(self._logits(ranks), [Lever(ALWAYS, cells[near], np.exp(with_roads - without))], ranks)

    def _logits(self, ranks: Array) -> Array:
        shares = ranks / max(len(ranks), 1)
        return np.interp(np.log(shares), np.log(self.curve[:, 0]), self.curve[:, 1]).astype(np.float32)

    def _ranks(self, land: Landscape, plan: Plan, cells: Array, computing: Computing) -> Array:
        """float32, from 1 for the likeliest of the `cells`."""
        demand, scores = plan.total or 0, dict[str, Array]()
        for k, member in enumerate(self.members):
            with computing.feedback.stage(k / len(self.members), (k + 1) / len(self.members)):
                ranking = getattr(member, "ranking", None)
                own = (
                    ranking(land, plan, computing).ravel()[cells]
                    if ranking
                    else member.logits(land, plan, cells, computing)
                )
                scores[member.spec.name] = own
        scores[NEAREST], scores[DENSITY] = (
            -distance_to(land.urban).ravel()[cells],
            local_density(land.urban).ravel()[cells],
        )
        if _PULL in self.weights:
            scores[_PULL] = pull(_ReleasedPattern(land, demand).shape(cells))
        offset, mean = np.float32(_OFFSET * max(demand, 1)), np.zeros(len(cells), np.float32)
        for name, share in self.weights.items():
            mean += np.float32(share) * np.log(rankdata(-scores[name].astype(np.float32)).astype(np.float32) + offset)
        for member in self._adapted[-1:]:  # the rules know nothing of the land, so its effects are added to their share
            by_land = member.land_logits(land, plan, cells)
            steepness = np.float32(_odds_per_rank(scores[member.spec.name] - by_land, demand))
            mean -= np.float32(sum(self.weights.get(rule, 0) for rule in _RULES)) * (by_land / steepness)
        ranks = np.empty(len(cells), np.float32)
        ranks[np.lexsort((scramble(cells), mean))] = np.arange(1, len(cells) + 1)
        return ranks

    def as_data(self) -> dict[str, Any]:
        rules = {name: weight for name, weight in self.weights.items() if name in _RULES}
        prior = {"prior": self._adapted[0].prior.as_data()} if self._adapted else {}
        return {
            "members": super().as_data()["members"],
            "patch_sizes": self.patch_sizes,
            "rules": rules,
            "curve": self.curve,
            **prior,
        }


def _odds_per_rank(logits: Array, demand: int) -> float:
    """How fast the pattern's `logits` fall about the demand's rank. The surer it is, the less the land can overturn."""
    first, last = demand // 4, min(4 * demand, len(logits) - 1)
    if last <= first:
        return _LEAST_ODDS_PER_RANK
    high, low = -np.partition(-logits, [first, last])[[first, last]]
    offset = 1 + _OFFSET * demand
    return max(float((high - low) / np.log((last + offset) / (first + offset))), _LEAST_ODDS_PER_RANK)
