"""Whether an amount of growth is like the city's past, and whether it could be built."""

from __future__ import annotations

import numpy as np

from ...forecasting.trend import HIGH, LOW, trend_of
from ...framework.findings import Concern, Finding, Weight
from ...framework.phrases import Phrase
from ...landscape import History, Landscape
from ...models.allocation import ZONES
from ...models.protocol import Plan
from .town import LEAST_CELLS

_FAR, _ABSURD = 3, 12
"""Multiples of the ends of the trend's 80% interval."""
FAR_FROM_TREND = Concern(
    "demand_far_from_trend",
    Weight.WARNING,
    "{layer} asks for {km2} by {year}, where the trend since {since} would build {trend_km2}.",
    "{advice}",
)
UNMET = Concern(
    "demand_unmet",
    Weight.SERIOUS,
    "The demand was not met: {km2} of {demand_km2} is short, as no more land could be reached or built on{where}.",
    "Lower the demand, or exclude less.",
    confirmable=False,
)
UNMET_AMOUNTS = Concern(
    UNMET.kind,
    Weight.SERIOUS,
    "The amounts were not all met: {parts}.",
    "Check the tables' units and totals, and what is frozen, excluded or forbidden.",
    confirmable=False,
)


def check_demand(name: str, from_table: bool, plan: Plan, history: History, cell_km2: float) -> Finding | None:
    """A finding on the amount that a table or a parameter of this `name` states."""
    if len(history) < 2 or not plan.total:
        return None
    trend = trend_of(history)
    expected = trend.rate * plan.steps
    if trend.rate * (history.years[-1] - trend.since) < LEAST_CELLS:
        return None
    times = plan.total / expected
    if LOW / _FAR / 2 <= times <= HIGH * _FAR:
        return None
    in_table = Phrase("Check Demand unit (DEMAND_UNIT), and the table's row and column.")
    advice = in_table if from_table else Phrase("Check its unit.")
    sizes = {"km2": plan.total * cell_km2, "trend_km2": expected * cell_km2}
    weight = Weight.SERIOUS if times > HIGH * _ABSURD else None
    return FAR_FROM_TREND.of(name, weight, year=plan.years[-1], since=trend.since, advice=advice, **sizes)


def check_met(wanted: int, built: float, land: Landscape) -> Finding | None:
    """A finding if fewer cells were `built` than were `wanted`."""
    if built >= wanted:
        return None
    cell, short = land.grid.cell_km2, wanted - built
    room = int(np.count_nonzero(land.buildable()))
    where = Phrase(" in some zones") if ZONES in land.layers else ""
    where = Phrase(": only {km2} is open", km2=room * cell) if room < wanted else where
    weight = Weight.WARNING if short < 0.001 * wanted else None
    return UNMET.of("the demand", weight, km2=short * cell, demand_km2=wanted * cell, where=where)
