"""Compiling the kernels ahead of a first forecast. This runs in the worker, never in QGIS."""

from __future__ import annotations

import hashlib
import json
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from ... import api
from ...core.framework.feedback import Feedback
from .requirements import versions

_CORE = Path(__file__).parent.parent.parent / "core"


def is_warm(stamp: Path) -> bool:
    try:
        return stamp.read_text(encoding="ascii") == _fingerprint()
    except (OSError, ValueError):
        return False


def warm_up(stamp: Path, feedback: Feedback) -> None:
    """Forecast a coarse demo region with every kind of input, and record in `stamp` that it was done."""
    demo, forecast = api.tool_function("demo"), api.tool_function("forecast")
    if demo and forecast:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            demo(output_folder=folder)
            layers = {"dem": folder / "dem.tif", "roads": folder / "roads.gpkg", "excluded": folder / "parks.gpkg"}
            urban, report = sorted(folder.glob("urban_*.tif"))[-3:], folder / "report.html"
            forecast(urban=urban, **layers, cell_size=400, end_year=2025, runs=2, report=report, feedback=feedback)
    with suppress(OSError):  # a profile that cannot be written only costs the check again
        stamp.parent.mkdir(parents=True, exist_ok=True)
        stamp.write_text(_fingerprint(), encoding="ascii")


def _fingerprint() -> str:
    """Changes when numba's cache goes stale: with Python, the packages, or the time of a source file."""
    times = [file.stat().st_mtime for file in sorted(_CORE.rglob("*.py"))]
    return hashlib.sha256(json.dumps([sys.version, sys.prefix, versions(), times]).encode()).hexdigest()
