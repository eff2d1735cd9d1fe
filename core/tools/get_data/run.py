"""The get_data tool's job: an area, a grid, what must be downloaded, and then each layer with its credit."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import EXTENT_TEXT
from ...framework.tool import Returned, Returns
from ...grid import Grid
from ...io.download import area, catalogue
from ...io.download.http import Unavailable
from ...io.download.store import Store
from ...io.outputs.credits import credit_geopackage, dated_credit, save_metadata
from ...io.outputs.writing import Features
from ..common.outputs import write_raster, write_vector
from . import declaration as own
from .layers import Layers, Made, Recipe

Failures = dict[Returned, Unavailable]


def run(job: Job) -> Returns:
    feedback, ghsl = job.feedback, job[own.HISTORY] == "ghsl"
    grid = _grid(job, (catalogue.GHS_BUILT if ghsl else catalogue.WSF).metres)
    store = Store(job[own.MIRROR], job.scratch(), feedback)
    job.cleanup.callback(store.client.close)
    layers = Layers(grid, store, job[own.THRESHOLD] if ghsl else None, feedback)
    wanted = [own.RETURNS[name] for name in job.listed(own.LAYERS)]
    stacked = [recipe for recipe in layers.recipes() if recipe.returned in wanted]
    recipes = sorted(stacked, key=lambda recipe: (recipe.returned != own.URBAN, not recipe.tiles))
    failures: Failures = {}
    sizes = dict.fromkeys(wanted, 0)
    for recipe in recipes:
        with _spared(recipe, failures):
            sizes[recipe.returned] = sum(layers.rasters.coverage(*tiles).lacking_bytes for tiles in recipe.tiles)
    feedback.info(_announcement(sizes, store))
    made: dict[Returned, Made | None] = {}
    work = [5e6 + sizes[recipe.returned] for recipe in recipes]  # reading a layer counts as 5 MB
    for index, recipe in enumerate(recipes):
        start, end = (0.9 * sum(work[:count]) / sum(work) for count in (index, index + 1))
        if recipe.returned not in failures:
            with feedback.stage(start, end), _spared(recipe, failures):
                made[recipe.returned] = recipe.make()
    if not made:
        raise UserError("No layer could be had. " + " ".join(dict.fromkeys(map(str, failures.values()))))
    job.heading, folder = "Open data", job.outputs.paths[own.OUTPUT_FOLDER.name]
    paths: Returns = {}
    credits = []
    for recipe in stacked:
        if layer := made.get(recipe.returned):
            credits.append(f"{recipe.file}\n{_write(job, grid, recipe, layer)}\n")
            paths[recipe.returned] = str(folder / recipe.file)
        else:
            cause = failures.get(recipe.returned, "OpenStreetMap has none in this area.")
            earlier = f" The {recipe.file} in the folder is an earlier run's." * (folder / recipe.file).exists()
            feedback.warn(f"{recipe.returned.label} ({recipe.returned.name.lower()}) is left out. {cause}{earlier}")
    opening = "These layers were cut out and resampled by Urban Growth. Repeat the credits wherever you publish them.\n"
    job.path(own.OUTPUT_FOLDER.member("credits.txt")).write_text("\n".join([opening, *credits]), encoding="utf-8")
    return paths


def _grid(job: Job, cell: float) -> Grid:
    source, margin, feedback = job[own.AREA], job[own.MARGIN], job.feedback
    if source and not EXTENT_TEXT.fullmatch(source.path):
        grid = area.grid_around(area.boundary_points(source, feedback), source.name, cell, margin, feedback)
    elif text := source.path if source else job[own.EXTENT]:
        points = area.extent_points(text, own.AREA.title if source else "The extent (EXTENT)", feedback)
        grid = area.grid_around(points, "the extent", cell, margin or 0, feedback)
    else:
        raise UserError(f"{own.AREA.title} is missing. Give the city's boundary, or an extent (EXTENT).")
    height, width = (count * cell / 1000 for count in grid.shape)
    feedback.info(f"The layers will cover {width:.1f} x {height:.1f} km, in cells of {cell:g} m.")
    return grid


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
        return f"Nothing will be downloaded: the files are read from {store.folder}."
    parts = ", ".join(f"{one.label.lower()} {size / 1e6:,.1f} MB" for one, size in sizes.items() if size)
    text = f"{sum(sizes.values()) / 1e6:,.1f} MB of tiles will be downloaded" + f" ({parts})" * bool(parts)
    queries = " The size of OpenStreetMap's answers is not known beforehand." * bool(
        {own.ROADS, own.PROTECTED} & {*sizes}
    )
    return f"{text}.{queries} Downloads are kept in {store.cache}."


def _write(job: Job, grid: Grid, recipe: Recipe, layer: Made) -> str:
    """Returns the credit."""
    output, content = own.OUTPUT_FOLDER.member(recipe.file), layer.content
    credit = dated_credit(recipe.credit.text(layer.dates))
    if isinstance(content, Features):
        write_vector(job, output, recipe.title, content)
        credit_geopackage(job.path(output), credit)
    else:
        write_raster(job, output, recipe.title, grid, content.values, content.style, content.year, credit=credit)
    save_metadata(job.path(output), recipe.title, credit, recipe.credit.licence)
    return credit
