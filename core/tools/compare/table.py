"""The sums over each kind of land, with their ranges, as one tidy table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...analysis.land.coverage import FewCells
from ...analysis.land.scenarios import difference
from ...arrays import Array
from ...framework.ranges import Ranged
from ..common.compared_runs import ComparedRuns
from ..common.drawn_runs import DrawnRuns, ends_of
from .indicators import Indicators
from .lands import TOTAL, Lands

HEADER = (
    *("scenario", "topic", "name", "new_km2", "share_pct", "baseline_km2", "difference_km2"),
    *("gained_km2", "lost_km2", "displaced_km2", "low_km2", "high_km2", "share_low_pct", "share_high_pct"),
    *(
        f"{what}_{end}_km2"
        for what in ("baseline", "difference", "gained", "lost", "displaced")
        for end in ("low", "high")
    ),
)


class Row(NamedTuple):
    """One scenario on one piece of land, in km². A figure that is not known is NaN."""

    scenario: str
    topic: str
    name: str
    new: Ranged
    share: Ranged
    """The percentage of all of the scenario's growth."""
    baseline: Ranged
    difference: Ranged
    gained: Ranged
    """Over the cells whose chance is higher than in the baseline, as `lost` is over those where it is lower."""
    lost: Ranged
    displaced: Ranged
    """The part of the gain that is matched by losses anywhere."""
    share_difference: Ranged
    """In points, from the baseline's share. It serves the summary, and is not under HEADER."""

    def cells(self) -> list[object]:
        """The values under HEADER."""
        return [*self[:3], *(one.value for one in self[3:-1]), *(end for one in self[3:-1] for end in one[1:])]


class ComparisonTable:
    def __init__(
        self, runs: ComparedRuns, lands: Sequence[Sequence[Lands]], drawn: DrawnRuns, others: Indicators | None
    ) -> None:
        """`lands` has a list for each scenario, with the whole map first. Those that vary have a baseline's too.

        Any `others` get the same draws.
        """
        self.scenarios, self.rows = [scenario.name for scenario in runs.scenarios], list[Row]()
        pieces = [[(land.topic, name) for land in own for name in land.names] for own in lands]
        samples = [np.full((len(drawn.multiples), 8, len(own)), np.nan, np.float32) for own in pieces]
        for draw, built in enumerate(drawn):
            known: dict[int, Array] = {}
            if others:
                others.take(built)
            for k, new in enumerate(built):
                if new is not None:
                    samples[k][draw] = _figures(lands[k], lands[0], new, built[0], known)
        known = {}
        for k, scenario in enumerate(runs.scenarios):
            expected = _figures(lands[k], lands[0], scenario.chance, runs.scenarios[0].chance, known)
            figures = np.stack([expected, *ends_of(samples[k])]).T.tolist()
            self.rows += [Row(scenario.name, *one, *(Ranged(*f) for f in own)) for one, own in zip(pieces[k], figures)]
        self.ranges = drawn.describe(samples[drawn.by_trend][:, 0, 1:], "figures for parts of the land")
        """What the ranges cover, in a few sentences."""

    def of(self, scenario: str, *topics: str) -> list[Row]:
        return [row for row in self.rows if row.scenario == scenario and row.topic in topics]

    def total(self, scenario: str) -> Row:
        return self.of(scenario, TOTAL)[0]

    def across(self, *topics: str) -> list[tuple[Row, ...]]:
        """For each piece of land that all scenarios share, its row in each."""
        return list(zip(*(self.of(scenario, *topics) for scenario in self.scenarios)))


def _figures(
    lands: Sequence[Lands],
    of_baseline: Sequence[Lands],
    growth: Array | FewCells,
    baseline: Array | FewCells | None,
    known: dict[int, Array],
) -> Array:
    """A row for each figure of a `Row`, and a column for each piece of land, from chances or from one draw.

    The `baseline`'s sums are kept in `known` for the next scenario.
    """
    before = [next(one for one in of_baseline if one.topic == land.topic) if land.varies else land for land in lands]

    def sums(own: Sequence[Lands], values: Array | FewCells) -> Array:
        if values is baseline:
            known.update({id(land): land.sums(values) for land in own if id(land) not in known})
        return np.concatenate([known[id(land)] if values is baseline else land.sums(values) for land in own])

    new = sums(lands, growth)
    if baseline is None:
        old = gained = lost = np.full(len(new), np.nan)
    elif growth is baseline:
        old, gained, lost = new, 0 * new, 0 * new
    else:
        gain, loss = _changes(growth, baseline)
        old, gained, lost = sums(before, baseline), sums(lands, gain), sums(before, loss)
    net = np.where(np.abs(new - old) <= 1e-6 * old, 0, new - old)  # the round-off of Float32 probabilities
    moved = min(lost[0] / gained[0], 1) if gained[0] else 0
    share, old_share = (100 * one / (one[0] or np.nan) for one in (new, old))
    return np.array([new, share, old, net, gained, lost, moved * gained, share - old_share])


def _changes(growth: Array | FewCells, baseline: Array | FewCells) -> tuple[Array | FewCells, Array | FewCells]:
    """What is gained and what is lost against the `baseline`."""
    if isinstance(growth, FewCells) and isinstance(baseline, FewCells):
        return growth.without(baseline), baseline.without(growth)
    change = difference(np.asarray(growth), np.asarray(baseline))
    return np.maximum(change, 0), np.maximum(-change, 0)
