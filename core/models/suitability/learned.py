"""What the suitability model has learned, as plain numbers, and the score that follows from them."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Array
from ...compute.jit import lean_kernel
from ..allocation import checked_patch_sizes
from ..drivers import LayerCheck
from .features import feature_is_known

DEPTH = 4
SPLITS = 2**DEPTH - 1


@dataclass(frozen=True, eq=False)
class Learned:
    """A cell's log-odds, up to a constant, are a quadratic in each feature plus a leaf of each tree."""

    features: list[str]
    terms: Array
    """For each feature: the lowest and highest value learned from, and the coefficients of x and x²."""
    split_features: Array
    """A row for each tree, whose node k has the children 2k + 1 (at or under the threshold) and 2k + 2."""
    thresholds: Array
    leaves: Array
    recency: float
    """The coefficient of nearness to recent growth."""
    interval: float
    """The mean years between the maps learned from, for which a score is taken to hold."""
    patch_sizes: Array
    """A row for each size in cells, with how many patches had it."""
    importance: dict[str, list[float]]
    """For each group of features: the AUC lost without it, and how much higher it was where growth happened, in sd."""

    def as_data(self) -> dict[str, Any]:
        return {key: value.tolist() if isinstance(value, np.ndarray) else value for key, value in asdict(self).items()}

    @classmethod
    def from_data(cls, data: Any) -> Learned:
        """Raises ValueError, TypeError or KeyError unless it is whole. The kernel checks nothing."""
        splits, sizes = np.array(data["split_features"], np.int64), checked_patch_sizes(data["patch_sizes"])
        real = {key: np.array(data[key], np.float64) for key in ("terms", "thresholds", "leaves")}
        features, trees = [str(name) for name in data["features"]], len(real["leaves"])
        shapes = [array.shape for array in (*real.values(), splits)]
        if (
            shapes != [(len(features), 4), (trees, SPLITS), (trees, SPLITS + 1), (trees, SPLITS)]
            or not all(np.isfinite(array).all() for array in (*real.values(), data["recency"], data["interval"]))
            or not np.isin(splits, range(len(features))).all()
            or not all(map(feature_is_known, features))
            or len(set(features)) < len(features)
        ):
            raise ValueError("its numbers do not fit together")
        importance = {str(name): [float(pair[0]), float(pair[1])] for name, pair in dict(data["importance"]).items()}
        recency, interval = float(data["recency"]), max(float(data["interval"]), 1)
        return cls(
            features, real["terms"], splits, real["thresholds"], real["leaves"], recency, interval, sizes, importance
        )

    def on_layers(self, check: LayerCheck) -> Learned:
        """With its drivers called as those of the run that the `check` is for."""
        check.need_history()
        return replace(self, features=check.matched(self.features))

    def logits(self, table: Array) -> Array:
        """float32, for a table of `features`. Recency is not included."""
        scores = np.zeros(len(table), np.float32)
        columns, nodes = np.ascontiguousarray(table.T), np.empty(512, np.uint32)
        _score(columns, self.terms, self.split_features, self.thresholds, self.leaves, nodes, scores)
        return scores


@lean_kernel
def _score(columns: Array, terms: Array, features: Array, cuts: Array, leaves: Array, nodes: Array, out: Array) -> None:
    """A block of cells at a time goes down each tree together, so that no step waits for the one before."""
    for first in range(0, len(out), len(nodes)):
        block, count = out[first : first + len(nodes)], min(len(nodes), len(out) - first)
        for k in range(len(terms)):
            for i in range(count):
                x = min(max(columns[k, first + i], terms[k, 0]), terms[k, 1])
                block[i] += x * (terms[k, 2] + x * terms[k, 3])
        for tree in range(len(leaves)):
            feature, cut, leaf = features[tree], cuts[tree], leaves[tree]
            nodes[:] = 0
            for _ in range(DEPTH):
                for i in range(count):
                    node = nodes[i]
                    nodes[i] = 2 * node + 1 + (columns[np.uint64(feature[node]), np.uint64(first + i)] > cut[node])
            for i in range(count):
                block[i] += leaf[np.uint64(nodes[i] - SPLITS)]
