"""What a study found, in plain sentences. None claims a difference whose range includes nothing."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from ...core.framework.ranges import Ranged
from ..language import digits, in_a_row, km2, percent, roughly, tr, whole
from ..names import plain_name
from ..study.change_kinds import KINDS
from ..study.record import FinishedRun, PanelScenario, layer_of
from .figures import Amount, StudyFigures, new_land
from .trust import test_result

_SLIGHT = 0.005
"""A difference of less than this share of the baseline's growth is not put into words."""


def findings(figures: StudyFigures, scenarios: Sequence[int]) -> list[str]:
    """The three or four sentences of the first page."""
    telling = list(islice(_most_telling(figures, scenarios), 2)) or [_yearly(figures)]
    return [amount(figures), *telling, test_result(figures.baseline)]


def amount(figures: StudyFigures) -> str:
    """How much the baseline builds, and what that rests on."""
    people = figures.counted(0, "NEW_PEOPLE") if figures.states_people(0) else None
    if figures.states_area and figures.baseline.values.get("SHORT_CELLS"):
        text = tr("There is room for only {area} of the stated amount by {year}, beside the {before} built in {start}.")
    elif figures.states_area:
        text = tr("This study assumes that the built-up area grows by {area} by {year}, from {before} in {start}.")
    elif people is None:
        text = tr(
            "If the town goes on growing as it has, its built-up area should grow by {area} by {year}, from {before} "
            "in {start}."
        )
    elif people.value < 0:
        text = tr(
            "With {people} fewer people, the built-up area should grow by {area} by {year}, from {before} in {start}."
        )
    else:
        text = tr(
            "With {people} more people, the built-up area should grow by {area} by {year}, from {before} in {start}."
        )
    areas = {"area": km2(new_land(figures.baseline)), "before": km2(figures.past[-1][1])}
    return text.format(year=figures.end, start=figures.start, people=whole(people.size() if people else 0), **areas)


def _yearly(figures: StudyFigures) -> str:
    yearly = new_land(figures.baseline).times(1 / (figures.end - figures.start))
    return tr("That is {area} a year.").format(area=km2(yearly))


def _most_telling(figures: StudyFigures, scenarios: Sequence[int]) -> Iterator[str]:
    """Sentences on where growth goes, from the one that a council would most want to hear."""
    if not new_land(figures.baseline).value:
        return
    if figures.states_people(0) and (figures.counted(0, "NEW_PEOPLE") or Ranged(0)).value < 0:
        yield tr("A town can spread while it loses people, as each person tends to take more land.")
    if (
        figures.baseline.of_classes
        and (lost := min(figures.classes(0), key=lambda one: one.end - one.start)).end < lost.start
    ):
        text = tr("The kind of land that shrinks most is “{name}”, by {area}.")
        yield text.format(name=lost.name, area=roughly(lost.start - lost.end))
    if top := _largest(figures.land(0, "exposure")):
        yield tr("Of the new building, {area} lies in “{place}”.").format(area=_part(figures, top.own), place=top.name)
    if scenarios:
        yield _headline(figures, max(scenarios, key=lambda k: _effect(figures, k)))
    if not figures.states_people(0) and (people := figures.counted(0, "NEW_PEOPLE")) and people.value > 0:
        yield tr("The new building would hold {people} more people.").format(people=whole(people))
    if top := _largest(figures.land(0, "zone")):
        yield tr("The district that grows most is {place}, which gets {area} of the new building.").format(
            area=_part(figures, top.own), place=top.name
        )
    if (top := _largest(figures.land(0, "land_cover"))) and not re.search(r"\d", top.name):  # not "Class 3"
        yield tr("The kind of land that is built on most is “{name}”, with {area}.").format(
            name=top.name, area=km2(top.own)
        )


def _largest(amounts: Sequence[Amount]) -> Amount | None:
    return max((one for one in amounts if one.own.value > 0), key=lambda one: one.own.value, default=None)


def _clear(figures: StudyFigures, change: Ranged | None) -> bool:
    return bool(change and abs(change.value) > _SLIGHT * new_land(figures.baseline).value and change.surely_not_zero)


def _effect(figures: StudyFigures, k: int) -> float:
    return max(figures.moved(k).value, *map(_size, figures.land(k, "total")))


def _area(figures: StudyFigures, area: Ranged) -> str:
    """The likeliest map of all classes gives no ranges, so its areas are said roughly."""
    return roughly(area.value) if figures.baseline.of_classes else km2(area)


def _part(figures: StudyFigures, area: Ranged) -> str:
    """Some of the baseline's new building: with its range, or else as a share, which holds for any amount."""
    if figures.baseline.of_classes:
        return tr("about {}").format(percent(area.value / new_land(figures.baseline).value))
    return km2(area)


