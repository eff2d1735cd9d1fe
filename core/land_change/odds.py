"""The log-odds of each transition against staying, for every cell, worked out by blocks through an `Executor`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..arrays import Array
from ..compute.computing import Computing
from ..compute.experiment import Experiment
from ..compute.jit import lean_kernel
from ..compute.randomness import u64
from ..grid import Grid
from ..landscape import Landscape
from ..models.protocol import Model
from .features import FEATURES, NOW, RADII, TABLES, Ranks, surroundings
from .series import cross, strips
from .windows import NONE, window_counts

UNIT, _WIDEST = 1024, 30
"""Log-odds are kept as int16, in so many parts of 1, and within that far of 0."""
KNOTS = np.linspace(0, 1, 5)
"""The shares of the land at which a driver's curve has its points."""
_BLOCK = 2**20
"""A block's cells times its classes."""
_WINDOWS, _GAINED = (np.array([getattr(one, part) for one in FEATURES]) for part in ("window", "gained"))
Pair = tuple[int, int]


class TransitionScorer(Protocol):
    def scores(self, maps: Mapping[str, Array], cells: Array, targets: Sequence[Array]) -> list[Array]:
        """For each class, int16 scores: a row for each of its `targets`, and a column for each of its `cells`."""


@dataclass(frozen=True, eq=False)
class TransitionOdds:
    """The weights of the FEATURES that transitions share, those of some of their `own`, and the drivers' curves."""

    shared: Array
    own: Mapping[Pair, Array]
    ranks: Mapping[str, Ranks]
    curves: Mapping[Pair, Array]
    """A row for each driver in `ranks`, of the log-odds at the KNOTS."""
    shares: Mapping[str, Sequence[float]]
    """For each group of features and each driver, its share of the spread of the log-odds of gaining each class."""

    def scores(self, maps: Mapping[str, Array], cells: Array, targets: Sequence[Array]) -> list[Array]:
        counts, origins = surroundings(maps, len(targets), cells), maps[NOW].ravel()[cells]
        bins = np.zeros((len(self.ranks), len(cells)), np.uint8)
        for row, (name, ranks) in zip(bins, self.ranks.items()):
            row[:] = ranks.bins(maps[name].ravel()[cells])
        found = []
        for origin, own in enumerate(targets):
            places = np.flatnonzero(origins == origin).astype(np.int32)
            found.append(np.empty((len(own), len(places)), np.int16))
            if found[-1].size:
                weights = np.array([self.own.get((origin, target), self.shared) for target in own], np.float32)
                effects = np.array([self._effects((origin, target)) for target in own], np.float32)
                _logits(counts, bins, places, origin, own, (_WINDOWS, _GAINED, TABLES), weights, effects, found[-1])
        return found

    def _effects(self, pair: Pair) -> Array:
        """Each driver's log-odds in each of its bins."""
        effects = np.zeros((len(self.ranks), 64))
        for row, ranks, curve in zip(effects, self.ranks.values(), self.curves.get(pair, ())):
            row[: len(ranks.shares)] = np.interp(ranks.shares, KNOTS, curve)
        return effects

    def as_data(self, codes: Sequence[int]) -> dict[str, Any]:
        """For a model file, in which classes go by their `codes`."""
        own = [[codes[i], codes[j], weights, self.curves[i, j].ravel()] for (i, j), weights in self.own.items()]
        drivers = {name: list(ranks) for name, ranks in self.ranks.items()}
        return {"classes": codes, "shared": self.shared, "own": own, "drivers": drivers, "shares": self.shares}

    @classmethod
    def from_data(cls, data: Any, codes: Sequence[int]) -> TransitionOdds:
        """Raises ValueError if the numbers do not fit together, or a class is not among the `codes`."""

        def numbers(values: Any, *shape: int) -> Array:
            if not np.isfinite(found := np.array(values, np.float64).reshape(shape)).all():
                raise ValueError("its odds are not all numbers")
            return found

        ranks = {
            str(name): Ranks(numbers(edges[:63], -1).astype(np.float32), numbers(shares, len(edges[:63]) + 1))
            for name, (edges, shares) in data["drivers"].items()
        }
        rows = {(codes.index(origin), codes.index(target)): rest for origin, target, *rest in data["own"]}
        own = {pair: numbers(weights, len(FEATURES)) for pair, (weights, _) in rows.items()}
        curves = {pair: numbers(curve, len(ranks), len(KNOTS)) for pair, (_, curve) in rows.items()}
        stored = {str(name): dict(zip(data["classes"], map(float, one))) for name, one in data["shares"].items()}
        shares = {name: [one.get(code, 0.0) for code in codes] for name, one in stored.items()}
        return cls(numbers(data["shared"], len(FEATURES)), own, ranks, curves, shares)


