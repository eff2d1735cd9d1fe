"""A model on a landscape: what a worker needs once, and what it prepares from that."""

from __future__ import annotations

import threading
from typing import Any, Callable, TypeVar

from ..analysis.runs.statistics import MapStatistics
from ..landscape import History, Landscape
from ..models.protocol import Model

_Prepared = TypeVar("_Prepared")


class Experiment:
    """`history` holds the maps that calibration compares runs with."""

    def __init__(self, model_class: type[Model], land: Landscape, history: History | None = None) -> None:
        self.model_class, self.land, self.history = model_class, land, history
        self._prepared: dict[str, tuple[Any, Any]] = {}
        self._lock = threading.RLock()

    def __reduce__(self) -> tuple[Any, ...]:
        """A cluster's workers get the inputs, and prepare for themselves."""
        return Experiment, (self.model_class, self.land, self.history)

    def prepared(self, name: str, make: Callable[[], _Prepared], version: Any = None) -> _Prepared:
        """What `make` returns, made once however many threads ask, and again when `version` changes."""
        with self._lock:
            if name not in self._prepared or self._prepared[name][0] != version:
                self._prepared[name] = version, make()
            return self._prepared[name][1]

    @property
    def model(self) -> Model:
        return self.prepared("model", lambda: self.model_class(self.land))

    @property
    def statistics(self) -> MapStatistics:
        return self.prepared("statistics", lambda: MapStatistics(self.land))
