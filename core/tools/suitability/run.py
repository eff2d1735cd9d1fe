"""The suitability tool's job."""

from __future__ import annotations

from scipy.stats import rankdata

from ...compute.ensemble import Ensemble
from ...framework.job import Job
from ...framework.tool import Output, Returns
from ...io.outputs import styles
from ...io.outputs.model_file import setting_of
from ...io.outputs.writing import masked
from ...landscape import Landscape, landscape_at
from ...models.protocol import Plan
from ...models.suitability.learned import Learned
from ...models.suitability.model import LEARNED, ExpectedGrowth
from ...models.suitability.parameters import SPEC
from ...report.page import Report
from ...study.dates import LEARNED_FROM, Role
from ..common.demand import demand_zones, plan_growth
from ..common.growth_outputs import GrowthOutputs
from ..common.outputs import write_model_file, write_raster, write_table
from ..common.parameters import REPORT, SEED
from ..common.region import JobRegion
from ..common.simulation import Simulation, memory_per_cell
from ..common.stored_layers import StoredLayers
from .declaration import IMPORTANCE, OUTPUT, SUITABILITY, TOP_DRIVER


def write_learned(job: Job, model_file: Output, importance: Output, learned: Learned, land: Landscape) -> None:
    """Write what was learned on `land`, and the table of how much each driver mattered."""
    write_model_file(job, model_file, SPEC.name, {}, **setting_of(land), learned=learned.as_data())
    rows = ((name, *numbers) for name, numbers in learned.importance.items())
    write_table(job, importance, ("driver", "auc_lost", "contrast_sd"), rows)


class SuitabilitySimulation(Simulation):
    """Starts from the last of several maps, whose history gives the model and, by default, the amount."""

    def load(self) -> tuple[Landscape, int | None]:
        job = self.job
        self.region = JobRegion(job, memory_per_cell(job, self.spec))
        study = self.region.study(1 if self.stored else 2, learning=True)
        land, history = study.ahead(None if self.stored else study.last_year)
        zones = demand_zones(self.region)
        self.planned = plan_growth(self.request, landscape_at(land, history, -1), history, zones)
        self.observed = self.planned.observed(history)
        if self.stored:
            with self.stored.reading():
                learned = Learned.from_data(self.stored.content.get("learned"))
            self.values[LEARNED] = learned.on_layers(StoredLayers(self.stored.name, self.planned.land, self.feedback))
        else:
            from ...models.suitability.learning import learn

            self.feedback.info("Learning where growth happened.")
            study.report_unfitted(idle=(Role.ROADS, *LEARNED_FROM))
            self.values[LEARNED] = learn(study.to_fit(land), history, job[SEED], self.feedback)
        return self.planned.land, history.years[-1]

    def plan(self, land: Landscape, year: int | None) -> Plan:
        return self.planned.plan

    def trust(self) -> str:
        return (
            "The model learned from past growth, but this run did not test it. Probabilities show how runs differ by "
            "chance, and were not checked against how often such cells are really built. For a test on past growth, "
            "use Hindcast or Forecast."
        )

    def finish(self, ensemble: Ensemble, outputs: GrowthOutputs, report: Report | None) -> Returns:
        job, land, learned = self.job, ensemble.land, self.values[LEARNED]
        write_learned(job, OUTPUT, IMPORTANCE, learned, land)
        if job.wants(SUITABILITY, REPORT):
            expected = ExpectedGrowth(land, learned, Plan.even(ensemble.plan.start_year, 1, 1))
            percentile = rankdata(expected.first_logits) / max(len(expected.first_logits), 1)
            surface = masked(expected.allocator.as_map(percentile), land.buildable(), "float32")
            labels = ("Lower half", "Top 50%", "Top 25%", "Top 10%", "Top 5%", "Top 1%")
            style = styles.steps("Suitability", (0.5, 0.75, 0.9, 0.95, 0.99, 1), styles.BLUES, labels)
            write_raster(job, SUITABILITY, f"Suitability in {ensemble.plan.start_year}", land.grid, surface, style)
        if report:
            from ...report.drivers import describe_drivers
            from ...report.maps import landscape_map

            describe_drivers(report, learned.importance)
            report.figure(
                landscape_map(land, surface, style, outputs.end),
                "How the model ranks the land that can be built on, at the start. A rank is not a probability.",
            )
        return {TOP_DRIVER: next(iter(learned.importance), None)}


def run(job: Job) -> Returns:
    return SuitabilitySimulation(job).run()
