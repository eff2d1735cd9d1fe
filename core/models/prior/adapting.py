"""Adapting the prior to a city: one logistic regression on its own growth, shrunk towards what is usual.

The usual log-odds are the regression's offset, and each coefficient is held near 0 by a Gaussian prior. Cells of one
patch are not separate evidence, so an interval counts by the sum of its patches' sizes to the power 0.35. As the next
interval is never quite like the last, only a part of what the regression finds is then used.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from scipy.special import expit

from ...analysis.labelling import label
from ...analysis.logistic import Term, curve_term, regress
from ...analysis.noise import flickering, spaced, spaced_dates
from ...arrays import Array
from ...framework.feedback import Feedback
from ...landscape import COVER, History, Landscape, landscape_at
from ..allocation import log_multiple
from ..drivers import driver_names
from .effects import ROADS, SLOPE, USUAL, DriverMaps, Effects, OddsCurve
from .model import Adapted, pattern_table
from .network import Prior
from .parameters import PatternSpec
from .pattern import HISTORY, SHAPE, Sample

_INTERVALS = 4
"""How many of the latest are learned from. Each counts half as much as the next."""
_BUILT, _MOST_EVIDENCE, _OPEN_FOR_EACH = 2000, 3000, 8
"""The most built cells that are sampled from an interval, the most that all count as, and the open ones for each."""
_DISTANCES = np.log([1, 1.5, 2.5, 4, 7, 12, 20, 40, 80])
_SD_TRUST, _SD_SHAPE, _SD_RECENT, _SD_LOST, _SD_CLASS, _SD_NEARBY = 0.1, 0.05, 0.015, 0.2, 1.0, 0.3
_SD_DISTANCE, _SD_DRIVER = 0.3, 0.4
"""The standard deviations of the priors: first of single coefficients, and then of a curve from end to end."""
_STRAY = 9
"""The squared deviation from its prior, in standard deviations, from which a driver is taken to be a strong one."""
_USED_OF_PATTERN, _USED_OF_DISTANCE, _USED_OF_LAND = 0.6, 0.75, 0.7
_PAST_RATE = 0.15
"""The weight of the plain rule that each distance from town builds at its last rate, which guards against the rest."""
_LEAST_STEEPNESS = 0.5
"""Whatever a city's growth was, its log-odds keep this share of the usual contrast between good and poor places."""
_UNSTEADY, _STEADY = 0.15, 0.75
"""A class of land cover has no effect, or all of it, if so much of its land had that class on the map before too."""
_RARE, _RARE_POWER, _RAREST = 0.5, 4, -7
"""Land that got under the first share of the growth that its position called for has its odds cut by that power of
how far under it was, down to the last log-odds. So land that is hardly built on waits until better land is gone."""
_SELDOM = (0.01, 0.025)
"""That cut is whole for land that got under the first share of all the growth, and none from the second on."""
_NEVER_BUILT = -4
"""The highest log-odds of a class on which nothing was built. It may be water that the town has only now reached."""
_NO_EFFECTS = Effects({}, {})


@dataclass(frozen=True, eq=False)
class _Interval:
    """The sampled `cells` of one interval, their `pattern_table`, and whether each was `built`."""

    cells: Array
    table: Array
    drivers: DriverMaps
    built: Array
    weights: Array
    counts: Array
    """How many cells of the map each stands for."""
    expected: Array
    """Each one's chance of being built, going by the urban pattern alone."""


def adapt(spec: PatternSpec, land: Landscape, history: History, seed: int, feedback: Feedback) -> Adapted:
    """Fit the model of `spec` to a history. With no growth to learn from, it is the prior with the usual effects."""
    prior, slopes = Prior.installed(), np.eye(1 + len(SHAPE) + len(HISTORY))[0]
    intervals = list(islice(_intervals(spec, prior, land, history, seed, feedback), _INTERVALS))
    if not intervals:
        return Adapted(prior, spec.recent, 0, slopes, OddsCurve(np.zeros(1), np.zeros(1)), _NO_EFFECTS)
    table, built = np.hstack([one.table for one in intervals]), np.concatenate([one.built for one in intervals])
    weights = np.concatenate([one.weights * 0.5**age for age, one in enumerate(intervals)])
    weights *= min(_MOST_EVIDENCE / weights[built].sum(), 1)
    terms = _pattern_terms(table, weights) if spec.own else {}
    names = [name for name in driver_names(landscape_at(land, history, -1)) if not name.startswith(COVER)]
    knots = {}
    for name in names:
        values = np.concatenate([one.drivers.values(name, one.cells) for one in intervals])
        knots[name] = USUAL[name].knots if name in USUAL else _quantiles(values, weights)
        terms[name] = curve_term(values, knots[name], _SD_DRIVER)
    codes = _classes_among(intervals) if COVER in land.layers else []
    if codes:
        terms[COVER] = _cover_term(intervals, codes)
    offset = table[0] + np.concatenate([_NO_EFFECTS.logits(one.drivers, one.cells) for one in intervals])
    found, firmness = _regress_drivers(terms, names, [len(one.cells) for one in intervals], built, weights, offset)
    distance = np.zeros(len(_DISTANCES))
    if spec.own:
        change = (1 - _PAST_RATE) * (slopes + _USED_OF_PATTERN * found["pattern"]) - slopes
        distance = (1 - _PAST_RATE) * _USED_OF_DISTANCE * found["distance"] + _PAST_RATE * _past_rates(intervals[0])
        used = _steep_enough(table[0], change @ table + distance @ terms["distance"].rows, weights)
        slopes, distance = slopes + used * change, used * (distance - distance[0])
    curves = {
        name: _curve(name, knots[name], (1 - (1 - _USED_OF_LAND) * firmness[name]) * found[name]) for name in names
    }
    if SLOPE in curves:
        ceiling = np.minimum.accumulate(_ceilings(intervals, terms[SLOPE].rows)[1:])
        curves[SLOPE] = OddsCurve(knots[SLOPE], np.minimum(curves[SLOPE].logits, np.r_[0, ceiling]).round(5))
    classes = {}
    if codes:
        ceilings = _ceilings(intervals, terms[COVER].rows[: len(codes)], _NEVER_BUILT)
        classes = _class_effects(land, history, codes, _USED_OF_LAND * found[COVER], ceilings)
    effects = Effects(curves, classes)
    return Adapted(
        prior, spec.recent, len(intervals), slopes.round(5), OddsCurve(_DISTANCES, distance.round(5)), effects
    )


