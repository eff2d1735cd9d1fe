"""Every fractal measure of one map, over the chosen or automatic range."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...analysis.fractal_form import Centre, area_perimeter, distances, envelope_dimension, form, growth_stages
from ...analysis.fractal_profiles import (
    BANDS,
    Dimensions,
    Profile,
    core_density,
    one_point,
    radial_dimension,
    two_point,
)
from ...analysis.fractal_time import SETTLED, Accounts, space_time, time_distance
from ...analysis.regression import PowerLaw, power_law
from ...arrays import Array
from ...framework.job import Job
from ..common.map_series import UrbanMap
from ..common.measures import Measure

LEAST_CELLS = 50
PROFILES = ("one_point", "two_point")
ESTIMATES = (
    ("count", "cumulative count N(R)"),
    ("band_count", "band count n(R)"),
    ("density", "cumulative density ρ(R)"),
    ("band_density", "band density Q(R)"),
)
_FORM = (
    ("cells", "Urban cells, N", ""),
    ("radius", "Greatest distance from the centre, Rm", "m"),
    ("effective_area", "Effective area, πRm²", "km²"),
    ("density", "Density within Rm", ""),
    ("mean_distance", "Mean distance from the centre", "m"),
    ("sd_distance", "Standard deviation of distance", "m"),
    ("mean_over_radius", "Mean distance / Rm", ""),
    ("sd_over_radius", "Standard deviation / Rm", ""),
    ("sd_over_mean", "Standard deviation / mean", ""),
    ("circumference", "Circumference, 2πRm", "m"),
    ("boundary", "Boundary length in contour steps, B", "m"),
    ("tortuosity", "Tortuosity, B / 2πRm", ""),
    ("perimeter", "Perimeter along cell sides", "m"),
    ("interior_cells", "Interior cells", ""),
    ("boundary_cells", "Boundary cells", ""),
    ("interior_share", "Interior share", ""),
    ("boundary_share", "Boundary share", ""),
    ("neighbours", "Urban neighbours", ""),
    ("neighbours_per_cell", "Urban neighbours per cell", ""),
)
_NO_FIT = power_law([], [])


@dataclass(frozen=True)
class Fractal:
    map: UrbanMap
    centre: Centre
    form: list[Measure]
    profiles: tuple[Profile, Profile]
    fits: tuple[Dimensions, Dimensions]
    radial: PowerLaw
    envelope: PowerLaw

    @property
    def dimensions(self) -> list[Measure]:
        return [
            *(
                Measure.of(f"{kind}_{name}", f"{kind.replace('_', '-').capitalize()} {label}", fit, "m")
                for kind, fits in zip(PROFILES, self.fits)
                for (name, label), fit in zip(ESTIMATES, fits)
            ),
            Measure.of("radial_dimension", "Radial dimension", self.radial, "m"),
            Measure.of("envelope_dimension", "Envelope of the largest cluster", self.envelope, "m"),
        ]


def measure(job: Job, found: UrbanMap, centre: Centre, edge_corrected: bool) -> Fractal:
    urban, grid = found.urban, found.grid
    table = form(urban, centre, grid)
    rows = [Measure("urban_km2", "Urban area", grid.area_km2(urban), "km²")]
    for name, label, unit in _FORM:
        rows.append(Measure(name, label, getattr(table, name) / 1e6 if unit == "km²" else getattr(table, name), unit))
    rows.append(Measure("core_density", "Core density, within Rm / 2", core_density(urban, centre, grid)))
    valid = found.valid if edge_corrected else None
    one, two = profiles = one_point(urban, centre, grid, valid), two_point(urban, grid, valid)
    if table.cells < LEAST_CELLS:
        job.feedback.warn(
            f"{found.name} has {table.cells} urban cells, and a dimension needs at least {LEAST_CELLS}. Use a smaller "
            "Cell size or a larger Study area."
        )
        none = Dimensions(*[_NO_FIT] * 4)
        return Fractal(found, centre, rows, profiles, (none, none), _NO_FIT, _NO_FIT)
    nearest = max(4 * table.radius / BANDS, 4 * grid.cell_size)
    fits = (
        one.between(*_range(job, nearest, SETTLED * table.radius)),
        two.between(*_range(job, min(nearest, 11 * grid.cell_size), table.radius / 2)),
    )
    envelope = envelope_dimension(urban, int(job["CONNECTIVITY"]), grid=grid)
    radial = radial_dimension(urban, centre, grid) if table.radius >= 16 * grid.cell_size else _NO_FIT
    result = Fractal(found, centre, rows, profiles, fits, radial, envelope)
    chosen = job["FIT_FROM"] is not None or job["FIT_TO"] is not None
    remedy = "Widen the fitted range, or use" if chosen else "Use"
    explain_missing(job, found.name, result.dimensions, f"{remedy} a smaller Cell size or a larger Study area.")
    return result


def explain_missing(job: Job, name: str, measures: list[Measure], remedy: str) -> None:
    """Say which of these fits could not be made."""
    if missing := [item.name for item in measures if math.isnan(item.value)]:
        job.feedback.warn(f"{name} is too small or too empty to give {', '.join(missing)}. {remedy}")


def _range(job: Job, nearest: float, farthest: float) -> tuple[float, float]:
    """The user's range, or the automatic one. That must span a doubling, or it is empty."""
    low, high = job["FIT_FROM"], job["FIT_TO"]
    if low is None and high is None and farthest < 2 * nearest:
        return math.inf, 0
    return nearest if low is None else low, farthest if high is None else high


@dataclass(frozen=True)
class Growth:
    name: str
    periods: list[str]
    accounts: Accounts
    area_perimeter: PowerLaw
    correlations: tuple[float, float]

    @property
    def measures(self) -> list[Measure]:
        return [
            Measure.of("area_perimeter", "Exponent of area on perimeter", self.area_perimeter, "m"),
            Measure("time_distance_r2", "R² of distance on order of arrival", self.correlations[0]),
            Measure("time_distance_log_r2", "R² of their logarithms", self.correlations[1]),
        ]


def measure_growth(
    name: str,
    found: UrbanMap,
    centre: Centre,
    arrival: Array,
    ends: Array,
    periods: list[str],
    series: list[Array] | None = None,
) -> Growth:
    """How `found` came about. Area on perimeter is fitted over the `series`, or else over stages of `arrival`."""
    distance, time = distances(found.urban, centre, found.grid), arrival[found.urban]
    maps = series or growth_stages(found.urban, arrival, smallest=max(100, int(np.count_nonzero(time == 0))))
    return Growth(
        name,
        periods,
        space_time(distance, time, ends),
        area_perimeter(maps, found.valid, found.grid),
        time_distance(distance[time > 0], time[time > 0]),
    )
