"""The land_change tool's job."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ...compute.computing import Computing
from ...forecasting.field import Mix, checked_mix
from ...forecasting.form import usual_mix
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.parameters import Parameter
from ...framework.tool import Returns
from ...io.grid.memory import check_fits
from ...io.outputs.model_file import LATEST_FORMAT, ModelFile, setting_of
from ...io.tables.classes import read_carbon
from ...land_change.features import driver_maps
from ...land_change.fitting import Learner
from ...land_change.odds import TransitionOdds
from ...land_change.series import CoverSeries
from ...land_change.testing import ChangeTest, TestedChange, hold_back
from ...landscape import FORBIDDEN, Landscape, landscape_at
from ...models.protocol import Plan
from ...study.checks.cover import check_series
from ...study.dates import LEARNED_FROM
from ...study.study import Study
from ..common import parameters as shared
from ..common.class_parameters import CARBON
from ..common.cover_region import CoverRegion
from ..common.outputs import write_model_file
from ..common.planning import open_cell_km2
from ..common.simulation import computing_of
from ..forecast.declaration import OUTPUT
from ..forecast.record import StudyKind, StudyRecord
from ..forecast.scenario import Scenario
from . import declaration as tool
from .outcomes import Outcomes
from .outputs import write_outputs
from .projection import Projection
from .urban import UrbanModel, grow_urban, plan_urban
from .wishes import Wishes

_BYTES_PER_CELL, _FOR_URBAN = 52, 10
_AMOUNTS = (shared.NEW_AREA, shared.NEW_CELLS)


def _superseded(job: Job) -> tuple[Parameter, ...]:
    """A new amount does away with the baseline's, and a new table with those and with the old table's unit."""
    if job.given(tool.DEMAND):
        return (*_AMOUNTS, tool.DEMAND_UNIT)
    return _AMOUNTS if any(map(job.given, _AMOUNTS)) else ()


KIND = StudyKind(tool.TOOL, tool.MAPS, tool.FIXED, tool.ADDED, tool.REPLACED, _superseded)


@dataclass(frozen=True, eq=False)
class Fitted:
    """The `odds` of the transitions, the `mix` of their futures' field, and their `test`, with its maps if just run."""

    odds: TransitionOdds
    mix: Mix
    test: ChangeTest | None
    tested: TestedChange | None = None

    def as_data(self, series: CoverSeries) -> dict[str, Any]:
        odds = self.odds.as_data([one.code for one in series.classes])
        return {"odds": odds, "mix": self.mix, "test": self.test and self.test.as_data()}


