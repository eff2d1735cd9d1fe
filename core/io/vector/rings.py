"""Lines that close on themselves or on each other, and what they enclose."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
import scipy
from shapely.geometry import LineString, MultiLineString
from shapely.ops import linemerge, polygonize, unary_union
from shapely.prepared import prep

from .mending import split

_GAP = 0.002
"""The share of a typical line's length within which two ends meet, as drawings leave small gaps."""


def _joined(lines: Sequence[Any]) -> list[Any]:
    """The lines, with the ends that nearly meet moved together."""
    points = [np.array(line.coords)[:, :2] for line in lines]
    ends = np.array([line[k] for line in points for k in (0, -1)])
    reach = _GAP * float(np.median([line.length for line in lines]))
    first = [min(near) for near in scipy.spatial.cKDTree(ends).query_ball_point(ends, reach)]
    for k, line in enumerate(points):
        line[0], line[-1] = ends[first[2 * k]], ends[first[2 * k + 1]]
    return [line for line in map(LineString, points) if line.length > 0]


def enclosed(lines: Sequence[Any]) -> tuple[list[Any], list[Any]]:
    """The polygons that the lines enclose, and the stretches of line that lie outside them."""
    lines = _joined(lines) if lines else []
    if not lines:
        return [], []
    network = unary_union(lines)
    faces = list(polygonize([line for _, line in split(network)]))
    if not faces:
        return [], lines
    whole = unary_union(faces)
    outside = network.difference(whole.buffer(1e-9 * whole.length))
    return [face for _, face in split(whole)], [line for _, line in split(outside)]


def are_outlines(lines: Sequence[Any]) -> bool:
    """Whether the lines are mostly boundaries. A ring in a network of roads or rivers is met by lines that run on."""
    lines = _joined(lines) if lines else []
    if not lines:
        return False
    if min(Counter(line.coords[k] for line in lines for k in (0, -1)).values()) > 1:
        return True  # no line has a loose end
    unclosed = [line for line in lines if not line.is_closed]
    merged = [line for line in lines if line.is_closed] + [line for _, line in split(linemerge(unclosed))]
    rings, total = [line for line in merged if line.is_closed], sum(line.length for line in merged)
    share = sum(ring.length for ring in rings) / total
    if not 0.5 <= share < 0.9:
        return share >= 0.9
    others = prep(MultiLineString([line for line in merged if not line.is_closed]))
    return sum(ring.length for ring in rings if not others.intersects(ring)) >= total / 2
