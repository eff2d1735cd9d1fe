"""The zones tool's job."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.job import Job
from ...io.layers.probability import horizon, read_probability, read_start
from ...io.layers.region import Region
from ...io.layers.zones import Zones, read_zones, some_of
from ...io.outputs import styles
from ...io.outputs.styles import Style
from ...io.outputs.writing import masked
from ...report.page import Report
from ..common.outputs import write_raster, write_table, write_vector

_HEADINGS = {
    "area_km2": "Area km²",
    "mapped_km2": "Mapped km²",
    "urban_km2": "Urban km²",
    "open_km2": "Open km²",
    "new_km2": "Expected new km²",
    "new_pct": "% of open land",
    "growth_pct": "% of urban land",
    "other_km2": "Other scenario km²",
    "diff_km2": "Other less first km²",
}
_ROWS_SHOWN = 50


@dataclass(frozen=True)
class _Cells:
    forecast: Array
    """bool: open land that has a probability in every scenario."""
    chances: list[Array]
    """Each scenario's probability, and 0 off `forecast`."""
    urban: Array | None

    @property
    def mapped(self) -> Array:
        return self.forecast if self.urban is None else self.forecast | self.urban


def run(job: Job) -> dict[str, Any]:
    region = Region(job, 48, base="PROBABILITY")
    zones = read_zones(region, job["MERGE"])
    job.feedback.progress(0.2)
    cells = _read_cells(region)
    job.feedback.progress(0.4)
    columns = _columns(zones, cells)
    job.feedback.progress(0.55)
    totals = {name: float(values[0]) for name, values in _columns(zones.dissolved(), cells).items()}
    if "diff_km2" in totals and abs(totals["diff_km2"]) < 1e-4 * totals["new_km2"]:
        totals["diff_km2"] = 0.0  # the round-off of Float32 probabilities
    _check_cover(region, zones, columns, totals)
    job.feedback.progress(0.7)
    job.heading = f"Growth by zone of {zones.layer}"
    write_table(job, "TABLE", ("zone", *columns), zip(zones.names, *columns.values()))
    field = "diff_km2" if "diff_km2" in columns else "new_km2"
    style = _zone_style(field, columns[field])
    write_vector(
        job, "POLYGONS", "Growth by zone", zones.grid.crs, zones.shapes, {"zone": zones.names, **columns}, style, field
    )
    if job.wants("DIFFERENCE") and job["OTHER"]:
        write_raster(job, "DIFFERENCE", "Difference between scenarios", zones.grid, *_difference(cells))
    elif job.wants("DIFFERENCE"):
        job.feedback.info("No difference map is written, as there is no other scenario (OTHER).")
    everywhere = zones.grid.area_km2(cells.chances[0])
    if job.wants("REPORT"):
        _report(job, zones, cells, columns, totals, everywhere)
    return {
        "ZONE_COUNT": len(zones.names),
        "URBAN_KM2": totals["urban_km2"],
        "NEW_KM2": totals["new_km2"],
        "OUTSIDE_KM2": max(0.0, round(everywhere - totals["new_km2"], 9)),
        "OTHER_KM2": totals.get("other_km2"),
        "DIFFERENCE_KM2": totals.get("diff_km2"),
        "TOP_ZONE": zones.names[int(np.nanargmax(columns["new_km2"]))] if totals["new_km2"] else None,
    }


