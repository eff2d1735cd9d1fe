"""Other cities' growth, real or simulated, to set beside that of the maps. Each keeps its own grid."""

from __future__ import annotations

from copy import copy
from dataclasses import replace

from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.source import Source
from ...io.themes.zones import told_apart
from ..common.map_series import read_maps
from ..common.parameters import URBAN
from .declaration import BESIDE
from .growth import Stages

_REMEDY = "Give a simulation's ORDER, or a raster of the year built with three or more dates."


def without_beside(job: Job) -> Job:
    """The job as the maps' reader should see it, which would otherwise place every layer on their grid."""
    alone = copy(job)
    alone.values = job.values.updated({BESIDE.name: ()})
    return alone


def read_beside(job: Job, taken: list[str], bytes_per_cell: float) -> list[Stages]:
    """Their names differ from those that are `taken`."""
    cities = [_read(job, source, bytes_per_cell) for source in job.listed(BESIDE)]
    names = list(told_apart([*taken, *(city.name for city in cities)]))[len(taken) :]
    return [replace(city, name=name) for city, name in zip(cities, names)]


def _read(job: Job, source: Source, bytes_per_cell: float) -> Stages:
    job.feedback.info(
        f"Reading {source.name} as {BESIDE.title}, on its own grid. No option applies to it, so to change how it is "
        "read, change the layer itself."
    )
    try:
        maps, series = read_maps(Job(job.tool, {URBAN.name: [source]}, job.feedback), bytes_per_cell)
    except UserError as error:
        raise UserError(
            f"{source.name} cannot be {BESIDE.title}, to which no other option applies. {_REMEDY} As Urban land it "
            f"would give this error: {error}"
        ) from None
    last = maps[-1]
    if not series and last.arrival is None:
        raise UserError(f"{source.name} shows one date, so it cannot be {BESIDE.title}. {_REMEDY}")
    city = Stages.of_series(source.name, maps) if last.arrival is None else Stages.of_arrival(last, last.arrival)
    if not city.fit():
        job.feedback.warn(f"{source.name} has too few stages of growth to give area on perimeter. {_REMEDY}")
    return city
