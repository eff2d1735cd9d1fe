"""Calibration: a sweep beside a SLEUTH program's, the default on a real region, and evolution against the grids."""

from __future__ import annotations

import statistics
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

from ..api import tool_function
from .demo_city import write_inputs, write_scenario
from .measuring import Quiet, add_baseline, command, in_turns, measure, options, print_table


def sweep(data: Path, folder: Path, peers: list[Path], baseline: Path | None) -> Iterator[list[Any]]:
    """One scenario file for every side: 243 combinations of 4 runs, as whole commands, start-up included."""
    write_inputs(data, folder, 1)
    versions = {"Urban Growth": None, **({"The baseline": baseline} if baseline else {})}
    for land_cover in (False, True):
        scenario = write_scenario(data, folder, 4, (0, 50, 100), land_cover)
        arguments = {"scenario": scenario, "mode": "calibrate", "output_folder": folder / "ours", "workers": 1}
        times = dict(zip(versions, in_turns(*(partial(_sweep, version, arguments) for version in versions.values()))))
        for program in peers:
            times[program.parent.name] = measure([program.resolve(), "calibrate", scenario.name], folder).cpu_seconds
        for name, seconds in times.items():
            yield [name, "yes" if land_cover else "no", seconds, seconds / times["Urban Growth"]]


def _sweep(version: Path | None, arguments: dict[str, Any]) -> float:
    return command("sleuth-scenario", version, **arguments).cpu_seconds


def defaults(data: Path, folder: Path) -> Iterator[list[Any]]:
    layers = {"urban": sorted((data / "valledupar").glob("urban_*.tif")), "slope": data / "valledupar/slope.tif"}
    for model in ("sleuth", "gravity", "dla", "unwilling_neighbour", "suitability"):
        usage = command("calibrate", **layers, model=model, output=folder / "m.json", report=folder / "r.html")
        yield [model, usage.seconds, usage.megabytes]


def searches(data: Path, folder: Path, seeds: int) -> Iterator[list[Any]]:
    """Each winner is scored again on 2,000 runs of another seed, as a score on 100 is uncertain by several percent."""
    tool: Any = tool_function("calibrate")
    calibrate = partial(tool, **write_inputs(data, folder, 1), feedback=Quiet())
    for objective, search in product(("balanced", "osm"), ("grid", "evolutionary")):
        found = [calibrate(objective=objective, search=search, seed=seed) for seed in range(1, seeds + 1)]
        again = [calibrate(objective=objective, settings=one["fitted"], runs=200, seed=0, trials=True) for one in found]
        scores = [float(one["trials"].query("stage == 'finalist'")["score"].iloc[0]) for one in again]
        trials, reported = (statistics.mean(one[key] for one in found) for key in ("trial_count", "score"))
        yield [f"{objective}, {search}", round(trials), reported, statistics.mean(scores), min(scores), max(scores)]


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--peer", type=Path, action="append", default=[], help="a SLEUTH or SLEUTH-3r `grow` program")
    parser.add_argument("--seeds", type=int, default=5, help="how often each search is repeated")
    add_baseline(parser)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        header = ["Sweep of demo_city", "Land cover", "CPU seconds", "Times ours"]
        print_table(header, sweep(given.data, Path(scratch), given.peer, given.baseline))
        print_table(["Default on valledupar", "Seconds", "Peak MB"], defaults(given.data, Path(scratch)))
        header = ["Search of demo_city", "Trials", "Reported score", "Scored again", "Least", "Greatest"]
        print_table(header, searches(given.data, Path(scratch), given.seeds))


if __name__ == "__main__":
    main()
