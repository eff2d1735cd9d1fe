"""How far a study can be trusted, what it assumes and what it was made from, in everyday words."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ...core.framework.findings import evidence_of
from ...core.framework.phrases import without_codes, wording_of
from ..language import in_a_row, km2, listed, percent, said, tr
from ..names import capitalised, plain_name, stated_names
from ..study.proposing import ROLES
from ..study.record import FinishedRun, PanelStudy, layer_of

if TYPE_CHECKING:
    from .figures import StudyFigures


_CLEAR_LEAD = 0.05
"""In the share of new land that is rightly placed."""
_NOISY = 0.1
"""The share of the town that may vanish between maps before the brief says so."""
_SAID_ELSEWHERE = ("in_a_run", "rates_unmet")
"""A comparison repeats its runs' findings, and the assumptions say which classes stay as they are."""
_BY_ROLE = ("DEM", "SLOPE", "ROADS", "POPULATION", "DENSITIES", "ZONES")


def _rule_placed(run: FinishedRun) -> float:
    """The share of the change that the best naive rule put in the right place."""
    merit = float(run.values["NAIVE_FIGURE_OF_MERIT"])
    return 2 * merit / (1 + merit)


def test_result(run: FinishedRun) -> str:
    """One sentence on how the forecast did on the town's own past."""
    if run.values["VERDICT"] == "untested":
        return tr("The forecast could not be tested, as the maps show too little of the past.")
    if run.values.get("DOUBTED_TEST"):
        return tr("The maps differ mostly by their own errors, so the forecast could not be tested fairly.")
    if run.values["VERDICT"] == "better" and run.values["PLACED"] - _rule_placed(run) < _CLEAR_LEAD:
        return tr("Tested on past growth, the forecast did a little better than a simple rule of thumb.")
    return {
        "better": tr("Tested on past growth, the forecast did better than a simple rule of thumb."),
        "unclear": tr("Tested on past growth, the forecast did about as well as a simple rule of thumb."),
        "worse": tr("Tested on past growth, the forecast did worse than a simple rule of thumb."),
    }[run.values["VERDICT"]]


def test_figures(run: FinishedRun) -> list[str]:
    """What the test measured, if there was one."""
    if "PLACED" not in run.values or "NAIVE_FIGURE_OF_MERIT" not in run.values:
        return []
    if run.of_classes:
        text = tr(
            "In the test, the latest map was hidden and the forecast was told only how much land had changed. It put "
            "{own} of the change in exactly the right place. The best simple rule, such as changing land to the kind "
            "that surrounds it, managed {rule}."
        )
    else:
        text = tr(
            "In the test, the latest map was hidden and the forecast was told only how much had been built. It put "
            "{own} of the new building in exactly the right place. The best simple rule, such as building next to the "
            "town, managed {rule}."
        )
    return [text.format(own=percent(run.values["PLACED"]), rule=percent(_rule_placed(run)))]


def how_far(figures: StudyFigures) -> Iterator[str]:
    """Paragraphs on where and how much."""
    run = figures.baseline
    yield in_a_row(test_result(run), *test_figures(run))
    if (tested := run.values.get("TEST_YEARS")) and figures.end - figures.start > 1.5 * tested:
        text = tr("The test looked {tested} years ahead, and this forecast looks {years}, so expect larger errors.")
        yield text.format(tested=round(tested), years=figures.end - figures.start)
    lost = sum(one["km2"] for one in findings_in(run) if one["kind"] == "urban_land_lost")
    if lost > _NOISY * figures.past[-1][1]:
        text = tr(
            "The maps of the past have many errors. On them, {area} of built-up land disappears again, which real "
            "building seldom does. So the pace of past growth is uncertain too."
        )
        yield text.format(area=km2(lost))
    yield tr("Use the maps to compare neighbourhoods and districts. They cannot say whether one plot will be built on.")
    if "LOW_KM2" in run.values:
        yield tr(
            "How much will be built is less certain than where. Its range comes from how far such forecasts have "
            "missed in other cities, and a boom or a slump could still fall outside it."
        )
    else:
        yield tr(
            "The amount of building was stated or follows from the plan, so any ranges show only the doubt about "
            "where it goes."
        )
    if run.of_classes:
        yield tr(
            "Only the total of new building has a range. The other areas are those of the likeliest map, and are no "
            "more certain."
        )


def _names(ids: Any) -> list[str]:
    layers = map(layer_of, ids if isinstance(ids, list) else [ids])
    return [plain_name(layer.name()) for layer in layers if layer]


