"""CPU time to grow one DLA cluster, set-up included, beside the PyPI package dla-ideal-solver if it is installed.

The peer moves all its walkers at once on 4 neighbours, so it is a peer for speed only. It runs with its defaults,
10,000 walkers on 512 x 512, on one core. Neither side pays for compiling.
"""

from __future__ import annotations

import statistics
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from typing import Any

from ..core.arrays import central_seed
from ..core.landscape import Landscape
from ..core.models.dla.model import Dla
from ..core.models.dla.parameters import SPEC
from ..core.models.protocol import Plan
from ..core.tools.dla.run import grid_side
from .measuring import cpu_seconds, options, print_table

_PEER = """import time
from dla_ideal import DLASolver
DLASolver(32, verbose=False, n_cores=1).solve(20, show_progress=False)
start = time.process_time()
DLASolver(512, verbose=False, n_cores=1).solve(10_000, show_progress=False)
print(time.process_time() - start)"""
_PEER_SECONDS = 60


def grow(particles: int, seed: int) -> None:
    urban = central_seed(grid_side(particles))
    run = Dla(Landscape.of(urban)).grower(SPEC.defaults, Plan.even(0, 1, particles))(seed)
    if run.state.circle != particles:
        sys.exit("The cluster outgrew its grid.")


def peer(python: str) -> Iterator[float]:
    """Up to five timings. A run that does not end in time is left out, which favours the peer."""
    for _ in range(5):
        try:
            done = subprocess.run([python, "-c", _PEER], capture_output=True, text=True, timeout=_PEER_SECONDS)
        except subprocess.TimeoutExpired:
            print(f"A run of the peer was stopped after {_PEER_SECONDS} s.")
            continue
        if done.returncode:
            print(f"The peer was skipped: {done.stderr.strip().splitlines()[-1]}")
            return
        yield float(done.stdout.split()[-1])


def rows(theirs: list[float]) -> Iterator[list[Any]]:
    grow(10, 0)
    for particles, runs in ((10_000, 9), (100_000, 3), (1_000_000, 1)):
        own = statistics.median(cpu_seconds(partial(grow, particles, seed), 1) for seed in range(runs))
        other = statistics.median(theirs) if theirs and particles == 10_000 else None
        yield [particles, own, other, other and other / own]


def main() -> None:
    parser = options(__doc__, data=False)
    parser.add_argument("--peer-python", default=sys.executable, help="a Python that can import dla_ideal")
    theirs = list(peer(parser.parse_args().peer_python))
    print_table(["Particles", "Ours (s)", "dla-ideal-solver (s)", "Times ours"], rows(theirs))


if __name__ == "__main__":
    main()
