"""From a study to the parameters of the tools, and whether a run still matches it."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from ...core.framework.errors import UserError
from ...core.tools import built_in
from ..language import tr
from .change_kinds import KINDS
from .chart import areas_of
from .glance import Holds, glance_at
from .proposing import SINGLE, named_year
from .record import HOMES, MODEL_FILE, PEOPLE, TABLE, FinishedRun, PanelScenario, PanelStudy, layer_of, relocated
from .shapes import digests

Parameters = dict[str, Any]
BY_LAYER = {"EXCLUDED": ("EXCLUDED_VALUES", "EXCLUDED_FIELD"), "ROADS": ("ROAD_VALUES", "ROAD_FIELD")}
"""The options that take a part for each layer of a parameter."""
Table = dict[str, Any]
"""The value of a parameter that takes a file, as the "rows" to be written to a "file" of that name for each run."""


def baseline_name() -> str:
    return tr("Baseline")


def options_of(study: PanelStudy, tool: str) -> Parameters:
    """Those of the study's further options that this tool takes."""
    return {name: value for name, value in study.options.items() if name in built_in()[tool].titles}


def _by_layer(study: PanelStudy, given: Parameters, own: Mapping[str, str]) -> Parameters:
    """The options that have a part for each layer. The panel's `own` parts come before the user's."""
    parts = {
        name: [{**study.options, **own}.get(f"{name}/{key}", "") for key in given.get(role, ())]
        for role, names in BY_LAYER.items()
        for name in names
    }
    return {name: "|".join(each) for name, each in parts.items() if any(each)}


def for_check(study: PanelStudy) -> Parameters:
    urban = study.layers("URBAN")
    if not urban:
        raise UserError(tr("No layer is an urban map. In the step Data, choose Urban map beside at least one."))
    given: Parameters = {"URBAN_VALUES": study.urban_values, "CELL_SIZE": study.cell_size}
    for role in ("URBAN", "DEM", "SLOPE", "ROADS", "EXCLUDED", "AREA"):
        ids = _ids(study, role)
        given[role] = ids[0] if ids and role in SINGLE else ids
    if degrees := study.layers("SLOPE_DEGREES"):
        given.update(SLOPE=degrees[0].id(), SLOPE_UNIT="degrees")
    rules = dict.fromkeys(_ids(study, "ALLOWED"), "0")
    rules.update({urban[-1].id(): study.never_built} if study.never_built else {})
    given["EXCLUDED"] += rules
    given.update(_by_layer(study, given, {f"EXCLUDED_VALUES/{key}": rule for key, rule in rules.items()}))
    given["CONFIRMED"] = _confirmed(study, [key for key, role in study.roles.items() if role])
    years = [study.years.get(layer.id(), 0) for layer in urban]
    edited = years != [named_year(layer) for layer in urban]
    if all(years) and (edited or len(urban) > 1):
        given["YEARS"] = ",".join(map(str, years))
    elif edited and any(years):
        raise UserError(tr("{} has no year. Give it one in the step Data.").format(urban[years.index(0)].name()))
    return {name: value for name, value in {**given, **options_of(study, "prepare")}.items() if value}


def _ids(study: PanelStudy, role: str) -> list[str]:
    return [layer.id() for layer in study.layers(role)]


def _confirmed(study: PanelStudy, ids: Collection[str]) -> str:
    """The names of the layers among these that the user has confirmed."""
    return "|".join(layer_of(key).name() for key in study.confirmed if key in ids and layer_of(key))


def baseline_tool(study: PanelStudy) -> str:
    return "land_change" if study.all_classes else "forecast"


def for_baseline(study: PanelStudy) -> Parameters:
    given = {**for_check(study), **options_of(study, baseline_tool(study)), "END_YEAR": study.end_year or None}
    given.pop("ZONE_FIELD", None)  # it names the comparison's districts
    given.update(DRIVERS=_ids(study, "DRIVERS") or None, NEW_AREA=study.new_km2)
    if study.all_classes:
        given.update(MAPS=given.pop("URBAN"), CLASSES=_class_table(study))
        given.pop("URBAN_COVER", None)
        if study.never_built:  # or a lake that shrank between two maps would go on drying up
            given.update(FROZEN=given["MAPS"][-1:], FROZEN_VALUES=study.never_built)
    elif study.counts_people:
        given.update({role: _ids(study, role) or None for role in ("POPULATION", "DENSITIES")})
        given.update(DEMAND=_demand(study), HOUSEHOLD_SIZE=study.household or None)
        if given["DENSITIES"] and not study.household:
            raise UserError(tr("Say how many people live in a home, in the step Forecast."))
    return {"NAME": baseline_name(), **{name: value for name, value in given.items() if value is not None}}


def _class_table(study: PanelStudy) -> Table | None:
    rows = [[code, name] for code, name in sorted(study.class_names.items())]
    return {"file": "classes.csv", "rows": [["value", "name"], *rows]} if rows else None


