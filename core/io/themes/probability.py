"""Probability layers, and the urban land that they start from."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ..raster.band import RasterBand
from ..raster.resampling import Resampler, as_numbers
from ..raster.value_rules import drop_fills
from ..region import Region
from .urban import YEAR_TAG, output_of
from .urban_dates import latest_year
from .urban_stack import at


def require_probability(raster: RasterBand, title: str) -> None:
    """Raise UserError if a raster is one of our outputs but no probability, as those may also run from 0 to 1."""
    made_as = output_of(raster) or "PROBABILITY"
    if "PROBABILITY" not in made_as.upper() and made_as != "EXCEEDANCE":
        made_as = "land_change" if made_as in ("CLASS_CHANCES", "LAND_COVER") else made_as
        raise UserError(f"{raster.name} is a {made_as} layer. For {title}, give a simulation's PROBABILITY output.")


def read_probability(region: Region, raster: RasterBand, title: str) -> Array:
    """Read a probability layer as float32 from 0 to 1, NaN for no data. `title` names its parameter in messages."""
    require_probability(raster, title)
    resampler = Resampler(raster, region.grid)
    survey = drop_fills(raster, resampler.survey())
    if not len(survey.values) or survey.values[0] < -1e-6 or survey.values[-1] > 1 + 1e-6:
        raise UserError(
            f"{raster.name} holds {survey.describe()}, but {title} must run from 0 to 1. Check the layer and its "
            "no-data value, and divide percentages by 100."
        )
    if survey.values.tolist() == [0, 1] and output_of(raster) is None:
        region.feedback.warn(
            f"{raster.name} holds only 0 and 1. Every 1 counts as new growth, so it must not be an urban map."
        )
    if not resampler.one_to_one:
        region.feedback.assume(f"{raster.name} is resampled to the working grid, so its sums are approximate.")
    return np.clip(resampler.sample(as_numbers, "share" if resampler.ratio > 1.5 else "nearest"), 0, 1)


def horizon(raster: RasterBand) -> str | None:
    """The year that one of our own layers forecasts."""
    return raster.tags.get(YEAR_TAG)


def read_start(region: Region) -> tuple[Array, Array]:
    """The cells of URBAN that are urban before any simulated growth, and the cells that it has data for."""
    layer = region.layers.urban[0]
    made_as = output_of(layer)
    if made_as in ("PROBABILITY", "YEAR"):
        raise UserError(
            f"{layer.name} is a {made_as} layer, which does not show the land urban at the start. For Urban land "
            "(URBAN), give the simulation's RESULT or the map that it started from."
        )
    if made_as == "RESULT" and isinstance(layer, RasterBand):
        region.feedback.assume(f"{layer.name} is a RESULT, so its class 1 is taken as urban now, and class 2 is not.")
        classes = region.surface(layer, "nearest")
        return classes == 1, ~np.isnan(classes)
    (source,) = region.urban
    year = latest_year(source) if source.dates else None
    (urban,), valid = region.urban_maps([(year, at(source, year))])
    return urban, valid
