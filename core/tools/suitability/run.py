"""The suitability tool's job."""

from __future__ import annotations

from typing import Any

from scipy.stats import rankdata

from ...compute.ensemble import Ensemble
from ...framework.job import Job
from ...io.layers.drivers import with_drivers
from ...io.layers.region import Region
from ...io.outputs import styles
from ...io.outputs.model_file import setting_of
from ...io.outputs.writing import masked
from ...landscape import Landscape
from ...models.protocol import Plan
from ...models.suitability.features import landscape_at
from ...models.suitability.learned import Learned
from ...models.suitability.model import Outlook
from ...report.page import Report
from ..common.demand import plan_growth
from ..common.growth_outputs import GrowthOutputs
from ..common.learned_files import learned_for
from ..common.outputs import write_model_file, write_raster, write_table
from ..common.simulation import Simulation, memory_per_cell


def write_learned(job: Job, learned: Learned, land: Landscape) -> None:
    write_model_file(job, "OUTPUT", "suitability", {}, **setting_of(land), learned=learned.as_data())


def write_importance(job: Job, output: str, learned: Learned) -> None:
    rows = ((name, *numbers) for name, numbers in learned.importance.items())
    write_table(job, output, ("driver", "auc_lost", "contrast_sd"), rows)


class SuitabilitySimulation(Simulation):
    def load(self) -> tuple[Landscape, int | None]:
        job = self.job
        self.region = Region(job, memory_per_cell(job, self.spec))
        land, history = with_drivers(self.region, self.region.dated(1 if self.stored else 2))
        self.prospect = plan_growth(self.region, landscape_at(land, history, -1), history)
        self.past = self.prospect.past(history)
        if self.stored:
            self.values["LEARNED"] = learned_for(job, self.stored.get("learned"), self.prospect.land)
        else:
            from ...models.suitability.learning import learn

            self.feedback.info("Learning where growth happened.")
            self.values["LEARNED"] = learn(land, history, job["SEED"], self.feedback)
        return self.prospect.land, history.years[-1]

    def plan(self, land: Landscape, year: int | None) -> Plan:
        return self.prospect.plan

    def trust(self) -> str:
        return (
            "The model learned from past growth, but this run did not test it. Probabilities show how runs differ by "
            "chance, and are not calibrated. For tested skill and calibrated probabilities, use Forecast."
        )

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> dict[str, Any]:
        job, land, learned = self.job, ensemble.land, self.values["LEARNED"]
        write_learned(job, learned, land)
        write_importance(job, "IMPORTANCE", learned)
        if job.wants("SUITABILITY", "REPORT"):
            outlook = Outlook(land, learned, Plan.even(ensemble.plan.start_year, 1, 1))
            percentile = rankdata(outlook.first_logits) / max(len(outlook.first_logits), 1)
            surface = masked(outlook.market.as_map(percentile), land.buildable(), "float32")
            labels = ("Lower half", "Top 50%", "Top 25%", "Top 10%", "Top 5%", "Top 1%")
            style = styles.steps("Suitability", (0.5, 0.75, 0.9, 0.95, 0.99, 1), styles.BLUES, labels)
            write_raster(job, "SUITABILITY", f"Suitability in {ensemble.plan.start_year}", land.grid, surface, style)
        if report:
            from ...report.maps import landscape_map
            from .report import describe_drivers

            describe_drivers(report, learned)
            report.figure(landscape_map(land, surface, style, outputs.end), "How the open land ranks at the start.")
        return {"TOP_DRIVER": next(iter(learned.importance), None)}


def run(job: Job) -> dict[str, Any]:
    return SuitabilitySimulation(job).run()
