"""What a job's layers turn out to be, for the parameters that apply to one kind only."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from weakref import WeakKeyDictionary

from ...framework.job import Job
from ...framework.parameters import Layer
from ...framework.source import Source
from ...grid import Grid
from ...io.opening import AnyLayer
from ...io.raster.band import RasterBand
from ...io.raster.resampling import Resampler
from ...io.themes.urban import output_of
from ...io.vector.layer import Vector
from ...io.vector.point_tables import TABLE_SUFFIXES
from . import circumstances
from .parameters import EXCLUDED, EXCLUDED_LINES, URBAN, URBAN_COVER

_SEEN: WeakKeyDictionary[Job, set[Source]] = WeakKeyDictionary()
"""The sources that each job has opened so far, where it gives each map a region of its own."""


def settle_kinds(
    job: Job, opened: Mapping[str, Sequence[AnyLayer]], grid: Grid, base: Layer, sources: Sequence[Source]
) -> None:
    """Tell the job what kinds of layers it has, so that it can warn of parameters that apply to none of them.

    `opened` holds a region's layers by parameter. If it has `sources`, those are the ones of `base` that it took.
    """
    seen = _SEEN.setdefault(job, set())
    seen.update(sources or job.listed(base))
    final = seen >= set(job.listed(base))
    for name, layers in opened.items():
        if layers:
            job.settle(circumstances.raster_in(name), any(isinstance(layer, RasterBand) for layer in layers), final)
            job.settle(circumstances.vector_in(name), any(isinstance(layer, Vector) for layer in layers), final)
    job.settle(circumstances.GEOREFERENCED, grid.crs is not None, final)
    paths = [layer.source.path for layers in opened.values() for layer in layers if isinstance(layer, Vector)]
    job.settle(circumstances.TABLE_AS_LAYER, any(path.lower().endswith(TABLE_SUFFIXES) for path in paths), final)
    if job.given(EXCLUDED_LINES) and EXCLUDED.name in opened:
        vectors = [layer for layer in opened[EXCLUDED.name] if isinstance(layer, Vector)]
        whole = job[EXCLUDED_LINES] == "inside"  # a ring may lie far outside the grid
        job.settle(
            circumstances.LINES_EXCLUDED, any(_has_lines(one if whole else one.near(grid)) for one in vectors), final
        )
    parameters = [p for p in job.tool.parameters if isinstance(p, Layer) and p.urban]
    if urban := [layer for parameter in parameters for layer in opened.get(parameter.name, ())]:
        job.settle(circumstances.URBAN_MAP, len(job.listed(URBAN)) > 1 or output_of(urban[0]) not in ("YEAR", "ORDER"))
        job.settle(circumstances.NOT_A_RESULT, any(output_of(layer) != "RESULT" for layer in urban))
        job.settle(circumstances.URBAN_RASTER, any(isinstance(layer, RasterBand) for layer in urban), final)
        if job.given(URBAN_COVER):
            job.settle(circumstances.URBAN_RESAMPLED, any(_resampled(layer, grid) for layer in urban), final)


def _has_lines(layer: Vector) -> bool:
    """Whether a layer has lines, or a geometry collection, which may hold some."""
    return any("Line" in kind or "Collection" in kind for kind in set(layer.frame.geom_type.dropna()))


def _resampled(layer: AnyLayer, grid: Grid) -> bool:
    return not (isinstance(layer, RasterBand) and Resampler(layer, grid).one_to_one)
