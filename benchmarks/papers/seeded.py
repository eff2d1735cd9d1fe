"""What the experiments that grow from one central cell share."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

from ...core.arrays import Array, central_seed
from ...core.compute.randomness import run_seed
from ...core.framework.tool import ModelSpec
from ...core.landscape import Landscape
from ...core.models.protocol import Plan, Run
from . import Result


def seeded_runs(spec: ModelSpec, side: int, plan: Plan, runs: int, seed: int = 1, **values: Any) -> Iterator[Run]:
    grow = spec.load()(Landscape.of(central_seed(side))).grower(spec.defaults.updated(values), plan)
    return (grow(run_seed(seed, k)) for k in range(runs))


def city(side: int, cells: Array) -> Array:
    """bool: the central cell and these."""
    urban = central_seed(side)
    urban.ravel()[cells] = True
    return urban


def compare(what: str, published: Iterable[float], runs: Any, tolerance: Any, digits: int = 3) -> Result:
    """`runs` has a row for each run. They reproduce the figures if every mean is within its tolerance."""
    figures = list(published)
    mean, sd = np.mean(runs, axis=0), np.std(runs, axis=0, ddof=1)
    obtained = "; ".join(f"{m:,.{digits}f} ± {s:,.{digits}f}" for m, s in zip(mean, sd))
    return Result(what, "; ".join(f"{x:,g}" for x in figures), obtained, bool((abs(mean - figures) <= tolerance).all()))


def save(figure: Figure, path: Path) -> None:
    """With a palette, which keeps it small enough for the manual."""
    figure.savefig(path, dpi=110)
    with Image.open(path) as picture:
        reduced = picture.convert("RGB").quantize(128, method=2)
    reduced.save(path, optimize=True)
