"""From a study to the parameters of the tools, and whether a run still matches it."""

from __future__ import annotations

import json
from collections.abc import Collection
from pathlib import Path
from typing import Any

from ...core.framework.errors import UserError
from ..resources import tr
from .proposing import SINGLE, named_year
from .record import MODEL_FILE, FinishedRun, PanelScenario, PanelStudy, layer_of

Parameters = dict[str, Any]


def baseline_name() -> str:
    return tr("Baseline")


def for_check(study: PanelStudy) -> Parameters:
    urban = study.layers("URBAN")
    if not urban:
        raise UserError(tr("No layer is an urban map. In the step Data, choose Urban map beside at least one."))
    given: Parameters = {"URBAN_VALUES": study.urban_values, "CELL_SIZE": study.cell_size}
    for role in ("URBAN", "DEM", "SLOPE", "ROADS", "EXCLUDED", "AREA"):
        ids = [layer.id() for layer in study.layers(role)]
        given[role] = ids[0] if ids and role in SINGLE else ids
    if degrees := study.layers("SLOPE_DEGREES"):
        given.update(SLOPE=degrees[0].id(), SLOPE_UNIT="degrees")
    if allowed := [layer.id() for layer in study.layers("ALLOWED")]:
        given["EXCLUDED_VALUES"] = "|".join([""] * len(given["EXCLUDED"]) + ["0"] * len(allowed))
        given["EXCLUDED"] += allowed
    given["CONFIRMED"] = _confirmed(study, [key for key, role in study.roles.items() if role])
    years = [study.years.get(layer.id(), 0) for layer in urban]
    edited = years != [named_year(layer) for layer in urban]
    if all(years) and (edited or len(urban) > 1):
        given["YEARS"] = ",".join(map(str, years))
    elif edited and any(years):
        raise UserError(tr("{} has no year. Give it one in the step Data.").format(urban[years.index(0)].name()))
    return {name: value for name, value in given.items() if value}


def _confirmed(study: PanelStudy, ids: Collection[str]) -> str:
    """The names of the layers among these that the user has confirmed."""
    return "|".join(layer_of(key).name() for key in study.confirmed if key in ids and layer_of(key))


def for_baseline(study: PanelStudy) -> Parameters:
    given = {**for_check(study), "END_YEAR": study.end_year or None, "NEW_AREA": study.new_km2}
    return {"NAME": baseline_name(), **{name: value for name, value in given.items() if value is not None}}


def for_scenario(study: PanelStudy, scenario: PanelScenario) -> Parameters:
    if study.baseline is None:
        raise UserError(tr("A scenario changes the baseline. Run that first, in the step Forecast."))
    given: Parameters = {"NAME": scenario.name, "BASELINE": str(study.baseline.file(MODEL_FILE))}
    for layer_id, parameter in scenario.changes.items():
        if layer_of(layer_id) is None:
            text = tr("A layer of {} is no longer in the project. Remove it from the scenario's changes.")
            raise UserError(text.format(scenario.name))
        given.setdefault(parameter, []).append(layer_id)
    if confirmed := _confirmed(study, scenario.changes):
        given["CONFIRMED"] = confirmed
    if scenario.new_km2:
        given["NEW_AREA"] = scenario.new_km2
    elif not scenario.changes:
        text = tr("{} changes nothing yet. Draw on the map, pick a layer, or state another amount.")
        raise UserError(text.format(scenario.name))
    if "ROADS" in given and scenario.road_pull:
        given["ROAD_PULL"] = scenario.road_pull
    if "INCENTIVES" in given and scenario.strength != PanelScenario.strength:
        given["INCENTIVE_STRENGTH"] = scenario.strength
    return given


def for_comparison(study: PanelStudy) -> Parameters:
    runs = current_runs(study)
    if len(runs) < 2:
        raise UserError(tr("A comparison needs the baseline and a scenario that is up to date. Run one first."))
    given: Parameters = {"PROBABILITIES": [outcome.layers["probability"] for _, outcome in runs]}
    if zones := study.layers("ZONES"):
        given["ZONES"] = zones[0].id()
    return given


def signature(given: Parameters) -> str:
    """The same wherever the study's folder is, and in any language."""
    own = {name: value for name, value in given.items() if name != "NAME" or "BASELINE" in given}
    if "BASELINE" in own:
        own["BASELINE"] = Path(own["BASELINE"]).parent.name
    return json.dumps(own, sort_keys=True)


def is_current(outcome: FinishedRun | None, make: Any, *arguments: Any) -> bool:
    """Whether it was run with the parameters that `make(*arguments)` gives now."""
    try:
        return outcome is not None and outcome.inputs == signature(make(*arguments))
    except UserError:
        return False


def is_ready(study: PanelStudy, scenario: PanelScenario) -> bool:
    outcome = scenario.outcome
    return bool(outcome and outcome.layer("probability") and is_current(outcome, for_scenario, study, scenario))


def current_runs(study: PanelStudy) -> list[tuple[str, FinishedRun]]:
    """The baseline, and the scenarios that were run on it as they stand now, by name."""
    if study.baseline is None or study.baseline.layer("probability") is None:
        return []
    scenarios = [(one.name, one.outcome) for one in study.scenarios if one.outcome and is_ready(study, one)]
    return [(baseline_name(), study.baseline), *scenarios]
