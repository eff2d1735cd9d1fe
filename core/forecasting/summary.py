"""The evidence for a forecast in a few numbers, which its model file keeps."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass
from typing import Any

from ..analysis.scores.bootstrap import UNCLEAR, Lead, lowest
from ..analysis.scores.naive import NAIVE, best_naive
from .blend import BLEND
from .evidence import Evidence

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
    """The figure of merit of the blend, each model and each naive rule."""
    brier: float
    caveat: str = ""
    """Why the test may not mean what it seems to."""
    lead: Lead | None = None
    right_from: float | None = None
    """The side in metres of the smallest blocks in which the blend was more right than wrong, if there are any."""
    held_back: list[str] | None = None
    """The layers that are dated after the test's start."""
    unchecked: Unchecked | None = None

    @classmethod
    def of(
        cls, evidence: Evidence, caveat: str, held_back: list[str], undated: list[str], bare: Evidence | None
    ) -> SkillSummary:
        """If there are `undated` layers, `bare` is the test without them, and the lower of the two tests leads."""
        unchecked = None
        if bare:
            tests = sorted((evidence, bare), key=lambda test: test.figures[BLEND])
            verdict = lowest(*(test.lead.verdict for test in tests))
            evidence, other = tests if tests[0].lead.verdict == verdict else tests[::-1]
            unchecked = Unchecked(undated, other.figures[BLEND], other.lead, other is bare)
        own, test, figures = evidence.skill, evidence.test, evidence.figures
        side = evidence.change.right_from(own)
        return cls(
            test.description, test.plan.steps, figures, own.brier, caveat, evidence.lead, side, held_back, unchecked
        )

    @classmethod
    def from_data(cls, data: Any) -> SkillSummary:
        figures = {str(name): float(value) for name, value in data["figures"].items()}
        if not {BLEND, *NAIVE} <= set(figures) or not all(0 <= value <= 1 for value in figures.values()):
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
        )

    def as_data(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value is not None}

    @property
    def best_naive(self) -> tuple[str, float]:
        return best_naive(self.figures)

    @property
    def verdict(self) -> str:
        if self.caveat or not self.lead:
            return UNCLEAR
        return lowest(self.lead.verdict, self.unchecked.lead.verdict) if self.unchecked else self.lead.verdict


def _lead(data: Any) -> Lead:
    numbers = {name: float(value) for name, value in data.items()}
    if not all(map(math.isfinite, numbers.values())):
        raise ValueError("its interval is not made of numbers")
    return Lead(**numbers)
