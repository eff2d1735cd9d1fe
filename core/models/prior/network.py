"""The prior: two small networks that were trained on other cities, as plain numbers."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from .pattern import GRAIN, HISTORY, PAST_GRAIN, SHAPE

SHIPPED = Path(__file__).with_name("prior.json")
OVERRIDE = "URBAN_GROWTH_PRIOR"
"""A variable that names another file, such as one trained without the city that is to be scored."""
ONE_MAP, TWO_MAPS = (*SHAPE, *GRAIN), (*SHAPE, *HISTORY, *GRAIN, *PAST_GRAIN)


@dataclass(frozen=True, eq=False)
class Network:
    """Inputs are held within `limits`, a row for each of low and high. A layer's last column is its bias."""

    limits: Array
    layers: list[Array]

    def logits(self, table: Array, grain: Sequence[float]) -> Array:
        """The log-odds of each column of `table`, up to a constant. The inputs in `grain` are the same for all."""
        (low, high), first, count = self.limits, self.layers[0], len(table)
        shared = first[:, count:] @ np.r_[np.clip(grain, low[count:], high[count:]), 1].astype(np.float32)
        values = first[:, :count] @ np.clip(table, low[:count, None], high[:count, None]) + shared[:, None]
        for layer in self.layers[1:]:
            values = layer[:, :-1] @ np.tanh(values) + layer[:, -1:]
        return values[0]

    def as_data(self) -> dict[str, Any]:
        return {"limits": _short(self.limits), "layers": [_short(layer) for layer in self.layers]}

    @classmethod
    def from_data(cls, data: Any, inputs: int) -> Network:
        limits, layers = np.array(data["limits"], np.float32), [np.array(one, np.float32) for one in data["layers"]]
        widths = [inputs, *map(len, layers)]
        fitting = [(2, inputs), *((after, before + 1) for before, after in zip(widths, widths[1:]))]
        arrays = [limits, *layers]
        if [one.shape for one in arrays] != fitting or widths[-1] != 1 or not all(np.isfinite(a).all() for a in arrays):
            raise ValueError("its prior's numbers do not fit together")
        return cls(limits, layers)


def _short(values: Array) -> list[list[float]]:
    return [[float(f"{value:.5g}") for value in row] for row in values]


@dataclass(frozen=True, eq=False)
class Prior:
    """A network for the inputs ONE_MAP, and one for TWO_MAPS."""

    one_map: Network
    two_maps: Network

    def as_data(self) -> dict[str, Any]:
        return {"one_map": self.one_map.as_data(), "two_maps": self.two_maps.as_data()}

    @classmethod
    def from_data(cls, data: Any, inputs: tuple[int, int] = (len(ONE_MAP), len(TWO_MAPS))) -> Prior:
        """Raises ValueError unless the two networks take so many `inputs`."""
        return cls(Network.from_data(data["one_map"], inputs[0]), Network.from_data(data["two_maps"], inputs[1]))

    @classmethod
    def installed(cls) -> Prior:
        return cls.from_data(json.loads(Path(os.environ.get(OVERRIDE) or SHIPPED).read_text(encoding="utf-8")))
