"""Every fractal measure of one map, over the chosen or automatic range."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...analysis.fractal.form import Centre, Form, envelope_dimension, form
from ...analysis.fractal.profiles import (
    BANDS,
    Dimensions,
    Profile,
    core_density,
    one_point,
    radial_dimension,
    two_point,
)
from ...analysis.fractal.timeline import SETTLED
from ...analysis.fractal.walk import boundary_walk
from ...analysis.regression import PowerLaw, power_law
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
    other_ranges: list[Measure]
    """The dimensions over wider ranges, as both papers' results depend on theirs."""

    @property
    def dimensions(self) -> list[Measure]:
        return [
            *_estimates(self.fits),
            Measure.of(own.RADIAL_DIMENSION, "Radial dimension", self.radial, "m"),
            Measure.of(own.ENVELOPE_DIMENSION, "Envelope of the largest cluster", self.envelope, "m"),
        ]


def _estimates(both: Sequence[Dimensions]) -> list[Measure]:
    return [
        Measure.of(key, f"{kind} {label}", fit, "m")
        for kind, keys, fits in zip(("One-point", "Two-point"), (own.ONE_POINT, own.TWO_POINT), both)
        for key, label, fit in zip(keys, ESTIMATES, fits)
    ]


def _other_ranges(profiles: Sequence[Profile], farthest: Sequence[float]) -> list[Measure]:
    """The wider rows of Batty's Tables 2 to 5."""
    ranges = {"all bands": [math.inf] * len(profiles), "from band 1": farthest}
    return [
        replace(item, key=f"{item.name}_{name.replace(' ', '_')}", label=f"{item.label}, {name}")
        for name, ends in ranges.items()
        for item in _estimates([profile.between(0, end) for profile, end in zip(profiles, ends)])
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
        Measure("boundary_walk", "Boundary walk", boundary_walk(found.urban) * found.grid.cell_size, "m"),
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
        return MapForm(found, centre, rows, profiles, (none, none), _NO_FIT, _NO_FIT, [])
    nearest = max(4 * table.radius / BANDS, 4 * grid.cell_size)
    spans = (
        options.span(nearest, SETTLED * table.radius),
        options.span(min(nearest, 11 * grid.cell_size), table.radius / 2),
    )
    fits = one.between(*spans[0]), two.between(*spans[1])
    envelope = envelope_dimension(urban, options.connectivity, grid=grid)
    radial, others = _NO_FIT, _other_ranges(profiles, [farthest for _, farthest in spans])
    if table.radius >= 16 * grid.cell_size:
        radial = radial_dimension(urban, centre, grid)
        others += [
            Measure.of(name, f"Radial dimension, {label}", radial_dimension(urban, centre, grid, 1, share), "m")
            for name, label, share in (
                ("radial_dimension_from_1", "from 1 cell", 0.5),
                ("radial_dimension_whole", "from 1 cell to Rm", 1),
            )
        ]
    result = MapForm(found, centre, rows, profiles, fits, radial, envelope, others)
    remedy = "Use" if options.automatic else "Widen the fitted range, or use"
    explain_missing(feedback, found.name, result.dimensions, f"{remedy} a smaller Cell size or a larger Study area.")
    return result


def explain_missing(feedback: Feedback, name: str, measures: list[Measure], remedy: str) -> None:
    """Say which of these fits could not be made."""
    if missing := [item.name for item in measures if math.isnan(item.value)]:
        feedback.warn(f"{name} is too small or too empty to give {', '.join(missing)}. {remedy}")
