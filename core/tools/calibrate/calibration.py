"""What calibrate's search, outputs and report need of whatever is fitted."""

from __future__ import annotations

from abc import ABC, abstractmethod

from ...arrays import Array
from ...calibration.space import Space
from ...calibration.trials import Measure, Trial
from ...compute.experiment import Experiment
from ...framework.feedback import Feedback
from ...framework.tool import ModelSpec
from ...framework.values import Values
from ...io.outputs.model_file import setting_of
from ...report.page import Report


class Calibration(ABC):
    """A subclass takes the observations in `__init__`, sets `experiment`, and may narrow `space`."""

    experiment: Experiment
    objective: str
    meaning: str
    """Of the objective."""
    noisy = False
    """As in `Objective`."""
    untested = "Hindcast measures that."
    """What follows the report's statement that fit is not skill."""

    def __init__(self, spec: ModelSpec, space: Space, feedback: Feedback) -> None:
        self.spec, self.space, self.feedback = spec, space, feedback
        self.idle = Values()
        """The parameters that the layers say nothing about, which the model file leaves to the user."""

    @abstractmethod
    def measure(self) -> Measure: ...

    @abstractmethod
    def score(self, mean: Array) -> float: ...

    @abstractmethod
    def describe(self, report: Report, final: Trial) -> None:
        """Show how the winner fits."""

    def key_figures(self, final: Trial) -> list[tuple[str, str]]:
        """The winner's fit in plain words, to stand before its score."""
        return []

    def explain(self, report: Report, final: Trial) -> None:
        """Close the report with technical details, if there are any."""
        return None

    def scores(self, mean: Array) -> dict[str, float]:
        """Further measures of a trial, by name."""
        return {}

    def final_values(self, final: Trial) -> Values:
        """The parameters to simulate with."""
        return self.space.values(final.point)

    def notes(self) -> dict[str, object]:
        """What the model file records beside the scores."""
        return {}

    def setting(self) -> dict[str, object]:
        """What the model file records of the place."""
        return setting_of(self.experiment.land)
