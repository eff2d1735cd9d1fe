"""The sums over each zone."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...analysis.land.scenarios import difference
from ...arrays import Array
from ..common.compared_runs import ComparedRuns
from ..common.zone_sums import ZoneSums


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

    @property
    def columns(self) -> dict[str, Array]:
        return {name: values for name, values in self._asdict().items() if values is not None}


class Totals(NamedTuple):
    """Areas in km² over all the zones, with shared land counted once. `everywhere` is the growth on the whole map."""

    urban: float
    new: float
    everywhere: float
    other: float | None = None
    difference: float | None = None


def tabulate(sums: ZoneSums, runs: ComparedRuns) -> ZoneTable:
    """The table of one run, or of two and their difference."""
    first, *others = (run.chance for run in runs.scenarios)
    open_land, new = sums.each(runs.compared), sums.each(first)
    urban = np.full(len(new), np.nan) if runs.urban is None else sums.each(runs.urban)
    return ZoneTable(
        sums.area_km2,
        sums.mapped_km2,
        urban,
        open_land,
        new,
        100 * new / np.where(open_land > 0, open_land, np.nan),
        100 * new / np.where(urban > 0, urban, np.nan),
        *(sums.each(values) for other in others for values in (other, difference(other, first))),
    )


def totals_of(sums: ZoneSums, runs: ComparedRuns) -> Totals:
    first, *others = (run.chance for run in runs.scenarios)
    urban = np.nan if runs.urban is None else sums.together(runs.urban)
    totals = Totals(urban, sums.together(first), runs.grid.area_km2(first))
    if not others:
        return totals
    net = sums.together(difference(others[0], first))
    round_off = abs(net) < 1e-4 * totals.new  # of Float32 probabilities
    return totals._replace(other=sums.together(others[0]), difference=0.0 if round_off else net)
