"""A forecast's amount of growth in each zone and year, so that stating it anew changes only what was stated."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...forecasting.trend import paced
from ...io.themes.zones import ZoneLabels
from ...landscape import History, Landscape
from ..common.demand import PlannedGrowth, plan_growth
from ..common.planning import GrowthRequest


def plan_forecast(
    request: GrowthRequest, land: Landscape, history: History, labels: ZoneLabels | None, schedule: Array | None
) -> tuple[PlannedGrowth, Array | None]:
    """The growth to plan for, and the schedule of a demand table that later scenarios are to follow, if there is one.

    `schedule` is the baseline's: a quota for each zone and step. An amount that is not given by zone keeps its split
    between the zones. One that is not from a table also keeps its pace if the period is the same, and else is even.
    """
    if schedule is not None and not (schedule[:, -1].any() and len(schedule) == 1 + len(labels[0] if labels else ())):
        schedule = None
    planned = plan_growth(request, land, history, labels, None if schedule is None else schedule[:, -1])
    plan = planned.plan
    quotas = np.atleast_2d(np.asarray(plan.quota if plan.zone_quota is None else plan.zone_quota))
    if request.table:
        return planned, quotas
    even = np.broadcast_to(np.arange(1, plan.steps + 1), quotas.shape)
    quotas = paced(quotas[:, -1], schedule if schedule is not None and schedule.shape == quotas.shape else even)
    plan = replace(plan, quota=quotas.sum(axis=0), zone_quota=None if plan.zone_quota is None else quotas)
    return planned._replace(plan=plan), schedule