def _demand(study: PanelStudy) -> Table | str | None:
    """The user's own table, or one of the people that were stated."""
    if study.amount == TABLE:
        if not (path := relocated(study.table)).is_file():
            raise UserError(tr("The table of people is missing. Choose one in the step Forecast."))
        return str(path)
    if not study.amount:
        return None
    past = areas_of(study.check) if is_current(study.check, for_check, study) else areas_of(study.baseline, "PAST_KM2")
    if not past or not study.end_year:
        raise UserError(tr("Check the data first, so that the year of the start is known."))
    if study.amount == HOMES and not study.household:
        raise UserError(tr("Say how many people live in a home, in the step Forecast."))
    stated = study.people_then if study.amount == PEOPLE else round(study.new_homes * study.household)
    if not stated or not (study.people_now or study.layers("POPULATION")):
        raise UserError(tr("State the people at the start, and the people or new homes to come, in the step Forecast."))
    if study.amount == HOMES and not study.people_now:
        return {"file": "people.csv", "rows": [["year", "new_population"], [study.end_year, stated]]}
    rows = [[past[-1][0], study.people_now]] * bool(study.people_now)
    rows.append([study.end_year, stated + study.people_now * (study.amount == HOMES)])
    return {"file": "people.csv", "rows": [["year", "population"], *rows]}


def for_scenario(study: PanelStudy, scenario: PanelScenario) -> Parameters:
    if study.baseline is None:
        raise UserError(tr("A scenario changes the baseline. Run that first, in the step Forecast."))
    given: Parameters = {"NAME": scenario.name, "BASELINE": str(study.baseline.file(MODEL_FILE))}
    for layer_id, parameter in scenario.changes.items():
        if layer_of(layer_id) is None:
            text = tr("A layer of {} is no longer in the project. Remove it from the scenario's changes.")
            raise UserError(text.format(scenario.name))
        given.setdefault(parameter, []).append(layer_id)
    for parameter, kind in KINDS.items():
        if any(years := [scenario.years.get(key) for key in given.get(parameter, ())]):
            given[kind.years] = ",".join(str(year or "-") for year in years)
    given.update(_by_layer(study, given, {}))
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
    """The baseline may be alone, to be summed by district, exposure or kind of land."""
    runs = current_runs(study)
    if not runs:
        raise UserError(tr("A scenario changes the baseline. Run that first, in the step Forecast."))
    given: Parameters = {"PROBABILITIES": [outcome.main().id() for _, outcome in runs]}
    given.update(ZONES=next(iter(_ids(study, "ZONES")), None), EXPOSURE=_ids(study, "EXPOSURE"))
    latest = layer_of(next(reversed(runs[0][1].given().get("URBAN", [])), None))
    if latest and (seen := glance_at(latest)) and seen.holds is Holds.CLASSES and study.years.get(latest.id()):
        given["LAND_COVER"] = latest.id()
    given.update({name: value for name, value in options_of(study, "compare").items() if not name.startswith("URBAN")})
    return {name: value for name, value in given.items() if value}


def signature(given: Parameters) -> str:
    """The same wherever the study's folder is, and in any language. A comparison's land cover goes with its runs."""
    own = {name: value for name, value in given.items() if name != "NAME" or "BASELINE" in given}
    own.pop("LAND_COVER", None)
    if "BASELINE" in own:
        own["BASELINE"] = Path(own["BASELINE"]).parent.name
    if isinstance(own.get("DEMAND"), str):
        own["DEMAND"] = Path(own["DEMAND"]).name
    return json.dumps(own, sort_keys=True)


def layers_in(given: Parameters) -> list[str]:
    """The ids of the project's layers among these values."""
    items = (item for value in given.values() for item in (value if isinstance(value, list) else [value]))
    return [item for item in items if isinstance(item, str) and layer_of(item)]


def is_current(outcome: FinishedRun | None, make: Any, *arguments: Any) -> bool:
    """Whether it was run with the parameters that `make(*arguments)` gives now, and on the same shapes."""
    try:
        same = outcome is not None and outcome.inputs == signature(make(*arguments))
    except UserError:
        return False
    return bool(outcome and same and digests(outcome.shapes) == outcome.shapes)


def is_ready(study: PanelStudy, scenario: PanelScenario) -> bool:
    outcome = scenario.outcome
    return bool(outcome and outcome.main() and is_current(outcome, for_scenario, study, scenario))


def current_runs(study: PanelStudy) -> list[tuple[str, FinishedRun]]:
    """The baseline, and the scenarios that were run on it as they stand now, by name."""
    if study.baseline is None or study.baseline.main() is None:
        return []
    scenarios = [(one.name, one.outcome) for one in study.scenarios if one.outcome and is_ready(study, one)]
    return [(baseline_name(), study.baseline), *scenarios]


def current_comparison(study: PanelStudy) -> FinishedRun | None:
    return study.comparison if is_current(study.comparison, for_comparison, study) else None
