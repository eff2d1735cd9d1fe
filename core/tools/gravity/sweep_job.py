"""The gravity tool's sweep, from its parameters to its outputs."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from typing import Any

from ...analysis.clusters.sizes import FITTED_SHARES
from ...framework.conditions import listing
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import Numeric, Text
from ...framework.values import Values
from ...grid import Grid
from ...io.grid.memory import check_fits
from ...io.themes.zones import some_of
from ...landscape import Landscape
from ...models.gravity.filling import MOST_ITERATIONS
from ...models.gravity.parameters import GAMMA, SPEC
from ...models.land_effects import land_factor
from ...report.page import Report
from ..common.parameters import BLANK_SIZE, REPORT, URBAN
from ..common.simulation import computing_of, memory_per_cell
from .declaration import SWEEP, SWEEP_FITS, SWEEP_GAMMAS, SWEEP_RUNS, SWEEP_SIZES
from .sweep import Setting, seeded_plain, sweep
from .tables import write_sweep


@dataclass(frozen=True)
class SweepJob:
    """Without `sides`, the sweep is on the simulation's own land."""

    job: Job
    gammas: list[float]
    sides: list[int]

    @classmethod
    def of(cls, job: Job) -> SweepJob | None:
        """None unless a sweep was asked for, with an output that shows it."""
        if not (job[SWEEP_GAMMAS] and job.wants(SWEEP, SWEEP_FITS, REPORT)):
            return None
        sides = [] if job[URBAN] or not job[SWEEP_SIZES] else _numbers(str(job[SWEEP_SIZES]), SWEEP_SIZES, BLANK_SIZE)
        return cls(job, _exponents(job), sides)

    def check(self, land: Landscape, values: Values) -> None:
        """Refuse what cannot be swept, before any run is made."""
        memory = memory_per_cell(self.job, SPEC, self.job[SWEEP_RUNS])
        if self.sides:
            check_fits(Grid.blank((self.sides[-1],) * 2), SWEEP_SIZES.title, memory, "Choose smaller sizes.")
        else:
            check_fits(land.grid, SWEEP_GAMMAS.title, memory, "Use fewer Workers, or a grid of fewer cells.")
        if not (land.urban.any() and land_factor(land, values, 0).any()):
            raise UserError(
                f"{SWEEP_GAMMAS.title} needs both urban land and open land that can be built on, and {URBAN.title} "
                "lacks one of them. Check Urban values, Excluded land and the slopes, or clear SWEEP_GAMMAS."
            )

    def run(self, land: Landscape, values: Values, year: int, report: Report | None) -> None:
        """`year` is that of the roads."""
        job, feedback, runs = self.job, self.job.feedback, self.job[SWEEP_RUNS]
        exponents = "; ".join(f"{gamma:g}" for gamma in self.gammas)
        feedback.info(
            f"Sweeping the exponents {exponents}: {runs:,} run{'s' * (runs > 1)} of each, until the land is full."
        )
        if len(land.roads) > 1:
            feedback.assume(f"The sweep keeps the roads of {year} throughout.")
        settings: list[Setting] = []
        lands = map(seeded_plain, self.sides) if self.sides else [land]
        done, total = 0, sum(side**2 for side in self.sides) or land.grid.size
        for swept in lands:
            with feedback.stage(done / total, (done := done + swept.grid.size) / total):
                settings += sweep(swept, values, self.gammas, runs, computing_of(job), year)
        self._explain_gaps(settings)
        write_sweep(job, settings)
        if report:
            from .report import add_sweep

            add_sweep(report, settings, values[GAMMA])

    def _explain_gaps(self, settings: list[Setting]) -> None:
        low, high = FITTED_SHARES
        for chosen, text in (
            (
                [one for one in settings if one.unfilled],
                f"runs were stopped after {MOST_ITERATIONS} iterations, before the land was full",
            ),
            (
                [one for one in settings if math.isnan(one.clusters.zipf_trend.a)],
                f"equation 3 is not fitted: it needs a Zipf exponent at four iterations that are between {low:.1%} and "
                f"{high:.0%} urban. More runs or a larger grid give more clusters",
            ),
            (
                [one for one in settings if math.isnan(one.clusters.threshold.p)],
                "there is no percolation threshold, as the mean cluster size has no peak between its first and last "
                "values. Those can be the greatest where excluded land or water keeps large clusters apart",
            ),
        ):
            if chosen:
                self.job.feedback.warn(f"For {some_of([f'γ = {s.gamma:g} on {s.grid}' for s in chosen])}, {text}.")


def _exponents(job: Job) -> list[float]:
    """A comma between digits is a decimal mark only where something else parts the exponents."""
    typed = str(job[SWEEP_GAMMAS])
    words = re.split(r"[;\s]+|,(?=\s)", typed.strip(",; "))
    decimals = [re.sub(r"^(\d+),(\d+)$", r"\1.\2", word) for word in words] if len(words) > 1 else words
    gammas = _numbers(" ".join(decimals), SWEEP_GAMMAS, GAMMA)
    reading = f"{SWEEP_GAMMAS.title} is {typed!r}, which is read as {listing((f'{g:g}' for g in gammas), 'and')}."
    if decimals != words:
        job.feedback.assume(reading)
    elif len(words) == 1 and re.fullmatch(r"\d+(,\d+)+", words[0]):
        whole = [float(word) for word in words[0].split(",")]
        say = job.feedback.assume if len(whole) > 2 and whole == gammas else job.feedback.warn
        say(f"{reading} If a comma was meant as a decimal mark, write a point, as in 2.5.")
    return gammas


def _numbers(typed: str, text: Text, each: Numeric) -> list[Any]:
    """The distinct numbers that were typed for `text`, rising, and checked as `each` would be."""
    check = replace(each, name=text.name, label=f"One of {text.label}")
    return sorted({check.convert(word) for word in re.split(r"[,;\s]+", typed.strip(",; "))})
