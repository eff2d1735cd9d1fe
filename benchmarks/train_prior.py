"""Train the prior on the real regions, and write it where the package reads it."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

import numpy as np
from scipy.special import expit
from threadpoolctl import threadpool_limits

from ..core.analysis.noise import flickering
from ..core.arrays import Array
from ..core.landscape import landscape_at
from ..core.models.prior.network import SHIPPED, Network, Prior
from ..core.models.prior.pattern import Sample
from .measuring import options
from .regions import RealRegion, places

_BUILT, _HIDDEN, _EPOCHS, _BATCH, _RATE, _DECAY = 1500, (32, 16), 10, 512, 4e-3, 2e-3


@dataclass(frozen=True, eq=False)
class Examples:
    """The sampled cells of one interval, a row for each. `two_maps` is None for a region's first interval."""

    place: RealRegion
    one_map: Array
    two_maps: Array | None
    built: Array
    weights: Array


def examples(place: RealRegion) -> list[Examples]:
    """Samples of each interval and of each two in a row. A region whose source states no licence has none."""
    if not place.licensed:
        return []
    (land, history), found = place.load(), []
    for k, end in (pair for pair in combinations(range(len(history)), 2) if pair[1] - pair[0] <= 2):
        random, taken = np.random.default_rng([k, end, *place.name.encode()]), ~flickering(history, k, end)
        sample = Sample(landscape_at(land, history, k), history.maps[end], taken, _BUILT, random)
        pattern, weights, stayed = sample.pattern, sample.weights, ~sample.built
        shape, rows = pattern.shape(sample.cells).T, (len(weights), 1)
        one, two = np.hstack([shape, np.tile(pattern.grain, rows)]), None
        if pattern.has_history:
            two = np.hstack([shape, pattern.history(sample.cells).T, np.tile(pattern.grain + pattern.past_grain, rows)])
        # Or a wide map with little growth would be nearly all open country, which is easy and teaches nothing.
        weights[stayed] *= min(6 / weights[stayed].sum(), 1) ** 0.5
        found.append(Examples(place, one, two, sample.built, weights * min(sample.count / 500, 1)))
    return found


def train(every: Iterable[Examples], without: str = "") -> Prior:
    """On all but the regions of the producer `without`."""
    used = [one for one in every if one.place.producer != without]
    later = [one for one in used if one.two_maps is not None]
    with threadpool_limits(1):  # so that sums are always taken in the same order
        one_map = _network([one.one_map for one in used], used)
        return Prior(one_map, _network([one.two_maps for one in later if one.two_maps is not None], later))


def _network(tables: Sequence[Array], used: Sequence[Examples]) -> Network:
    """Train one network. A producer counts by the square root of its number of regions, and those count alike."""
    intervals = Counter(one.place.name for one in used)
    regions = Counter(producer for producer, _ in {(one.place.producer, one.place.name) for one in used})
    weights = np.concatenate([o.weights / intervals[o.place.name] / regions[o.place.producer] ** 0.5 for o in used])
    table = np.vstack(tables)
    mean, sd = table.mean(axis=0), table.std(axis=0) + 1e-6
    layers = _descend((table - mean) / sd, np.concatenate([one.built for one in used]), weights / weights.mean())
    layers[0][:, :-1] /= sd
    layers[0][:, -1] -= layers[0][:, :-1] @ mean
    return Network(np.array([table.min(axis=0), table.max(axis=0)]), layers)


def _descend(table: Array, built: Array, weights: Array) -> list[Array]:
    """Adam on the log-loss, in float64 so that another processor's round-off stays far below the digits kept."""
    random, widths = np.random.default_rng(0), [table.shape[1], *_HIDDEN, 1]
    layers = [np.c_[random.normal(0, a**-0.5, (b, a)), np.zeros(b)] for a, b in zip(widths, widths[1:])]
    drift, spread = ([np.zeros_like(layer) for layer in layers] for _ in range(2))
    whole = len(table) // _BATCH * _BATCH
    batches = np.concatenate([random.permutation(len(table))[:whole] for _ in range(_EPOCHS)]).reshape(-1, _BATCH)
    for step, batch in enumerate(batches, 1):
        seen = [table[batch]]
        for layer in layers:
            sums = seen[-1] @ layer[:, :-1].T + layer[:, -1]
            seen.append(np.tanh(sums))
        error = ((expit(sums[:, 0]) - built[batch]) * weights[batch] / _BATCH)[:, None]
        rate = _RATE * (1 - step / len(batches)) * min(step / 100, 1)
        for k, layer in reversed(list(enumerate(layers))):
            slope = np.c_[error.T @ seen[k] + _DECAY * layer[:, :-1], error.sum(axis=0)]
            error = error @ layer[:, :-1] * (1 - seen[k] ** 2)
            drift[k] += 0.1 * (slope - drift[k])
            spread[k] += 0.01 * (slope**2 - spread[k])
            layer -= rate * drift[k] / (np.sqrt(spread[k]) + 1e-7)
    return layers


def save(prior: Prior, file: Path) -> None:
    file.write_text(json.dumps(prior.as_data()).replace("], ", "],\n") + "\n", encoding="utf-8")


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--output", type=Path, default=SHIPPED)
    given = parser.parse_args()
    save(train(one for place in places(given.data).values() for one in examples(place)), given.output)
    print(given.output)


if __name__ == "__main__":
    main()