def assumptions(figures: StudyFigures, with_scenarios: bool) -> Iterator[str]:
    given = figures.given
    has_past = len(figures.past) > 1
    if figures.states_area:
        yield tr("The amount of new building was chosen for this study, and is built as far as there is room.")
    elif "DEMAND" in given and "DENSITIES" in given:
        yield tr(
            "The future population is an input to this study. Land is built on until it houses them at the plan's "
            "densities."
        )
    elif "DEMAND" in given and not has_past:
        yield tr(
            "The future population is an input to this study. Each person is taken to need 1% more land each year."
        )
    elif "DEMAND" in given:
        yield tr(
            "The future population is an input to this study. Each person is taken to need 1% more land each year, and "
            "that amount is averaged with the town's past growth."
        )
    else:
        yield tr("The town keeps growing at about its past pace.")
    if figures.baseline.of_classes:
        yield tr("The other kinds of land keep changing at their latest pace.")
    if "NEW_PEOPLE" in figures.baseline.values:
        yield tr("People are spread over the new land by a simple rule. This is not a forecast of births or migration.")
    steering = [tr("the shape of the land")] * bool({"DEM", "SLOPE"} & set(given)) + [tr("the roads")] * (
        "ROADS" in given
    )
    steering += [tr("“{}”").format(name) for name in _names(given.get("DRIVERS", []))]
    if has_past:
        text = tr("Where building goes follows past growth, going by {factors}.")
    else:
        text = tr("With a map of only one date, building goes where it did in other cities, going by {factors}.")
    yield text.format(factors=listed([tr("the nearness of the town"), *steering]))
    maps = given.get("URBAN") or given.get("MAPS") or []
    closed = [tr("“{}”").format(name) for name in _names([key for key in given.get("EXCLUDED", []) if key not in maps])]
    if set(maps) & set(given.get("EXCLUDED", [])):
        names = figures.study.class_names
        closed += [
            tr("“{}”").format(names.get(code) or tr("Class {}").format(code))
            for code in figures.study.never_built.split(",")
            if code
        ]
    if closed:
        yield tr("Nothing is built on {land}.").format(land=listed(closed))
    if "DENSITIES" in given:
        yield tr("Nothing is built where the plan gives no density.")
    elif not closed:
        yield tr("No land was marked as closed to building.")
    if "FROZEN" in given:
        yield tr("The kinds of land that are never built on stay as they are.")
    yield tr("Nothing that is built is ever cleared. Prices, ownership and new policies are not known to the forecast.")
    if with_scenarios:
        yield tr("What each scenario changes is assumed, and has not been tested.")


def sources(figures: StudyFigures) -> Iterator[str]:
    yield tr("Maps of the built-up land in {years}.").format(years=listed([str(year) for year, _ in figures.past]))
    given = {**(figures.comparison.given() if figures.comparison else {}), **figures.given}
    others = [tr("Slope") if role == "SLOPE" else tr(ROLES[role][0]) for role in _BY_ROLE if role in given]
    others += [name for role in ("DRIVERS", "EXPOSURE") for name in _names(given.get(role, []))]
    others += _names([key for key in given.get("EXCLUDED", []) if figures.study.roles.get(key) != "URBAN"])
    if others:
        yield tr("Other layers: {names}.").format(names=listed(others))


def findings_in(run: FinishedRun | None) -> list[dict[str, Any]]:
    """What the run found wrong with its data. A run of version 0.3 has nothing."""
    return list(json.loads(run.values.get("FINDINGS") or "[]")) if run else []


def is_serious(finding: dict[str, Any]) -> bool:
    """An unmet demand always is, however small."""
    return bool(finding["weight"] == "serious" or finding["kind"] == "demand_unmet")


def doubts(study: PanelStudy, runs: Sequence[tuple[str, FinishedRun | None]], serious: bool) -> list[str]:
    """The serious findings of these runs, or else their warnings, without files' names. A scenario's own say whose."""
    names = stated_names()
    for key in [*study.roles, *(key for one in study.scenarios for key in one.changes)]:
        if layer := layer_of(key):
            year = study.years.get(key) if study.roles.get(key) == "URBAN" else None
            names[layer.name()] = (
                tr("the map of {}").format(year) if year else tr("“{}”").format(plain_name(layer.name()))
            )
    found: dict[str, str] = {}
    for k, (name, run) in enumerate(runs):
        for one in findings_in(run):
            if one["kind"] not in _SAID_ELSEWHERE and one["weight"] != "trifle" and is_serious(one) == serious:
                text = without_codes(said(wording_of(evidence_of(one)), names=names))
                text = re.sub(r"(\d{4})(\D{0,5}?) ?[(（]\1年?[)）]", r"\1\2", re.sub(r"\.(csv|xlsx|ods)\b", "", text))
                text = capitalised(re.sub(r"\bClass (\d+)", lambda unnamed: tr("Class {}").format(unnamed[1]), text))
                found.setdefault(
                    text, tr("{title}: {meaning}").format(title=name, meaning=text) if k and name else text
                )
    return list(found.values())
