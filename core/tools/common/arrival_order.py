"""The order in which a simulation's cells were built."""

from __future__ import annotations

import numpy as np

from ...compute.ensemble import Ensemble
from ...io.outputs import styles
from ...landscape import Landscape
from ...models.protocol import Run
from .growth_outputs import GrowthOutputs
from .order_output import ORDER


class ArrivalOrder:
    """Sums each cell's places in the order of the runs that built it."""

    def __init__(self, land: Landscape) -> None:
        self._places = np.zeros(land.grid.size)

    def add(self, run: Run) -> None:
        self._places[run.cells] += np.arange(len(run.cells))

    def write(self, ensemble: Ensemble, outputs: GrowthOutputs) -> None:
        cells = outputs.cells
        mean_place = self._places[cells] / ensemble.probability().ravel()[cells]
        order = outputs.on_new_cells(np.argsort(np.argsort(mean_place, kind="stable")) + 1, "int32")
        order[ensemble.land.urban] = 0
        outputs.write_map(ORDER, "order", order, styles.ramp("Order of arrival", 0, len(cells), whole=True))
