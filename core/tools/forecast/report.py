"""What a forecast says of its own skill."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any

from ...analysis.validation import figures_of_merit
from ...forecasting.blend import BLEND, Blend, Evidence
from ...landscape import ObservedGrowth
from ...report.skill import NAIVE, best_naive, ranking_bars, reliability_plot
from ..common.growth_outputs import GrowthOutputs
from ..suitability.report import describe_drivers


@dataclass(frozen=True)
class SkillSummary:
    """The evidence in a few numbers, which a model file keeps."""

    test: str
    years: int
    """How long the tested interval was."""
    figures: dict[str, float]
    """The figure of merit of the blend, each model and each naive rule."""
    brier: float
    caveat: str = ""
    """Why the test may not mean what it seems to."""

    @classmethod
    def of(cls, evidence: Evidence) -> SkillSummary:
        figures = {name: round(value, 6) for name, value in figures_of_merit(evidence.skills).items()}
        return cls(evidence.description, evidence.years, figures, evidence.skills[BLEND].brier)

    @classmethod
    def from_data(cls, data: Any) -> SkillSummary:
        figures = {str(name): float(value) for name, value in data["figures"].items()}
        if not {BLEND, *NAIVE} <= set(figures) or not all(0 <= value <= 1 for value in figures.values()):
            raise ValueError("its figures of merit are not whole")
        return cls(str(data["test"]), int(data["years"]), figures, float(data["brier"]), str(data["caveat"]))

    def as_data(self) -> dict[str, Any]:
        return asdict(self)

    @property
    def best_naive(self) -> tuple[str, float]:
        return best_naive(self.figures)

    @property
    def beats_naive(self) -> bool:
        return self.figures[BLEND] > self.best_naive[1]

    @property
    def statement(self) -> str:
        """The verdict in a few sentences, for the log and the report."""
        own, (rule, naive) = self.figures[BLEND], self.best_naive
        right, by_rule = (2 * figure / (1 + figure) for figure in (own, naive))  # with the right amount of growth
        verdict = (
            "The forecast did not beat the naive rules, so treat it as no better than a rule of thumb."
            if not self.beats_naive
            else "The forecast was only just ahead of the naive rules."
            if own < 1.05 * naive
            else "The forecast beat the naive rules."
        )
        return (
            f"{verdict} With its models {self.test}, and given the amount of growth, it put {right:.1%} of the new "
            f"cells in exactly the right place. The best naive rule ({rule.lower()}) placed {by_rule:.1%}. "
            f"{self.caveat}"
        ).strip()


def write_report(
    outputs: GrowthOutputs, past: ObservedGrowth, blend: Blend, summary: SkillSummary, evidence: Evidence | None
) -> None:
    """There is no `evidence` when the blend comes from a model file."""
    trust, ahead = summary.statement, outputs.plan.steps
    if ahead > 1.5 * summary.years:
        trust += f" That test spanned {summary.years} years and this forecast spans {ahead}, so expect surprises."
    if past.range_km2:
        trust += " The amount of growth only continues the past trend: state it if you know better."
    label = f"figure of merit in the test (best naive rule {summary.best_naive[1]:.3f})"
    report = outputs.report(trust, past, (f"{summary.figures[BLEND]:.3f}", label))
    report.heading("How the models did on past growth")
    report.figure(
        ranking_bars(summary.figures),
        f"The models were {summary.test}. The blend's weights were chosen on this test, which flatters it a little; "
        "Hindcast gives a wholly independent figure.",
    )
    fitted = {
        member.spec.name: ", ".join(f"{p.label} {p.describe(member.values[p])}" for p in member.spec.searched)
        for member in blend.members
    }
    report.table(
        ("In the blend", "Weight", "Fitted to every date"),
        [(blend.titles[name], f"{weight:.0%}", fitted.get(name, "")) for name, weight in blend.weights.items()],
    )
    if evidence:
        report.figure(
            reliability_plot(evidence.probability, evidence.change.built),
            f"Probabilities were calibrated on the same test, where their Brier score was {summary.brier:.4f}.",
        )
    for member in blend.members:
        if member.learned:
            describe_drivers(report, member.learned)
    report.write()
