"""The calibrate tool's job for gravity: its exponent by likelihood, then the effects of the land by search."""

from __future__ import annotations

from ...calibration.likelihood import fit_gamma
from ...calibration.space import Space
from ...calibration.trials import Trial
from ...compute.computing import Computing
from ...compute.executors import worker_count
from ...framework.tool import ModelSpec
from ...framework.values import Values
from ...landscape import History, Landscape
from ...models.gravity.parameters import GAMMA
from ...report.page import Report
from .growth import GrowthCalibration

_FORMS = {"hazard": "Hazard form", "paper": "The paper's equation 5", "free_scale": "Free scale"}


class GravityCalibration(GrowthCalibration):
    """Holds GAMMA at its estimate, unless the user has chosen a value or range."""

    def __init__(
        self, spec: ModelSpec, space: Space, land: Landscape, history: History, name: str, computing: Computing
    ) -> None:
        super().__init__(spec, space, land, history, name, computing.feedback)
        workers = worker_count(computing.workers)
        with self.feedback.stage(0, 0.05):
            self.gamma = fit_gamma(self.experiment.land, history, self.space.held, self.feedback, workers)
        hazard, paper = self.gamma.estimates["hazard"], self.gamma.estimates["paper"]
        self.feedback.info(f"Gamma is {hazard.gamma:.2f} by the hazard form, and {paper.gamma:.2f} by the paper's.")
        self.estimated = GAMMA.name not in self.space.chosen
        if not self.estimated:
            return
        self.space = self.space.holding(Values().having(GAMMA, round(hazard.gamma, 2)))
        if hazard.at_limit:
            self.feedback.warn(
                f"The likelihood has no peak: it is highest at gamma = {hazard.gamma:g}, the end of its range."
            )

    def notes(self) -> dict[str, object]:
        return {**super().notes(), "gamma": {form: round(one.gamma, 3) for form, one in self.gamma.estimates.items()}}

    def describe(self, report: Report, final: Trial) -> None:
        from .report import likelihood_curves

        estimates = {label: self.gamma.estimates[form] for form, label in _FORMS.items()}
        report.heading("The distance exponent")
        report.figure(
            likelihood_curves(self.gamma.gammas, estimates),
            "Gamma says how fast the pull of urban land fades with distance. The log-likelihood is higher where gamma "
            "makes the observed growth more probable, and the red line marks its highest point. The forms turn a "
            "cell's pull q into its chance of being built: 1 - exp(-Cq) in the hazard form, q in the paper's, and Cq "
            "with a free scale. C is fitted to each pair of maps.",
        )
        used = (
            "The hazard form's gamma is the one used"
            if self.estimated
            else "Settings give gamma, so none of these is used. The hazard form is the one to compare with"
        )
        report.table(
            ("Form", "Gamma", "Nominal 95% interval", *(f"{first}-{last}" for first, last in self.gamma.periods)),
            [
                (
                    label,
                    f"{one.gamma:.2f}",
                    "{:.2f} to {:.2f}".format(*one.interval),
                    *(f"{g:.2f}" for g in one.by_period),
                )
                for label, one in estimates.items()
            ],
            f"{used}: the paper's is unbiased only for maps one iteration apart. The intervals take cells to be built "
            "independently, so they are too narrow. The last columns give gamma from each pair of maps alone.",
        )
        super().describe(report, final)
