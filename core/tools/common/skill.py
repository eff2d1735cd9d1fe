"""The numbers that every tool which tests a prediction returns."""

from __future__ import annotations

from ...framework.tool import Returned

VERDICT = Returned(
    "VERDICT", "Against the best naive rule: better, unclear or worse; for a forecast from one map, untested", text=True
)
PLACED = Returned("PLACED", "Share of the new cells that were put in the right place")
LEAD_LOW = Returned("LEAD_LOW", "That share less the best naive rule's: the low end of its 95% interval")
LEAD_HIGH = Returned("LEAD_HIGH", "The high end of that interval")
SKILL = (VERDICT, PLACED, LEAD_LOW, LEAD_HIGH)