class NearestClass:
    """The rule of thumb: a class spreads where it is commonest in 9 x 9 cells, and among equals in 41 x 41."""

    def scores(self, maps: Mapping[str, Array], cells: Array, targets: Sequence[Array]) -> list[Array]:
        near, far = window_counts([maps[NOW]] * 2, RADII[1:3], len(targets), cells)
        origins, wide = maps[NOW].ravel()[cells], np.rint(6 * np.sqrt(np.arange(TABLES.shape[1]))).astype(np.uint16)
        parts = ((np.flatnonzero(origins == origin), own[:, None]) for origin, own in enumerate(targets))
        return [(near[places, own] << 8 | wide[far[places, own]]).view(np.int16) for places, own in parts]


class OriginOdds(NamedTuple):
    """The rising `cells` of one class that may change, and a row of int16 `scores` for each of its `targets`."""

    origin: int
    cells: Array
    targets: Array
    scores: Array


def odds_by_origin(
    scorer: TransitionScorer, grid: Grid, maps: Mapping[str, Array], free: Array, pairs: Array, computing: Computing
) -> list[OriginOdds]:
    """Score the `free` cells for the transitions that are true in the matrix `pairs`."""
    targets = [np.flatnonzero(row & (np.arange(len(row)) != origin)) for origin, row in enumerate(pairs)]
    sizes = cross(maps[NOW], free.view(np.uint8), max(len(targets), 2))[:, 1]
    found = [
        OriginOdds(k, np.empty(size * bool(len(own)), np.int32), own, np.empty((len(own), size), np.int16))
        for k, (own, size) in enumerate(zip(targets, sizes))
    ]
    blocks, filled = list(strips(grid.shape, _BLOCK // len(targets))), [0] * len(targets)
    inputs = Experiment(Model, Landscape(grid, free, free, layers=dict(maps)))  # type: ignore[type-abstract]
    with computing.open(inputs) as executor:
        for done, parts in enumerate(executor.map(_score_block, ((scorer, rows, targets) for rows in blocks))):
            for k, (cells, scores) in parts.items():
                place = slice(filled[k], filled[k] + len(cells))
                found[k].cells[place], found[k].scores[:, place], filled[k] = cells, scores, place.stop
            computing.feedback.progress((done + 1) / len(blocks))
    return [one for one in found if len(one.cells)]


def _score_block(
    experiment: Experiment, task: tuple[TransitionScorer, slice, list[Array]]
) -> dict[int, tuple[Array, Array]]:
    """The cells and scores of each class in some rows of the experiment's landscape, whose valid cells may change."""
    (scorer, rows, targets), land = task, experiment.land
    changing = np.zeros(256, bool)
    changing[: len(targets)], changing[NONE] = [len(own) > 0 for own in targets], False
    cover = land.layers[NOW]
    cells = np.flatnonzero(land.valid[rows] & changing[cover[rows]]).astype(np.int32) + rows.start * cover.shape[1]
    if not len(cells):
        return {}
    origins, scores = cover.ravel()[cells], scorer.scores(land.layers, cells, targets)
    return {k: (cells[origins == k], own) for k, own in enumerate(scores) if own.size}


@lean_kernel
def _logits(
    counts: Array,
    bins: Array,
    places: Array,
    origin: int,
    targets: Array,
    features: tuple[Array, Array, Array],
    weights: Array,
    effects: Array,
    out: Array,
) -> None:
    windows, gained, tables = features
    for t in range(len(targets)):
        for n in range(len(places)):
            place, total = u64(places[n]), np.float32(0)
            for f in range(len(windows)):
                if windows[f] < len(counts):
                    count = counts[u64(windows[f]), place, u64(targets[t] if gained[f] else origin)]
                    total += weights[t, f] * tables[f, count]
            for d in range(len(bins)):
                total += effects[t, d, bins[d, place]]
            out[t, n] = np.rint(min(max(float(total), -_WIDEST), _WIDEST) * UNIT)
