"""Sums of any map over zones, for the tools that tell how much grows where."""

from __future__ import annotations

import numpy as np

from ...analysis.land.coverage import FewCells
from ...analysis.land.scenarios import area_of
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.phrases import Phrase
from ...io.themes.zones import Zones, some_of
from .compared_runs import ComparedRuns


class ZoneSums:
    """Sums of value times km² over the `zones`. Making one warns of the zones that the `runs` do not wholly cover."""

    def __init__(self, zones: Zones, runs: ComparedRuns, feedback: Feedback) -> None:
        self.zones, self._each, self._all = zones, zones.coverage(), zones.dissolved().coverage()
        grid, whole = zones.grid, np.ones(zones.grid.shape, bool)
        self.mapped_km2 = mapped = self._each.sums(runs.mapped, grid.row_km2)
        """Each zone's land that is urban or has a probability."""
        on_grid = self._each.sums(whole, grid.row_km2)
        beyond = np.maximum(self._each.cells - self._each.sums(whole, np.ones(grid.shape[0])), 0)
        self.area_km2 = on_grid + beyond * grid.cell_km2
        """Each zone's whole area, on the map or off it."""
        if not mapped.any():
            raise UserError(
                f"No zone of {zones.layer} holds land for which {runs.scenarios[0].name} has data. Check both layers' "
                "CRS and extent."
            )
        if mapped.sum() > 1.0001 * self.together(runs.mapped):
            feedback.assume(f"Zones of {zones.layer} overlap. Shared land counts in each zone, but once in the totals.")
        names = np.array(zones.names, object)
        if not mapped.all():
            cause = Phrase("off the map or wholly urban") if runs.urban is None else Phrase("off the map")
            feedback.warn(
                Phrase(
                    "These zones have no data, being {cause}, so their figures are left empty: {zones}.",
                    cause=cause,
                    zones=some_of(list(names[mapped == 0])),
                )
            )
        # Without the urban land, a cell that has no probability may well be urban, and so is no gap.
        if (partial := (mapped > 0) & ((on_grid if runs.urban is None else mapped) < 0.99 * self.area_km2)).any():
            feedback.warn(
                Phrase(
                    "These zones lie partly off the map or on cells without data, so their figures are for the mapped "
                    "part only: {zones}.",
                    zones=some_of(list(names[partial])),
                )
            )

    def each(self, values: Array | FewCells) -> Array:
        """The sum in each zone. It is NaN, and not 0, for a zone that has no mapped land."""
        return np.where(self.mapped_km2 > 0, self._each.sums(values, self.zones.grid.row_km2), np.nan)

    def together(self, values: Array | FewCells) -> float:
        """The sum over all zones, in which land that they share counts once."""
        return float(self._all.sums(values, self.zones.grid.row_km2).item())

    def outside(self, values: Array | FewCells) -> float:
        """The sum over the land that is in no zone."""
        return max(0.0, round(area_of(values, self.zones.grid) - self.together(values), 9))
