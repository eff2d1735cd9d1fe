"""Several vector layers that are parts of one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...framework.source import Source
from .layer import Vector

_LATTICE = 2000


def joined_frames(frames: Sequence[Any]) -> Any:
    """The features of all the frames, in the CRS of the first that has one. Fields are matched whatever their case."""
    import pandas

    frames = [frame for frame in frames if len(frame)] or list(frames[:1])
    if len(frames) == 1:
        return frames[0]
    crs, spelt = next((frame.crs for frame in frames if frame.crs), None), dict[str, str]()
    parts = []
    for frame in frames:
        placed = frame if crs is None else frame.to_crs(crs) if frame.crs else frame.set_crs(crs)
        parts.append(placed.rename(columns={name: spelt.setdefault(name.lower(), name) for name in frame.columns}))
    return pandas.concat(parts, ignore_index=True)


def joined(source: Source, parts: Sequence[Vector]) -> Vector:
    """One layer, known as `source`, with the features of all the `parts`."""
    frames = [one.frame.set_crs(one.crs, allow_override=True) if one.crs else one.frame for one in parts]
    frame = joined_frames(frames)
    return Vector(source, parts[0].feedback, lambda _: frame)


def share_features(one: Vector, other: Vector) -> bool:
    """Whether most features of the smaller layer lie where the other has one, as in two editions of a register."""
    boxes = joined(one.source, [one, other]).frame.geometry.bounds.to_numpy()
    middles = (boxes[:, :2] + boxes[:, 2:]) / 2
    side = max(np.ptp(boxes.reshape(-1, 2), axis=0).max(), 1e-9) / _LATTICE
    places = list(map(tuple, ((middles - middles.min(axis=0)) // side).tolist()))
    first, second = set(places[: len(one)]), set(places[len(one) :])
    return len(first & second) > min(len(first), len(second)) / 2
