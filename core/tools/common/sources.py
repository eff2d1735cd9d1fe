"""From the files that were given to the layers that are meant: archives are unpacked, and tiles become one layer."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import Layer, Parameter
from ...framework.source import Source
from ...io.archives.choosing import is_archive, unpack_layer
from ...io.raster.tiles import group_tiles, one_layer
from ...io.themes.recognition import named_year
from . import parameters as shared
from .learning import DRIVERS
from .measuring import COMPARE
from .scenario_parameters import COMMITTED, INCENTIVES

_PER_LAYER: dict[str, tuple[tuple[Parameter, str], ...]] = {
    shared.URBAN.name: ((shared.YEARS, ","), (shared.URBAN_VALUES, "|")),
    shared.ROADS.name: ((shared.ROAD_YEARS, ","), (shared.ROAD_VALUES, "|")),
    shared.EXCLUDED.name: ((shared.EXCLUDED_VALUES, "|"),),
}
"""The options that may have an entry for each layer of a parameter, and what parts the entries."""
_THEMES = (shared.ROADS.name, shared.EXCLUDED.name, DRIVERS.name, INCENTIVES.name, COMMITTED.name)
"""Rasters of these that overlap are different themes, unless they bear a producer's tile marks."""


def gather(job: Job) -> None:
    """Replace the job's sources, so that its tool counts and names layers and not files."""
    for parameter in job.tool.parameters:
        if isinstance(parameter, Layer) and job.listed(parameter):
            given = [tile for source in job.listed(parameter) for tile in source.tiles or [source]]
            sources = [_unpacked(job, parameter, source) for source in given]
            groups = _groups(job, parameter, sources)
            if len(groups) > 1 and not parameter.many:
                raise UserError(
                    f"{parameter.title} takes one value, but {len(given)} were given, which are not tiles of one "
                    "raster. Keep one of them."
                )
            layers = tuple(one_layer([sources[index] for index in group]) for group in groups)
            changes = {parameter.name: layers if parameter.many else layers[0], **_merged(job, parameter, groups)}
            job.values = job.values.updated(changes)


def _unpacked(job: Job, parameter: Layer, source: Source) -> Source:
    job.outputs.protect(source.path)
    if not is_archive(source):
        return source
    return unpack_layer(source, job.scratch(), job.feedback, parameter.raster, parameter.vector)


def _entries(job: Job, parameter: Layer, count: int) -> dict[tuple[str, str], list[str]]:
    """Of the options that have one entry for each of so many files, the entries by name and separator."""
    found = {}
    for option, separator in _PER_LAYER.get(parameter.name, ()):
        entries = re.split(r"\s*\|\s*" if separator == "|" else r"\s*[,;]\s*|\s+", job.get(option) or "")
        if len(entries) == count > 1:
            found[option.name, separator] = entries
    return found


def _groups(job: Job, parameter: Layer, sources: Sequence[Source]) -> list[list[int]]:
    if not parameter.raster:
        return [[index] for index in range(len(sources))]
    entries = _entries(job, parameter, len(sources))
    distinct = any(len(set(found)) == len(found) for found in entries.values())
    if job.get(COMPARE) == "separate":
        return [[index] for index in range(len(sources))]
    if distinct and parameter.name in _THEMES:
        return group_tiles(sources, None)
    if distinct or parameter.name in _THEMES:
        return group_tiles(sources, 0.1)
    if years := entries.get((shared.YEARS.name, ",")):
        return group_tiles(sources, dates=years)
    dates = [named_year(source) for source in sources]
    if parameter.name == shared.URBAN.name and job.get(COMPARE) in (None, "series"):
        return group_tiles(sources, dates=dates)
    # A tool that sets maps side by side may have been given neighbouring districts.
    groups = group_tiles(sources, 0.8 if all(dates) or not parameter.many else None)
    if job.get(COMPARE) and len(groups) < len(sources):
        job.feedback.assume(f"Adjoining rasters are taken as tiles. {COMPARE.title} set to separate keeps them apart.")
    return groups


def _merged(job: Job, parameter: Layer, groups: list[list[int]]) -> dict[str, str]:
    """Options that repeat an entry for each tile, with one entry for each layer."""
    return {
        name: separator.join(entries[group[0]] for group in groups)
        for (name, separator), entries in _entries(job, parameter, sum(map(len, groups))).items()
        if len(groups) < len(entries) and all(len({entries[index] for index in group}) == 1 for group in groups)
    }
