"""The brief's tables: by district, by kind of land and by exposure, as far as the study has them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ...core.framework.ranges import Ranged
from ..language import km2, tr, whole
from .figures import Amount, StudyFigures, new_land

_MOST_DISTRICTS, _MOST_EXPOSURES, _MOST_RUNS = 60, 2, 3
"""In the table by district, and side by side in one table."""


class BriefTable(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[str]]
    total: bool = False
    note: str = ""


def _area(number: Ranged, signed: bool = False) -> str:
    """To the hectare at the finest."""
    shown = Ranged(*(round(one, 2) if abs(one) < 0.01 else one for one in number))
    return "–" if math.isnan(number.value) else _stacked(km2(shown, signed, unit=False))


def _people(number: Ranged, signed: bool = False) -> str:
    return "–" if math.isnan(number.value) else _stacked(whole(number, signed))


def _stacked(text: str) -> str:
    """With the range under the value."""
    return re.sub(r" ?(?=[(（])", "\n", text, count=1)


def tables(figures: StudyFigures, scenarios: Sequence[int]) -> Iterator[BriefTable]:
    for k in (0, *scenarios) if figures.land(0, "zone") else ():
        yield _by_district(figures, k)
    groups = [scenarios[first : first + _MOST_RUNS] for first in range(0, len(scenarios) or 1, _MOST_RUNS)]
    for runs in ([0, *group] for group in groups):
        if figures.baseline.of_classes:
            yield _by_class(figures, runs)
        for title, what, read, text in (
            (
                tr("The land that is built on, in km²"),
                tr("Kind of land"),
                lambda k: figures.land(k, "land_cover"),
                _area,
            ),
            (
                tr("New building on exposed land, in km²"),
                tr("Exposed land"),
                lambda k: figures.land(k, "exposure"),
                _area,
            ),
            (tr("New people on exposed land"), tr("Exposed land"), lambda k: _exposed_people(figures, k), _people),
        ):
            rows = [
                own
                for own in zip(*map(read, runs))
                if what == tr("Exposed land") or any(round(one.own.value, 2) for one in own)
            ]
            if rows:
                cells = [
                    [own[0].name, *(text(one.own) for one in own)]
                    for own in sorted(rows, key=lambda own: -own[0].own.value)
                ]
                yield BriefTable(title, [what, *(figures.runs[k][0] for k in runs)], cells)


def _exposed_people(figures: StudyFigures, k: int) -> list[Amount]:
    return [
        one._replace(name=land.name) for one, land in zip(figures.people(k, "exposure"), figures.land(k, "exposure"))
    ]


def _by_district(figures: StudyFigures, k: int) -> BriefTable:
    """The baseline's amounts, or a scenario's differences from them. The rows are in the baseline's order."""
    zones = figures.land(k, "zone")
    missing = Amount("", Ranged(math.nan), Ranged(math.nan))

    def column(
        text: Callable[..., str], each: Sequence[Amount], rest: Sequence[Amount], total: Sequence[Amount]
    ) -> list[str]:
        """For each district, the land outside them, and all land."""
        return [text(one.difference, True) if k else text(one.own) for one in (*each, *(rest or [missing]), *total)]

    (total,), outside = figures.land(k, "total"), figures.land(k, "outside_zones")
    header = [tr("District"), tr("New building, km²")]
    columns = [column(_area, zones, outside, [total._replace(own=new_land(figures.runs[k][1]))])]
    for title, measure, returned in (
        (tr("New people"), "new_people", "NEW_PEOPLE"),
        (tr("New homes"), "new_homes", "NEW_HOMES"),
    ):
        by_name = {one.name: one for one in figures.people(k, "zone", measure)}
        if by_name and (all_of_them := figures.counted(k, returned)):
            each = [by_name.get(zone.name, missing) for zone in zones]
            totals = [one._replace(own=all_of_them) for one in figures.people(k, "total", measure)]
            header.append(title)
            columns.append(column(_people, each, figures.people(k, "outside_zones", measure), totals))
    parts = figures.land(k, "exposure_in_zone")
    for number, exposure in enumerate(figures.land(k, "exposure")[:_MOST_EXPOSURES] if parts else ()):
        header.append(tr("New building in “{place}”, km²").format(place=exposure.name))
        columns.append(column(_area, parts[number * len(zones) : (number + 1) * len(zones)], [], [exposure]))
    names = [*(zone.name for zone in zones), tr("Outside the districts"), tr("All land")]
    sizes = [one.own.value for one in figures.land(0, "zone")]
    order = sorted((n for n, size in enumerate(sizes) if not math.isnan(size)), key=lambda n: -sizes[n])
    note = tr("The {shown} districts that grow most, of {count}.").format(shown=_MOST_DISTRICTS, count=len(order))
    beyond = [len(zones)] * any(one.own.value > 0.0005 * total.own.value for one in outside)
    rows = [[names[n], *(own[n] for own in columns)] for n in (*order[:_MOST_DISTRICTS], *beyond, -1)]
    title = tr("“{name}” against the baseline, by district") if k else tr("The baseline by district")
    return BriefTable(title.format(name=figures.runs[k][0]), header, rows, True, note * (len(order) > _MOST_DISTRICTS))


def _by_class(figures: StudyFigures, runs: Sequence[int]) -> BriefTable:
    ends = [{one.code: one.end for one in figures.classes(k)} for k in runs]
    rows = [
        [one.name, *(_area(Ranged(area)) for area in (one.start, *(own.get(one.code, 0) for own in ends)))]
        for one in figures.classes(0)
    ]
    header = [tr("Kind of land"), str(figures.start)]
    header += [tr("{name}, {year}").format(name=figures.runs[k][0], year=figures.end) for k in runs]
    return BriefTable(tr("The area of each kind of land, in km²"), header, rows)
