"""The get_data tool's job: an area, a grid, what must be downloaded, and then each layer with its credit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.tool import Returned, Returns
from ...grid import Grid
from ...io.download.http import Unavailable
from ...io.download.overpass import parse_servers
from ...io.download.rasters import Rasters
from ...io.download.store import Store
from ...io.outputs import writing
from ...io.outputs.credits import OPENING, credit_geopackage, credit_tags, dated_credit, save_metadata
from ...io.themes.urban import YEAR_TAG
from ..common.outputs import write_raster, write_table, write_vector
from . import declaration as own
from .history import CELL_SIZES, COVER_FILE, UrbanHistory
from .layers import Layers
from .place import Where
from .recipe import Cells, Made, Recipe, Rows

Failures = dict[Returned, Unavailable]
_STACK = (own.DEM, own.POPULATION, None, own.PROTECTED, own.WATER, own.URBAN, own.ROADS, own.SQUARE, own.PROJECTION)
"""From the bottom of the map to its top. None stands for the maps of land cover."""


def run(job: Job) -> Returns:
    feedback, servers = job.feedback, parse_servers(job[own.OVERPASS])
    store = Store(job[own.MIRROR], job.scratch(), feedback)
    job.cleanup.callback(store.client.close)
    where = Where(job, store)
    rasters = Rasters(where.grid(CELL_SIZES[job[own.HISTORY]]), store, feedback)
    layers = Layers(
        where, rasters, UrbanHistory(job[own.HISTORY], job[own.THRESHOLD], rasters, feedback), servers, feedback
    )
    wanted = [own.RETURNS[name] for name in job.listed(own.LAYERS)]
    wanted += [own.PROJECTION] * bool(job[own.PLACE] and not job.given(own.LAYERS))
    recipes = [recipe for recipe in layers.recipes() if recipe.returned in wanted]
    failures: Failures = {}
    if own.PROJECTION in wanted:
        with _spared(recipes[-1], failures):
            where.check_name()
    made = _make(job, recipes, rasters, failures)
    if not made:
        raise UserError("No layer could be had. " + " ".join(dict.fromkeys(map(str, failures.values()))))
    files = [*(one for own_files in made.values() for one in own_files), *([layers.square()] if where.by_name else [])]
    files.sort(key=lambda one: _STACK.index(next((what for what in one.returned if what in _STACK), None)))
    job.heading = f"Open data for {where.city.name}" if where.by_name and where.city else "Open data"
    folder = job.outputs.paths[own.OUTPUT_FOLDER.name]
    credits = [f"{one.file}\n{_write(job, rasters.grid, one)}\n" for one in files]
    opening = "These layers were cut out and resampled by Urban Growth. Repeat the credits wherever you publish them.\n"
    job.path(own.OUTPUT_FOLDER.member("credits.txt")).write_text("\n".join([opening, *credits]), encoding="utf-8")
    for recipe in (recipe for recipe in recipes if not made.get(recipe.returned)):
        cause, what = failures.get(recipe.returned, "OpenStreetMap has none in this area."), recipe.returned
        feedback.warn(
            f"{what.label} ({what.name.lower()}) is left out. {cause}{_earlier(folder, recipe.pattern, files)}"
        )
    if own.URBAN in made and (stale := _earlier(folder, COVER_FILE.format("????"), files)):
        feedback.warn(f"Some land cover does not go with this history.{stale}")
    for recipe in (one for one in layers.recipes() if one.returned not in wanted and own.URBAN in made):
        if stale := _earlier(folder, recipe.pattern, files):
            feedback.warn(f"{recipe.returned.label} was not asked for.{stale} Check that it is of this place.")
    return {what: str(folder / one.file) for one in files for what in one.returned}


def _make(job: Job, recipes: Sequence[Recipe], rasters: Rasters, failures: Failures) -> dict[Returned, list[Made]]:
    """The files of each recipe that does not fail. The size of the download is told first."""
    sizes = {recipe.returned: 0 for recipe in recipes}
    for recipe in recipes:
        with _spared(recipe, failures):
            sizes[recipe.returned] = sum(rasters.coverage(*tiles).lacking_bytes for tiles in recipe.tiles())
    job.feedback.info(_announcement(sizes, rasters.store))
    work = [5e6 + size for size in sizes.values()]  # reading a layer counts as 5 MB
    made = {}
    for index, recipe in enumerate(recipes):
        start, end = (0.9 * sum(work[:count]) / sum(work) for count in (index, index + 1))
        if recipe.returned not in failures:
            with job.feedback.stage(start, end), _spared(recipe, failures):
                made[recipe.returned] = recipe.make()
    return made


@contextmanager
def _spared(recipe: Recipe, failures: Failures) -> Iterator[None]:
    """Without the urban history the run fails. Any other layer's failure is only noted."""
    try:
        yield
    except Unavailable as error:
        if recipe.returned == own.URBAN:
            raise UserError(f"The urban history could not be had. {error}") from None
        failures[recipe.returned] = error


def _announcement(sizes: dict[Returned, int], store: Store) -> str:
    if store.folder:
        return f"No tile will be downloaded: the files are read from {store.folder}."
    parts = ", ".join(f"{one.label.lower()} {size / 1e6:,.1f} MB" for one, size in sizes.items() if size)
    text = f"{sum(sizes.values()) / 1e6:,.1f} MB of tiles will be downloaded" + f" ({parts})" * bool(parts)
    queries = " The size of OpenStreetMap's answers is not known beforehand." * bool(
        {own.ROADS, own.PROTECTED} & {*sizes}
    )
    return f"{text}.{queries} Downloads are kept in {store.cache}."


def _earlier(folder: Path, pattern: str, files: Sequence[Made]) -> str:
    """A further sentence on any files of this pattern that are in the folder and are not this run's."""
    names = sorted({file.name for file in folder.glob(pattern)} - {one.file for one in files})
    return f" An earlier run left {', '.join(names)} in the folder." * bool(names)


def _write(job: Job, grid: Grid, layer: Made) -> str:
    """Returns the credit."""
    output, content = own.OUTPUT_FOLDER.member(layer.file), layer.content
    credit = dated_credit(" ".join(one.text(layer.dates) for one in layer.credits))
    if isinstance(content, Rows):
        (*first, note), *rest = content.rows
        write_table(job, output, content.header, [(*first, f"{OPENING}{credit} {note}".strip()), *rest])
        return credit
    if not isinstance(content, Cells):
        write_vector(job, output, layer.title, content)
        credit_geopackage(job.path(output), credit)
    elif content.in_own_codes:
        tags = {**job.tags(), YEAR_TAG: str(content.year), **credit_tags([credit])}
        writing.save_raster(job.path(output, layer.title), grid, content.values, content.style, tags, job.feedback)
    else:
        write_raster(job, output, layer.title, grid, content.values, content.style, content.year, credit=credit)
    save_metadata(job.path(output), layer.title, credit, layer.credits[0].licence)
    return credit
