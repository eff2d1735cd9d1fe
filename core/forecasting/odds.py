"""A forecast's one model of the log-odds of being built: the weighted mean of its members' log-odds.

By default it has one member, the prior of other cities adapted to this one, with the effects of the land added.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..analysis.noise import Noise, missed, spaced
from ..analysis.scores.naive import NAIVE, PAST_RATE
from ..arrays import Array
from ..compute.computing import Computing
from ..framework.tool import ModelSpec
from ..landscape import History, Landscape, landscape_at
from ..models.allocation import Allocator
from ..models.land_effects import road_access
from ..models.protocol import Plan
from .field import Mix
from .levers import Dated, Lever, joined_networks, standing_in
from .members import Member

FORECAST_TITLE = "Forecast"
NEW_ROAD_REACH = 2500
"""In metres. Beyond it a road's usual effect is under 1% of the odds, and none is counted."""
_LEAST_WEIGHT = 0.03


class Odds(NamedTuple):
    """What a model says of an allocator's cells, before the planner's levers and the demand."""

    logits: Array
    roads: list[Lever]
    """The effects of the roads that are not in the `logits`, each from the year in which it opens."""
    ties: Array | None = None
    """Which of two cells with equal odds comes first, if the model has an opinion."""


@dataclass(frozen=True, eq=False)
class OddsModel:
    """The fitted `members`, and the `weights` of their models by name, which add up to 1."""

    members: Sequence[Member]
    weights: Mapping[str, float]
    mix: Mix | None
    """That of the random field which draws futures like the city's past growth, if that is known."""

    file_format = 2
    draws_growth = True
    """Whether a new town raises the odds around it."""

    @classmethod
    def fit(
        cls,
        specs: Sequence[ModelSpec],
        weights: Mapping[str, float],
        land: Landscape,
        history: History,
        computing: Computing,
        mix: Mix | None = None,
    ) -> OddsModel:
        """Fit those `specs` that have a weight."""
        members = fit_members([spec for spec in specs if spec.name in weights], land, history, computing)
        return cls(members, weights, mix)

    @property
    def titles(self) -> dict[str, str]:
        """What to call each key of `weights`."""
        return distinct_titles([member.spec for member in self.members])

    def odds(self, allocator: Allocator, ranked_as: Plan, history: History, roads: Dated, computing: Computing) -> Odds:
        """The odds of the allocator's cells at the end of a `history`, with the `roads` that a scenario adds.

        A member that runs a simulation does so for the plan `ranked_as`, so that the amount does not reorder cells.
        """
        land, cells = latest(allocator.land, history), allocator.cells
        with computing.feedback.stage(0, 0.9):
            logits = self.logits(land, ranked_as, cells, computing)
        if share := Noise.of(spaced(history)).share:
            # The noisier the maps, the surer it is that a cell which most of them show as urban is already built.
            logits += np.float32(3 * np.log(max(1 - share, 0.1))) * missed(history, surely=True).ravel()[cells]
        return Odds(logits, list(self._road_levers(land, ranked_as, cells, roads, computing)))

    def logits(self, land: Landscape, plan: Plan, cells: Array, computing: Computing) -> Array:
        """The weighted mean of the members' log-odds for some open `cells`."""
        logits = np.zeros(len(cells), np.float32)
        for k, member in enumerate(self.members):
            with computing.feedback.stage(k / len(self.members), (k + 1) / len(self.members)):
                logits += np.float32(self.weights[member.spec.name]) * member.logits(land, plan, cells, computing)
        return logits

    def _road_levers(
        self, land: Landscape, plan: Plan, cells: Array, added: Dated, computing: Computing
    ) -> Iterator[Lever]:
        networks, before = joined_networks(land.roads, added), land.roads_in(plan.years[0])
        for year in sorted({max(since, plan.years[0]) for since, _ in networks if since <= plan.years[-1]}):
            after = np.broadcast_to(standing_in(networks, year), before.shape)
            if (changed := after != before).any():
                nearness = road_access(changed * np.uint8(100), land.grid, NEW_ROAD_REACH)
                near = cells[nearness.ravel()[cells] >= np.exp(-1)]
                effects = (
                    self.weights[member.spec.name] * member.road_effect(land, (before, after), plan, near, computing)
                    for member in self.members
                )
                yield Lever(year, near, np.exp(sum(effects), dtype=np.float32))
            before = after

    def as_data(self) -> dict[str, Any]:
        members = [
            {
                "model": member.spec.name,
                "weight": self.weights[member.spec.name],
                "parameters": {parameter.name: member.values[parameter] for parameter in member.spec.parameters},
                **member.as_data(),
            }
            for member in self.members
        ]
        return {"members": members, "mix": self.mix}


def latest(land: Landscape, history: History) -> Landscape:
    """The landscape at the end of a history, whose recent growth is that of at least five years if the maps allow."""
    return landscape_at(land, spaced(history), -1)


def fit_members(specs: Sequence[ModelSpec], land: Landscape, history: History, computing: Computing) -> list[Member]:
    members = []
    for k, spec in enumerate(specs):
        with computing.feedback.stage(k / len(specs), (k + 1) / len(specs)):
            members.append(Member.class_of(spec).fit(spec, land, history, computing))
    return members


def weigh(hits: Mapping[str, float], by_chance: float) -> dict[str, float]:
    """Weights that add up to 1, by the fourth power of each model's `hits` in a test above those `by_chance`.

    Each gets a few hits more, so that a handful decides nothing. A model with hardly any weight is dropped.
    """
    raw = {name: (max(count - by_chance, 0) + 10) ** 4 for name, count in hits.items()}
    kept = {
        name: weight
        for name, weight in raw.items()
        if weight >= min(_LEAST_WEIGHT * sum(raw.values()), max(raw.values()))
    }
    return {name: round(weight / sum(kept.values()), 4) for name, weight in kept.items()}


def distinct_titles(specs: Sequence[ModelSpec]) -> dict[str, str]:
    """Each model's title by its name, which is added to a title that anything else in a ranking has too."""
    titles = [FORECAST_TITLE, *NAIVE, PAST_RATE, *(spec.title for spec in specs)]
    return {spec.name: spec.title + f" ({spec.name})" * (titles.count(spec.title) > 1) for spec in specs}
