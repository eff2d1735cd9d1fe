"""What a fitted blend expects of roads that its baseline lacks."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..compute.computing import Computing
from ..landscape import ALWAYS, Landscape
from ..models.allocation import Allocator
from ..models.prior.effects import Effects
from ..models.prior.model import quadratic
from .blend import Blend, logits_of
from .levers import Dated, Lever, distance_in_metres, joined_networks

REACH = 2500
"""In metres. Beyond it a road's usual effect is under 1% of the odds, and none is counted."""


def has_learned_roads(blend: Blend, land: Landscape) -> bool:
    """Whether the effect of roads comes from this city's growth, and is not the usual one."""
    learners = (
        not one.adapted or any(name.startswith("roads:") for name in one.adapted.effects) for one in blend.members
    )
    return any(weights.any() for _, weights in land.roads) and any(learners)


def learned_lever(blend: Blend, allocator: Allocator, ranks: Array, roads: Dated, computing: Computing) -> Lever:
    """`ranks` are those without the new `roads`. A road counts by the share of the period for which it is open."""
    land, plan = allocator.land, allocator.plan
    after = replace(land, roads=joined_networks(land.roads, roads))
    new = after.roads_in(plan.years[-1]) > land.roads_in(plan.years[-1])
    new |= after.roads_in(plan.years[0]) > land.roads_in(plan.years[0])
    if not new.any():
        return Lever(ALWAYS, np.zeros(0, int), np.zeros(0, np.float32))
    near = np.flatnonzero(distance_in_metres(new, land.grid).ravel()[allocator.cells] <= REACH)
    cells, models = allocator.cells[near], [member.adapted for member in blend.members if member.adapted]
    if len(models) < len(blend.members) or not models:  # a simulation shows the effect only in its ranking
        changed = blend.ranks(Allocator(after, plan), computing)
        change = (logits_of(blend.curve, changed) - logits_of(blend.curve, ranks))[near]
    else:
        model = models[-1]
        with_roads, without = (
            effects.usual(cells) + quadratic(model.effect_terms, effects.table(model.effects, cells))
            for effects in (Effects(after, plan.years), Effects(land, plan.years))
        )
        change = with_roads - without
    return Lever(ALWAYS, cells, np.exp(change))