def _steep_enough(usual: Array, change: Array, weights: Array) -> float:
    """The share of a `change` to the `usual` log-odds that can be used without making the map too flat."""
    spread, shared = np.cov(usual, change, aweights=weights)[0]
    return float(min((1 - _LEAST_STEEPNESS) * spread / max(-shared, 1e-12), 1))


def _intervals(
    spec: PatternSpec, prior: Prior, land: Landscape, history: History, seed: int, feedback: Feedback
) -> Iterator[_Interval]:
    """The intervals that have growth, the latest first, without the cells that flicker.

    Only the rectangle that the urban land spans is sampled, so that a map's empty margin teaches nothing.
    """
    dates, kept, random = spaced_dates(history), spaced(history), np.random.default_rng(seed)
    for k in range(len(dates) - 1, 0, -1):
        feedback.progress(min((len(dates) - 1 - k) / min(len(dates) - 1, _INTERVALS), 1))
        start, taken = landscape_at(land, kept, k - 1), ~flickering(history, dates[k - 1], dates[k])
        sample = Sample(start, kept.maps[k], taken & _spanned(kept.maps[k] | start.urban), _BUILT, random)
        if not (sample.usable and start.urban.any()):
            continue
        built, weights, patches = sample.built, sample.weights.copy(), label(sample.growth)
        evidence = min(float((patches.sizes**0.35).sum()), _MOST_EVIDENCE)
        weights[built] = patches.sizes[patches.labels.ravel()[sample.cells[built]] - 1] ** -0.2
        weights[built] *= evidence / weights[built].sum()
        weights[~built] *= evidence * min(_OPEN_FOR_EACH / weights[~built].sum(), 1)
        table = pattern_table(sample.pattern, prior, spec.recent, sample.cells)
        table[0] -= table[0, built].mean()
        counts, odds = sample.weights * sample.count, np.exp(table[0], dtype=np.float64)
        expected = expit(table[0] + log_multiple(counts, odds, sample.count))
        yield _Interval(
            sample.cells,
            table,
            DriverMaps(start, (kept.years[k - 1] + kept.years[k] + 1) // 2),
            built,
            weights,
            counts,
            expected,
        )


def _spanned(marked: Array) -> Array:
    """bool: the least rectangle that holds the marked cells."""
    down, across = (np.asarray(marked.any(axis=axis)) for axis in (1, 0))
    rows, columns = (np.maximum.accumulate(one) & np.maximum.accumulate(one[::-1])[::-1] for one in (down, across))
    return rows[:, None] & columns


def _pattern_terms(table: Array, weights: Array) -> dict[str, Term]:
    """A slope for each row of a `pattern_table`, but for the distance from town, which gets a curve."""
    spread = np.sqrt(np.cov(table[2 : 1 + len(SHAPE)], aweights=weights).diagonal()) + 1e-3
    sd = np.r_[_SD_TRUST, 1e-6, _SD_SHAPE / spread, [_SD_RECENT] * (len(HISTORY) - 1), _SD_LOST]
    return {"pattern": Term(table, np.diag(sd**-2)), "distance": curve_term(table[1], _DISTANCES, _SD_DISTANCE)}


def _past_rates(interval: _Interval) -> Array:
    """The log-odds with which land was built about each of the _DISTANCES. They stay level beyond the last land."""
    near = curve_term(interval.table[1], _DISTANCES, 1).rows * interval.counts
    cells, built = near.sum(axis=1), near @ interval.built
    return np.interp(_DISTANCES, _DISTANCES[cells > 0], np.log((built + 0.5) / (cells - built + 0.5))[cells > 0])


def _quantiles(values: Array, weights: Array) -> Array:
    """Knots for a driver's curve, between which lie similar shares of the sample."""
    order = np.argsort(values, kind="stable")
    shares = np.cumsum(weights[order]) / weights.sum()
    places = np.searchsorted(shares, [0.005, 0.1, 0.3, 0.5, 0.7, 0.9, 0.97, 0.995])
    return np.unique(values[order][places]).astype(float)


def _curve(name: str, knots: Array, learned: Array) -> OddsCurve:
    """A driver's whole effect, from 0 at its first knot. Steeper land is never likelier, nor land far from roads."""
    logits = learned - learned[0] + (USUAL[name].logits if name in USUAL else 0)
    if name in (SLOPE, ROADS):
        sign = 1 if name == ROADS else -1  # the mean of the nearest monotone curves from above and from below
        above, below = np.maximum.accumulate(sign * logits), np.minimum.accumulate(sign * logits[::-1])[::-1]
        logits = sign * (above + below - above[0] - below[0]) / 2
    return OddsCurve(knots, logits.round(5))


def _ceilings(intervals: Sequence[_Interval], kinds: Array, never: float = 0) -> Array:
    """The highest log-odds that each kind of land may have. A row of `kinds` says how far each sampled cell is of it.

    There is none unless the land was rarely built on. Each kind gets three patches more, so that a few decide nothing.
    One that was not built on at all gets at most `never`, even if the town has not yet come near it.
    """
    built, expected, evidence = (
        np.concatenate(one)
        for one in zip(*((i.counts * i.built, i.counts * i.expected, i.weights * i.built) for i in intervals))
    )
    few = 3 * built.sum() / evidence.sum()
    share = (kinds @ built + few) / (kinds @ expected + few)
    seldom = np.interp(kinds @ built / built.sum(), _SELDOM, (1, 0))
    cut = seldom * np.maximum(_RARE_POWER * np.log(share / _RARE), _RAREST)
    cut = np.where(kinds @ built > 0, cut, np.minimum(cut, never))
    return np.where(cut < 0, cut, np.inf)


def _cover_of(interval: _Interval) -> Array:
    return interval.drivers.land.layers[COVER].ravel()[interval.cells]


def _classes_among(intervals: Sequence[_Interval]) -> list[int]:
    """The classes of land cover in the samples, if there are several."""
    codes = np.unique(np.concatenate([_cover_of(one) for one in intervals])).tolist()
    return codes if len(codes) > 1 else []


def _cover_term(intervals: Sequence[_Interval], codes: Sequence[int]) -> Term:
    """A row for being of each class, and then one for each class's share nearby."""
    own = np.concatenate([_cover_of(one) for one in intervals]) == np.array(codes)[:, None]
    nearby = [np.concatenate([one.drivers.share_nearby(code, one.cells) for one in intervals]) for code in codes]
    return Term(np.vstack([own, *nearby]), np.diag(np.repeat([_SD_CLASS, _SD_NEARBY], len(codes)) ** -2))


def _class_effects(
    land: Landscape, history: History, codes: Sequence[int], learned: Array, ceilings: Array
) -> dict[int, tuple[float, float]]:
    """Each class's log-odds against the mean open land, as far as the class means the same from one map to the next."""
    kept, free = spaced(history), land.valid & ~history.maps[-1]
    before, now = (landscape_at(land, kept, k).layers[COVER][free] for k in (-2, -1))
    cells, same = (np.array([np.count_nonzero(one == code) for code in codes]) for one in (now, now[before == now]))
    effects = learned.reshape(2, -1)
    effects = effects - effects @ cells[:, None] / max(cells.sum(), 1)
    effects[0] = np.minimum(effects[0], ceilings - np.maximum(effects[1], 0))
    effects *= np.clip((same / np.maximum(cells, 1) - _UNSTEADY) / (_STEADY - _UNSTEADY), 0, 1)
    return {code: (own, nearby) for code, (own, nearby) in zip(codes, effects.T.round(5).tolist())}


def _regress_drivers(
    terms: Mapping[str, Term],
    names: Sequence[str],
    sizes: Sequence[int],
    built: Array,
    weights: Array,
    offset: Array,
) -> tuple[dict[str, Array], dict[str, float]]:
    """Each term's coefficients, and the share of its usual penalty with which the drivers of `names` were held.

    A driver's prior has heavy tails: the further its curve strays, the less firmly it is held in the next round.
    """
    firmness = dict.fromkeys(names, 1.0)
    for _ in range(3):
        held = [term._replace(penalty=term.penalty * firmness.get(name, 1)) for name, term in terms.items()]
        found = dict(zip(terms, regress(held, sizes, built, weights, offset)))
        strays = {name: found[name] @ terms[name].penalty @ found[name] for name in names}
        before, firmness = firmness, {name: min(_STRAY / (stray + 1e-9), 1) for name, stray in strays.items()}
        if firmness == before:
            break
    return found, firmness
