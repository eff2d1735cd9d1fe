"""Two land-cover rasters as classes on the working grid, and simulated land cover as maps and counts."""

from __future__ import annotations

import csv
from collections.abc import Sequence

import numpy as np
from rasterio.enums import ColorInterp

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.layers.raster import Raster
from ...io.layers.region import Region
from ...io.layers.resampling import Resampler
from ...io.layers.value_rules import ValueRule, class_codes, drop_fills
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import NODATA, masked
from ...landscape import Landscape
from ...models.sleuth.land_cover import FIXED, FREE, URBAN, CoverClass, CoverVotes, LandCover


def read_land_cover(region: Region, land: Landscape) -> LandCover:
    """From the job's COVER_BEFORE, COVER_START, URBAN_CLASSES and FIXED_CLASSES."""
    before, start = rasters = [region.layer("COVER_BEFORE"), region.layer("COVER_START")]
    if before.source.year and start.source.year and before.source.year > start.source.year:
        region.feedback.warn(f"By their names, {before.name} is later than {start.name}. Check the order of the two.")
    codes = sorted(_codes(before, region) | _codes(start, region))
    first, second = (_indices(raster, codes, land) for raster in rasters)
    for raster, cover in zip(rasters, (first, second)):
        gap = land.valid & (cover == len(codes))
        region.warn_uncovered(raster.name, gap, land.valid, "Rates of land-cover change come from the rest.")
    present = np.flatnonzero(np.isin(np.arange(len(codes)), np.union1d(first, second)))
    renumber = np.searchsorted(present, np.arange(len(codes) + 1)).astype(np.uint8)
    first, second, codes = renumber[first], renumber[second], [codes[k] for k in present]
    roles, colours = _roles(region.job, codes, second, land, start.name), _palette(start)
    classes = [CoverClass(code, f"Class {code}", role, colours.get(code)) for code, role in zip(codes, roles)]
    land_cover = LandCover(classes, first, second)
    changes = land_cover.changes()
    if not changes.any():
        raise UserError(f"No cell of the study area has data in both {before.name} and {start.name}. Check them.")
    if changes.trace() < 0.2 * changes.sum():
        region.feedback.warn(f"{before.name} and {start.name} differ in most cells. Check that their codes agree.")
    return land_cover


def _codes(raster: Raster, region: Region) -> set[int]:
    survey = drop_fills(raster, Resampler(raster, region.grid).survey())
    if survey.continuous:
        raise UserError(
            f"{raster.name} holds {survey.describe()}, but land cover needs at most 64 classes with whole numbers. "
            "Reclassify it."
        )
    return {int(code) for code in class_codes(survey)}


def _indices(raster: Raster, codes: list[int], land: Landscape) -> Array:
    def index(values: Array, missing: Array) -> Array:
        return np.where(missing, len(codes), np.searchsorted(np.array(codes) + 0.5, values))

    sampled = Resampler(raster, land.grid).sample(index)
    return np.where(land.valid & ~np.isnan(sampled), sampled, len(codes)).astype(np.uint8)


def _named(job: Job, parameter: str, codes: list[int]) -> Array:
    if not job[parameter]:
        return np.zeros(len(codes), bool)
    title = job.tool.parameter(parameter).title
    named = ValueRule(job[parameter], title).matches(np.array(codes, np.float64))
    if not named.any():
        raise UserError(
            f"{title} is {job[parameter]}, but in the study area the land cover holds {_list(codes)}. Name some of "
            "those."
        )
    return named


def _roles(job: Job, codes: list[int], cover: Array, land: Landscape, name: str) -> list[str]:
    urban, fixed = _named(job, "URBAN_CLASSES", codes), _named(job, "FIXED_CLASSES", codes)
    if not urban.any():
        built, other = (np.bincount(cover[where], minlength=len(codes) + 1)[:-1] for where in (land.urban, ~land.urban))
        urban = built > other
        if not urban.any():
            raise UserError(
                f"None of the classes of {name} ({_list(codes)}) lies mostly on urban land. Say which are urban in "
                "Urban classes (URBAN_CLASSES)."
            )
    roles = [URBAN if is_urban else FIXED if is_fixed else FREE for is_urban, is_fixed in zip(urban, fixed)]
    having = {role: _list([c for c, own in zip(codes, roles) if own == role]) for role in (URBAN, FIXED, FREE)}
    summary = f"urban {having[URBAN]}; fixed {having[FIXED]}; free to change {having[FREE]}"
    if roles.count(FREE) < 2:
        raise UserError(
            f"Land cover needs two classes that are free to change, and those of {name} are: {summary}. Name fewer in "
            "Fixed classes and Urban classes, or use maps with more classes."
        )
    job.feedback.assume(f"Land-cover classes: {summary}.")
    return roles


def _list(codes: Sequence[int]) -> str:
    return ", ".join(map(str, codes)) or "none"


def _palette(raster: Raster) -> dict[int, str]:
    """The raster's own colours, unless they are all grey."""
    with raster.opened() as dataset:
        paletted = dataset.colorinterp[raster.band - 1] == ColorInterp.palette
        colours = dataset.colormap(raster.band) if paletted and dataset.driver not in ("GIF", "PNG", "BMP") else {}
    if all(len(set(colour[:3])) == 1 for colour in colours.values()):
        return {}
    return {code: "#" + bytes(colour[:3]).hex() for code, colour in colours.items()}


def _own_colours(classes: Sequence[CoverClass]) -> list[str | None]:
    """Greys for the urban classes, and no grey for the others."""
    greys = iter(styles.spread((styles.DARK, styles.GREY), sum(item.role == URBAN for item in classes)))
    series = styles.categories("", [""] * 2 * len(classes)).entries
    others = (entry.colour for k, entry in enumerate(series) if styles.SERIES[k % len(styles.SERIES)] != styles.DARK)
    return [next(greys) if item.role == URBAN else next(others) for item in classes]


def cover_maps(classes: Sequence[CoverClass], votes: CoverVotes) -> list[tuple[Array, Style]]:
    """The most frequent class, in the user's codes, and its uncertainty."""
    winner, uncertainty = votes.winners()
    codes = [item.code for item in classes]
    dtype = "uint8" if min(codes) >= 0 and max(codes) < NODATA["uint8"] else "int32"
    entries = [(item.code, item.colour or colour, item.name) for item, colour in zip(classes, _own_colours(classes))]
    labels = ("All runs agree", "1 to 10%", "11 to 25%", "26 to 40%", "41 to 50%", "Over 50%")
    doubt = styles.steps("Runs with another class", (0, 10, 25, 40, 50, 100), (None, *styles.BLUES[1:]), labels)
    return [
        (np.array([*codes, NODATA[dtype]], dtype)[winner], styles.classes("Most frequent class", *entries)),
        (masked(uncertainty, winner < len(classes), "uint8"), doubt),
    ]


def append_class_counts(job: Job, classes: Sequence[CoverClass], first_year: int, mean: Array, sd: Array) -> None:
    """Add a `class_CODE` statistic for each class to STATISTICS. `mean` and `sd` have a row for each year."""
    with open(job.outputs.path("STATISTICS"), "a", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(
            (first_year + step, f"class_{item.code}", f"{mean[step, k]:.10g}", f"{sd[step, k]:.10g}")
            for step in range(len(mean))
            for k, item in enumerate(classes)
        )
