"""The maps that a measuring tool sets side by side: the dates of one place, or separate maps on their own grids."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError

from ...analysis.fractal.timeline import period_ends
from ...arrays import Array
from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.job import Job
from ...framework.source import Source
from ...grid import Grid
from ...io.grid.ground import crs_name, project
from ...io.raster.band import READ_ERRORS, RasterBand
from ...io.themes.recognition import named_year
from ...io.themes.urban import UrbanOptions, output_of, year_of
from ...io.themes.urban_dates import date_layers, latest_year, parse_years
from ...io.themes.urban_stack import UrbanLayer, UrbanSource, at, rules_for
from ...io.themes.zones import told_apart
from .measuring import ARRIVAL, COMPARE
from .parameters import URBAN, URBAN_BAND, YEARS
from .region import JobRegion


@dataclass(frozen=True)
class UrbanMap:
    """One map to measure. Its arrays have the grid's shape, and all but `arrival` are bool."""

    name: str
    urban: Array
    valid: Array
    grid: Grid
    layer_crs: CRS | None
    """The CRS of the layer itself, in which its user knows coordinates."""
    before: Array | None = None
    """The map that it grew from: the one before it in a series, or a RESULT's class 1."""
    arrival: Array | None = None
    """When each urban cell was built, and 0 if it stood at the start."""

    def period_ends(self, periods: int) -> Array:
        """Times that cut `arrival` into periods of equal growth, after one for a starting town."""
        times = np.zeros(0) if self.arrival is None else self.arrival[self.urban]
        grown = times[times > 0]
        if len(times) - len(grown) > 1:
            return np.r_[0, period_ends(grown, periods)]
        return period_ends(times if len(np.unique(grown)) > periods or not len(grown) else grown, periods)

    def cell_at(self, text: str, title: str) -> tuple[int, int]:
        """The row and column of a point written "x,y", or as QGIS writes it, "x,y [EPSG:4326]"."""
        number = r"([-+]?\d+\.?\d*(?:[eE][-+]?\d+)?)"
        match = re.fullmatch(rf"{number}\s*[,;\s]\s*{number}\s*(?:\[(.*)\])?", text)
        try:
            crs = CRS.from_user_input(match[3]) if match and match[3] else self.layer_crs
        except CRSError:
            match = None
        if not match:
            raise UserError(f"{title} is {text!r}. Write it like 500100,4499900 or -73.25,10.46 [EPSG:4326].")
        x, y = project(float(match[1]), float(match[2]), crs, CRS.from_wkt(self.grid.crs) if self.grid.crs else None)
        a, _, c, _, e, f = self.grid.transform
        row, column = (y - f) / e if self.grid.georeferenced else abs(y), (x - c) / a
        if not (0 <= row < self.grid.shape[0] and 0 <= column < self.grid.shape[1]):
            raise UserError(
                f"{title} is {text}, which in {crs_name(crs)} is not on {self.name}. Give x before y, and any other "
                "CRS in brackets, like -73.25,10.46 [EPSG:4326]."
            )
        return int(row), int(column)


def read_maps(job: Job, bytes_per_cell: float) -> tuple[list[UrbanMap], bool]:
    """The maps of URBAN, and whether they are a series, oldest first on one grid."""
    sources, compare = job.listed(URBAN), job[COMPARE]
    rasters = [_as_raster(source, job[URBAN_BAND], job.feedback) for source in sources]
    years = [year_of(found) if found else named_year(source) for found, source in zip(rasters, sources)]
    dated = bool(job[YEARS]) or (all(years) and len(set(map(str, years))) == len(years) > 1)
    if compare == "auto" and len(sources) > 1:
        reading = "dates of one place" if dated else "separate maps, as they do not each have a year of their own"
        job.feedback.assume(f"The urban layers are taken as {reading}. Compare as (COMPARE) sets that.")
    if (arrival := job[ARRIVAL]) and len(sources) > 1:
        raise UserError(f"{arrival.name} can date one urban layer, not {len(sources)}. Give only the last map.")
    for source, found in zip(sources, rasters):
        _check_kind(source, output_of(found) if found else None, job.feedback)
    given = parse_years(text, YEARS.title) if (text := job[YEARS]) else []
    if compare == "separate" or not (dated or (compare == "series" and len(sources) > 1)):
        maps = _separate(job, bytes_per_cell, given or [None] * len(sources))
        series = len(maps) > len(sources)
    else:
        # The first layer sets the extent, and of polygons it is the latest that reaches farthest.
        times = given or ([int(year or 0) for year in years] if dated else list(range(len(sources))))
        latest = int(np.argmax(times[: len(sources)])) if all(found is None for found in rasters) else 0
        maps = _together(job, bytes_per_cell, dated, latest)
        series = len(maps) > 1
    return [replace(found, name=name) for found, name in zip(maps, told_apart(m.name for m in maps))], series


def name_of_maps(job: Job) -> str:
    """What a report's title calls the layers of URBAN."""
    first, *others = job.listed(URBAN)
    return "the urban maps" if others else first.name


def _separate(job: Job, bytes_per_cell: float, years: Sequence[int | None]) -> list[UrbanMap]:
    sources, maps = job.listed(URBAN), []
    if len(years) != len(sources):
        raise UserError(f"Years (YEARS) lists {len(years)} years for {len(sources)} separate maps. Give one for each.")
    for index, (source, year) in enumerate(zip(sources, years)):
        region = JobRegion(job, bytes_per_cell, sources=[source])
        options = rules_for(region.options.urban, sources, "urban layers")[index]
        maps += _alone(region, options, year, len(sources) == 1)
    return maps


