"""What a council asks of the scenarios, in sentences and in the tables that open the report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...framework.ranges import Ranged, count
from ...housing.indicators import LEAST_RATE
from ...report.page import Report
from ...report.statements import BY_RULE
from . import declaration as own
from .indicators import Indicators
from .lands import EXPOSED, NO_ZONE, STATIONS, ZONE

_LONG, _ROWS_SHOWN = 100, 25
"""Years of supply beyond the first are not told apart."""
_LABELS = {
    "new_people": "New people",
    "infill_people": "New people on built land",
    "lost_people": "People who leave zones that shrink",
    "short_people": "People with no room",
    "people": "All people",
    "new_homes": "New homes",
    "new_land": "New land, km²",
    "new_density": "People a hectare of new land",
    "density": "People a hectare of urban land",
    "land_left": "Open land left, km²",
    "capacity_left": "Room left, in people",
    "years_of_supply": "Years of supply",
    "past_land_per_head": "Land a head in the past, m²",
    "start_land_per_head": "Land a head at the start, m²",
    "land_per_head": "Land a head at the end, m²",
    "past_sdg_11_3_1": "SDG 11.3.1 in the past",
    "sdg_11_3_1": "SDG 11.3.1 ahead",
    "capital_cost": "Capital cost",
    "yearly_cost": "Yearly cost",
    "carbon_lost": "Carbon lost, t",
}
_BY_ZONE = (
    ("new_people", "people", "new_homes", "density", "land_left", "capacity_left", "years_of_supply"),
    ("start_land_per_head", "land_per_head", "past_sdg_11_3_1", "sdg_11_3_1"),
    ("capital_cost", "yearly_cost", "carbon_lost"),
)


def _text(measure: str, figure: Ranged, unit: str = "") -> str:
    if measure == "years_of_supply" and not figure.low < _LONG and figure.value > _LONG:
        return f"over {_LONG}{unit}"
    if measure in ("new_land", "land_left") or "sdg" in measure or ("density" in measure and figure.value < 10):
        return figure.text(unit) if figure.value >= 0 or math.isnan(figure.value) else figure.text(unit, True)
    return _large(figure) if "cost" in measure else count(figure, unit)


def _large(number: Ranged) -> str:
    return number.times(1e-6).text(" million") if number.value >= 1e6 else count(number)


def council_summary(found: Indicators) -> list[str]:
    """A paragraph for each scenario, and one on what the figures are."""
    paragraphs = [" ".join([*_people(found, k), *_costs(found, k)]) for k in range(len(found.scenarios))]
    return [*filter(None, paragraphs), *[BY_RULE] * any(found.people)]


def _people(found: Indicators, k: int) -> Iterator[str]:
    run, people = found.scenarios[k], found.people[k]
    if people is None:
        if any(found.people):
            yield f"{run.name} does not count people."
        return

    def said(measure: str, unit: str = "", place: int = 0) -> str:
        return _text(measure, found.of(k, measure, place).own, unit)

    new = found.of(k, "new_people").own
    homes = f" in {count(found.of(k, 'new_homes').own.size(), ' homes')}" * bool(people.household)
    verb = "houses {} new people" if new.value >= 0 else "loses {} people"
    land = said("new_land", " km²")
    yield f"By {run.year}, {run.name} {verb.format(count(new.size()))}{homes}, and builds on {land} of new land."
    if found.of(k, "infill_people").own.value >= 0.5:
        yield f"Of the new people, {said('infill_people')} live on land that is already built."
    if people.housing.short.any():
        yield f"There is no room for another {said('short_people')}."
    elif people.zoned and new.value > 0:
        supply = f", and lasts {said('years_of_supply', ' years')} from {people.start_year}"
        lasts = not math.isnan(found.of(k, "years_of_supply").own.value)
        yield f"Its zoning has room left for {said('capacity_left', ' people')}{supply * lasts}."
    if people.counted:
        yield f"Urban land a head goes from {said('start_land_per_head')} to {said('land_per_head', ' m²')}."
    for place in found.numbers_of(EXPOSED)[:3] + found.numbers_of(STATIONS):
        (topic, name), against = found.places[place], found.of(k, "new_people", place).difference
        where = f"inside {name}" if topic == EXPOSED else name.lower()
        text = f"Of the new people, {said('new_people', place=place)} live {where}"
        if abs(against.value) >= 1 and against.surely_not_zero:
            text += (
                f", which is {count(against.size())} {'more' if against.value > 0 else 'fewer'} than in the baseline"
            )
        yield f"{text}." + f" That makes {said('people', place=place)} there in all." * people.counted


def _costs(found: Indicators, k: int) -> Iterator[str]:
    words = {"capital_cost": "costs {} to build", "yearly_cost": "costs {} a year to keep up"}
    words["carbon_lost"] = "loses {} tonnes of carbon"
    parts = []
    for name in filter(found.known, words):
        figure, against = found.of(k, name)
        parts.append(words[name].format(_large(figure)))
        if abs(against.value) > 0.005 * abs(figure.value) and against.surely_not_zero and name != "yearly_cost":
            parts[-1] += (
                f", which is {_large(against.size())} {'more' if against.value > 0 else 'less'} than the baseline"
            )
    if parts:
        yield f"By your figures, the new land of {found.scenarios[k].name} {'. It '.join(parts)}."


def describe_indicators(report: Report, found: Indicators) -> None:
    names, every = [run.name for run in found.scenarios], range(len(found.scenarios))
    rows = [
        [label, *(_text(measure, found.of(k, measure).own) for k in every)]
        for measure, label in _LABELS.items()
        if found.known(measure)
    ]
    report.table(["The whole map", *names], rows, _explanation(found), numbers=True)
    if (places := found.numbers_of(EXPOSED, STATIONS)) and any(found.people):
        rows = [
            [f"{found.places[place][1]}: {_LABELS[measure].lower()}"]
            + [count(found.of(k, measure, place).own) for k in every]
            for place in places
            for measure in ("new_people", "people")
            if found.known(measure, [place])
        ]
        caption = "Reach is in a straight line, and not along streets, from the stations of any of the scenarios."
        report.table(["People on", *names], rows, caption * bool(found.numbers_of(STATIONS)), numbers=True)
    _describe_assumptions(report, found)


def describe_zones(report: Report, found: Indicators) -> None:
    zones = found.numbers_of(ZONE, NO_ZONE)
    zones = [place for place in zones if found.places[place][0] == ZONE or found.of(0, "new_land", place).own.value]
    caption = f"The first {_ROWS_SHOWN} zones. {own.INDICATORS.label} holds all." * (len(zones) > _ROWS_SHOWN)
    for k, run in enumerate(found.scenarios if zones else ()):
        report.heading(f"{run.name}, by zone")
        for group in _BY_ZONE:
            if measures := [measure for measure in group if found.known(measure, zones, k)]:
                rows = list(_zone_rows(found, k, zones[:_ROWS_SHOWN], measures))
                report.table(["Zone", *map(_LABELS.__getitem__, measures)], rows, caption, numbers=True)


def _zone_rows(found: Indicators, k: int, zones: Sequence[int], measures: Sequence[str]) -> Iterator[list[str]]:
    for place in zones:
        yield [found.places[place][1], *(_text(measure, found.of(k, measure, place).own) for measure in measures)]


def _explanation(found: Indicators) -> str:
    people = next(filter(None, found.people), None)
    if people is None:
        return ""
    past = f" The past is {people.past.year}, or from then to {people.start_year}." if people.past else ""
    unzoned = " Without densities, they are those of the open land."
    return (
        f"Years of supply count from {people.start_year}, at the pace of the forecast."
        + unzoned * any(one and not one.zoned for one in found.people)
        + " SDG 11.3.1 is the rate at which urban land grows over that at which the population does, both logarithmic. "
        f"Above 1, each person takes more land. It is not given where the population changes by under {LEAST_RATE:.1%} "
        f"a year.{past}"
    )


def _describe_assumptions(report: Report, found: Indicators) -> None:
    job, holders = report.job, dict[tuple[str, str, str], list[str]]()
    for run, people in zip(found.scenarios, found.people):
        for row in people.assumptions if people else ():
            holders.setdefault(row, []).append(run.name)
    order = list(dict.fromkeys(what for what, *_ in holders))
    rows = [
        [*row, "All" if len(names) == len(found.scenarios) else ", ".join(names)]
        for row, names in sorted(holders.items(), key=lambda item: order.index(item[0][0]))
    ]
    for p in (p for p in (own.CAPITAL_COST, own.YEARLY_COST) if job[p] is not None):
        rows.append([p.label, f"{job[p]:,.10g} for each km² of new land", "Yours", "All"])
    if found.known("carbon_lost"):
        rows.append(["Carbon", "Each class's stock, as in your table", "Yours", "All"])
        rows.append(["Carbon", "All of it is lost at once, but for the stock of any urban class", "Ours", "All"])
    if found.numbers_of(STATIONS):
        rows.append(
            [
                own.STATION_REACH.label,
                f"{job[own.STATION_REACH]:,g} m",
                ("Ours", "Yours")[job.given(own.STATION_REACH)],
                "All",
            ]
        )
    report.table(("About", "What is assumed", "Whose", "Scenarios"), rows)