def _headline(figures: StudyFigures, k: int) -> str:
    name, (total,), moved = figures.runs[k][0], figures.land(k, "total"), figures.moved(k)
    if _clear(figures, total.difference):
        more = tr("The scenario “{name}” builds on {area} more land than the baseline.")
        less = tr("The scenario “{name}” builds on {area} less land than the baseline.")
        return (more if total.difference.value > 0 else less).format(
            name=name, area=_area(figures, total.difference.size())
        )
    if abs(total.difference.value) > _SLIGHT * new_land(figures.baseline).value:
        text = tr("The scenario “{name}” may build on more or less land than the baseline: the difference is {area}.")
        return text.format(name=name, area=km2(total.difference, signed=True))
    if moved.value > _SLIGHT * new_land(figures.baseline).value:
        text = tr("The scenario “{name}” builds as much as the baseline, but moves {area} of it to other places.")
        return text.format(name=name, area=_area(figures, moved))
    return tr("The scenario “{name}” builds as much as the baseline, in much the same places.").format(name=name)


def differences(figures: StudyFigures, k: int) -> list[str]:
    """How the scenario of this number differs from the baseline."""
    found = [_headline(figures, k)]
    if (
        "DENSITIES" in figures.given
        and figures.states_people(k)
        and _clear(figures, figures.land(k, "total")[0].difference)
    ):
        found.append(tr("The amount differs because the plan allows other densities where this scenario builds."))
    for sign, text in (
        (-1, tr("Growth falls most in {place}, by {area}.")),
        (1, tr("Growth rises most in {place}, by {area}.")),
    ):
        top = max((one for one in figures.land(k, "zone") if sign * one.difference.value > 0), key=_size, default=None)
        if top and _clear(figures, top.difference):
            found.append(text.format(place=top.name, area=_area(figures, top.difference.size())))
    for one in sorted(figures.land(k, "exposure"), key=_size, reverse=True)[:2]:
        if _clear(figures, one.difference):
            more, less = tr("Building in “{place}” rises by {area}."), tr("Building in “{place}” falls by {area}.")
            found.append(
                (more if one.difference.value > 0 else less).format(
                    place=one.name, area=_area(figures, one.difference.size())
                )
            )
    if figures.baseline.of_classes:
        before = {one.code: one.end for one in figures.classes(0)}
        kept = max(
            (one for one in figures.classes(k) if not one.urban), key=lambda one: one.end - before.get(one.code, 0)
        )
        if _clear(figures, gain := Ranged(kept.end - before.get(kept.code, 0))) and gain.value > 0:
            found.append(tr("It keeps {area} more of “{name}”.").format(area=roughly(gain.value), name=kept.name))
    return found


def _size(amount: Amount) -> float:
    return abs(amount.difference.value)


def changes(scenario: PanelScenario) -> list[str]:
    """What the scenario assumes, with a sentence or two for each of its changes."""
    found = []
    for key, parameter in scenario.changes.items():
        kind, name = KINDS[parameter], plain_name(layer_of(key).name())
        title = (
            name if name.startswith(tr(kind.title)) else tr("{kind} “{name}”").format(kind=tr(kind.title), name=name)
        )
        year = scenario.years.get(key)
        when = tr(kind.dated).format(year=year) if year else ""
        found.append(
            in_a_row(
                tr("{title}: {meaning}").format(title=title, meaning=tr(kind.meaning)), when, _pull(scenario, parameter)
            )
        )
    if scenario.new_km2:
        found.append(tr("It is given {area} of new building in all.").format(area=km2(scenario.new_km2)))
    return found


def _pull(scenario: PanelScenario, parameter: str) -> str:
    if parameter == "ROADS" and not scenario.road_pull:
        return road_pull(scenario.outcome)
    times = {"ROADS": scenario.road_pull, "INCENTIVES": scenario.strength}.get(parameter)
    return (
        tr("The odds of building there are assumed to be {times} times as high.").format(times=digits(f"{times:g}"))
        if times
        else ""
    )


def road_pull(run: FinishedRun | None) -> str:
    """What a run made of new roads whose pull was not stated, and whether the maps showed that."""
    if run is None or "ROAD_ODDS" not in run.values:
        return ""
    if run.values["ROAD_ODDS_FROM"] == "learned":
        text = tr("Going by past growth, the odds of building beside it are {times} times as high.")
    else:
        text = tr(
            "The maps do not show how roads draw growth, so the odds beside it are assumed to be {times} times as high."
        )
    return text.format(times=digits(f"{run.values['ROAD_ODDS']:.1f}"))
