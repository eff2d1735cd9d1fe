"""What the user has said of the amounts and of frozen land, in this run and in those of its baseline."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.findings import Concern, Weight
from ...framework.job import Job
from ...framework.phrases import area_text
from ...io.outputs import styles
from ...io.tables.classes import TotalsTable, TransitionTable
from ...io.themes.exclusion import ExclusionOptions, read_exclusions
from ...land_change.amounts import Amounts
from ...land_change.series import CoverSeries, MapClass
from ...land_change.testing import past_rates
from ...land_change.windows import NONE
from ...landscape import FORBIDDEN
from ...models.protocol import Plan
from ...study.checks.town import share_of
from ..common.parameters import END_YEAR, NEW_AREA, NEW_CELLS, TABLE_ENCODING
from ..common.planning import GrowthRequest
from ..common.region import JobRegion
from ..forecast.record import RunValues
from ..forecast.scenario import Assumption, layers_of_run
from . import declaration as tool

_VALUES = (
    "If 1 marks where change is allowed, as in PLUS and FLUS, set Frozen values (FROZEN_VALUES) to 0. A "
    "distance belongs in Further drivers (DRIVERS)."
)
FROZEN_CHANGE = Concern(
    "freezes_the_change",
    Weight.SERIOUS,
    "{layer} freezes {km2}, which is {share:.0%} of the land and holds {changed:.0%} of its past change.",
    _VALUES,
)
FROZEN_NOTHING = Concern("freezes_nothing", Weight.WARNING, "{layer} freezes nothing in the study area.", _VALUES)
OTHER_START = Concern(
    "totals_start_elsewhere",
    Weight.WARNING,
    "{layer} gives {name} {km2} in {year}, where the map has {mapped_km2}. Its later totals are reached all the same.",
    "Check Demand unit (DEMAND_UNIT), and the classes.",
)


class Wishes:
    """The tables of the `runs` of a study. They are read first, as they may set the end year or add a class."""

    def __init__(self, job: Job, runs: Sequence[RunValues]) -> None:
        self._job, self._runs, self._feedback = job, runs, job.feedback
        paths = [(run.values[tool.TRANSITIONS], run.values[TABLE_ENCODING]) for run in runs]
        self._transitions = [TransitionTable(path, job.feedback, encoding) for path, encoding in paths if path]
        unit = None if job[tool.DEMAND_UNIT] == "auto" else job[tool.DEMAND_UNIT]
        self.totals = TotalsTable(path, unit, job.feedback, job[TABLE_ENCODING]) if (path := job[tool.DEMAND]) else None
        self.assumptions: list[Assumption] = []

    def request(self) -> GrowthRequest:
        """The end year, and any amount of urban growth that is stated as a number."""
        request, table = GrowthRequest.of(self._job, table=False), self.totals
        if table and request.end_year is None:
            self._feedback.assume(f"The end year is {table.last_year}.")
            return replace(request, end_year=table.last_year)
        if table and request.end_year and request.end_year > table.last_year:
            raise UserError(
                f"{table.name} ends in {table.last_year}, before {END_YEAR.title}. Add a row, or end earlier."
            )
        return request

    def with_new_classes(self, classes: Sequence[MapClass]) -> list[MapClass]:
        """The classes, and after them those that only a table of transitions has."""
        classes = list(classes)
        for table in self._transitions:
            for code in table.new_codes(classes):
                self._feedback.warn(
                    f"No map has the class {code}, to which {table.name} gives land. It is added, and placed at the "
                    "edges of the classes that it takes land from."
                )
                classes.append(
                    MapClass(
                        code, f"Class {code}", styles.blend(styles.PURPLE, "#000000", code % 5 / 8), values=(code,)
                    )
                )
        return classes

    def frozen(self, region: JobRegion, series: CoverSeries) -> tuple[Array, str]:
        """The frozen cells, and the names of their layers."""
        valid, cells, names = series.maps[-1] != NONE, np.zeros(series.grid.shape, bool), []
        for k, run in enumerate(self._runs):
            layers = layers_of_run(self._job, self._runs, k, region, tool.FROZEN, run.values[tool.FROZEN_FIELD])
            options = ExclusionOptions(run.values[tool.FROZEN_VALUES], run.values[tool.FROZEN_FIELD])
            try:
                found = (
                    [one for _, one in read_exclusions(layers, [True] * len(layers), series.grid, options)]
                    if layers
                    else []
                )
            except UserError as error:
                raise UserError(str(error).replace("Excluded", "Frozen").replace("EXCLUDED", "FROZEN")) from None
            for layer, resistance, stated in found:
                own = (resistance >= FORBIDDEN) & valid
                self._check_frozen(layer.name, own, valid, series, stated)
                effect = f"No change on {area_text(series.grid.area_km2(own))}"
                self.assumptions.append(Assumption("Frozen land", layer.name, effect, "From the start"))
                cells |= own
                names.append(layer.name)
        return cells, ", ".join(names)

    def _check_frozen(self, name: str, cells: Array, valid: Array, series: CoverSeries, stated: bool) -> None:
        share, changed = share_of(valid, cells), share_of(series.maps[series.spaced[-2]] != series.maps[-1], cells)
        if not share:
            self._feedback.find(FROZEN_NOTHING.of(name))
        elif (share > 0.5 and changed > max(share, 0.8) - 1e-9) or (share > 0.9 and not stated):
            weight = Weight.NONSENSE if not stated and changed > 0.95 else None
            self._feedback.find(
                FROZEN_CHANGE.of(name, weight, km2=series.grid.area_km2(cells), share=share, changed=changed)
            )

    def amounts(self, series: CoverSeries, period: Plan, frozen: Array, cell_km2: float) -> Amounts:
        """All that decides how much changes, if these cells are `frozen`. A cell has about `cell_km2`."""
        since, end, first = self._job[tool.RATES_FROM], period.years[-1], None
        if since is not None:
            if since not in series.years[:-1]:
                earlier = ", ".join(map(str, series.years[:-1]))
                raise UserError(f"{tool.RATES_FROM.title} is {since}. Choose the year of an earlier map: {earlier}.")
            first = series.years.index(since)
        rates, stated = past_rates(series, first), []
        self._feedback.assume(f"Transitions go on at their rates of {rates.first} to {rates.last}.")
        start, building = rates.counts.sum(axis=0), ~series.urban[:, None] & series.urban
        for table in self._transitions:
            for one, words in table.stated(series.classes, cell_km2):
                effect = (
                    area_text(one.cells * cell_km2)
                    if one.cells
                    else f"{one.multiple:g} times as much"
                    if one.multiple
                    else "none"
                )
                self.assumptions.append(Assumption("Transition", table.name, f"{words}: {effect}", f"By {end}"))
                stated.append(one)
                if one.multiple and not (rates.counts * ~building.T + building)[one.entries].any():
                    self._feedback.warn(
                        f"In {table.name}, the multiple of {words} has no effect, as the forecast has none of that. "
                        "State an amount."
                    )
        totals = self.totals.totals(series.classes, cell_km2, int(start.sum())) if self.totals else None
        if self.totals and totals:
            if not (totals.years > period.start_year).any():
                raise UserError(f"{self.totals.name} has no year after the start, {period.start_year}. Add one.")
            self.assumptions.append(
                Assumption("Demand table", self.totals.name, "Sets the totals of classes", f"By {end}")
            )
            for row in totals.cells[totals.years == period.start_year]:
                if (errors := np.nan_to_num(np.abs(row - start) - 0.02 * start - 2)).max() > 0:
                    k = int(errors.argmax())
                    sizes = {"km2": row[k] * cell_km2, "mapped_km2": start[k] * cell_km2}
                    self._feedback.find(
                        OTHER_START.of(self.totals.name, name=series.names[k], year=period.start_year, **sizes)
                    )
            by_number = self._job[NEW_AREA] is not None or self._job[NEW_CELLS] is not None
            if by_number and series.urban.any():
                self._feedback.assume(f"Urban growth is as stated, whatever {self.totals.name} says of it.")
                totals.cells[:, series.urban] = np.nan
        held = series.cross(series.maps[-1], frozen.view(np.uint8))[:, 1] if len(start) > 1 else start * 0
        return Amounts(rates, period.start_year, end, start, held, series.urban, stated, totals)
