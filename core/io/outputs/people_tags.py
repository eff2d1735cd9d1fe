"""What a forecast's probability records of its people, so that a comparison needs nothing else."""

from __future__ import annotations

import json
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.source import Source
from ...housing.spreading import Housing
from .run_tags import PEOPLE_TAGS, UNREADABLE, packed, recorded, unpacked

_FACTS, _START, _HOLDS, _PAST_TOWN, _PAST_PEOPLE = PEOPLE_TAGS


class PastPeople(NamedTuple):
    """The `urban` map of an earlier `year`, and what is known of how the population has grown."""

    year: int
    urban: Array
    people: Array | None
    """A map of the population, so many `years_before` that of the start."""
    years_before: int
    rate: float | None
    """The logarithmic rate a year of the whole population, by the demand table."""


class PeopleRun(NamedTuple):
    housing: Housing
    start_year: int
    household: float | None
    counted: bool
    """Whether the people at the start are known."""
    stated: bool
    """Whether the number of new people is the demand, and so is the same in every future."""
    zoned: bool
    past: PastPeople | None
    assumptions: list[tuple[str, str, str]]
    """What each is about, what is assumed, and by whom."""

    def tags(self) -> dict[str, str]:
        housing, past = self.housing, self.past
        facts = {name: getattr(self, name) for name in self._fields if name not in ("housing", "past")}
        facts.update(filled=housing.filled.tolist(), infill=housing.infill.tolist(), short=housing.short.tolist())
        tags = {_START: packed(housing.start, "<f4", 1), _HOLDS: packed(housing.holds, "<f4", 1)}
        if past:
            facts["past"], tags[_PAST_TOWN] = [past.year, past.years_before, past.rate], packed(past.urban, "u1", 1)
            tags.update({} if past.people is None else {_PAST_PEOPLE: packed(past.people, "<f4", 1)})
        return {**tags, _FACTS: json.dumps(facts)}


def read_people_run(source: Source, urban: Array, zones: Array | None) -> PeopleRun | None:
    """None unless the raster records people. `urban` and the demand `zones` are those that it records too."""
    try:
        tags, shape = recorded(source)
        facts, past = json.loads(tags[_FACTS]), None
        filled, infill, short = np.array([facts["filled"], facts["infill"], facts["short"]], np.float64)
        start, holds = (unpacked(tags[name], shape, "<f4") for name in (_START, _HOLDS))
        if len(filled) <= (0 if zones is None else zones.max()):
            return None
        if "past" in facts:
            year, years_before, rate = facts["past"]
            people = unpacked(tags[_PAST_PEOPLE], shape, "<f4") if _PAST_PEOPLE in tags else None
            town = unpacked(tags[_PAST_TOWN], shape, "u1") > 0
            past = PastPeople(int(year), town, people, int(years_before), rate and float(rate))
        return PeopleRun(
            Housing(start, urban, holds, zones, filled, infill, short),
            int(facts["start_year"]),
            facts["household"] and float(facts["household"]),
            bool(facts["counted"]),
            bool(facts["stated"]),
            bool(facts["zoned"]),
            past,
            [(str(what), str(text), str(whose)) for what, text, whose in facts["assumptions"]],
        )
    except UNREADABLE:
        return None
