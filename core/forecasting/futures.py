"""Drawn futures of a forecast, which meet its amounts, zones, years and committed land as its likeliest cells do."""

from __future__ import annotations

import numpy as np

from ..framework.values import Key, Values
from ..models.allocation import ZONES
from ..models.protocol import Grower, Model, Plan, Run
from .field import RandomField
from .growth import Growth


class Futures:
    """The futures of some `growth`. Scenarios that share a `field` differ in each only by what they change."""

    def __init__(self, growth: Growth, field: RandomField) -> None:
        self._pace, self._field = growth.pace, field
        allocator = growth.pace.allocator
        zones = None if allocator.plan.zone_quota is None else allocator.land.layers[ZONES]
        spread = np.float32(1) if zones is None else field.spreads(zones)[zones.ravel()[allocator.cells]]
        self._stages = [(end, spread * logits) for end, logits in growth.stages]

    def draw(self, seed: int) -> Run:
        """One future. Every stage reads the same field, so until a lever starts it is the future without that lever."""
        allocator, quotas = self._pace.allocator, self._pace.quotas
        taken, orders = np.zeros(len(allocator.cells), bool), []
        for zone, quota in zip(allocator.zones, quotas):
            order = np.zeros(0, np.intp)
            for end, logits in self._stages:
                wanted = quota[end - 1] - len(order)
                places, scores = self._field.highest(seed, allocator.cells[zone], logits[zone], wanted, taken[zone])
                order = np.r_[order, zone.start + places[np.argsort(-scores)]]
                taken[order] = True
            orders.append(order)
        return self._pace.run(orders)


FUTURES = Key[Futures]("FUTURES")


class DrawnFutures(Model):
    """The FUTURES among its values as a model, so that they are measured as any ensemble's runs are."""

    def grower(self, values: Values, plan: Plan) -> Grower:
        return values[FUTURES].draw
