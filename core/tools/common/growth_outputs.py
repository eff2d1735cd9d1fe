"""The standard outputs of a simulation or forecast."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, TypeVar

import numpy as np

from ...analysis.runs.statistics import NAMES
from ...arrays import Array
from ...compute.ensemble import Ensemble
from ...framework.job import Job
from ...framework.tool import Output, Returns
from ...io.outputs import styles
from ...io.outputs.run_tags import setting_of, setting_tags, start_tags
from ...io.outputs.styles import Style
from ...io.outputs.writing import NODATA, masked
from ...landscape import Landscape, ObservedGrowth
from ...models.protocol import Plan
from ...report.page import Report, readable
from ...study.checks.demand import check_met
from .outputs import write_raster, write_table
from .parameters import BUILT_CELLS, BUILT_KM2, PROBABILITY, RESULT, RUNS, SHORT_CELLS, STATISTICS, YEAR
from .scenario_parameters import NAME

_Outputs = TypeVar("_Outputs", bound="GrowthOutputs")


def _km2(area: float) -> str:
    """To a tenth, or to two figures if that says more."""
    return f"{area:.2g}" if 0.0001 <= area < 0.995 else f"{area:,.1f}"


@dataclass
class GrowthOutputs:
    """`dated` says whether the steps are calendar years. `probability` makes its float32 map when asked."""

    job: Job
    title: str
    land: Landscape
    plan: Plan
    dated: bool
    built: float
    """New cells in the mean run."""
    probability: Callable[[], Array]
    cells: Array
    """RESULT's new cells, and in `years` when each was built. Empty if no map is wanted."""
    years: Array
    names: tuple[str, ...]
    mean: Array | None
    """With `sd`, a row for the start and each step and a column for each of `names`; NaN where there is no value."""
    sd: Array | None

    @classmethod
    def of(cls: type[_Outputs], job: Job, title: str, ensemble: Ensemble, start: Array | None, dated: bool) -> _Outputs:
        """`start` is the statistics of the starting map, if any were taken."""
        mean = sd = None
        if start is not None:
            first = np.r_[start, np.full(len(ensemble.names) - len(NAMES), np.nan)]
            mean, sd = np.vstack([first, ensemble.table.mean]), np.vstack([first * 0, ensemble.table.sd])
        return cls(
            job,
            title,
            ensemble.land,
            ensemble.plan,
            dated,
            ensemble.mean_built,
            ensemble.probability,
            ensemble.likeliest,
            ensemble.years(),
            ensemble.names,
            mean,
            sd,
        )

    @property
    def end(self) -> int:
        return self.plan.years[-1]

    def name(self, what: str) -> str:
        """A layer's title."""
        return f"{self.title} {what} {self.end}" if self.dated else f"{self.title} {what}"

    def on_new_cells(self, values: Array, dtype: str, cells: Array | None = None) -> Array:
        """A raster with `values` on RESULT's new cells or on other `cells`, and no data elsewhere."""
        raster = np.full(self.land.grid.shape, NODATA[dtype], dtype)
        raster.ravel()[self.cells if cells is None else cells] = values
        return raster

    def write_map(self, output: Output, what: str, values: Array, style: Style) -> None:
        year = self.end if self.dated else None
        record = self.record() if output == PROBABILITY else start_tags(self.land) if output == YEAR else None
        write_raster(self.job, output, self.name(what), self.land.grid, values, style, year, record=record)

    def record(self) -> dict[str, str]:
        """The tags that PROBABILITY carries for a comparison."""
        return setting_tags(self.setting())

    def setting(self) -> Array:
        """The bits that PROBABILITY carries, for a comparison to draw."""
        return setting_of(self.land, self.end)

    def _probability(self) -> tuple[Array, Style]:
        caption = f"Chance of being built by {self.end}" if self.dated else "Chance of being built"
        return masked(self.probability(), self.land.valid & ~self.land.urban, "float32"), styles.probability(caption)

    def _result(self, cells: Array | None = None) -> tuple[Array, Style]:
        result = masked(self.land.urban, self.land.valid, "uint8")
        result.ravel()[self.cells if cells is None else cells] = 2
        when = (f"in {self.plan.start_year}", f"by {self.end}") if self.dated else ("at the start", "growth")
        return result, styles.result(*when)

    @property
    def year_style(self) -> Style:
        caption = "Year built" if self.dated else "Step built"
        return styles.years(self.plan.years[0], self.end, caption)

    def _year(self) -> tuple[Array, Style]:
        return self.on_new_cells(self.years, "int16"), self.year_style

    def series(self, name: str) -> tuple[Array, Array]:
        """A statistic's mean and sd at the start and each step."""
        if self.mean is None or self.sd is None:
            raise ValueError("No statistics were taken.")
        return self.mean[:, self.names.index(name)], self.sd[:, self.names.index(name)]

    def check_met(self) -> None:
        """Report any demand that was not built. It comes before the maps are written, as their tags record it."""
        self.job.feedback.find(check_met(self.plan.total or 0, self.built, self.land))

    def write(self) -> Returns:
        """Write the maps and statistics that were asked for, and return the standard numbers."""
        job = self.job
        job.heading = f"{self.title} {self.plan.start_year}-{self.end}" if self.dated else self.title
        self.check_met()
        for output, what, make in (
            (PROBABILITY, "probability", self._probability),
            (RESULT, "result", self._result),
            (YEAR, "year built" if self.dated else "step built", self._year),
        ):
            if job.wants(output):
                self.write_map(output, what, *make())
        if self.mean is not None and self.sd is not None:
            named = {"name": job[NAME]} if job.get(NAME) else {}
            rows = (
                (self.plan.start_year + step, name, self.mean[step, k], self.sd[step, k], *named.values())
                for step, k in zip(*np.nonzero(~np.isnan(self.mean)))
                for name in [self.names[k]]
            )
            write_table(job, STATISTICS, ("year", "statistic", "mean", "sd", *named), rows)
        short = max((self.plan.total or 0) - self.built, 0)
        if not short and not self.built:
            cause = "Check the excluded land, the slopes and the model's parameters."
            job.feedback.warn(
                f"Nothing was built on open land. {'The demand is 0 cells.' if self.plan.total == 0 else cause}"
            )
        return {BUILT_CELLS: self.built, BUILT_KM2: self.built_km2, SHORT_CELLS: short}

    @property
    def built_km2(self) -> float:
        grid = self.land.grid
        return self.built * (grid.row_km2[self.cells // grid.shape[1]].mean() if len(self.cells) else grid.cell_km2)

    def _key_figures(self, past: ObservedGrowth | None) -> list[tuple[str, str]]:
        (area, spread), growth = self.series("area_km2"), self.built_km2
        if area[0] < 0.1 or growth > 20 * area[0]:  # a seed, not a city
            start = int(np.count_nonzero(self.land.urban))
            return [(f"{start:,}", "urban cells at the start"), (f"+{self.built:,.0f}", "cells in the mean run")]
        sd = readable(float(f"{spread[-1]:.2g}"))
        doubt = f" (standard deviation {sd} km²)" if spread[-1] > 1e-3 * growth else ""
        if past and past.range_km2:
            doubt = " (80% interval {} to {})".format(*map(_km2, past.range_km2))
        return [
            (f"{_km2(area[0])} km²", "urban at the start"),
            (f"+{_km2(growth)} km²", f"{'expected growth' if past else 'growth, averaged over the runs'}{doubt}"),
            (f"+{growth / area[0]:,.0%}", "of the starting area"),
        ]

    def describe_findings(self, report: Report, past: ObservedGrowth | None) -> None:
        """For a tool that has something to say above the first map."""

    def describe_assumptions(self, report: Report) -> None:
        """For a tool that has something to say under the first map."""

    def describe_order(self, report: Report) -> None:
        """The maps of when cells are built."""
        from ...report import maps

        report.figure(
            maps.landscape_map(self.land, *self._year(), self.end),
            "The most probable cells, as many as the mean run builds. They are dated to keep its pace, the earliest "
            "first, so a date gives the order of growth and is no prediction for that cell.",
        )

    @property
    def measured(self) -> tuple[int, str]:
        """How many runs the statistics come from, and what one is called."""
        return self.job[RUNS], "run"

    def report(self, trust: str, past: ObservedGrowth | None = None, *figures: tuple[str, str]) -> Report:
        """The opening of the report. Key `figures` replace the number of runs."""
        from ...report import charts, maps

        area, spread = self.series("area_km2")
        period = f"from {self.plan.start_year} to {self.end}" if self.dated else f"in {self.plan.steps} steps"
        report = Report(self.job, f"{self.title}: urban growth {period}")
        runs = f"{self.job[RUNS]:,}", "run" if self.job[RUNS] == 1 else "runs"
        report.key_figures(*self._key_figures(past), *figures or [runs])
        self.describe_findings(report, past)
        report.figure(
            maps.landscape_map(self.land, *self._probability(), self.end),
            "The chance that the model gives each open cell of being built. Cells at 2% or less are not coloured.",
        )
        self.describe_assumptions(report)
        report.callout("How far to trust this", trust)
        if past and past.range_km2:
            low, high = past.range_km2
            own = "set New urban area (NEW_AREA) or give a Demand table (DEMAND)"
            own = "give Densities (DENSITIES) or Land per head (LAND_PER_HEAD)" if past.basis else own
            report.callout(
                "The amount of growth is the larger unknown",
                f"{past.basis or 'It only continues the past trend.'} Going by how far such "
                f"{'rules' if past.basis else 'trends'} have erred in other cities, there is about an 80% chance that "
                f"it lies between {_km2(low)} and {_km2(high)} km²"
                f"{', where the land that can be built on runs out' * past.capped}. To state your own, {own}.",
            )
        report.heading("When and how much")
        self.describe_order(report)
        count, run = self.measured
        steps, unit = np.arange(self.plan.start_year, self.end + 1), "Year" if self.dated else "Step"
        report.figure(
            charts.growth_curves(steps, unit, (area, spread), self.series("clusters"), past),
            (
                f"One {run}. Another would differ by chance."
                if count == 1
                else f"Means over {count:,} {run}s. A band of two standard deviations each way shows how they differ "
                "by chance, and not how far the model may be wrong."
            )
            + (" For the area, the band is the amount's 80% interval." if past and past.range_km2 else ""),
        )
        shown = sorted({0, *range(self.plan.steps, 0, -max(self.plan.steps // 5, 1))})
        edges, clusters = self.series("edges")[0], self.series("clusters")[0]
        columns = {unit: steps.astype(str), "Urban km²": area, "Standard deviation": spread}
        columns.update({"Edge cells": np.rint(edges).astype(int), "Clusters": np.rint(clusters).astype(int)})
        if not spread.max() > 1e-3 * self.built_km2:  # every run met the same demand
            del columns["Standard deviation"]
        report.table(
            list(columns),
            zip(*(values[shown].tolist() for values in columns.values())),
            f"Means over the {run}s, starting city included. An edge cell is urban and shares a side with open land. A "
            "cluster is urban cells joined by their sides, leaving out the grid's outermost rows and columns.",
        )
        return report
