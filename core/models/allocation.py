"""From scores and a plan to probabilities, and to runs that build in patches.

With a plan by zone, `land.layers[ZONES]` holds each cell's row of `plan.zone_quota`.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from scipy.special import expit

from ..arrays import Array, counted, scramble
from ..compute.jit import kernel, lean_kernel
from ..compute.randomness import new_stream, uniform
from ..landscape import Landscape
from .protocol import Grower, Plan, Run

ZONES = "zones"
_WIDEST = 120.0
"""The logarithm of a multiple of the odds at which every cell that can be built is."""
Stage = tuple[int, Array]
"""The last step for which a weight holds, and the weight of each of `Allocator.cells`."""


class Allocator:
    """The buildable cells, zone after zone, and the demand for them. Arrays over cells follow `cells`."""

    def __init__(self, land: Landscape, plan: Plan) -> None:
        if plan.quota is None:
            raise ValueError("Allocation needs a plan with a quota.")
        self.land, self.plan = land, plan
        self.quotas = plan.quota[None] if plan.zone_quota is None else plan.zone_quota
        self.cells = np.flatnonzero(land.buildable()).astype(np.int32)
        edges = np.array([0, len(self.cells)])
        if plan.zone_quota is not None:
            zones = land.layers[ZONES].ravel()[self.cells]
            self.cells = self.cells[np.argsort(zones, kind="stable")]
            edges = np.r_[0, np.cumsum(np.bincount(zones, minlength=len(self.quotas)))]
        self.zones = [slice(first, last) for first, last in zip(edges, edges[1:])]

    @cached_property
    def shuffled(self) -> Array:
        """The places in `cells`, in a fixed and patternless order."""
        return np.argsort(scramble(self.cells))

    def as_map(self, values: Array) -> Array:
        """float32, with 0 where nothing can be built."""
        raster = np.zeros(self.land.grid.shape, np.float32)
        raster.ravel()[self.cells] = values
        return raster

    def chances(self, logits: Array, amounts: Array, room: Array | None = None) -> Array:
        """Shift the log-odds in each zone until its amount is expected. `room` is the chance of being still open."""
        chances = np.zeros(len(logits), np.float32)
        for zone, amount in zip(self.zones, amounts):
            if amount > 0 and zone.stop > zone.start:
                shift = shift_to(amount, logits[zone], None if room is None else room[zone])
                chances[zone] = expit(logits[zone] + np.float32(shift))
        return chances

    def in_order(self, score: Array) -> Run:
        """The run that builds the highest scores first."""
        firsts = [(zone, min(int(quota[-1]), zone.stop - zone.start)) for zone, quota in zip(self.zones, self.quotas)]
        return self._merged([self.cells[zone][np.argsort(-score[zone], kind="stable")[:n]] for zone, n in firsts])

    def _merged(self, built: Sequence[Array]) -> Run:
        steps = np.concatenate([np.searchsorted(q, np.arange(len(c)), "right") for c, q in zip(built, self.quotas)])
        ends = np.cumsum(np.bincount(steps, minlength=self.plan.steps))
        return Run(np.concatenate(built)[np.argsort(steps, kind="stable")], ends)

    def grower(self, stages: Sequence[Stage], patch_sizes: Array) -> Grower:
        """Runs that draw a patch's size from the observed ones, then its first cell and each next one by weight."""
        places = np.full(self.land.grid.size, -1, np.int32)
        places[self.cells] = np.arange(len(self.cells))
        sizes, size_sums = patch_sizes[:, 0].copy(), np.cumsum(patch_sizes[:, 1], dtype=np.float64)
        weights = [(step, np.maximum(weight, np.float32(1e-20))) for step, weight in stages]
        sums = [[np.cumsum(weight[zone], dtype=np.float64) for zone in self.zones] for _, weight in weights]

        def grow(seed: int) -> Run:
            stream, built = new_stream(seed), []
            for k, (zone, quota) in enumerate(zip(self.zones, self.quotas)):
                cells = self.cells[zone]
                taken, order, count = np.zeros(len(cells), bool), np.empty(min(quota[-1], len(cells)), np.int32), 0
                ground = (places, cells, int(zone.start), self.land.grid.shape[1])
                for (step, weight), stage_sums in zip(weights, sums):
                    goal = order[: quota[step]]
                    count = _build(ground, weight[zone], stage_sums[k], sizes, size_sums, taken, goal, count, stream)
                built.append(cells[order])
            return self._merged(built)

        return grow


