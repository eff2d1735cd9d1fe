"""Cells as vector shapes."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np
from affine import Affine
from rasterio.features import shapes
from shapely.geometry import LineString, MultiPolygon, shape

from ...arrays import Array
from ...grid import Grid
from ..raster.band import apply


def outlines(labels: Array, grid: Grid) -> dict[int, Any]:
    """One valid multi-polygon for each label above 0, by rising label."""
    parts: dict[int, list[Any]] = defaultdict(list)
    for outline, label in shapes(labels.astype(np.int32), labels > 0, 4, Affine(*grid.transform)):
        polygon = shape(outline)
        polygon = polygon if polygon.is_valid else polygon.buffer(0)  # GDAL may let a ring touch itself at a corner
        parts[int(label)] += getattr(polygon, "geoms", [polygon])
    return {label: MultiPolygon(parts[label]) for label in sorted(parts)}


def line_through(cells: Array, grid: Grid) -> Any:
    """A line through the centres at these rows and columns."""
    return LineString(np.column_stack(apply(Affine(*grid.transform), cells[:, 1] + 0.5, cells[:, 0] + 0.5)))
