"""What every growth model does. Ensembles, calibration and outputs are written against this alone."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, Callable, ClassVar

import numpy as np

from ..arrays import Array
from ..compute import pulse
from ..framework.values import Values
from ..landscape import Landscape


@dataclass(frozen=True, eq=False)
class Plan:
    """How long to grow, and how much."""

    start_year: int
    """The date of the starting map. Step i, from 0, is the year start_year + 1 + i."""
    steps: int
    quota: Array | None = None
    """The new cells wanted by the end of each step, cumulative. None leaves the pace to the model."""
    zone_quota: Array | None = None
    """For the models that build by zone: a quota for each, which add up to `quota`."""

    @classmethod
    def even(cls, start_year: int, steps: int, cells: int) -> Plan:
        """Build `cells` at a steady rate."""
        return cls(start_year, steps, np.arange(1, steps + 1, dtype=np.int64) * cells // steps)

    @property
    def years(self) -> range:
        return range(self.start_year + 1, self.start_year + self.steps + 1)

    @property
    def total(self) -> int | None:
        return None if self.quota is None else int(self.quota[-1])


@dataclass(eq=False)
class Run:
    """One future. It lists only what changed, so that its cost follows the growth and not the grid."""

    cells: Array
    """int32 numbers (row * columns + column) of the new cells, each once, in the order built."""
    ends: Array
    """int64: how many of them stand at the end of each step."""
    labels: Array | None = None
    """uint8 for each new cell: an index into the model's `labels`."""
    series: Array | None = None
    """float64, a row for each step and a column for each of the model's `series`."""
    state: Any = None
    """Whatever else the model's own outputs need."""

    @classmethod
    def in_order(cls, cells: Array, plan: Plan, labels: Array | None = None) -> Run:
        """The run of a model with no calendar: the plan's quota dates the cells."""
        if plan.quota is None:
            raise ValueError("Only a plan with a quota can date cells.")
        return cls(cells.astype(np.int32, copy=False), np.minimum(plan.quota, len(cells)), labels)


Grower = Callable[[int], Run]
"""Grows one run from a seed, which is its only source of randomness. Several threads call it at once."""


class Model(ABC):
    """Work is shared at two levels: `__init__` runs once a landscape, and `grower` once a set of parameters."""

    labels: ClassVar[tuple[str, ...]] = ()
    """The names of the kinds of new cell."""
    series: ClassVar[tuple[str, ...]] = ()
    """The names of the statistics that the model records at each step."""
    source: ClassVar[bytes] = b""
    """The code of a user's model, so that a checkpoint can tell when it has been edited."""
    names_read: set[str] | None = None
    """For a user's model, the parameters and the landscape's fields that it has looked at so far."""

    def __init__(self, land: Landscape) -> None:
        self.land = land

    @staticmethod
    def advance(share: float) -> None:
        """Call it in a long run when a further `share` is done. It moves the progress bar, and raises if cancelled."""
        pulse.advance(share)

    @abstractmethod
    def grower(self, values: Values, plan: Plan) -> Grower:
        """Prepare for the parameters `values`.

        With a quota, a run meets it exactly or builds all that it can. It builds only on `land.buildable()`.
        """
