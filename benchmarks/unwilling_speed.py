"""The unwilling neighbour's sampler against recomputing every cell's weight for each event, on one core.

python -m urban_growth.benchmarks.unwilling_speed
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from .. import Feedback
from ..core.arrays import Array, central_seed
from ..core.compute.jit import kernel
from ..core.landscape import Landscape
from ..core.models.protocol import Plan
from ..core.models.unwilling_neighbour.model import UnwillingNeighbour, level_count
from ..core.models.unwilling_neighbour.parameters import SPEC
from ..core.models.unwilling_neighbour.sampler import add_squares
from ..core.tools.unwilling_neighbour.land_uses import EXAMPLE_INTERACTIONS, EXAMPLE_USES, UseTable, read_interactions
from .measuring import cpu_seconds, options, print_table


@kernel
def recompute(built: Array, events: int, beta: float, levels: int) -> None:
    """The baseline, compiled like the sampler: a summed-area table and every weight afresh for each event."""
    size = len(built)
    table, edge_gain = np.zeros((size + 1, size + 1), np.int32), beta * math.log((1 - 1e-9) / 1e-9)
    weights = np.zeros((size, size))
    flat, cells = weights.ravel(), built.ravel()
    for _ in range(events):
        for row in range(size):
            in_row = 0
            for column in range(size):
                in_row += built[row, column]
                table[row + 1, column + 1] = table[row, column + 1] + in_row
        flat[:] = 0
        add_squares(weights, table, 1, 1.0)
        for cell in range(len(flat)):
            flat[cell] = -np.inf if cells[cell] else edge_gain * (flat[cell] > 0)
        for level in range(1, levels + 1):
            add_squares(weights, table, 3**level // 2, -beta / 9.0**level)
        running = 0.0
        for cell in range(len(flat)):
            flat[cell] = running = running + math.exp(flat[cell] - edge_gain)
        cells[np.searchsorted(flat, np.random.random() * running)] = True


def seeded(size: int) -> Landscape:
    urban = central_seed(size)
    return replace(Landscape.of(urban), layers={"use": urban.astype(np.uint8)})


def _cases(levels: int) -> Iterator[tuple[str, dict[str, Any]]]:
    yield "β = 4", {}
    yield "β = 12", {"BETA": 12}
    yield "Attraction, ξ = -1", {"XI": -1}
    table = UseTable(str(EXAMPLE_USES), Feedback())
    xi = read_interactions(str(EXAMPLE_INTERACTIONS), table, levels, Feedback())
    yield "The example's four uses (baseline: one use)", {"USES": table.land_uses(1, xi)}


def _rows(size: int, events: int, baseline_events: int) -> Iterator[tuple[Any, ...]]:
    land = seeded(size)
    levels, model, plan = level_count(land.grid.shape, SPEC.defaults), UnwillingNeighbour(land), Plan.even(0, 1, events)
    baseline = baseline_events / cpu_seconds(lambda: recompute(land.urban.copy(), baseline_events, 4.0, levels), 4)
    for name, changes in _cases(levels):
        prepare = partial(model.grower, SPEC.defaults.updated(changes), plan)
        rate = events / cpu_seconds(partial(prepare(), 1), 5 if size < 1000 else 2)
        yield f"{size} x {size}, {events:,} cells", name, cpu_seconds(prepare, 2), rate, baseline, rate / baseline


def main() -> None:
    options(__doc__, data=False).parse_args()
    header = ("Grid", "Case", "Set-up (s)", "Events a second", "Recomputing", "Ratio")
    print_table(header, (row for case in ((315, 5000, 200), (2187, 200_000, 3)) for row in _rows(*case)))


if __name__ == "__main__":
    main()
