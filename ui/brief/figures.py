"""The numbers of a study, as its runs returned them and its comparison wrote them. Nothing is worked out anew."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from ...core.framework.ranges import Ranged
from ..growth_series import end_year
from ..language import tr
from ..names import plain_name
from ..study.chart import areas_of
from ..study.parameters import current_comparison, current_runs
from ..study.record import AREAS_FILE, HOMES, INDICATORS_FILE, TABLE_FILE, FinishedRun, PanelStudy

Record = dict[str, str]


class Amount(NamedTuple):
    """Something in a named place or class, and by how much it differs from the baseline's."""

    name: str
    own: Ranged
    difference: Ranged


class ClassArea(NamedTuple):
    code: int
    name: str
    urban: bool
    start: float
    end: float


def new_land(run: FinishedRun) -> Ranged:
    """The km² that a run builds, with their range unless the amount was stated."""
    return Ranged(run.values["BUILT_KM2"], *(run.values.get(end, math.nan) for end in ("LOW_KM2", "HIGH_KM2")))


def _read(path: Path) -> list[Record]:
    """The tools put a mark before any text that a spreadsheet would run."""
    if not path.is_file():
        return []
    with open(path, encoding="utf-8-sig", newline="") as file:
        return [
            {key: re.sub(r"^'(?=[=+\-@])", "", text or "") for key, text in row.items()} for row in csv.DictReader(file)
        ]


def _ranged(row: Record, *columns: str) -> Ranged:
    return Ranged(*(float(row.get(column) or "nan") for column in columns))


class StudyFigures:
    """Of the runs that are up to date, by their numbers. Run 0 is the baseline."""

    def __init__(self, study: PanelStudy) -> None:
        self.study, self.runs = study, current_runs(study)
        self.baseline = baseline = self.runs[0][1]
        self.given: dict[str, Any] = baseline.given()
        self.past = areas_of(baseline, "PAST_KM2") or areas_of(study.check)
        """The urban km² at each date. A run of version 0.3 did not return them."""
        self.end = int(baseline.values.get("TO_YEAR") or end_year(baseline.main()))
        self.comparison = compared = current_comparison(study)
        self._table, self._indicators = (
            _read(compared.file(name)) if compared else [] for name in (TABLE_FILE, INDICATORS_FILE)
        )
        self._names = list(dict.fromkeys(row["scenario"] for row in self._table))
        self._urban = baseline.urban_classes

    @property
    def start(self) -> int:
        return self.past[-1][0]

    def _rows(self, table: list[Record], k: int, topic: str) -> list[Record]:
        return [row for row in table if row["topic"] == topic and [row["scenario"]] == self._names[k : k + 1]]

    def counted(self, k: int, what: str) -> Ranged | None:
        """A run's NEW_PEOPLE or NEW_HOMES. People who were not stated follow the land, and so share its range."""
        number, land = self.runs[k][1].values.get(what), new_land(self.runs[k][1])
        if number is None:
            return None
        if what == "NEW_HOMES" and self.study.amount != HOMES and self.states_people(k):
            number = float(f"{number:.3g}")  # as the size of a household is only roughly known
        return Ranged(number) if self.states_people(k) or not land.value else land.times(number / land.value)

    @property
    def states_area(self) -> bool:
        """Whether the baseline's amount was stated, as a number or in a table that is of land and not of people."""
        of_land = "DEMAND" in self.given and "DENSITIES" not in self.given and "LOW_KM2" not in self.baseline.values
        return "NEW_AREA" in self.given or of_land

    def states_people(self, k: int) -> bool:
        return "DEMAND" in self.given and not self.states_area and "NEW_AREA" not in self.runs[k][1].given()

    def land(self, k: int, topic: str) -> list[Amount]:
        """The new built-up km² on each piece of land of one of compare's topics, such as zone or exposure."""
        if self.baseline.of_classes:
            return self._class_land(k, topic)
        name: Callable[[str], str] = {"exposure": plain_name, "land_cover": self._class_name}.get(topic, str)  # type: ignore[assignment]
        return [
            Amount(
                name(row["name"]),
                _ranged(row, "new_km2", "low_km2", "high_km2"),
                _ranged(row, "difference_km2", "difference_low_km2", "difference_high_km2"),
            )
            for row in self._rows(self._table, k, topic)
        ]

    def moved(self, k: int) -> Ranged:
        """The km² of the baseline's growth that a scenario of the same amount builds elsewhere."""
        if not self.baseline.of_classes:
            (row,) = self._rows(self._table, k, "total")
            return _ranged(row, "displaced_km2", "displaced_low_km2", "displaced_high_km2")
        swaps = [row for row in self._rows(self._table, k, "instead") if int(row["class"]) in self._urban]
        return Ranged(sum(float(row["value"]) for row in swaps if int(row["to"]) not in self._urban))

    def people(self, k: int, topic: str, measure: str = "new_people") -> list[Amount]:
        """As `land`, for people or homes. It is empty if the study has none."""
        return [
            Amount(
                row["name"],
                _ranged(row, "value", "low", "high"),
                _ranged(row, "difference", "difference_low", "difference_high"),
            )
            for row in self._rows(self._indicators, k, topic)
            if row["measure"] == measure
        ]

    def _class_land(self, k: int, topic: str) -> list[Amount]:
        """A comparison of classes names its places, and not their topics: the whole map, zones, and then exposure."""
        sums: dict[str, list[float]] = {}
        for row in self._rows(self._table, k, "area"):
            own = sums.setdefault(row["place"], [0.0, 0.0])
            if int(row["class"]) in self._urban:
                own[0] += float(row["value"]) - float(row["start"])
                own[1] += float(row["difference"])
        amounts = [Amount(place, Ranged(new), Ranged(more)) for place, (new, more) in sums.items()]
        first = len(amounts) - len(self.comparison.given().get("EXPOSURE", ())) if self.comparison else 0
        exposed = [one._replace(name=plain_name(one.name.removeprefix("Inside "))) for one in amounts[first:]]
        return {"total": amounts[:1], "zone": amounts[1:first], "exposure": exposed}.get(topic, [])

    def classes(self, k: int) -> list[ClassArea]:
        """Each class's km² at the start and the end, in a run of all classes."""
        rows = _read(self.runs[k][1].file(AREAS_FILE))
        start = {row["class"]: float(row["km2"]) for row in rows if int(row["year"]) == self.start}
        return [
            ClassArea(
                code, self._class_name(row["name"], code), code in self._urban, start[row["class"]], float(row["km2"])
            )
            for row in rows
            for code in [int(row["class"])]
            if int(row["year"]) == self.end
        ]

    def _class_name(self, name: str, code: int | None = None) -> str:
        """The user's own name for a class, or else the map's. The tools call one that has none "Class 3"."""
        unnamed = re.fullmatch(r"Class (-?\d+)", name)
        if own := self.study.class_names.get(unnamed[1] if unnamed else str(code)):
            return own
        stock = {"Urban": tr("Built-up land"), "No data": tr("Not mapped")}
        return tr("Class {}").format(unnamed[1]) if unnamed else stock.get(name, name)
