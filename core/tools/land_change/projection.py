"""From the amounts and the odds to the maps of the future, and to what could not be met."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...arrays import Array
from ...compute.computing import Computing
from ...forecasting.field import Mix, RandomField
from ...framework.findings import Finding, Weight
from ...framework.phrases import Phrase, listed_with_and
from ...land_change.amounts import Amounts, Change
from ...land_change.features import driver_maps
from ...land_change.fitting import maps_at
from ...land_change.odds import TransitionOdds, odds_by_origin
from ...land_change.placing import Placing
from ...land_change.series import CoverSeries
from ...landscape import Landscape
from ...study.checks.cover import TOO_FROZEN
from ...study.checks.demand import UNMET_AMOUNTS
from .urban import UrbanGrowth, sums_by_class


class Projection:
    """The future of a `series`, on whose `free` cells change may happen, and in which `urban` growth is given.

    The likeliest map, a drawn one and the probabilities have the same amounts, but for one thing: each has the urban
    forecast's own cells, which may come from the other classes in slightly other shares.
    """

    def __init__(
        self,
        series: CoverSeries,
        amounts: Amounts,
        model: TransitionOdds,
        land: Landscape,
        free: Array,
        urban: UrbanGrowth | None,
        computing: Computing,
    ) -> None:
        self.series, self.amounts, self.urban, self._computing = series, amounts, urban, computing
        self.start, self.end, feedback = series.maps[-1], amounts.end_year, computing.feedback
        self.excludes = land.resistance is not None and bool(land.resistance[free].any())
        self.changes = {year: amounts.change(year, self._taken(self._built_by(year))) for year in self.years}
        """The likeliest map's amounts, from the start to each year that is reported."""
        expected = sums_by_class(urban.probability, self.start, len(series.classes)) if urban else 0 * amounts.start
        self.expected = amounts.change(self.end, np.floor(expected + 0.5).astype(np.int64)).cells
        chance = urban.probability if urban else None
        self._drawn_cells: Array | None = urban.drawn if urban else None
        self._drawn = amounts.change(self.end, self._taken(self._drawn_cells)).cells
        pairs = (self.expected + self._drawn + sum(one.cells for one in self.changes.values())).astype(bool)
        pairs[np.arange(len(pairs)), amounts.usual_urban] |= np.asarray(expected) > 0
        maps = {**maps_at(series, len(series) - 1), **driver_maps(land, (amounts.start_year + self.end + 1) // 2)}
        with feedback.stage(0, 0.6):
            odds = odds_by_origin(model, series.grid, maps, free, pairs, computing)
        with feedback.stage(0.6, 0.8):
            self.placing = Placing(self.start, odds, self.expected, feedback, series.urban, chance)
        with feedback.stage(0.8, 1):
            self.result = self.placing.map(self.changes[self.end].cells, self._built_by(self.end))

    @cached_property
    def years(self) -> list[int]:
        """The end year, after those of a demand table, or else after up to two round years on the way."""
        start, totals = self.amounts.start_year, self.amounts.totals
        if totals is not None and (listed := [year for year in totals.years.tolist() if start < year < self.end]):
            return [*listed, self.end]
        for step in (5, 10, 20, 25, 50, 100, 10_000):
            between = [year for year in range(start + 3, self.end - 2) if year % step == 0]
            if len(between) <= 2:
                break
        return [*between, self.end]

    def _built_by(self, year: int) -> Array | None:
        return None if self.urban is None else self.urban.cells[self.urban.years <= year]

    def _taken(self, cells: Array | None) -> Array:
        return np.bincount(
            [] if cells is None else self.start.ravel()[cells], minlength=len(self.series.classes)
        ).astype(np.int64)

    def likeliest(self, year: int) -> Array:
        """The map of one of the `years`, on the way to the `result`."""
        return self.placing.map(self.changes[year].cells, self._built_by(year), later=self.result)

    def future(self, mix: Mix) -> Array:
        seed = self._computing.seed
        return self.placing.map(self._drawn, self._drawn_cells, RandomField(mix, self.start.shape, seed), seed)

    def shortfall(self) -> tuple[float, Finding | None]:
        """The cells that are short at the end, and a finding that names each shortfall of any year."""
        names, cell = self.series.names, self.series.grid.cell_km2
        urban = max((self.urban.plan.total or 0) - self.urban.built, 0) if self.urban else 0
        parts = [Phrase("urban growth is {km2} short", km2=urban * cell)] * bool(urban)
        for year, change in reversed(self.changes.items()):
            if found := _in_words(change, names, cell):
                parts += [Phrase("{what} in {year}", what=text, year=year) for text in found[:6]]
                parts += [Phrase("others")] * (len(found) > 6)
                break
        cells = [_short(change) for change in self.changes.values()]
        if not parts:
            return 0, None
        km2, whole = (
            max(*cells, urban) * cell,
            self.changes[self.end].cells.sum() - self.changes[self.end].cells.trace(),
        )
        weight = Weight.WARNING if km2 < 0.001 * whole * cell else None
        at_end = self.changes[self.end]
        if not (urban or self.amounts.stated or self.amounts.totals):
            return cells[-1], TOO_FROZEN.of("frozen land", km2=km2, parts=listed_with_and(parts))
        return cells[-1] + urban * (not at_end.off.any()), UNMET_AMOUNTS.of(
            "the demand", weight, km2=km2, parts=listed_with_and(parts)
        )


def _short(change: Change) -> float:
    return float(change.short.sum() + max(change.off.clip(0).sum(), -change.off.clip(None, 0).sum()))


def _in_words(change: Change, names: list[str], cell: float) -> list[Phrase]:
    """The largest first."""
    found = [
        Phrase("{origin} to {target} is {km2} short", origin=names[i], target=names[j], km2=change.short[i, j] * cell)
        for i, j in np.argwhere(change.short > 0)
    ]
    for name, off in zip(names, change.off * cell):
        found += [Phrase("{name} is {km2} over its total", name=name, km2=off)] * bool(off > 0)
        found += [Phrase("{name} is {km2} under its total", name=name, km2=-off)] * bool(off < 0)
    return sorted(found, key=lambda one: (one.values["km2"], one), reverse=True)
