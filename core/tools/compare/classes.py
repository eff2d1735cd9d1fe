"""The likeliest maps of land_change side by side: areas by class, what is lost to what, and carbon."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...framework.ranges import figure
from ...framework.tool import Output, Returns
from ...io.outputs.cover_tags import CLASS_CHANCES, LAND_COVER, CoverRun, code_table, cover_style, read_cover_run
from ...io.outputs.writing import masked
from ...io.raster.band import RasterBand
from ...io.tables.classes import read_carbon
from ...io.themes.urban import output_of
from ...io.themes.zones import zone_labels
from ...land_change.series import CoverSeries, looked_up, without_diagonal
from ...land_change.windows import NONE
from ...report.page import Report
from ..common.class_parameters import CARBON
from ..common.compared_runs import names_of_runs
from ..common.outputs import write_raster, write_table
from ..common.parameters import REPORT, ZONE_FIELD
from ..common.region import JobRegion
from . import declaration as own
from .lands import exposure_shares
from .styles import IN_EVERY, IN_SOME, agreement_style

HEADER = (
    "scenario",
    "topic",
    "place",
    "class",
    "name",
    "to",
    "to_name",
    "start",
    "value",
    "baseline",
    "difference",
    "unit",
)
WHOLE = "All land"
_MOST_LISTED = 12


class ClassRun(NamedTuple):
    """A run's likeliest map in the classes of the comparison, and its matrix in km² for each place."""

    name: str
    year: int
    result: Array
    km2: dict[str, Array]

    def areas(self, place: str = WHOLE) -> Array:
        return self.km2[place].sum(axis=0)


@dataclass(frozen=True, eq=False)
class ClassRuns:
    """`series` holds the map at the start. The first of the `runs` is the baseline."""

    series: CoverSeries
    runs: list[ClassRun]
    carbon: Array | None

    def tonnes(self, km2: Array) -> float:
        return float("nan") if self.carbon is None else float(100 * km2 @ self.carbon)


def are_class_runs(region: JobRegion) -> bool:
    """Whether the layers come from land_change. Raises UserError if only some do."""
    layers = region.opened(own.PROBABILITIES)
    kinds = [output_of(layer) in (LAND_COVER, CLASS_CHANCES) for layer in layers]
    if any(kinds) and not all(kinds):
        raise UserError(
            f"{layers[kinds.index(True)].name} is a run of land_change, and {layers[kinds.index(False)].name} is not. "
            "Compare runs of one tool."
        )
    return all(kinds)


def compare_classes(job: Job, region: JobRegion) -> Returns:
    found = _read(job, region)
    series, (baseline, *others) = found.series, found.runs
    job.feedback.progress(0.5)
    job.heading = f"Scenarios against {baseline.name}"
    summary = list(_summary(found))
    for text in summary:
        job.feedback.info(text)
    write_table(job, own.TABLE, HEADER, _rows(found))
    start, (codes, nodata) = series.maps[0], code_table(series.classes)
    alike = np.logical_and.reduce([one.result == baseline.result for one in found.runs])
    classes = np.where(alike, (baseline.result != start) * np.uint8(IN_EVERY), np.uint8(IN_SOME))
    write_raster(
        job,
        own.LIKELY,
        "Change in every scenario",
        series.grid,
        masked(classes, start != NONE, "uint8"),
        agreement_style(),
    )
    differences = {one.name: np.where(one.result != baseline.result, one.result, np.uint8(NONE)) for one in others}
    for number, (name, cover) in reversed(list(enumerate(differences.items(), 1))):
        file = own.DIFFERENCES.member(
            "_".join(["difference", str(number), *re.findall(r"\w+", name.lower()[:40])]) + ".tif"
        )
        style, role = (
            cover_style(series.classes, "Its class where they differ"),
            Output(own.DIFFERENCES.name, "", "raster"),
        )
        write_raster(
            job, file, f"{name} against {baseline.name}", series.grid, looked_up(codes, cover, nodata), style, role=role
        )
    if job.wants(REPORT):
        _report(Report(job, job.heading), found, summary, differences)
    return {
        own.BASELINE_KM2: without_diagonal(baseline.km2[WHOLE]).sum(),
        own.LIKELY_KM2: series.grid.area_km2(classes == IN_EVERY),
        own.SUMMARY: " ".join(summary),
    }


