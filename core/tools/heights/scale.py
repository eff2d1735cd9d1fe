"""The step, the greatest height and the height to exceed, where the user left them to the map."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...framework.job import Job
from ...models.heights.parameters import MAX_FLOORS, STEP_FLOORS
from ..common.open_defaults import settle_default
from .declaration import EXCEED_FLOORS

_HIGHEST = int(MAX_FLOORS.maximum or 0)


def use_paper_scale(job: Job) -> None:
    for parameter in (STEP_FLOORS, MAX_FLOORS, EXCEED_FLOORS):
        settle_default(job, parameter)


def use_map_scale(job: Job, floors: Array, zoning: Array | None) -> None:
    """`floors` are those of the built cells. Percentiles keep a lone tower from setting the scale of a district.

    If the `zoning` raises the greatest height, its gaps are filled with the map's own, so that only its zones rise.
    """
    median, high, top = (int(value) for value in np.percentile(floors, (50, 90, 99), method="higher"))
    step = min(max(round(median / 5), 1), STEP_FLOORS.default)
    step = settle_default(
        job, STEP_FLOORS, step, f"a fifth of the median height of {median} floors, kept within 1 to 5"
    )
    cap, reason = top, "99% of the built cells are no taller"
    if cap < median + step:
        cap, reason = median + step, "one step above the median height"
    if zoning is not None and not job.given(MAX_FLOORS) and np.nanmax(zoning) > cap:
        zoning[np.isnan(zoning)] = cap
        cap, reason = int(np.nanmax(zoning)), f"the most that the zoning allows; outside its zones the limit is {cap}"
    cap = settle_default(job, MAX_FLOORS, min(cap, _HIGHEST), reason)
    reason = "90% of the built cells are no taller" if high < cap else "one floor under the greatest height"
    settle_default(job, EXCEED_FLOORS, min(high, cap - 1), reason)
