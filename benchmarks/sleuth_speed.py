"""CPU time per simulated year per run, beside SLEUTH programs: all coefficients 20, statistics at three control years.

Each time is the difference between many runs and few, so that neither side pays for starting up or reading.
"""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..core.compute.experiment import Experiment
from ..core.compute.randomness import run_seed
from ..core.framework.feedback import Feedback
from ..core.framework.job import Job
from ..core.models.protocol import Plan
from ..core.models.sleuth.model import Sleuth
from ..core.models.sleuth.parameters import SPEC
from ..core.tools.common.region import JobRegion
from ..core.tools.prepare import declaration as prepare
from .demo_city import YEARS, write_inputs, write_scenario
from .measuring import cpu_seconds, measure, options, print_table


def ours(layers: dict[str, Any], runs: int) -> float:
    land, history = (
        JobRegion(Job(prepare.TOOL, {k.upper(): v for k, v in layers.items()}, Feedback()), 50).study().ahead()
    )
    experiment = Experiment(Sleuth, land.starting_from(history.maps[0]))
    values = SPEC.defaults.updated({p.name: 20 for p in SPEC.searched})
    grow, statistics = experiment.model.grower(values, Plan(1930, 60)), experiment.statistics
    road_cells = statistics.road_cells(YEARS[1:])

    def work() -> None:
        for k in range(runs):
            run = grow(run_seed(1, k))
            statistics.of_run(run.cells, run.ends[19::20], road_cells)

    return cpu_seconds(work) / runs / 60


def peer(program: Path, data: Path, folder: Path, runs: int) -> float:
    def seconds(count: int) -> float:
        scenario = write_scenario(data, folder, count, (20, 1, 20)).name
        return min(measure([program.resolve(), "calibrate", scenario], folder).cpu_seconds for _ in range(2))

    return (seconds(runs + 1) - seconds(1)) / runs / 60


def rows(data: Path, peers: list[Path]) -> Iterator[list[Any]]:
    for tiles, runs in ((1, 100), (10, 2)):
        with tempfile.TemporaryDirectory() as scratch:
            own = ours(write_inputs(data, Path(scratch), tiles), 10 * runs)
            theirs = [peer(program, data, Path(scratch), runs) for program in peers]
        yield [f"{200 * tiles} x {200 * tiles}", own * 1e6, *(v for time in theirs for v in (time * 1e6, time / own))]


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--peer", type=Path, action="append", default=[], help="a SLEUTH or SLEUTH-3r `grow` program")
    given = parser.parse_args()
    columns = [name for program in given.peer for name in (f"{program.parent.name} (µs)", "Times ours")]
    print_table(["Grid", "Ours (µs)", *columns], rows(given.data, given.peer))


if __name__ == "__main__":
    main()
