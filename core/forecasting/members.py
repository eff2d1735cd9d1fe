"""Any model as a forecast uses it: fitted without help, and asked for the log-odds of the open cells.

A `ModelSpec` names the subclass of `Member` that does this for its model, and nothing else asks which kind it has.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..compute.computing import Computing
from ..framework.tool import ModelSpec, resolve
from ..framework.values import Values
from ..landscape import ALWAYS, COVER, ELEVATION, History, Landscape
from ..models.allocation import Allocator
from ..models.drivers import LayerCheck
from ..models.prior.adapting import adapt
from ..models.prior.effects import ROADS, USUAL, Effects, added_access
from ..models.prior.model import Adapted
from ..models.prior.parameters import PatternSpec
from ..models.protocol import Plan


@dataclass(frozen=True, eq=False)
class Member(ABC):
    """A fitted model, with the `values` of its parameters."""

    spec: ModelSpec
    values: Values

    @staticmethod
    def class_of(spec: ModelSpec) -> type[Member]:
        return resolve(spec.member)

    @classmethod
    @abstractmethod
    def fit(cls, spec: ModelSpec, land: Landscape, history: History, computing: Computing) -> Member:
        """Fit the model to a `history`, whose last landscape is `land`."""

    @abstractmethod
    def logits(self, land: Landscape, plan: Plan, cells: Array, computing: Computing) -> Array:
        """float32 log-odds of each of the open `cells`, up to a constant, with the roads of the plan's first year."""

    @property
    @abstractmethod
    def description(self) -> str:
        """What it was fitted to, for a report."""

    @classmethod
    def from_data(cls, spec: ModelSpec, values: Values, entry: Any, check: LayerCheck) -> Member:
        """From its `entry` in a model file."""
        return cls(spec, values)

    def as_data(self) -> dict[str, Any]:
        """What its entry in a model file holds beside its parameters."""
        return {}

    @property
    def effects(self) -> Effects | None:
        """The effect of each driver on the odds, if the model has them apart."""
        return None

    @property
    def importance(self) -> Mapping[str, Sequence[float]]:
        """How much each driver mattered, if the model has no `effects` but can tell that."""
        return {}

    def has_learned_roads(self, land: Landscape) -> bool:
        """Whether the effect of roads comes from the growth on this `land`, and is not the usual one."""
        return any(weights.any() for _, weights in land.roads)

    def road_effect(
        self, land: Landscape, networks: tuple[Array, Array], plan: Plan, cells: Array, computing: Computing
    ) -> Array:
        """How the log-odds of the `cells` change from the first of two `networks` of roads to the second."""
        before, after = (self.logits(replace(land, roads=((ALWAYS, one),)), plan, cells, computing) for one in networks)
        return after - before

    def predict(
        self, land: Landscape, plan: Plan, runs: int, computing: Computing
    ) -> tuple[Array, Array, Array | None]:
        """The model's own float32 map of probability, its likeliest cells, and the cells of one run if it makes any."""
        allocator = Allocator(land, plan)
        logits = self.logits(land, plan, allocator.cells, computing)
        chance = allocator.chances(logits, allocator.quotas[:, -1])
        return allocator.as_map(chance), allocator.in_order(logits).cells, None


@dataclass(frozen=True, eq=False)
class PatternMember(Member):
    """The prior of other cities, `adapted` to this one, with the effects of its land."""

    spec: PatternSpec
    adapted: Adapted

    @classmethod
    def fit(cls, spec: Any, land: Landscape, history: History, computing: Computing) -> Member:
        return cls(spec, Values(), adapt(spec, land, history, computing.seed, computing.feedback))

    def logits(self, land: Landscape, plan: Plan, cells: Array, computing: Computing) -> Array:
        return self.adapted.logits(land, plan.years[0], cells, computing.feedback)

    @property
    def description(self) -> str:
        if not self.adapted.intervals:
            return "Other cities. Slope and roads have their usual effects"
        count = self.adapted.intervals
        own = (
            f"this city's last {count} intervals with growth" if count > 1 else "this city's last interval with growth"
        )
        return f"Other cities, and {own}" if self.spec.own else f"Other cities. Only the land's effects use {own}"

    @classmethod
    def from_data(cls, spec: Any, values: Values, entry: Any, check: LayerCheck) -> Member:
        adapted = Adapted.from_data(entry["adapted"])
        if adapted.recent and adapted.intervals and spec.own:
            check.need_history()
        curves, classes = adapted.effects.curves, adapted.effects.classes
        names = check.matched([*curves, *(f"{COVER}:{code}" for code in classes)], (*USUAL, f"{ELEVATION}:"))
        return cls(spec, values, replace(adapted, effects=Effects(dict(zip(names, curves.values())), classes)))

    def as_data(self) -> dict[str, Any]:
        return {"adapted": self.adapted.as_data()}

    @property
    def effects(self) -> Effects:
        return self.adapted.effects

    def has_learned_roads(self, land: Landscape) -> bool:
        curve = self.effects.curve(ROADS)
        return differs(curve.logits - USUAL[ROADS].at(curve.knots))

    def road_effect(
        self, land: Landscape, networks: tuple[Array, Array], plan: Plan, cells: Array, computing: Computing
    ) -> Array:
        curve = self.effects.curve(ROADS)
        before, after = (curve.at(added_access(land, one).ravel()[cells]) for one in networks)
        return after - before


def differs(logits: Array) -> bool:
    """Whether these log-odds vary enough for a report to speak of an effect, which is by a tenth of the odds."""
    return bool(len(logits) and np.ptp(logits) > 0.1)
