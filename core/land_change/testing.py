"""Testing the odds of the transitions on change that they were not fitted to, given its amounts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..analysis.noise import starts_of_tests
from ..analysis.scores.bootstrap import lowest
from ..arrays import Array
from ..compute.computing import Computing
from ..forecasting.field import Mix
from ..forecasting.form import PastGrowth, busiest, fit_mix
from ..forecasting.holdout import checkerboard
from ..forecasting.odds import FORECAST_TITLE
from ..landscape import Landscape
from .amounts import Rates
from .features import driver_maps
from .fitting import Learner, maps_at
from .odds import odds_by_origin
from .placing import Placing
from .scoring import ClassScores, ObservedTransitions
from .series import CoverSeries, without_diagonal
from .windows import NONE

_WITHOUT = "Forecast without the undated layers"
Drivers = Callable[[int, bool], Landscape]
"""Gives the landscape as of a year, with the layers that have no date or without them."""


@dataclass(frozen=True)
class ChangeTest:
    """How the test went, as a model file keeps it. `scores` are by the code of the class, and under None for all."""

    description: str
    years: tuple[int, int]
    scores: dict[int | None, ClassScores]
    other: ClassScores | None
    """If some layers have no date, the scores of the better of the tests with and without them."""
    amounts: dict[int, tuple[float, float]]
    """Each class's net change in cells: by the rates of the interval before, and as it was. Empty with two maps."""

    @property
    def overall(self) -> ClassScores:
        return self.scores[None]

    @property
    def without_undated(self) -> bool:
        return _WITHOUT in self.overall.agreements

    def as_data(self) -> dict[str, Any]:
        return {
            "description": self.description,
            "years": self.years,
            "scores": [[code, one.as_data()] for code, one in self.scores.items()],
            "other": self.other and self.other.as_data(),
            "amounts": [[code, *pair] for code, pair in self.amounts.items()],
        }

    @classmethod
    def from_data(cls, data: Any) -> ChangeTest:
        scores = {code if code is None else int(code): ClassScores.from_data(one) for code, one in data["scores"]}
        amounts = {int(code): (float(expected), float(real)) for code, expected, real in data["amounts"]}
        other, (first, last) = data["other"] and ClassScores.from_data(data["other"]), map(int, data["years"])
        return cls(str(data["description"]), (first, last), {None: scores[None], **scores}, other, amounts)


class TestedChange(NamedTuple):
    """A `test` with its maps, and the `mix` of the random field that redraws its largest gain most like it was."""

    test: ChangeTest
    start: Array
    observed: Array
    simulated: Array
    mix: Mix


def hold_back(
    series: CoverSeries, learner: Learner, drivers: Drivers, undated: bool, computing: Computing
) -> TestedChange | None:
    """Test on the last map: after fitting to the maps before it, or with only two in alternate blocks of the map.

    If some layers are `undated`, it is made with and without them, and the lower leads. None if too little changed.
    """
    feedback, date = computing.feedback, next(iter(starts_of_tests(series.years)), 0)
    start, observed, years = series.maps[date], series.maps[-1], (series.years[date], series.years[-1])
    real, valid = ObservedTransitions(series, start, observed), start != NONE
    if not (board := checkerboard(start != observed)):
        return None
    folds: Sequence[tuple[CoverSeries, Array | None, Array]] = [(series.until(date), None, valid)]
    description = f"fitted to the maps up to {years[0]} and tested on {years[1]}"
    if not date:
        folds = [(series, ~half, valid & half) for half in (board[0], ~board[0])]
        description = (
            f"fitted to the change of {years[0]} to {years[1]} in alternate blocks of "
            f"{board[1] * series.grid.cell_size / 1000:.2g} km and tested on the other blocks"
        )
    del board
    gains = without_diagonal(real.counts).sum(axis=0)
    largest = int(np.argmax(gains * ~series.urban if (gains * ~series.urban).any() else gains))
    gained = (observed == largest) & (start != largest)
    window = busiest(gained)
    past = PastGrowth(start[window] == largest, np.zeros(gained[window].shape, np.float32), gained[window].copy())
    del gained
    names = [FORECAST_TITLE, *[_WITHOUT] * undated]
    simulated, by_rule = {name: start.copy() for name in names}, start.copy()
    steps = len(folds) * (len(names) + 0.3) / 0.85
    for k, (known, within, tested) in enumerate(folds):
        matrix, done = series.cross(np.where(tested, start, np.uint8(NONE)), observed), k * (len(names) + 0.3)
        for n, name in enumerate(names):
            with feedback.stage((done + n) / steps, (done + n + 1) / steps):
                land = drivers(years[0], name == FORECAST_TITLE)
                with feedback.stage(0, 0.3):
                    model = learner.fit(known, land, within)
                with feedback.stage(0.3, 0.7):
                    maps = {**maps_at(known, date), **driver_maps(land, years[0] + 1)}
                    odds = odds_by_origin(model, series.grid, maps, tested, matrix > 0, computing)
                del land, maps
                with feedback.stage(0.7, 0.85):
                    placing = Placing(start, odds, matrix, feedback)
                with feedback.stage(0.85, 1):
                    np.copyto(simulated[name], placing.map(matrix), where=tested)
                if not n:
                    past.chance[:] += placing.gain(largest)[window]
                del odds, placing
        with feedback.stage((done + len(names)) / steps, (done + len(names) + 0.3) / steps):
            np.copyto(by_rule, real.by_rule(computing, tested), where=tested)
    with feedback.stage(0.85, 0.97):
        found = dict(zip(names, real.scores(simulated, by_rule, computing)))
    verdict = lowest(*(one[None].lead.verdict for one in found.values()))
    names.sort(key=lambda name: (found[name][None].lead.verdict != verdict, found[name][None].own.hits))
    codes = [one.code for one in series.classes]
    scores = {None if k is None else codes[k]: one for k, one in found[names[0]].items()}
    other = found[names[1]][None] if undated else None
    test = ChangeTest(description, years, scores, other, _amounts(series, date, real.counts))
    return TestedChange(
        test, start, observed, simulated[names[0]], fit_mix(past, series.grid.cell_size, computing.seed, feedback)
    )


def past_rates(series: CoverSeries, first: int | None = None) -> Rates:
    """The rates from the date of the number `first` to the last; by default, over the latest five years or more."""
    first = series.spaced[-2] if first is None else first
    return Rates(series.cross(series.maps[first], series.maps[-1]), series.years[first], series.years[-1])


def _amounts(series: CoverSeries, date: int, real: Array) -> dict[int, tuple[float, float]]:
    if not date:
        return {}
    start = real.sum(axis=1)
    expected = start @ past_rates(series.until(date)).over(series.years[-1] - series.years[date]) - start
    return {
        one.code: (round(float(a), 1), float(b))
        for one, a, b in zip(series.classes, expected, real.sum(axis=0) - start)
    }