def size_counts(sizes: Array) -> Array:
    """The table of patch sizes that `Allocator.grower` takes: a row for each size, with how many patches have it."""
    return np.column_stack(np.unique(sizes, return_counts=True))


def checked_patch_sizes(data: Any) -> Array:
    """A table like that of `size_counts`, from a model file. Raises ValueError if it cannot be one."""
    sizes = np.array(data, np.int64)
    if sizes.shape[1:] != (2,) or not 1 <= sizes.min() <= sizes.max() < 2**31:
        raise ValueError("its patch sizes are not pairs of positive numbers")
    return sizes


def shift_to(amount: float, logits: Array, room: Array | None = None) -> float:
    """What to add to the `logits` so that `amount` cells are expected, if each is still open with the chance `room`.

    It is solved on narrow bins of the log-odds, which costs one pass over the cells.
    """
    low, high = float(logits.min()), float(logits.max())
    index = ((logits - low) * (4095 / max(high - low, 1e-6))).astype(np.int16)
    cells = counted(index, bins := int(index.max()) + 1, room)
    middles = counted(index, bins, logits if room is None else room * logits) / np.maximum(cells, 1e-30)
    if amount >= cells.sum() * (1 - 1e-6):
        return 40 - low
    return log_multiple(cells, np.exp(np.minimum(middles - high, 0)), amount) - high


@lean_kernel
def log_multiple(room: Array, odds: Array, wanted: float) -> float:
    """The logarithm of the multiple of the `odds` at which the chances, each times its `room`, add up to `wanted`.

    It is Newton's method, kept within bounds. If there is too little room, the multiple is one that fills all there is.
    """
    rise = 0.0
    for k in range(len(odds)):
        rise += room[k] * odds[k]
    low = guess = np.log(wanted / rise)  # too low, as no chance rises faster than its odds
    high = max(low, 0.0) + _WIDEST
    for _ in range(200):
        multiple, total, rise = np.exp(guess), 0.0, 0.0
        for k in range(len(odds)):
            staying = 1 / (1 + odds[k] * multiple)
            chance = room[k] * odds[k] * multiple * staying
            total, rise = total + chance, rise + chance * staying
        low, high = (guess, high) if total < wanted else (low, guess)
        step = np.log(wanted / total) * total / rise if rise > 0 else np.inf
        if abs(step) < 1e-11 or high - low < 1e-11:
            break
        guess = guess + step if low < guess + step < high else (low + high) / 2
    return guess


@lean_kernel
def _pick(sums: Array, stream: Array) -> int:
    return min(int(np.searchsorted(sums, uniform(stream) * sums[-1], side="right")), len(sums) - 1)


@kernel
def _build(
    ground: tuple[Array, Array, int, int],
    weight: Array,
    sums: Array,
    sizes: Array,
    size_sums: Array,
    taken: Array,
    order: Array,
    count: int,
    stream: Array,
) -> int:
    """Fill `order` from `count` on with indexes into one zone's cells.

    A cell stands in the frontier once for each side that it shares with the patch, which keeps patches compact.
    """
    places, cells, first, columns = ground
    frontier, refusals = np.empty(4 * min(sizes.max(), len(order)) + 1, np.int32), 0
    while count < len(order):
        frontier[0] = _pick(sums, stream)
        if taken[frontier[0]]:
            refusals += 1
            if refusals > 50 + len(cells) // 100:  # most of the weight is built on, so stop drawing from that
                sums, refusals = np.cumsum(weight.astype(np.float64) * ~taken), 0
            continue
        length, goal = 1, min(count + sizes[_pick(size_sums, stream)], len(order))
        while count < goal and length:
            left, k = uniform(stream) * weight[frontier[:length]].sum(), 0
            while k < length - 1 and left >= weight[frontier[k]]:
                left -= weight[frontier[k]]
                k += 1
            chosen, length = frontier[k], length - 1
            frontier[k] = frontier[length]
            if taken[chosen]:
                continue
            taken[chosen], order[count], cell = True, chosen, cells[chosen]
            count += 1
            column = cell % columns
            for other in (cell - columns, cell + columns, cell - (column > 0), cell + (column < columns - 1)):
                place = places[other] - first if 0 <= other < len(places) else -1
                if 0 <= place < len(cells) and not taken[place]:
                    frontier[length] = place
                    length += 1
    return count
