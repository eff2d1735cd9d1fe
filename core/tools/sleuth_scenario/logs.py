"""SLEUTH's four logs, in the layout of its reference program, so that users' scripts and spreadsheets still fit."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TextIO

from ...arrays import Array
from ...models.sleuth.years import COEFFICIENT_SERIES

CONTROL, AVERAGE, DEVIATION, COEFFICIENT = "control_stats.log", "avg.log", "std_dev.log", "coeff.log"
SCORE_TABLE = "control_stats.csv"
"""Our own: the control log with more digits and more scores."""
SCORES = (
    "product",
    "compare",
    "pop",
    "edges",
    "clusters",
    "size",
    "leesalee",
    "slope",
    "pct_urban",
    "xmean",
    "ymean",
    "rad",
    "fmatch",
)
_TABLE_SCORES = (*SCORES, "osm", "area_fractional", "edges_fractional", "clusters_fractional")
STATISTICS = {
    "sng": "year_spontaneous",
    "sdg": "year_centre",
    "sdc": "zero",
    "og": "year_edge",
    "rt": "year_road",
    "pop": "area",
    "area": "area",
    "edges": "edges",
    "clusters": "clusters",
    "xmean": "xmean",
    "ymean": "ymean",
    "rad": "rad",
    "slope": "slope",
    "cl_size": "cl_size",
    "diffus": "dispersion",
    "spread": "spread",
    "breed": "breed",
    "slp_res": "slope_resistance",
    "rd_grav": "road_gravity",
    "%urban": "pct_urban",
    "%road": "zero",
    "grw_rate": "growth_rate",
    "leesalee": "leesalee",
    "grw_pix": "gained",
}
"""The columns of avg.log and std_dev.log, and our name for each."""
_STATISTICS_HEADER = "  run year index" + "".join(f"{name:>8} " for name in STATISTICS) + "\n"
_HEADERS = {
    CONTROL: f"{'Cluster':>54}\n"
    "  Run  Product Compare     Pop   Edges Clusters   Size Leesalee  Slope  %Urban   Xmean   Ymean     Rad  Fmatch"
    " Diff  Brd Sprd  Slp   RG\n",
    SCORE_TABLE: ",".join(("run", *COEFFICIENT_SERIES, *_TABLE_SCORES)) + "\n",
    AVERAGE: _STATISTICS_HEADER,
    DEVIATION: _STATISTICS_HEADER,
    COEFFICIENT: "  Run    MC Year Diffusion   Breed   Spread SlopeResist RoadGrav\n",
}


class Logs:
    """Rows are written as they come, to those of the logs that are in `files`. A "run" is a set of coefficients."""

    def __init__(self, files: Mapping[str, TextIO], keep: bool = False) -> None:
        """With `keep`, rows are also held for `take_recent`."""
        self.files, self._keep = files, keep
        for name, file in files.items():
            file.write(_HEADERS[name])
        self._recent: dict[str, list[str]] = {name: [] for name in files}

    def append(self, texts: Mapping[str, str]) -> None:
        """Rows that an earlier job made."""
        for name, text in texts.items():
            self.files[name].write(text)

    def take_recent(self) -> dict[str, str]:
        """Each log's rows since the last call."""
        recent, self._recent = self._recent, {name: [] for name in self.files}
        return {name: "".join(rows) for name, rows in recent.items()}

    def _write(self, name: str, row: str) -> None:
        self.files[name].write(row + "\n")
        if self._keep:
            self._recent[name].append(row + "\n")

    def control(self, run: int, scores: Mapping[str, float], coefficients: Sequence[int]) -> None:
        values = "".join(f" {scores[name]:7.5f}" for name in SCORES)
        self._write(CONTROL, f"{run:5} {values}{''.join(f' {value:4}' for value in coefficients)}")
        row = (run, *coefficients, *(f"{scores[name]:.8g}" for name in _TABLE_SCORES))
        self._write(SCORE_TABLE, ",".join(map(str, row)))

    def statistics(self, name: str, run: int, years: Sequence[int], table: Array, columns: Sequence[str]) -> None:
        """Control years are numbered from 1, and predicted years all 0."""
        if name in self.files:
            chosen = table[:, [columns.index(ours) for ours in STATISTICS.values()]].tolist()
            for index, (year, row) in enumerate(zip(years, chosen), 1):
                values = "".join(f"{value:8.2f} " for value in row)
                self._write(name, f"{run:5} {year:4} {index if CONTROL in self.files else 0:2}   {values}")

    def coefficients(self, run: int, iteration: int, years: Sequence[int], table: Array) -> None:
        for year, row in zip(years, table.tolist()):
            self._write(COEFFICIENT, f"{run:5} {iteration:5} {year:4}{''.join(f' {v:8.2f}' for v in row)}")
