"""Learning the odds of the transitions from a region's own maps.

Each transition is a logistic regression of the cells that made it against those that stayed. Its weights are shrunk
towards those that all the transitions share, and those towards the usual ones, which are a nearest-class rule.
Neighbouring cells are not separate evidence, so a transition counts as a power of its cells that is well under 1.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..analysis.logistic import Term, curve_term, regress
from ..arrays import Array
from ..framework.feedback import Feedback
from ..landscape import Landscape
from ..models.drivers import group_of
from .features import BEFORE, FEATURES, NOW, OF_THE_PAST, OLDER, USUAL, Ranks, driver_maps, feature_table, surroundings
from .odds import KNOTS, Pair, TransitionOdds
from .series import CoverSeries, pair_codes, strips
from .windows import NONE

NEARBY, PAST = "Classes nearby", "Earlier maps"
_INTERVALS = 3
"""How many of the latest are learned from. Each counts half as much as the next."""
_CHANGED, _STAYED, _FEWEST = 400, 1200, 10
"""The cells that are sampled of each transition and of each class that stays, and the fewest to learn from."""
_POWER, _STAYED_FOR_EACH = 0.55, 6
_SD_SHARED, _SD_OWN, _SD_DRIVER = 0.4, 0.15, 1.2
_USED_OF_SHARED, _USED_OF_DRIVERS = 0.75, 0.85
"""The next interval is never quite like the last, so only a part of what is found is used."""


class IntervalSample(NamedTuple):
    """Some `cells` of one interval, their classes at its ends, their surroundings, and how many each stands for."""

    year: int
    """The interval's middle."""
    cells: Array
    before: Array
    after: Array
    counts: Array
    weights: Array


class _Rows(NamedTuple):
    """One transition in one interval, as a regression takes it. `ranks` has a row for each driver."""

    features: Array
    ranks: Array
    changed: Array
    weights: Array


def maps_at(series: CoverSeries, date: int) -> dict[str, Array]:
    """The map of the date of this number and those before it, by the keys of `features`."""
    return {NOW: series.maps[date], **dict(zip((BEFORE, OLDER), series.earlier(date) or ()))}


