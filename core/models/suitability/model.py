"""The suitability model behind the model protocol."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, best
from ...framework.values import Key, Values
from ...landscape import FORBIDDEN, RECENT, Landscape
from ..allocation import Allocator, Stage
from ..protocol import Grower, Model, Plan
from .features import FeatureMaps
from .learned import Learned

LEARNED = Key[Learned]("LEARNED")
_MOST_STAGES = 5


class ExpectedGrowth:
    """Where growth is expected. The period is cut into stages as long as the intervals that were learned from.

    A stage scores the map expected from those before it, and not any one run's. So all runs share the scores.
    """

    def __init__(self, land: Landscape, learned: Learned, plan: Plan) -> None:
        self.allocator = allocator = Allocator(land, plan)
        self.stages: list[Stage] = []
        self.chance = np.zeros(len(allocator.cells), np.float32)
        """Of being built by the end, for each of the allocator's cells."""
        self.first_logits = self.chance.copy()
        """The log-odds of the first stage, for the same cells."""
        if not len(allocator.cells):
            return
        features, done = FeatureMaps(land), np.zeros(len(allocator.quotas), np.int64)
        count = min(max(round(plan.steps / learned.interval), 1), _MOST_STAGES)
        for stage in range(count):
            first, step = plan.steps * stage // count, plan.steps * (stage + 1) // count - 1
            logits = self._logits(features, learned, plan.years[(first + step + 1) // 2], int(done.sum()))
            amounts, room = allocator.quotas[:, step] - done, 1 - self.chance
            done = allocator.quotas[:, step]
            if not stage:
                recent = features.recency(land, allocator.cells, allocator.chances(logits, amounts) + 1e-12)
                past = np.count_nonzero(land.layers.get(RECENT, 0))
            # The sites of the last interval are taken to account for no more growth again than they did then.
            logits += np.float32(learned.recency * min(past / max(done.sum(), 1), 1)) * recent
            self.stages.append((step, allocator.chances(logits, amounts, room)))
            self.chance += room * self.stages[-1][1]
            self.first_logits = self.first_logits if stage else logits

    def _logits(self, features: FeatureMaps, learned: Learned, year: int, built: int) -> Array:
        land, cells = self.allocator.land, self.allocator.cells
        likeliest = land.urban.copy()
        likeliest.ravel()[best(cells, self.chance, built)] = True
        share = self.allocator.as_map(self.chance) + land.urban
        logits = learned.logits(features.table(replace(land, urban=likeliest), year, learned.features, cells, share))
        if land.resistance is not None:
            logits += np.log(1 - land.resistance.ravel()[cells] / np.float32(FORBIDDEN))
        return logits


class Suitability(Model):
    """Its one value is LEARNED."""

    def grower(self, values: Values, plan: Plan) -> Grower:
        expected = ExpectedGrowth(self.land, values[LEARNED], plan)
        return expected.allocator.grower(expected.stages, values[LEARNED].patch_sizes)
