"""The evidence for a forecast in a few numbers, which its model file keeps."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, replace
from typing import Any

from ..analysis.scores.bootstrap import UNCLEAR, Lead, lowest
from ..analysis.scores.naive import NAIVE, PAST_RATE, best_naive
from .evidence import Evidence
from .odds import FORECAST_TITLE

UNTESTED = "untested"
"""The verdict on a forecast from one map, which has no summary."""


@dataclass(frozen=True)
class Unchecked:
    """Layers whose date is not known, and how the forecast did in the test that its summary does not lead with."""

    layers: list[str]
    figure: float
    lead: Lead
    without: bool = True
    """Whether that test was the one without the layers."""


@dataclass(frozen=True)
class SkillSummary:
    """How a forecast did in its test. A model file of version 0.1 has only the first five entries."""

    test: str
    years: int
    """How long the tested interval was."""
    figures: dict[str, float]
    """The figure of merit of the forecast, each model and each naive rule."""
    brier: float
    caveat: str = ""
    """Why the test may not mean what it seems to."""
    lead: Lead | None = None
    right_from: float | None = None
    """The side in metres of the smallest blocks in which the forecast was more right than wrong, or 0 if unknown."""
    held_back: list[str] | None = None
    """The layers that are dated after the test's start."""
    unchecked: Unchecked | None = None
    explained: dict[str, float] | None = None
    """The share of the log-loss that the forecast and the past rate explain. Earlier versions, which lack it, fitted
    their chances to the test, so their Brier score is not out of sample."""

    @classmethod
    def of(
        cls, evidence: Evidence, caveat: str, held_back: list[str], undated: list[str], bare: Evidence | None
    ) -> SkillSummary:
        """If there are `undated` layers, `bare` is the test without them, and the lower of the two tests leads."""
        unchecked = None
        if bare:
            tests = sorted((evidence, bare), key=lambda test: test.figures[FORECAST_TITLE])
            verdict = lowest(*(test.lead.verdict for test in tests))
            evidence, other = tests if tests[0].lead.verdict == verdict else tests[::-1]
            unchecked = Unchecked(undated, other.figures[FORECAST_TITLE], other.lead, other is bare)
        own, test, figures = evidence.skill, evidence.test, evidence.figures
        side = evidence.change.right_from(own)
        return cls(
            test.description,
            test.plan.steps,
            figures,
            own.brier,
            caveat,
            evidence.lead,
            side,
            held_back,
            unchecked,
            evidence.explained,
        )

    @classmethod
    def from_data(cls, data: Any) -> SkillSummary:
        figures = {str(name): float(value) for name, value in data["figures"].items()}
        if not {FORECAST_TITLE, *NAIVE} <= set(figures) or not all(0 <= value <= 1 for value in figures.values()):
            raise ValueError("its figures of merit are not whole")
        other = data.get("unchecked")
        return cls(
            str(data["test"]),
            int(data["years"]),
            figures,
            float(data["brier"]),
            str(data["caveat"]),
            _lead(data["lead"]) if "lead" in data else None,
            float(data["right_from"]) if "right_from" in data else None,
            [str(name) for name in data["held_back"]] if "held_back" in data else None,
            Unchecked(
                [*map(str, other["layers"])],
                float(other["figure"]),
                _lead(other["lead"]),
                bool(other.get("without", True)),
            )
            if other
            else None,
            {name: float(data["explained"][name]) for name in (FORECAST_TITLE, PAST_RATE)}
            if "explained" in data
            else None,
        )._led_by_the_lower()

    def _led_by_the_lower(self) -> SkillSummary:
        """The summary with the lower test first. Version 0.3 always led with the one that had the undated layers."""
        lead, other = self.lead, self.unchecked
        if not (lead and other) or lowest(lead.verdict, other.lead.verdict) == lead.verdict:
            return self
        figures = {**{name: self.figures[name] for name in NAIVE}, FORECAST_TITLE: other.figure}
        unchecked = Unchecked(other.layers, self.figures[FORECAST_TITLE], lead, without=False)
        return replace(self, figures=figures, lead=other.lead, right_from=0, unchecked=unchecked)

    def as_data(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value is not None}

    @property
    def best_naive(self) -> tuple[str, float]:
        return best_naive(self.figures)

    @property
    def verdict(self) -> str:
        return self.lead.verdict if self.lead and not self.caveat else UNCLEAR


def _lead(data: Any) -> Lead:
    numbers = {name: float(value) for name, value in data.items()}
    if not all(map(math.isfinite, numbers.values())):
        raise ValueError("its interval is not made of numbers")
    return Lead(**numbers)