def run(job: Job) -> Returns:
    record, feedback = StudyRecord.of(job, KIND), job.feedback
    runs, computing, stored = record.apply_to(job), computing_of(job), record.baseline
    wishes = Wishes(job, runs)
    request = wishes.request()
    with feedback.stage(0, 0.08):
        inherited = runs[0].values if runs[0].inherited else None
        region = CoverRegion(job, _BYTES_PER_CELL, tool.MAPS, margin=0, inherited=inherited)
        record.warn_of_other_grid(region.grid, job)
        study = region.study(2, learning=True, planned=runs[0].planned)
        classes, maps = region.read_classes(study.maps)
        if (stated := job[tool.URBAN_VALUES]) and not any(one.urban for one in classes):
            names = "; ".join(f"{one.code} {one.name}" for one in classes)
            raise UserError(f"No class matches {tool.URBAN_VALUES.title}, {stated}. They are: {names}.")
        learned_until = record.learned_until if stored else study.last_year
        land, history = study.ahead(learned_until)
        series = region.series(wishes.with_new_classes(classes), maps, history, land.valid)
        for finding in check_series(series, [layer.name for _, layer in study.maps]):
            feedback.find(finding)
        is_urban = bool(land.urban.any())
        job.settle(tool.URBAN_NAMED, is_urban)
        if not is_urban:
            series = replace(series, classes=tuple(replace(one, urban=False) for one in series.classes))
        check_fits(land.grid, study.maps[0][1].name, _BYTES_PER_CELL + _FOR_URBAN * is_urban)
        legend = (f"{one.code} {one.name}" + " (urban)" * (one.urban and one.name != "Urban") for one in series.classes)
        feedback.assume(f"The classes are: {'; '.join(legend)}.")
        start, period = landscape_at(land, history, -1), request.period(history.years[-1])
        request = replace(request, end_year=period.years[-1])
        carbon = (
            read_carbon(path, series.classes, feedback, job[shared.TABLE_ENCODING]) if (path := job[CARBON]) else None
        )
        scenario = Scenario(job, study, runs, start, period)
        frozen, names = wishes.frozen(region, series)
        if is_urban:
            scenario.close(frozen, names)
        elif (resistance := scenario.land.resistance) is not None:
            feedback.assume("No class is urban, so excluded land is frozen against all change, from the start.")
            frozen |= resistance >= FORBIDDEN
        amounts = wishes.amounts(
            series, period, frozen, open_cell_km2(replace(start, urban=land.valid) if not is_urban else start)
        )
    urban = growth = None
    if is_urban:
        planned = plan_urban(request, amounts, wishes.totals.name if wishes.totals else "", start, history)
        with feedback.stage(0.08, 0.35):
            urban = UrbanModel.of(job, stored, study, start if stored else land, history, computing)
        with feedback.stage(0.35, 0.45):
            draw = job.wants(tool.FUTURE, tool.FUTURE_YEAR, shared.REPORT, tool.OUTPUT_FOLDER)
            growth, amounts = grow_urban(
                urban, planned, amounts, series, history, scenario, record.first_totals, draw, computing
            )
    with feedback.stage(0.45 if is_urban else 0.08, 0.68):
        fitted = _stored(stored, series, land) if stored else _fit(study, series, land, computing)
    with feedback.stage(0.68, 0.82):
        projection = Projection(series, amounts, fitted.odds, scenario.land, land.valid & ~frozen, growth, computing)
    if job.wants(OUTPUT):
        nothing = Plan.even(period.start_year, period.steps, 0)
        plans = (growth.plan, growth.first) if growth else (nothing, nothing)
        content = {
            "study": record.as_data(job, land.grid, *plans, learned_until, None),
            "transitions": fitted.as_data(series),
        }
        write_model_file(
            job,
            OUTPUT,
            tool.TOOL.name,
            {},
            format=LATEST_FORMAT,
            **setting_of(land),
            **content,
            **(urban.as_data() if urban else {}),
        )
    outcomes = Outcomes(
        job, projection, fitted.odds, fitted.mix, fitted.test, fitted.tested, urban.summary if urban else None, carbon,
        [*wishes.assumptions, *scenario.assumptions], study, partial(driver_maps, land, history.years[-1]),
    )  # fmt: skip
    with feedback.stage(0.82, 1):
        return write_outputs(outcomes, start)


def _fit(study: Study, series: CoverSeries, land: Landscape, computing: Computing) -> Fitted:
    """Test the odds, and then fit them to all the maps."""
    feedback, learner = computing.feedback, Learner(computing.seed, computing.feedback)
    study.report_unfitted(idle=LEARNED_FROM)
    feedback.info("Testing the odds of the transitions.")

    def drivers(year: int, undated: bool) -> Landscape:
        return study.known_of(land, year, undated)

    with feedback.stage(0, 0.85):
        tested = hold_back(series, learner, drivers, bool(study.undated(learned=True)), computing)
    with feedback.stage(0.85, 1):
        odds = learner.fit(series, drivers(study.last_year, True))
    mix = tested.mix if tested else usual_mix(land.starting_from(series.maps[-1] == 0))
    return Fitted(odds, mix, tested and tested.test, tested)


def _stored(file: ModelFile, series: CoverSeries, land: Landscape) -> Fitted:
    with file.reading():
        data = file.content["transitions"]
        odds = TransitionOdds.from_data(data["odds"], [one.code for one in series.classes])
        if lacking := set(odds.ranks) - set(driver_maps(land, series.years[-1])):
            raise UserError(
                f"{file.name} was fitted with {min(lacking)}, which its study lacks. Run the baseline again."
            )
        return Fitted(odds, checked_mix(data["mix"]), data["test"] and ChangeTest.from_data(data["test"]))
