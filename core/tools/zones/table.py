"""The sums over each zone."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...analysis.land.scenarios import area_of, difference
from ...arrays import Array
from ...framework.ranges import Ranged
from ..common.compared_runs import ComparedRuns
from ..common.drawn_runs import DrawnRuns, ends_of
from ..common.zone_sums import ZoneSums

GROWTH = {
    "new_km2": ("low_km2", "high_km2"),
    "other_km2": ("other_low_km2", "other_high_km2"),
    "diff_km2": ("diff_low_km2", "diff_high_km2"),
}
"""The columns of growth, each with those of its range."""


class ZoneTable(NamedTuple):
    """The columns, with a value for each zone. Where a zone has no mapped land they are NaN: not known, and not 0."""

    area_km2: Array
    mapped_km2: Array
    urban_km2: Array
    open_km2: Array
    new_km2: Array
    new_pct: Array
    growth_pct: Array
    other_km2: Array | None = None
    diff_km2: Array | None = None
    low_km2: Array | None = None
    """From here on are the ends of the 80% ranges of `new_km2`, `other_km2` and `diff_km2`, if those have any."""
    high_km2: Array | None = None
    other_low_km2: Array | None = None
    other_high_km2: Array | None = None
    diff_low_km2: Array | None = None
    diff_high_km2: Array | None = None

    def ranged(self, column: str, zone: int) -> Ranged:
        """A zone's figure in one of the columns of GROWTH, or in one that gives `new_km2` as a percentage."""
        columns, value = self.columns, float(self.columns[column][zone])
        ends = [float(columns[end][zone]) for end in GROWTH.get(column, GROWTH["new_km2"]) if end in columns]
        scale = 1 if column in GROWTH else value / (self.new_km2[zone] or np.inf)
        return Ranged(value, *(scale * end for end in ends))

    @property
    def columns(self) -> dict[str, Array]:
        return {name: values for name, values in self._asdict().items() if values is not None}


class Totals(NamedTuple):
    """Areas in km² over all the zones, with shared land counted once. `everywhere` is the growth on the whole map."""

    urban: float
    new: Ranged
    everywhere: Ranged
    other: Ranged | None = None
    difference: Ranged | None = None


class ZoneDraws:
    """The growth of each drawn future in each zone, then in all the zones, and then on the whole map."""

    def __init__(self, sums: ZoneSums, runs: ComparedRuns, drawn: DrawnRuns) -> None:
        shape = len(runs.scenarios), len(drawn.multiples), len(sums.zones.names) + 2
        samples = np.full(shape, np.nan, np.float32)
        for draw, built in enumerate(drawn):
            for k, cells in enumerate(built):
                if cells is not None:
                    samples[k, draw] = np.r_[sums.each(cells), sums.together(cells), area_of(cells, runs.grid)]
        self.ends = dict(zip(GROWTH, map(ends_of, [*samples, *(samples[1:] - samples[0])])))
        """For each column of GROWTH, a row of the low ends and one of the high."""
        self.description = drawn.describe(samples[drawn.by_trend][:, :-2], "zones")


def tabulate(sums: ZoneSums, runs: ComparedRuns, draws: ZoneDraws) -> ZoneTable:
    """The table of one run, or of two and their difference."""
    first, *others = (run.chance for run in runs.scenarios)
    open_land, new = sums.each(runs.compared), sums.each(first)
    urban = np.full(len(new), np.nan) if runs.urban is None else sums.each(runs.urban)
    known = {column: ends[:, :-2] for column, ends in draws.ends.items() if not np.isnan(ends).all()}
    return ZoneTable(
        sums.area_km2,
        sums.mapped_km2,
        urban,
        open_land,
        new,
        100 * new / np.where(open_land > 0, open_land, np.nan),
        100 * new / np.where(urban > 0, urban, np.nan),
        *(sums.each(values) for other in others for values in (other, difference(other, first))),
        **{name: end for column, ends in known.items() for name, end in zip(GROWTH[column], ends)},
    )


def totals_of(sums: ZoneSums, runs: ComparedRuns, draws: ZoneDraws) -> Totals:
    first, *others = (run.chance for run in runs.scenarios)
    urban, new = np.nan if runs.urban is None else sums.together(runs.urban), sums.together(first)

    def ranged(value: float, column: str, place: int = -2) -> Ranged:
        return Ranged(value, *draws.ends[column][:, place].tolist())

    totals = Totals(urban, ranged(new, "new_km2"), ranged(runs.grid.area_km2(first), "new_km2", -1))
    if not others:
        return totals
    net = sums.together(difference(others[0], first))
    net = 0.0 if abs(net) < 1e-4 * new else net  # the round-off of Float32 probabilities
    return totals._replace(other=ranged(sums.together(others[0]), "other_km2"), difference=ranged(net, "diff_km2"))