class Learner:
    """Fits the odds to a series or to its start. It keeps the samples, which a test and a forecast share."""

    def __init__(self, seed: int, feedback: Feedback) -> None:
        self._seed, self._feedback = seed, feedback
        self._samples: dict[tuple[int, ...], IntervalSample] = {}

    def fit(self, series: CoverSeries, land: Landscape, within: Array | None = None) -> TransitionOdds:
        """`land` has the drivers. With a mask `within`, only the change there is learned from."""
        dates, samples = series.spaced, []
        intervals = list(zip(dates, dates[1:]))[::-1][:_INTERVALS]
        for k, (first, last) in enumerate(intervals):
            key = (last, *(date for date in dates if date <= first))
            if key not in self._samples:
                with self._feedback.stage(0.6 * k / len(intervals), 0.6 * (k + 1) / len(intervals)):
                    self._samples[key] = self._sample(series, first, last)
            samples.append(self._samples[key])
        step = land.grid.size // 50_000 | 1
        inside = series.maps[-1].ravel()[::step] != NONE
        inside |= not inside.any()
        drivers = driver_maps(land, series.years[-1])
        ranks = {name: Ranks.of(values.ravel()[::step][inside]) for name, values in drivers.items()}
        rows = defaultdict(list)
        for age, sample in enumerate(samples):
            then = driver_maps(land, sample.year) if len(land.roads) > 1 else drivers
            shares = [one.shares[one.bins(then[name].ravel()[sample.cells])] for name, one in ranks.items()]
            for pair, found in _transitions(sample, np.reshape(shares, (len(ranks), len(sample.cells))), within):
                rows[pair].append(found._replace(weights=found.weights * 0.5**age))
        return self._regress(rows, ranks, len(series.classes))

    def _sample(self, series: CoverSeries, first: int, last: int) -> IntervalSample:
        before, after, count = series.maps[first], series.maps[last], len(series.classes)
        chances, draws = np.zeros((256, 256), np.float32), np.random.default_rng([self._seed, series.years[last]])
        wanted = np.where(np.eye(count), _STAYED, _CHANGED)
        chances[:count, :count] = np.minimum(wanted / np.maximum(series.cross(before, after), 1), 1)
        maps, cells, counts = maps_at(series, first), [], []
        for rows in strips(before.shape):
            own = chances.ravel()[pair_codes(before[rows], after[rows]).ravel()]
            taken = np.flatnonzero(draws.random(len(own), np.float32) < own) + rows.start * before.shape[1]
            if len(taken):
                cells.append(taken)
                counts.append(surroundings(maps, count, taken))
            self._feedback.progress(rows.stop / len(before))
        taken, year = np.concatenate(cells), (series.years[first] + series.years[last] + 1) // 2
        ends = before.ravel()[taken], after.ravel()[taken]
        return IntervalSample(year, taken, *ends, np.concatenate(counts, axis=1), 1 / chances[ends].astype(float))

    def _regress(self, rows: Mapping[Pair, list[_Rows]], ranks: dict[str, Ranks], classes: int) -> TransitionOdds:
        shared, own, curves, unit = USUAL, {}, {}, np.eye(len(FEATURES))
        spreads = np.zeros((2 + len(ranks), classes))
        if rows:
            every, sizes = _joined([one for found in rows.values() for one in found])
            term, usual = Term(every.features, unit / _SD_SHARED**2), USUAL @ every.features
            shared = USUAL + _USED_OF_SHARED * regress([term], sizes, every.changed, every.weights, usual)[0]
        for k, (pair, found) in enumerate(rows.items()):
            one, sizes = _joined(found)
            terms = [Term(one.features, unit / _SD_OWN**2), *(curve_term(row, KNOTS, _SD_DRIVER) for row in one.ranks)]
            change, *heights = regress(terms, sizes, one.changed, one.weights, shared @ one.features)
            own[pair] = (shared + change).round(4)
            curves[pair] = (_USED_OF_DRIVERS * np.reshape(heights, (len(ranks), len(KNOTS)))).round(4)
            latest = slice(sizes[0])
            parts = [(own[pair] * mask) @ one.features[:, latest] for mask in (~OF_THE_PAST, OF_THE_PAST)]
            parts += [curve @ term.rows[:, latest] for curve, term in zip(curves[pair], terms[1:])]
            spreads[:, pair[1]] += np.std(parts, axis=1) * one.weights[one.changed].sum() ** (1 / _POWER)
            self._feedback.progress(0.7 + 0.3 * k / len(rows))
        shares = (spreads / np.maximum(spreads.sum(axis=0), 1e-300)).round(4).tolist()
        return TransitionOdds(
            shared.round(4), own, ranks, curves, dict(zip([NEARBY, PAST, *map(group_of, ranks)], shares))
        )


def _transitions(sample: IntervalSample, ranks: Array, within: Array | None) -> Iterator[tuple[Pair, _Rows]]:
    """The rows of each transition of which a sample has enough."""
    seen = np.ones(len(sample.cells), bool) if within is None else within.ravel()[sample.cells]
    for origin in np.unique(sample.before).tolist():
        own = np.flatnonzero(seen & (sample.before == origin))
        stayed = own[sample.after[own] == origin]
        for target in np.flatnonzero(np.bincount(sample.after[own]) >= _FEWEST).tolist():
            if target == origin or len(stayed) < 2 * _FEWEST:
                continue
            changed = own[sample.after[own] == target]
            others, cells = stayed[:: max(len(stayed) // max(2 * len(changed), 150), 1)], sample.weights[changed].sum()
            ratio = min(sample.weights[stayed].sum() / cells, _STAYED_FOR_EACH)
            weights = cells**_POWER * np.repeat([1 / len(changed), ratio / len(others)], [len(changed), len(others)])
            places = np.r_[changed, others]
            features = feature_table(sample.counts[:, places], origin, target)
            yield (origin, target), _Rows(features, ranks[:, places], np.arange(len(places)) < len(changed), weights)


def _joined(rows: list[_Rows]) -> tuple[_Rows, list[int]]:
    return _Rows(*(np.concatenate(part, axis=-1) for part in zip(*rows))), [len(one.changed) for one in rows]