def _read_cells(region: Region) -> _Cells:
    feedback, first, other = region.feedback, region.layer("PROBABILITY"), region.layer("OTHER")
    chances = [read_probability(region, name) for name in ("PROBABILITY", "OTHER") if region.layer(name)]
    forecast = ~np.isnan(chances[0])
    if other is not None:
        also = ~np.isnan(chances[1])
        if unshared := np.count_nonzero(forecast != also):
            feedback.warn(
                f"{unshared:,} cells have a probability in only one of {first.name} and {other.name}, and are left out "
                "of both. Check that the scenarios start from the same map and study area."
            )
        if len({horizon(first), horizon(other)} - {None}) == 2:
            feedback.warn(f"{first.name} runs to {horizon(first)}, but {other.name} runs to {horizon(other)}.")
        forecast &= also
    urban = None
    if region.layer("URBAN") is None:
        feedback.assume(
            f"The area urban now is not known, as {first.name} has no data both on urban land and outside the study "
            "area. Give Urban land (URBAN) to tell them apart."
        )
    else:
        name, (urban, known) = region.layer("URBAN").name, read_start(region)
        region.warn_uncovered(name, forecast & ~known, forecast, "They are taken to be open land.")
        gap = known & ~urban & np.isnan(chances[0])
        region.warn_uncovered(first.name, gap, known & ~urban, f"They are open in {name}, and are left out.")
        if already := np.count_nonzero(urban & forecast):
            feedback.warn(
                f"{already:,} cells have a probability in {first.name} but are already urban in {name}, so they do not "
                "count as new. Check that this is the map that the simulation started from."
            )
        forecast &= ~urban
    return _Cells(forecast, [np.where(forecast, chance, np.float32(0)) for chance in chances], urban)


def _columns(zones: Zones, cells: _Cells) -> dict[str, Array]:
    """The table. Where a zone has no mapped land, what it holds is not known, which is not the same as 0."""
    grid, coverage = zones.grid, zones.coverage()

    def km2(values: Array) -> Array:
        return coverage.sums(values, grid.row_km2)

    whole, mapped = np.ones(grid.shape, bool), km2(cells.mapped)
    off_map = np.maximum(coverage.cells - coverage.sums(whole, np.ones(grid.shape[0])), 0) * grid.cell_km2
    unknown = np.where(mapped > 0, 0, np.nan)
    urban = np.full(len(mapped), np.nan) if cells.urban is None else km2(cells.urban) + unknown
    open_land, new, *other = (km2(values) + unknown for values in (cells.forecast, *cells.chances))
    columns = {
        "area_km2": km2(whole) + off_map,
        "mapped_km2": mapped,
        "urban_km2": urban,
        "open_km2": open_land,
        "new_km2": new,
        "new_pct": 100 * new / np.where(open_land > 0, open_land, np.nan),
        "growth_pct": 100 * new / np.where(urban > 0, urban, np.nan),
    }
    if other:
        columns.update(other_km2=other[0], diff_km2=km2(cells.chances[1] - cells.chances[0]) + unknown)
    return columns


def _check_cover(region: Region, zones: Zones, columns: dict[str, Array], totals: dict[str, float]) -> None:
    feedback, mapped, urban_known = region.feedback, columns["mapped_km2"], region.layer("URBAN") is not None
    if not mapped.any():
        raise UserError(
            f"No zone of {zones.layer} holds land for which {region.layer('PROBABILITY').name} has data. Check both "
            "layers' CRS and extent."
        )
    if mapped.sum() > 1.0001 * totals["mapped_km2"]:
        feedback.assume(f"Zones of {zones.layer} overlap. Shared land counts in each zone, but once in the totals.")
    names = np.array(zones.names, object)
    if not mapped.all():
        cause = "off the map" if urban_known else "off the map or wholly urban"
        feedback.warn(f"These zones are {cause}, so their figures are left empty: {some_of(list(names[mapped == 0]))}.")
    whole = np.ones(zones.grid.shape, bool)
    seen = mapped if urban_known else zones.coverage().sums(whole, zones.grid.row_km2)
    partial = (mapped > 0) & (seen < 0.99 * columns["area_km2"])
    if partial.any():
        feedback.warn(
            "These zones lie partly off the map or on cells without data, so their figures are for the mapped part "
            f"only: {some_of(list(names[partial]))}."
        )


