"""The people who live in a study's region at the start, and its zoning, from the layers of all its runs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.opening import AnyLayer
from ...io.raster.band import RasterBand
from ...io.themes.people import read_densities, read_population
from ...io.themes.urban import year_of
from ...landscape import Landscape
from ...study.checks.people import check_densities, check_population, check_reach
from ..common.people_parameters import DENSITIES, DENSITY_FIELD, POPULATION, POPULATION_FIELD
from ..common.region import JobRegion
from .record import RunValues
from .scenario import layers_of_run

_CLOSE_YEARS = 5
"""A population that is further from the start is warned of."""


class Residents(NamedTuple):
    """The map of `people` from the layer of that `name`, and any of so many `years_before` it."""

    name: str
    people: Array
    earlier: Array | None = None
    years_before: int = 0


class Zoning(NamedTuple):
    """The map of the `homes` a hectare that the layers of these `names` allow. It is 0 where they say nothing."""

    names: str
    homes: Array


def read_residents(
    job: Job, runs: Sequence[RunValues], region: JobRegion, land: Landscape, year: int
) -> Residents | None:
    """From the last run that gives a population. Of its layers, that nearest to the start `year` counts."""
    number = next((k for k in reversed(range(len(runs))) if runs[k].values.listed(POPULATION)), None)
    if number is None:
        return None
    layers, feedback = layers_of_run(job, runs, number, region, POPULATION), job.feedback

    def read(layer: AnyLayer) -> Array:
        people = read_population(layer, runs[number].values[POPULATION_FIELD], land)
        feedback.find(check_population(layer.name, people, land, isinstance(layer, RasterBand)))
        return people

    in_field = re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", runs[number].values[POPULATION_FIELD] or "")
    stated = int(in_field[0]) if len(in_field) == len(layers) == 1 else None
    dated = {stated or year_of(layer) or (year if len(layers) == 1 else 0): layer for layer in layers}
    if len(dated) < len(layers) or 0 in dated:
        raise UserError(
            f"{POPULATION.title} has several layers, which must each have another year in their name. If they are "
            "parts of one map, merge them."
        )
    own = min(dated, key=lambda one: (abs(one - year), one))
    name, people = dated[own].name, read(dated[own])
    feedback.assume(f"The {people.sum(dtype=np.float64):,.0f} people of {name} are taken to be those of {year}.")
    if abs(own - year) > _CLOSE_YEARS:
        feedback.warn(
            f"{name} is of {own}, but stands for the people of {year}. Give a later or closer one if you can."
        )
    before = max((one for one in dated if one < own), default=own)
    if unused := [layer.name for one, layer in dated.items() if one not in (before, own)]:
        feedback.assume(f"These layers of {POPULATION.title} are not used: {', '.join(unused)}.")
    return Residents(name, people, read(dated[before]) if before < own else None, own - before)


def read_zoning(job: Job, runs: Sequence[RunValues], region: JobRegion, land: Landscape) -> Zoning | None:
    """Each layer lies over those before it."""
    names, homes = [], None
    for k, run in enumerate(runs):
        for layer in layers_of_run(job, runs, k, region, DENSITIES):
            own = read_densities(layer, run.values[DENSITY_FIELD], land)
            job.feedback.find(check_densities(layer.name, own, land, isinstance(layer, RasterBand)))
            if homes is not None and (np.isnan(own) & (homes > 0) & land.buildable()).any():
                job.feedback.assume(f"Where {layer.name} gives no density, that of {', '.join(names)} still applies.")
            homes = own if homes is None else np.where(np.isnan(own), homes, own)
            names.append(layer.name)
    if homes is None:
        return None
    job.feedback.find(check_reach(names[0], ~np.isnan(homes), land))
    return Zoning(", ".join(names), np.nan_to_num(homes) * (land.valid & ~land.urban))
