"""The report of a land-change run. Each of its tables and figures is also a file in OUTPUT_FOLDER."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...framework.ranges import Ranged, figure
from ...io.outputs.writing import NODATA
from ...land_change.amounts import Rates
from ...land_change.measures import associations, patch_forms
from ...land_change.series import without_diagonal
from ...land_change.windows import NONE
from ...models.drivers import group_of
from ...report import classes as shown
from ...report.page import Report
from ..common.outputs import write_table
from . import declaration as tool
from .outcomes import AREAS_HEADER, MATRIX_HEADER, Outcomes

_MOST_MAPS = 4


def write_report(outcomes: Outcomes, statement: str, method: str) -> None:
    job, series, end = outcomes.job, outcomes.series, outcomes.projection.end
    report = Report(job, f"{outcomes.title}: land cover from {series.years[-1]} to {end}", tool.OUTPUT_FOLDER)
    write_table(job, tool.OUTPUT_FOLDER.member("areas.csv"), AREAS_HEADER, outcomes.area_rows())
    write_table(job, tool.OUTPUT_FOLDER.member("matrix.csv"), MATRIX_HEADER, outcomes.matrix_rows())
    _open(report, outcomes, statement)
    sections = (_describe_future, _describe_past, _describe_drivers, _describe_test, _describe_form)
    for k, section in enumerate(sections):
        with job.feedback.stage(k / len(sections), (k + 1) / len(sections)):
            section(report, outcomes)
    report.heading("Method")
    report.paragraph(method, file="method")
    report.write()


def _open(report: Report, outcomes: Outcomes, statement: str) -> None:
    km2, projection, names = outcomes.km2, outcomes.projection, outcomes.series.names
    changed, net = without_diagonal(km2).sum(), km2.sum(axis=0) - km2.sum(axis=1)
    figures = [(f"{figure(changed)} km²", f"changes class, {changed / km2.sum():.0%} of the land")]
    if urban := projection.urban:
        built = Ranged(km2[projection.amounts.building].sum(), *urban.range_km2 or ())
        doubt = f" (80% range {built.rounded(built.low)} to {built.rounded(built.high)})" * built.known
        figures.append((f"+{built.rounded(built.value)} km²", f"of urban land{doubt}"))
    elif net.max() > 0:
        figures.append((f"{figure(net.max(), True)} km²", f"of {names[net.argmax()]}, the largest gain"))
    if net.min() < 0:
        figures.append((f"{figure(net.min(), True)} km²", f"of {names[net.argmin()]}, the largest loss"))
    if outcomes.test:
        figures.append((f"{outcomes.test.overall.own.placed:.1%}", "of the change was rightly placed in the test"))
    report.key_figures(*figures)
    report.callout("How far to trust this", statement)
    if outcomes.assumptions:
        caption = "You stated these. No test says whether they are right."
        report.table(("What", "From", "Stated effect", "When"), outcomes.assumptions, caption, file="assumptions")


def _describe_future(report: Report, outcomes: Outcomes) -> None:
    series, projection = outcomes.series, outcomes.projection
    start, end, job = series.years[-1], projection.end, outcomes.job
    report.heading("The future")
    maps = {}
    for year in projection.years[:-1] if job.wants(tool.OUTPUT_FOLDER) else projection.years[:-1][-2:]:
        cover = projection.likeliest(year)
        if job.wants(file := tool.OUTPUT_FOLDER.member(f"likeliest_{year}.tif")):
            outcomes.write_map(file, "likeliest map", cover, year, outcomes.record(cover, year))
        maps[f"Likeliest in {year}"] = cover
        maps = dict(list(maps.items())[-2:])
    maps = {**({} if len(maps) > 1 else {f"Observed in {start}": projection.start}), **maps}
    maps.update({f"Likeliest in {end}": projection.result, f"One possible future in {end}": outcomes.future})
    caption = "The likeliest maps put change where its odds are highest. The possible future is drawn by the odds."
    report.figure(shown.cover_maps(series, maps), caption, file="future_maps")
    years, areas = list(outcomes.areas), np.array([km2 for _, km2 in outcomes.areas.values()])
    report.figure(shown.area_curves(series, years, areas), "Each class's area. The forecast is dashed.", file="areas")
    kept = [k for k, year in enumerate(years) if year >= start][-5:]
    kept = sorted({years.index(start), *kept})
    rows = [
        [name, *areas[kept, k], areas[-1, k] - areas[kept[0], k], 100 * areas[-1, k] / areas[-1].sum()]
        for k, name in enumerate(series.names)
    ]
    header = ["Class", *(f"{years[k]} km²" for k in kept), "Change km²", f"{end} %"]
    report.table(header, rows, "The areas of the likeliest maps.", True, "future_areas")
    caption = f"From {start} to {end} in km², from the class of the row to that of the column."
    shown.matrix_table(report, series, outcomes.km2, caption, "future_matrix_km2")
    gained = np.where(projection.result != projection.start, projection.result, np.uint8(NONE))
    outcomes.write_map(tool.OUTPUT_FOLDER.member("change.tif"), "change", gained, end)
    if outcomes.carbon is not None:
        stocks = [outcomes.tonnes(km2) for km2 in areas]
        rows = [
            [str(year), round(stock), round(stock - stocks[years.index(start)])] for year, stock in zip(years, stocks)
        ]
        caption = "Each class holds the carbon that your table gives it, from the day on which land changes."
        report.table(("Year", "Carbon t", f"Against {start}, t"), rows, caption, True, "carbon")


def _describe_past(report: Report, outcomes: Outcomes) -> None:
    series, rates = outcomes.series, outcomes.projection.amounts.rates
    report.heading("The past")
    dates = series.spaced[-_MOST_MAPS:] if len(series) > _MOST_MAPS else list(range(len(series)))
    maps = {str(series.years[k]): series.maps[k] for k in dates}
    report.figure(shown.cover_maps(series, maps), "The maps as they were read.", file="past_maps")
    areas, span = np.array([outcomes.areas[series.years[k]][1] for k in dates]), rates.last - rates.first
    first = outcomes.areas[rates.first][1]
    with np.errstate(divide="ignore", invalid="ignore"):
        yearly = 100 * ((areas[-1] / first) ** (1 / span) - 1)
    rows = [
        [name, *areas[:, k], 100 * areas[-1, k] / areas[-1].sum(), (areas[-1, k] - first[k]) / span, yearly[k]]
        for k, name in enumerate(series.names)
    ]
    header = ["Class", *(f"{year} km²" for year in maps), f"{rates.last} %", "km² a year", "% a year"]
    report.table(header, rows, f"The yearly rates are those of {rates.first} to {rates.last}.", True, "past_areas")
    before = series.maps[series.years.index(rates.first)]
    km2, period = series.cross_km2(before, series.maps[-1]), f"From {rates.first} to {rates.last}"
    shown.matrix_table(
        report, series, km2, f"{period} in km², from the class of the row to that of the column.", "past_matrix_km2"
    )
    shown.matrix_table(
        report, series, Rates(km2, 0, 1).chances, f"{period} as probabilities.", "past_matrix_probability", False
    )
    changes = {
        f"Gained from {rates.first} to {rates.last}": (before, series.maps[-1]),
        f"Likeliest gains by {outcomes.projection.end}": (series.maps[-1], outcomes.projection.result),
    }
    gains = {title: np.where(a != b, b, np.uint8(NODATA["uint8"])) for title, (a, b) in changes.items()}
    report.figure(
        shown.cover_maps(series, gains), "Land that changes, in the colour of its new class.", file="change_maps"
    )
    flows = shown.flow_diagram(series, [rates.first, rates.last, outcomes.projection.end], [km2, outcomes.km2])
    report.figure(flows, "What is lost to what. Land that stays is left out.", file="flows")
    if outcomes.reverted:
        rows = []
        for k, undone in enumerate(outcomes.reverted):
            changed = without_diagonal(outcomes.past[k][1]).sum()
            i, j = np.unravel_index(undone.argmax(), undone.shape)
            most = f"{series.names[i]} to {series.names[j]}" if undone.any() else ""
            rows.append(
                [
                    f"{series.years[k]} to {series.years[k + 1]}",
                    changed,
                    undone.sum(),
                    100 * undone.sum() / (changed or 1),
                    most,
                ]
            )
        caption = "Change that is undone on the next map is likely noise. The rates include it, and so are too high."
        report.table(("Interval", "Changed km²", "Undone km²", "Undone %", "Most of all"), rows, caption, file="noise")


def _describe_drivers(report: Report, outcomes: Outcomes) -> None:
    series, shares = outcomes.series, outcomes.odds.shares
    gaining = [k for k in range(len(series.classes)) if sum(one[k] for one in shares.values())]
    report.heading("What drives the change")
    if gaining:
        table = 100 * np.array([[one[k] for one in shares.values()] for k in gaining])
        names = [series.names[k] for k in gaining]
        caption = (
            "Each factor's share of the spread in the log-odds of turning into a class. It shows what goes with "
            "change, and not what causes it." + " Urban growth is placed by its own model." * bool(series.urban.any())
        )
        report.figure(shown.contribution_bars(names, list(shares), table), caption, file="contributions")
        report.table(
            ["Gains of", *shares],
            [[name, *row] for name, row in zip(names, table)],
            "The same in percent.",
            True,
            "contributions",
        )
    rates, drivers = outcomes.projection.amounts.rates, outcomes.drivers()
    found = associations(drivers, series.maps[series.years.index(rates.first)], series.maps[-1])
    rows = [[group_of(one), group_of(other) if other else "Past change", r, v] for one, other, r, v in found]
    if rows:
        caption = "On an even sample of cells. For V, each driver is cut into eight classes of equal area."
        report.table(("Driver", "With", "Pearson's r", "Cramér's V"), rows, caption, file="associations")
    else:
        report.paragraph("No terrain, roads or drivers were given, so only the classes nearby steer change.")


def _describe_test(report: Report, outcomes: Outcomes) -> None:
    test, tested, series = outcomes.test, outcomes.tested, outcomes.series
    if test is None:
        return
    report.heading("How the forecast did on past change")
    report.paragraph(
        f"The model was {test.description}. It and the rules were given the true amount of each transition."
    )
    if tested:
        shown.describe_maps(report, series, tested.start, tested.observed, tested.simulated, str(test.years[1]))
    if test.amounts:
        cell = outcomes.km2.sum() / outcomes.projection.expected.sum()
        rows = [[one.name, *(cells * cell for cells in test.amounts.get(one.code, (0, 0)))] for one in series.classes]
        caption = (
            f"The net change of {test.years[0]} to {test.years[1]}, beside what the earlier rates foretold. "
            "The amounts of this forecast may be as far off."
        )
        report.table(("Class", "By the earlier rates, km²", "Real, km²"), rows, caption, True, "test_amounts")
    shown.describe_scores(report, series.classes, test.scores)


def _describe_form(report: Report, outcomes: Outcomes) -> None:
    series, projection = outcomes.series, outcomes.projection
    maps: dict[str, Array] = {
        f"Observed in {series.years[-1]}": projection.start,
        f"Likeliest in {projection.end}": projection.result,
        f"Possible in {projection.end}": outcomes.future,
    }
    forms = {
        name: patch_forms(cover, len(series.classes), series.grid, outcomes.job.feedback)
        for name, cover in maps.items()
    }
    report.heading("Patches")
    report.table(
        ("Class", "Map", "Patches", "Edge m/ha", "Largest patch %"),
        [[one, name, *own[k]] for k, one in enumerate(series.names) for name, own in forms.items()],
        "Patches join at corners too. Edge and largest patch are against the whole study area. The likeliest map "
        "tends to have too little edge, and the possible future too many small patches.",
        file="patches",
    )
