"""From the files that were given to the layers that are meant: archives are unpacked, and tiles become one layer."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import Layer, Parameter
from ...framework.source import Source
from ...framework.values import Values
from ...io.archives.choosing import is_archive, unpack_layer
from ...io.raster.tiles import group_tiles, one_layer
from ...io.themes.recognition import named_year
from . import parameters as shared
from .learning import DRIVER_YEARS, DRIVERS
from .measuring import COMPARE
from .scenario_parameters import COMMITTED, COMMITTED_YEARS, EXCLUDED_YEARS, INCENTIVE_YEARS, INCENTIVES

_PER_LAYER: dict[str, tuple[tuple[Parameter, str], ...]] = {
    shared.URBAN.name: ((shared.YEARS, ","), (shared.URBAN_VALUES, "|")),
    "MAPS": ((shared.YEARS, ","), (shared.URBAN_VALUES, "|")),
    shared.ROADS.name: ((shared.ROAD_YEARS, ","), (shared.ROAD_VALUES, "|")),
    shared.EXCLUDED.name: ((EXCLUDED_YEARS, ","), (shared.EXCLUDED_VALUES, "|")),
    DRIVERS.name: ((DRIVER_YEARS, ","),),
    INCENTIVES.name: ((INCENTIVE_YEARS, ","),),
    COMMITTED.name: ((COMMITTED_YEARS, ","),),
}
"""For each layer parameter, the options that may have an entry for each of its layers, and their separators."""
Entries = dict[tuple[str, str], list[str]]
"""The entry for each file, by the name of an option and its separator."""


def gather(job: Job, values: Values) -> Values:
    """Unpack archives and join tiles, so that a tool's `values` hold a source for each layer and not each file."""
    for parameter in job.tool.parameters:
        if isinstance(parameter, Layer) and values.listed(parameter):
            given = [tile for source in values.listed(parameter) for tile in source.tiles or [source]]
            sources = [_unpacked(job, parameter, source) for source in given]
            entries = _entries(values, parameter, len(sources))
            groups = _groups(job, parameter, sources, entries)
            if len(groups) > 1 and not parameter.many:
                raise UserError(
                    f"{parameter.title} takes one value, but {len(given)} were given, which are not tiles of one "
                    "raster. Keep one of them."
                )
            layers = tuple(one_layer([sources[index] for index in group]) for group in groups)
            values = values.updated(
                {parameter.name: layers if parameter.many else layers[0], **_merged(entries, groups)}
            )
    return values


def _unpacked(job: Job, parameter: Layer, source: Source) -> Source:
    job.outputs.protect(source.path)
    if not is_archive(source):
        return source
    return unpack_layer(source, job.scratch(), job.feedback, parameter.raster, parameter.vector)


def _entries(values: Values, parameter: Layer, count: int) -> Entries:
    """The entries of those of a parameter's options that have one for each of its `count` files."""
    found = {}
    for option, separator in _PER_LAYER.get(parameter.name, ()):
        entries = re.split(r"\s*\|\s*" if separator == "|" else r"\s*[,;]\s*|\s+", values.get(option) or "")
        if len(entries) == count > 1:
            found[option.name, separator] = entries
    return found


def _groups(job: Job, parameter: Layer, sources: Sequence[Source], entries: Entries) -> list[list[int]]:
    """The indices of the sources that make each layer."""
    if not parameter.raster or job.get(COMPARE) == "separate":
        return [[index] for index in range(len(sources))]
    if parameter.name in _PER_LAYER and not parameter.urban:
        # Rasters that overlap are different themes, and so are those with different years or values.
        alike: dict[tuple[str, ...], list[int]] = {}
        for index in range(len(sources)):
            alike.setdefault(tuple(found[index] for found in entries.values()), []).append(index)
        parts = ((own, group_tiles([sources[index] for index in own], 0.1)) for own in alike.values())
        return sorted([own[index] for index in group] for own, groups in parts for group in groups)
    if any(len(set(found)) == len(found) for found in entries.values()):
        return group_tiles(sources, 0.1)
    if years := entries.get((shared.YEARS.name, ",")):
        return group_tiles(sources, dates=years)
    dates = [named_year(source) for source in sources]
    if parameter.urban and parameter.name in _PER_LAYER and job.get(COMPARE) in (None, "series"):
        return group_tiles(sources, dates=dates)
    # A tool that sets maps side by side may have been given neighbouring districts.
    groups = group_tiles(sources, 0.8 if all(dates) or not parameter.many else None)
    if job.get(COMPARE) and len(groups) < len(sources):
        job.feedback.assume(f"Adjoining rasters are taken as tiles. {COMPARE.title} set to separate keeps them apart.")
    return groups


def _merged(entries: Entries, groups: list[list[int]]) -> dict[str, str]:
    """The options that repeat an entry for each tile, rewritten with one entry for each layer."""
    return {
        name: separator.join(found[group[0]] for group in groups)
        for (name, separator), found in entries.items()
        if len(groups) < len(found) and all(len({found[index] for index in group}) == 1 for group in groups)
    }