def _diverging(caption: str, limits: tuple[float, float, float], unit: str = "") -> Style:
    small, middle, large = (f"{limit:g}{unit}" for limit in limits)
    sizes = (f"{limits[0]:g} to {middle}", f"{limits[1]:g} to {large}", f"Over {large}")
    labels = [f"{size} less" for size in sizes[::-1]] + [f"Within {small}"] + [f"{size} more" for size in sizes]
    ends = [limit * (1 + 1e-5) for limit in limits]  # a difference of Float32 values may pass a limit by round-off
    return styles.steps(caption, [-end for end in ends[::-1]] + [*ends, 2 * ends[2]], styles.DIVERGING, labels)


def _zone_style(field: str, values: Array) -> Style:
    top = float(np.nanmax(np.abs(values))) or 1.0

    def rounded(share: float) -> float:
        return float(f"{top * share:.2g}")

    if field == "diff_km2":
        return _diverging("Other scenario less the first (km²)", (rounded(0.02), rounded(0.2), rounded(0.5)))
    limits = [0.0, *map(rounded, (0.05, 0.15, 0.3, 0.5, 0.75))]
    labels = ["None", *(f"{low:g} to {high:g}" for low, high in zip(limits, limits[1:])), f"Over {limits[-1]:g}"]
    return styles.steps("Expected new urban land (km²)", [*limits, top], (None, *styles.WARM), labels)


def _difference(cells: _Cells) -> tuple[Array, Style]:
    values = masked(cells.chances[1] - cells.chances[0], cells.forecast, "float32")
    return values, _diverging("Chance in the other scenario less the first", (0.05, 0.2, 0.5))


def _report(
    job: Job, zones: Zones, cells: _Cells, columns: dict[str, Array], totals: dict[str, float], everywhere: float
) -> None:
    from . import report as zone_figures

    report = Report(job, f"Expected growth by zone of {zones.layer}")
    figures = [
        (f"{len(zones.names):,}", "zones"),
        ("not known" if cells.urban is None else f"{totals['urban_km2']:,.4g} km²", "urban now, in the zones"),
        (f"+{totals['new_km2']:,.4g} km²", f"expected in the zones, of {everywhere:,.4g} km² on the whole map"),
    ]
    compared = "diff_km2" in columns
    if compared:
        lost = -np.nansum(np.minimum(columns["diff_km2"], 0))
        figures.append(
            (
                f"{lost:,.3g} km²",
                f"less in the zones that lose by the other scenario; {totals['diff_km2']:+,.3g} km² in all",
            )
        )
    report.key_figures(*figures)
    style = _zone_style("new_km2", columns["new_km2"])
    report.figure(
        zone_figures.zone_map(zones, cells.mapped, cells.urban, columns["new_km2"], style),
        "Expected new urban land: the sum over a zone's cells of area times probability.",
    )
    order = np.argsort(-np.nan_to_num(np.abs(columns["diff_km2" if compared else "new_km2"]), nan=-1), kind="stable")
    scenarios = [(job["PROBABILITY"].name, columns["new_km2"])]
    if compared:
        scenarios = [
            (f"First: {scenarios[0][0]}", scenarios[0][1]),
            (f"Other: {job['OTHER'].name}", columns["other_km2"]),
        ]
    leading = "differ most between the scenarios" if compared else "grow most"
    report.figure(zone_figures.bars(zones.names, order, scenarios), f"The zones that {leading}.")
    shown = [name for name in columns if not np.isnan(columns[name]).all()]
    report.table(
        ["Zone", *(_HEADINGS[name] for name in shown)],
        [[zones.names[k], *(columns[name][k] for name in shown)] for k in order[:_ROWS_SHOWN]],
        f"The {_ROWS_SHOWN} zones that {leading}. The table output holds all." if len(order) > _ROWS_SHOWN else "",
    )
    if compared:
        report.heading("Where the scenarios differ")
        style = _zone_style("diff_km2", columns["diff_km2"])
        report.figure(zone_figures.zone_map(zones, cells.mapped, cells.urban, columns["diff_km2"], style), "By zone.")
        report.figure(
            zone_figures.cell_map(zones, cells.mapped, cells.urban, *_difference(cells)),
            "By cell. Scattered small differences are sampling noise, which more runs reduce.",
        )
    report.write()
