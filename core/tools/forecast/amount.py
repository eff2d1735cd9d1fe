"""A forecast's amount of growth in each zone and year, so that stating it anew changes only what was stated."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...forecasting.trend import paced, split_quota
from ...io.themes.zones import ZoneLabels
from ...landscape import History, Landscape
from ...models.protocol import Plan
from ..common.demand import PlannedGrowth, TableRule, plan_growth
from ..common.planning import GrowthRequest


def plan_forecast(
    request: GrowthRequest,
    land: Landscape,
    history: History,
    labels: ZoneLabels | None,
    schedule: Array | None,
    rule: TableRule | None = None,
) -> tuple[PlannedGrowth, Array | None]:
    """The growth to plan for, and the schedule of a demand table that later scenarios are to follow, if there is one.

    `schedule` is the baseline's: a quota for each zone and step. An amount that is not given by zone keeps its split
    between the zones. One that is not from a table also keeps its pace if the period is the same, and else is even.
    """
    if schedule is not None and not (schedule[:, -1].any() and len(schedule) == 1 + len(labels[0] if labels else ())):
        schedule = None
    planned = plan_growth(request, land, history, labels, None if schedule is None else schedule[:, -1], rule)
    plan = planned.plan
    quotas = np.atleast_2d(np.asarray(plan.quota if plan.zone_quota is None else plan.zone_quota))
    even = _evenly(quotas[:, -1], plan.steps)
    if request.table:  # a straight line is rounded as any other even amount is
        straight = np.abs(quotas - np.outer(quotas[:, -1], np.arange(1, plan.steps + 1) / plan.steps)).max(axis=1) <= 1
        quotas = schedule = np.where(straight[:, None], even, quotas)
    else:
        quotas = paced(quotas[:, -1], schedule) if schedule is not None and schedule.shape == quotas.shape else even
    return planned._replace(plan=with_quotas(plan, quotas)), schedule


def zone_totals(plan: Plan) -> list[int]:
    """The amount of each zone, or of the whole map if it has none."""
    return [plan.total or 0] if plan.zone_quota is None else plan.zone_quota[:, -1].tolist()


def first_plan(plan: Plan, totals: Sequence[int] | None) -> Plan:
    """A `plan` with the `zone_totals` of its study's first run at an even pace, or with its own if it is the first."""
    own = np.array(zone_totals(plan))
    if totals is not None and len(totals) != len(own):  # a file of version 0.3 has only their sum
        totals = split_quota(np.array([sum(totals)]), (own + 1e-9) / (own + 1e-9).sum())[:, 0].tolist()
    return with_quotas(plan, _evenly(own if totals is None else np.array(totals), plan.steps))


def _evenly(totals: Array, steps: int) -> Array:
    return paced(totals, np.broadcast_to(np.arange(1, steps + 1), (len(totals), steps)))


def with_quotas(plan: Plan, quotas: Array) -> Plan:
    """The plan with a row of `quotas` for each zone, or with one row if it has no zones."""
    return replace(plan, quota=quotas.sum(axis=0), zone_quota=None if plan.zone_quota is None else quotas)
