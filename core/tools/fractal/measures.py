"""Every fractal measure of one map, over the chosen or automatic range."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...analysis.fractal_form import Centre, Form, area_perimeter, distances, envelope_dimension, form, growth_stages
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
from ...framework.feedback import Feedback
from ..common.map_series import UrbanMap
from ..common.measures import Measure
from . import declaration as own

LEAST_CELLS = 50
ESTIMATES = ("cumulative count N(R)", "band count n(R)", "cumulative density ρ(R)", "band density Q(R)")
"""The labels of `Dimensions`."""
_NO_FIT = power_law([], [])


@dataclass(frozen=True)
class FitOptions:
    """The user's range of distances in metres, and the connectivity of the envelope's cluster."""

    nearest: float | None
    farthest: float | None
    connectivity: int

    @property
    def automatic(self) -> bool:
        return self.nearest is None and self.farthest is None

    def span(self, nearest: float, farthest: float) -> tuple[float, float]:
        """The user's range, or else this automatic one. That must span a doubling, or it is empty."""
        if self.automatic and farthest < 2 * nearest:
            return math.inf, 0
        return nearest if self.nearest is None else self.nearest, farthest if self.farthest is None else self.farthest


@dataclass(frozen=True)
class MapForm:
    """A measured map. `profiles` and `fits` are one-point, then two-point."""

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
                Measure.of(key, f"{kind} {label}", fit, "m")
                for kind, keys, fits in zip(("One-point", "Two-point"), (own.ONE_POINT, own.TWO_POINT), self.fits)
                for key, label, fit in zip(keys, ESTIMATES, fits)
            ),
            Measure.of(own.RADIAL_DIMENSION, "Radial dimension", self.radial, "m"),
            Measure.of(own.ENVELOPE_DIMENSION, "Envelope of the largest cluster", self.envelope, "m"),
        ]


def _form_measures(found: UrbanMap, centre: Centre, table: Form) -> list[Measure]:
    return [
        Measure(own.URBAN_KM2, "Urban area", found.grid.area_km2(found.urban), "km²"),
        Measure("cells", "Urban cells, N", table.cells),
        Measure(own.RADIUS, "Greatest distance from the centre, Rm", table.radius, "m"),
        Measure("effective_area", "Effective area, πRm²", table.effective_area / 1e6, "km²"),
        Measure(own.DENSITY, "Density within Rm", table.density),
        Measure("mean_distance", "Mean distance from the centre", table.mean_distance, "m"),
        Measure("sd_distance", "Standard deviation of distance", table.sd_distance, "m"),
        Measure("mean_over_radius", "Mean distance / Rm", table.mean_over_radius),
        Measure("sd_over_radius", "Standard deviation / Rm", table.sd_over_radius),
        Measure("sd_over_mean", "Standard deviation / mean", table.sd_over_mean),
        Measure("circumference", "Circumference, 2πRm", table.circumference, "m"),
        Measure("boundary", "Boundary length in contour steps, B", table.boundary, "m"),
        Measure(own.TORTUOSITY, "Tortuosity, B / 2πRm", table.tortuosity),
        Measure("perimeter", "Perimeter along cell sides", table.perimeter, "m"),
        Measure("interior_cells", "Interior cells", table.interior_cells),
        Measure("boundary_cells", "Boundary cells", table.boundary_cells),
        Measure("interior_share", "Interior share", table.interior_share),
        Measure("boundary_share", "Boundary share", table.boundary_share),
        Measure("neighbours", "Urban neighbours", table.neighbours),
        Measure("neighbours_per_cell", "Urban neighbours per cell", table.neighbours_per_cell),
        Measure(own.CORE_DENSITY, "Core density, within Rm / 2", core_density(found.urban, centre, found.grid)),
    ]


def measure_map(
    found: UrbanMap, centre: Centre, options: FitOptions, edge_corrected: bool, feedback: Feedback
) -> MapForm:
    """With `edge_corrected`, densities are out of the valid land only. Warns of the fits that cannot be made."""
    urban, grid = found.urban, found.grid
    table = form(urban, centre, grid)
    rows = _form_measures(found, centre, table)
    valid = found.valid if edge_corrected else None
    one, two = profiles = one_point(urban, centre, grid, valid), two_point(urban, grid, valid)
    if table.cells < LEAST_CELLS:
        feedback.warn(
            f"{found.name} has {table.cells} urban cells, and a dimension needs at least {LEAST_CELLS}. Use a smaller "
            "Cell size or a larger Study area."
        )
        none = Dimensions(*[_NO_FIT] * 4)
        return MapForm(found, centre, rows, profiles, (none, none), _NO_FIT, _NO_FIT)
    nearest = max(4 * table.radius / BANDS, 4 * grid.cell_size)
    fits = (
        one.between(*options.span(nearest, SETTLED * table.radius)),
        two.between(*options.span(min(nearest, 11 * grid.cell_size), table.radius / 2)),
    )
    envelope = envelope_dimension(urban, options.connectivity, grid=grid)
    radial = radial_dimension(urban, centre, grid) if table.radius >= 16 * grid.cell_size else _NO_FIT
    result = MapForm(found, centre, rows, profiles, fits, radial, envelope)
    remedy = "Use" if options.automatic else "Widen the fitted range, or use"
    explain_missing(feedback, found.name, result.dimensions, f"{remedy} a smaller Cell size or a larger Study area.")
    return result


def explain_missing(feedback: Feedback, name: str, measures: list[Measure], remedy: str) -> None:
    """Say which of these fits could not be made."""
    if missing := [item.name for item in measures if math.isnan(item.value)]:
        feedback.warn(f"{name} is too small or too empty to give {', '.join(missing)}. {remedy}")


@dataclass(frozen=True)
class GrowthHistory:
    """How a map came about. `periods` names the columns of `accounts`."""

    name: str
    periods: list[str]
    accounts: Accounts
    area_perimeter: PowerLaw
    correlations: tuple[float, float]

    @property
    def measures(self) -> list[Measure]:
        return [
            Measure.of(own.AREA_PERIMETER, "Exponent of area on perimeter", self.area_perimeter, "m"),
            Measure(own.TIME_DISTANCE_R2, "R² of distance on order of arrival", self.correlations[0]),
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
) -> GrowthHistory:
    """How `found` came about. Area on perimeter is fitted over the `series`, or else over stages of `arrival`."""
    distance, time = distances(found.urban, centre, found.grid), arrival[found.urban]
    maps = series or growth_stages(found.urban, arrival, smallest=max(100, int(np.count_nonzero(time == 0))))
    return GrowthHistory(
        name,
        periods,
        space_time(distance, time, ends),
        area_perimeter(maps, found.valid, found.grid),
        time_distance(distance[time > 0], time[time > 0]),
    )
