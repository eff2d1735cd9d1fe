"""A study's or a scenario's dated roads and excluded land on the grid, with each layer checked against the town."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..framework.findings import Weight
from ..io.themes.exclusion import ExclusionOptions, read_exclusions
from ..io.themes.roads import RoadLayer, RoadOptions, read_roads
from .checks.excluded import check_excluded, check_together
from .checks.roads import check_roads
from .checks.town import Town
from .dates import DatedLayer


def read_resistance(
    layers: Sequence[DatedLayer], used: Sequence[bool], town: Town, options: ExclusionOptions, planned: bool = False
) -> Array:
    """Each cell's resistance to growth, as uint8 from 0 to FORBIDDEN: the strictest of the layers that are `used`.

    The layers are `planned` if they go with committed land, so that closing all other land makes sense.
    """
    feedback, resistance = layers[0].layer.feedback, np.zeros(town.grid.shape, np.uint8)
    names, doubted = [], False
    for k, exclusion in read_exclusions([one.layer for one in layers], used, town.grid, options):
        np.maximum(resistance, exclusion.resistance, out=resistance)
        one = layers[k]
        names.append(one.name)
        if any(found.layer == one.name and found.weight is Weight.SERIOUS for found in feedback.findings):
            doubted = True  # its reader has said what is wrong
        elif feedback.listening:
            later = planned or one.since > town.history.years[-1]
            finding = check_excluded(exclusion, town, one.year or -math.inf, later)
            doubted |= finding is not None
            feedback.find(finding)
    if len(names) > 1 and not doubted:
        feedback.find(check_together(names, resistance, town))
    return resistance


def read_dated_roads(
    layers: Sequence[DatedLayer],
    town: Town,
    options: RoadOptions,
    last_observed: int | None,
    known: float = math.inf,
    scaled_in: float = math.inf,
    undated: bool = True,
    added: bool = False,
) -> tuple[tuple[int, Array], ...]:
    """`read_roads` of the roads that are `known` by a year, weighted against the largest of the year `scaled_in`."""

    def check(one: RoadLayer, cells: Array) -> None:
        if one.layer.feedback.listening:
            one.layer.feedback.find(check_roads(one.layer, cells, town, bool(one.values)))

    for one in layers:
        one.layer.feedback.assume(f"The road layer {one}.")
    given = [RoadLayer(one.layer, one.standing(known, undated), one.known(scaled_in)) for one in layers]
    return read_roads(given, town.grid, options, last_observed, check, added) if given else ()
