"""Telling the untagged blank around a clipped map from a class of the map."""

from __future__ import annotations

import numpy as np
import scipy

from ...arrays import Array

_SPECK = 25
"""So many blank cells or fewer inside a map are cells that were left unclassified."""


def surrounds(blank: Array, urban: Array, other: Array, expected: bool) -> bool:
    """Whether the `blank` cells lie around the `urban` and `other` ones, as they do when a map has been clipped.

    Open land also reaches the edge, but towns border on it and enclose scraps of it. If the user has said that a
    blank is `expected`, there may be more such scraps.
    """
    rim = scipy.ndimage.binary_dilation(urban) & ~urban
    if not other.any() or np.count_nonzero(rim & blank) > np.count_nonzero(rim & other):
        return False
    patches, count = scipy.ndimage.label(~(urban | other), np.ones((3, 3)))
    sizes = np.bincount(patches[blank], minlength=count + 1)
    total = sizes.sum()
    corners = patches[[0, 0, -1, -1], [0, -1, 0, -1]]
    if not sizes[corners].any():
        return False
    sizes[np.concatenate([patches[0], patches[-1], patches[:, 0], patches[:, -1]])] = 0
    if expected:
        return bool(sizes.sum() < 0.5 * total)
    holes = np.count_nonzero(sizes > _SPECK)
    return bool(total > 0.01 * blank.size and sizes.sum() < 0.2 * total and holes <= 5)