def _together(job: Job, bytes_per_cell: float, dated: bool, base: int) -> list[UrbanMap]:
    """The layers as a series on the grid of the one at index `base`."""
    sources = job.listed(URBAN)
    region = JobRegion(job, bytes_per_cell, sources=sources[base:] + sources[:base])
    opened = region.opened(URBAN)
    layers = region.urban_layers(opened[-base:] + opened[:-base])
    if dated:
        return _series(region, date_layers(layers, job[YEARS]))
    return _series(region, [(None, _shown(layer, None)) for layer in layers])


def _shown(source: UrbanSource, year: int | None) -> UrbanLayer:
    return at(source, year or (latest_year(source) if source.dates else None))


def _as_raster(source: Source, band: int | None, feedback: Feedback) -> RasterBand | None:
    """None for anything but a raster. The Region explains a layer that cannot be opened at all."""
    try:
        return RasterBand(replace(source, band=band or source.band), feedback, defer_band=True)
    except (*READ_ERRORS, UserError, CRSError):
        return None


def _check_kind(source: Source, made_as: str | None, feedback: Feedback) -> None:
    if made_as == "PROBABILITY":
        raise UserError(f"{source.name} is a PROBABILITY layer, which is no urban map. Give the simulation's RESULT.")
    if made_as == "YEAR":
        feedback.warn(
            f"Only the cells that {source.name} gives a time are measured. To include land that was urban before, give "
            "the simulation's RESULT as Urban land, and this layer as Year or order built (ARRIVAL)."
        )


def _alone(region: JobRegion, options: UrbanOptions, year: int | None, every_date: bool) -> list[UrbanMap]:
    """One layer's map, or with `every_date` the series that a year-built layer or a stack holds."""
    raw = region.opened(URBAN)[0]
    if isinstance(raw, RasterBand) and output_of(raw) in ("YEAR", "ORDER"):
        times = region.surface(raw, "nearest")
        urban = ~np.isnan(times) & region.area
        if not urban.any():
            raise UserError(f"{raw.name} holds no built cell in the study area. Give the simulation's RESULT.")
        return [UrbanMap(raw.name, urban, region.area, region.grid, raw.crs, arrival=np.fmax(times, 0))]
    layer = region.as_urban(raw, options)
    if layer.dates and every_date and year is None and not region.opened(ARRIVAL):
        return _series(region, date_layers([layer], None))
    (found,) = _series(region, [(year, _shown(layer, year))])
    return [replace(found, name=layer.name if year is None else f"{layer.name} {year}")]


def _series(region: JobRegion, dated: Sequence[tuple[int | None, UrbanLayer]]) -> list[UrbanMap]:
    names = [layer.name if year is None else str(year) for year, layer in dated]
    if len(dated) > 1:
        order = (layer.name if year is None else f"{year} from {layer.name}" for year, layer in dated)
        region.feedback.assume(f"The series is: {'; '.join(order)}.")
    shown = [(year or (latest_year(layer) if layer.dates else None), layer) for year, layer in dated]
    urban, valid = region.urban_maps(shown)
    first, start = dated[0][1].layer, None
    if isinstance(first, RasterBand) and output_of(first) == "RESULT":
        start = (region.surface(first, "nearest") == 1) & urban[0]
    maps = [
        UrbanMap(name, cells, valid, region.grid, region.opened(URBAN)[0].crs, before)
        for name, cells, before in zip(names, urban, [start, *urban])
    ]
    if arrival := region.raster(ARRIVAL):
        if len(maps) > 1:
            raise UserError(f"{arrival.name} can date one urban map. Give one year in Years (YEARS).")
        maps[0] = replace(maps[0], arrival=_read_arrival(region, arrival, maps[0]))
    return maps


def _read_arrival(region: JobRegion, layer: RasterBand, found: UrbanMap) -> Array:
    if output_of(layer) in ("RESULT", "PROBABILITY"):
        raise UserError(
            f"{layer.name} is a {output_of(layer)} layer. For Year or order built (ARRIVAL), give a YEAR or ORDER."
        )
    arrival = np.fmax(region.surface(layer, "nearest"), 0)
    if not arrival[found.urban].any():
        raise UserError(
            f"{layer.name} gives a time to no urban cell of {found.name}. Give the map at the end of the growth, such "
            "as the simulation's RESULT, as Urban land (URBAN)."
        )
    if stray := np.count_nonzero((arrival > 0) & found.valid & ~found.urban):
        region.feedback.warn(f"{stray:,} cells have a time in {layer.name} but are not urban, and are left out.")
    if undated := np.count_nonzero(found.urban & (arrival == 0)):
        region.feedback.assume(f"{undated:,} urban cells have no time in {layer.name}, so they stood at the start.")
    return arrival


def time_name(time: float) -> str:
    """What to call the period that ends at an arrival time."""
    return f"By {time:.10g}" if time else "Start"


def stages(found: UrbanMap, periods: int) -> list[UrbanMap]:
    """A map that has arrival times, as a series."""
    ends = found.period_ends(periods)
    urban = [found.urban & (found.arrival <= end) for end in ends]
    return [
        replace(found, name=time_name(end), urban=cells, before=before, arrival=None)
        for end, cells, before in zip(ends, urban, [None, *urban])
    ]