def _read(job: Job, region: JobRegion) -> ClassRuns:
    layers = [layer for layer in region.opened(own.PROBABILITIES) if isinstance(layer, RasterBand)]
    names, records = names_of_runs(layers), list[CoverRun]()
    for layer in layers:
        if (record := read_cover_run(layer.source)) is None or layer.shape != region.grid.shape:
            raise UserError(
                f"{layer.name} does not hold its run on the baseline's grid. Give the RESULT, FUTURE or PROBABILITY of "
                "runs of one study, as land_change wrote them."
            )
        records.append(record)
    classes = tuple({one.code: one for record in records[::-1] for one in record.classes}.values())
    classes = tuple(sorted(classes, key=lambda one: one.code))
    codes = [one.code for one in classes]
    tables = [np.array([codes.index(one.code) for one in record.classes], np.uint8) for record in records]
    start = looked_up(tables[0], records[0].start, NONE)
    for name, record, table in zip(names, records, tables):
        if (looked_up(table, record.start, NONE) != start).any():
            raise UserError(f"{name} starts from another map than {names[0]}. Compare scenarios of one baseline.")
        if record.years != records[0].years:
            job.feedback.warn(
                f"{name} ends in {record.years[1]}, and {names[0]} in {records[0].years[1]}, so part of the difference "
                "is only time. A run's folder of tables and figures has its maps of earlier years."
            )
    if len({record.years for record in records}) > 1:
        names = [f"{name} in {record.years[1]}" for name, record in zip(names, records)]
    series, places = CoverSeries(region.grid, classes, records[0].years[:1], (start,)), _places(job, region, start)
    runs = []
    for name, record, table in zip(names, records, tables):
        runs.append(ClassRun(name, record.years[1], looked_up(table, record.result, NONE), {}))
    for place, cover in places:
        for one in runs:
            one.km2[place] = series.cross_km2(cover, one.result)
        job.feedback.check()
    stocks = {one.code: stock for record in records[::-1] for one, stock in zip(record.classes, record.carbon or ())}
    carbon = np.array([stocks[code] for code in codes]) if set(stocks) == set(codes) else None
    if carbon is not None and not job[CARBON]:
        job.feedback.assume("The stocks of carbon are those of the table that the runs were given.")
    return ClassRuns(series, runs, read_carbon(path, classes, job.feedback, None) if (path := job[CARBON]) else carbon)


def _places(job: Job, region: JobRegion, start: Array) -> Iterator[tuple[str, Array]]:
    """The whole map, each zone and each exposed area, with the map of the start on it alone."""
    yield WHOLE, start
    for polygons in region.vectors(own.ZONES):
        names, labels = zone_labels(polygons, job[ZONE_FIELD], region.grid)
        for k, name in enumerate(names, 1):
            yield f"Zone {name}" if name == WHOLE else name, np.where(labels == k, start, np.uint8(NONE))
    for name, share in exposure_shares(region.opened(own.EXPOSURE), job[own.EXPOSURE_VALUES], start != NONE, region):
        yield f"Inside {name}", np.where(share >= 0.5, start, np.uint8(NONE))


def _rows(found: ClassRuns) -> Iterator[list[object]]:
    baseline, classes = found.runs[0], found.series.classes
    for run in found.runs:
        for place, km2 in run.km2.items():
            base = baseline.km2[place]
            for k, one in enumerate(classes):
                figures = km2[k].sum(), km2[:, k].sum(), base[:, k].sum(), km2[:, k].sum() - base[:, k].sum()
                yield [run.name, "area", place, one.code, one.name, "", "", *figures, "km2"]
            if found.carbon is not None:
                stocks = [found.tonnes(one) for one in (km2.sum(axis=1), km2.sum(axis=0), base.sum(axis=0))]
                yield [run.name, "carbon", place, "", "", "", "", *stocks, stocks[1] - stocks[2], "t"]
        km2, base = run.km2[WHOLE], baseline.km2[WHOLE]
        for i, j in np.argwhere(without_diagonal(km2 + base)).tolist():
            ends = classes[i].code, classes[i].name, classes[j].code, classes[j].name
            yield [run.name, "transition", WHOLE, *ends, np.nan, km2[i, j], base[i, j], km2[i, j] - base[i, j], "km2"]
        swaps = without_diagonal(found.series.cross_km2(baseline.result, run.result))
        for i, j in np.argwhere(swaps).tolist():
            ends = classes[i].code, classes[i].name, classes[j].code, classes[j].name
            yield [run.name, "instead", WHOLE, *ends, np.nan, swaps[i, j], 0.0, swaps[i, j], "km2"]


