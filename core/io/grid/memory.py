"""Refusing a grid that cannot fit, before anything is allocated."""

from __future__ import annotations

import math
from contextlib import suppress
from pathlib import Path

import psutil

from ...framework.errors import UserError
from ...grid import Grid
from .gridding import round_up

_MOST_CELLS = 2**31 - 2**20
"""The most cells that a grid may have, as they are numbered in 32 bits."""


def available_bytes() -> int:
    """The least of the machine's free memory, a container's limit and the process's."""
    limits = [psutil.virtual_memory().available]
    for name in ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"):
        with suppress(OSError, ValueError):
            limits.append(int(Path(name).read_text()))
    if hasattr(psutil, "RLIMIT_AS"):
        process = psutil.Process()
        limit = process.rlimit(psutil.RLIMIT_AS)[0]
        if limit != psutil.RLIM_INFINITY:
            limits.append(limit - process.memory_info().vms)
    return max(int(min(limits)), 1)


def check_fits(grid: Grid, name: str, bytes_per_cell: float, remedy: str | None = None) -> None:
    available = available_bytes()
    most = min(available / bytes_per_cell, _MOST_CELLS)
    if grid.size > most:
        size = round_up(grid.cell_size * math.sqrt(grid.size / (0.8 * most)))
        raise UserError(
            f"{name} gives a grid of {grid.shape[1]:,} x {grid.shape[0]:,} cells, which is too large: it needs about "
            f"{grid.size * bytes_per_cell / 1e9:,.1f} GB of memory and {available / 1e9:.1f} GB is free. "
            + (remedy or f"Set Cell size (CELL_SIZE) to {size:g} m or more, or choose a smaller Study area.")
        )
