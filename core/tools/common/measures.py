"""Measures of several maps, as a table, as report rows and as returned numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...analysis.regression import PowerLaw
from ...framework.job import Job
from ...framework.tool import Returned
from ...report.page import Report, readable
from .measuring import TABLE
from .outputs import write_table

ALL_MAPS = "all maps"
"""In the table, the map of a measure that is taken over all of them."""
_MOST_COLUMNS = 6


@dataclass(frozen=True)
class Measure:
    """One number about a map. It is keyed by its declaration if the tool returns it, and else by its name."""

    key: Returned | str
    label: str
    value: float
    unit: str = ""
    error: float = math.nan
    fit: PowerLaw | None = None
    fit_unit: str = ""
    """The unit of the fitted range."""

    @classmethod
    def of(cls, key: Returned | str, label: str, fit: PowerLaw, fit_unit: str) -> Measure:
        return cls(key, label, fit.value, "", fit.error, fit, fit_unit)

    @property
    def name(self) -> str:
        """As in a table."""
        return self.key.name.lower() if isinstance(self.key, Returned) else self.key

    @property
    def caption(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label

    @property
    def text(self) -> str:
        return f"{self.value:.3f} ± {self.error:.3f}" if math.isfinite(self.error) else readable(self.value)


Measured = Sequence[tuple[str, Sequence[Measure]]]
"""Each map's name and measures."""


def write_measures(job: Job, measured: Measured) -> None:
    def fit_columns(item: Measure) -> tuple[object, ...]:
        return (item.fit.adjusted_r2, item.fit.points, *item.fit.span, item.fit_unit) if item.fit else ("",) * 5

    header = ("map", "measure", "value", "unit", "error", "adjusted_r2", "points", "fit_from", "fit_to", "fit_unit")
    rows = ((name, m.name, m.value, m.unit, m.error, *fit_columns(m)) for name, items in measured for m in items)
    write_table(job, TABLE, header, rows)


def returned(measures: Iterable[Measure]) -> dict[Returned, float]:
    """The values of those measures that the tool returns. Of two with one key, the later wins."""
    return {item.key: item.value for item in measures if isinstance(item.key, Returned)}


def side_by_side(report: Report, measured: Measured, caption: str = "") -> None:
    """A row for each measure and a column for each map, in as many tables as it takes to fit the page."""
    captions = {item.name: item.caption for _, items in measured for item in items}
    columns = [(name, {item.name: item.text for item in items}) for name, items in measured if items]
    width = math.ceil(len(columns) / math.ceil(len(columns) / _MOST_COLUMNS)) if columns else 1
    for first in range(0, len(columns), width):
        part = columns[first : first + width]
        rows = [[label, *(texts.get(key, "") for _, texts in part)] for key, label in captions.items()]
        report.table(["", *(name for name, _ in part)], rows, caption if first + width >= len(columns) else "")