def _summary(found: ClassRuns) -> Iterator[str]:
    names, baseline = found.series.names, found.runs[0]
    flows = without_diagonal(baseline.km2[WHOLE])
    i, j = np.unravel_index(flows.argmax(), flows.shape)
    largest = f" The largest transition is {names[i]} to {names[j]}, with {figure(flows.max())} km²." * bool(
        flows.any()
    )
    stock = found.tonnes(baseline.areas())
    lost = found.tonnes(baseline.km2[WHOLE].sum(axis=1)) - stock
    carbon = f" The land {'loses' if lost >= 0 else 'gains'} {abs(lost):,.0f} t of carbon." * (found.carbon is not None)
    yield f"In {baseline.name}, {figure(flows.sum())} km² changes class by {baseline.year}.{largest}{carbon}"
    for run in found.runs[1:]:
        more, apart = run.areas() - baseline.areas(), found.series.grid.area_km2(run.result != baseline.result)
        if not apart:
            yield f"{run.name} does not differ from {baseline.name}."
            continue
        sizes = [
            f"{figure(abs(more[k]))} km² {word} {names[k]}"
            for k, word in ((more.argmax(), "more"), (more.argmin(), "less"))
            if abs(more[k]) > 0.005 * apart
        ]
        text = f"{run.name} differs on {figure(apart)} km², and has {' and '.join(sizes) or 'about the same areas'}."
        if found.carbon is not None and (kept := round(found.tonnes(run.areas()) - stock)):
            text += f" It holds {abs(kept):,} t {'more' if kept > 0 else 'less'} carbon."
        yield text


def _report(report: Report, found: ClassRuns, summary: list[str], differences: dict[str, Array]) -> None:
    from ...report import classes as shown

    series, (baseline, *others) = found.series, found.runs
    names, year = [run.name for run in found.runs], series.years[0]
    for text in summary:
        report.paragraph(text)
    for first in range(0, len(found.runs), 4):
        maps = {
            run.name + f", {run.year}" * (str(run.year) not in run.name): run.result
            for run in found.runs[first : first + 4]
        }
        report.figure(shown.cover_maps(series, maps), "The likeliest maps, from which all figures here are taken.")
    for first in range(0, len(others), 4):
        maps = dict(list(differences.items())[first : first + 4])
        report.figure(shown.cover_maps(series, maps), f"Each scenario's class where it differs from {baseline.name}.")
    against = [f"{name} less {baseline.name}" for name in names[1:]]
    for place in list(baseline.km2)[: 1 + _MOST_LISTED]:
        areas = np.array([baseline.km2[place].sum(axis=1), *(run.areas(place) for run in found.runs)]).T
        rows = [[name, *row, *(row[2:] - row[1])] for name, row in zip(series.names, areas) if row.any()]
        report.heading("Areas by class" if place == WHOLE else place)
        report.table(["Class", f"In {year}", *names, *against], rows, "In km².", True)
        if place == WHOLE:
            _describe_transitions(report, found, against)
    if len(baseline.km2) > 1 + _MOST_LISTED:
        report.paragraph(f"The other places are in {own.TABLE.title}.")
    report.write()


def _describe_transitions(report: Report, found: ClassRuns, against: list[str]) -> None:
    names, classes = [run.name for run in found.runs], found.series.names
    flows = np.array([without_diagonal(run.km2[WHOLE]) for run in found.runs])
    pairs = sorted(np.argwhere(flows.any(axis=0)).tolist(), key=lambda pair: -flows[:, pair[0], pair[1]].max())
    moved = sorted(pairs, key=lambda pair: -np.ptp(flows[:, pair[0], pair[1]]))[:_MOST_LISTED]
    shown = [pair for k, pair in enumerate(pairs) if k < _MOST_LISTED or pair in moved]
    rows = [[f"{classes[i]} to {classes[j]}", *flows[:, i, j], *(flows[1:, i, j] - flows[0, i, j])] for i, j in shown]
    report.heading("What is lost to what")
    report.table(["Transition", *names, *against], rows, "In km²: the largest, and those that differ most.", True)
    if found.carbon is not None:
        start, stocks = (
            found.tonnes(found.runs[0].km2[WHOLE].sum(axis=1)),
            [found.tonnes(run.areas()) for run in found.runs],
        )
        rows = [
            [name, round(stock), round(stock - start), round(stock - stocks[0])] for name, stock in zip(names, stocks)
        ]
        report.heading("Carbon")
        header = ["Run", "Stock", f"Against {found.series.years[0]}", f"Against {names[0]}"]
        report.table(header, rows, "In tonnes, by the stocks that your table gives each class.", True)
