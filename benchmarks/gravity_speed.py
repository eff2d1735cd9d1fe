"""CPU time of one gravity iteration, beside the bare FFTs: SciPy's rfft2 and irfft2 on the padded grid, in float64."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import fft

from ..core.landscape import Landscape
from ..core.models.gravity.model import Gravity
from ..core.models.gravity.parameters import SPEC
from ..core.models.protocol import Plan
from .measuring import cpu_seconds, options, print_table


def row(side: int) -> list[Any]:
    """An iteration is the difference between runs of three and of one, as the first one's chances are shared."""
    land = Landscape.of(np.random.default_rng(1).random((side, side)) < np.linspace(0, 0.1, side))
    set_up = cpu_seconds(lambda: Gravity(land).grower(SPEC.defaults, Plan(0, 1)), 1)
    model = Gravity(land)
    one, three = (model.grower(SPEC.defaults, Plan(0, steps)) for steps in (1, 3))
    iteration = (cpu_seconds(lambda: three(1)) - cpu_seconds(lambda: one(1))) / 2
    padded, cells = [fft.next_fast_len(2 * side - 1, real=True)] * 2, land.urban.astype(np.float64)
    bare = cpu_seconds(lambda: fft.irfft2(fft.rfft2(cells, padded), padded))
    return [f"{side} x {side}", set_up, iteration, bare, iteration / bare]


def rows(sides: list[int]) -> Iterator[list[Any]]:
    Gravity(Landscape.of(np.eye(9))).grower(SPEC.defaults, Plan(0, 1))(1)  # compile
    return map(row, sides)


def main() -> None:
    parser = options(__doc__, data=False)
    parser.add_argument("--side", type=int, action="append", help="of the grid; by default 630, 1600 and 4000")
    sides = parser.parse_args().side or [630, 1600, 4000]
    print_table(["Grid", "Set-up (s)", "Iteration (s)", "Bare FFTs (s)", "Iteration / FFTs"], rows(sides))


if __name__ == "__main__":
    main()
