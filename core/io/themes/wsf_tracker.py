"""The dates of WSF Tracker, which has a map for each half year. Only those of a year's end are used."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

from ..raster.band import RasterBand
from .products import WSF_TRACKER
from .recognition import named_products

_DATE = re.compile(r"(?<!\d)(20\d\d)\D?0?([17])(?:\D?01)?(?!\d)")
_RELEASE = re.compile(r"20160701\D(20\d\d)0([17])01")


def is_tracker(raster: RasterBand) -> bool:
    return any(product.title == WSF_TRACKER for product in named_products(raster.source, raster))


def _release(raster: RasterBand) -> tuple[int, int] | None:
    """The year and month of the last map, if a name says."""
    found = _RELEASE.search(f"{raster.source.origin or raster.source.path} {raster.name}")
    return (int(found[1]), int(found[2])) if found else None


def unfinished_year(raster: RasterBand, built_by: Mapping[float, int], held: Collection[float]) -> int | None:
    """The year that a layer of steps shows only until July. It is told by its name, or else by the last step `held`."""
    if release := _release(raster):
        return release[0] if release[1] == 7 else None
    last = max(held)
    return built_by[last] if last < max(step for step, year in built_by.items() if year == built_by[last]) else None


def year_end_bands(raster: RasterBand) -> dict[int, int]:
    """Each year's band, in a file with one for each half year: by their names, or else counted from July 2016."""
    dates = {band: _DATE.search(name) for band, name in enumerate(raster.band_names[: raster.band_count], 1)}
    if all(dates.values()):
        return {int(date[1]) - 1: band for band, date in dates.items() if date and date[2] == "1"}
    year, month = _release(raster) or (0, 0)
    if raster.band_count == 2 * (year - 2016) + (month == 7) and not any(map(str.isalpha, raster.band_names)):
        return {2015 + band // 2: band for band in range(2, raster.band_count + 1, 2)}
    return {}
