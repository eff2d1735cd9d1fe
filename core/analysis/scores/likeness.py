"""Whether simulated growth looks like the real growth, wherever it lies."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ..clusters.growth import growth_kinds, growth_shares
from ..labelling import label

FORM = ("Infill", "Edge expansion", "Leapfrog", "Mean patch (cells)")


def form_of_growth(before: Array, after: Array, valid: Array) -> Array:
    """The measures of FORM; all 0 if nothing is new."""
    before, after = before & valid, after & valid
    sizes = label(after & ~before).sizes
    if not len(sizes):
        return np.zeros(len(FORM))
    return np.array([*growth_shares(growth_kinds(before, after, valid=valid)).values(), sizes.mean()])


def form_similarity(one: Array, other: Array) -> float:
    """From 0 to 1."""
    small, large = sorted((one[3], other[3]))
    return float(np.minimum(one[:3], other[:3]).sum() * np.sqrt(small / max(large, 1)))
