"""The further layers that models learn from: elevation, land cover and the user's drivers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import scipy

from ...analysis.distance import distance_to
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.phrases import Phrase
from ...landscape import COVER, DRIVER, ELEVATION, Landscape
from ..opening import AnyLayer
from ..raster.band import RasterBand
from ..raster.resampling import Resampler
from ..raster.value_rules import drop_product_nodata
from ..region import Region, UrbanLayer
from ..vector.burning import burn, parts_on
from .zones import told_apart

_MOST_CLASSES = 64


def read_drivers(
    region: Region,
    land: Landscape,
    dated: Sequence[tuple[int, UrbanLayer]],
    dem: RasterBand | None,
    drivers: Sequence[AnyLayer],
    cover: RasterBand | None,
) -> dict[str, Array]:
    """Read a landscape's `layers`: elevation, drivers and `cover`, or without one the urban maps' other classes."""
    layers = {}
    if dem is not None:
        layers[ELEVATION] = _filled(region, dem, region.surface(dem), land.valid)
    for name, layer in zip(told_apart(layer.name for layer in drivers), drivers):
        layers[f"{DRIVER}:{name}"] = _driver(region, layer, land.valid)
    if cover is not None:
        layers[COVER] = _static_cover(region, cover, land)
    elif dated[0][1].other_classes > 1 and all(one.other_classes > 1 or one.simulated for _, one in dated):
        region.feedback.assume("The urban rasters' other classes are used as land cover.")
        for year, one in dated:  # a simulated map has no classes, and keeps those before it
            layers[COVER] = layers[f"{COVER}:{year}"] = layers[COVER] if one.simulated else _classes(region, one.layer)
    return layers


def _driver(region: Region, layer: AnyLayer, valid: Array) -> Array:
    if isinstance(layer, RasterBand):
        return _filled(region, layer, region.surface(layer), valid)
    shapes = [shape for _, _, shape in parts_on(layer, region.grid)]
    region.feedback.assume(f"The driver {layer.name} is the distance to its features.")
    marked = burn(shapes + [shape.representative_point() for shape in shapes], region.grid) > 0
    return np.log1p(distance_to(marked))


def _filled(region: Region, layer: RasterBand, values: Array, valid: Array) -> Array:
    known = np.isfinite(values)
    if not (known & valid).any():
        raise UserError(f"{layer.name} has no data in the study area. Check its CRS, extent and no-data value.")
    if layer is not region.layers.dem:  # its gaps are reported with the slope
        region.warn_uncovered(layer.name, valid & ~known, valid, Phrase("They take its median value."))
    return np.where(known, values, np.median(values[known & valid])).astype(np.float32)


def _classes(region: Region, layer: Any) -> Array:
    codes = np.rint(np.nan_to_num(region.surface(layer, "nearest"), nan=-1, copy=False))
    return codes.astype(
        np.result_type(np.int8, *(np.min_scalar_type(-abs(int(end)) - 1) for end in (codes.min(), codes.max())))
    )


def _static_cover(region: Region, layer: RasterBand, land: Landscape) -> Array:
    """Read a land-cover map of one date, with its built classes replaced by the nearest other class.

    They show later growth, and would give away what is to be learned.
    """
    survey = drop_product_nodata(layer, Resampler(layer, region.grid).survey())
    if survey.continuous or len(survey.values) > _MOST_CLASSES:
        raise UserError(f"{layer.name} holds {survey.describe()}, which are not classes. Give it as a driver instead.")
    cover = _classes(region, layer)
    codes, index = np.unique(cover[land.valid], return_inverse=True)
    built = codes[np.bincount(index, land.urban[land.valid]) > 0.7 * np.bincount(index)]
    hidden = np.isin(cover, built)
    if hidden.any() and not hidden.all():
        listed = ", ".join(map(str, built))
        region.feedback.assume(
            f"In {layer.name}, the built classes ({listed}) are replaced by the nearest other class."
        )
        cover = cover[tuple(scipy.ndimage.distance_transform_edt(hidden, return_distances=False, return_indices=True))]
    return cover
