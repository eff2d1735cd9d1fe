"""The brief's pages, in their order."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingException, QgsProject

from ... import __version__
from ...core.framework.ranges import Ranged, whole_figures
from ..language import digits, km2, today, tr
from ..sharing.colours import SOFT_INK
from ..sharing.credits import layer_credits
from ..sharing.pages import GAP, LEAD, SMALL, SUBHEADING, TITLE, Pages
from ..study.parameters import current_runs, for_baseline, is_current
from ..study.record import PanelStudy, layer_of
from . import sentences, trust
from .figures import StudyFigures, new_land
from .maps import BriefMaps
from .tables import tables


def default_title(study: PanelStudy) -> str:
    year = study.baseline.given().get("END_YEAR") if study.baseline else None
    if year and study.baseline and study.baseline.of_classes:
        return tr("Land cover to {}").format(year)
    return tr("Urban growth to {}").format(year) if year else tr("Urban growth")


def make_brief(study: PanelStudy, scenarios: Sequence[int]) -> Any:
    """A `QgsPrintLayout` of the baseline and the runs of these numbers, which the caller adds to the project.

    With scenarios, the study's comparison must be up to date. Raises `QgsProcessingException` if a map is missing.
    """
    figures = StudyFigures(study) if current_runs(study) else None
    drawn = [figures.baseline.layer("result"), figures.baseline.main()] if figures else [None]
    if figures is None or not figures.past or not all(layer and layer.isValid() for layer in drawn):
        raise QgsProcessingException(tr("The forecast's map has been removed from the project. Run it again."))
    if scenarios and not figures.land(max(scenarios), "total"):
        raise QgsProcessingException(tr("The comparison's files are no longer there. Compare again."))
    title = " ".join(study.title.split()) or default_title(study)
    pages = Pages(QgsProject.instance(), title)
    maps = BriefMaps(pages, figures)
    runs = [*(figures.runs[k] for k in (0, *scenarios)), ("", figures.comparison)]
    _first_page(pages, figures, scenarios, title, trust.doubts(study, runs, serious=True))
    maps.outlook()
    known = trust.doubts(study, [runs[0], runs[-1]], serious=False)
    for k in scenarios:
        name, outcome = figures.runs[k]
        scenario = next(one for one in study.scenarios if one.outcome is outcome)
        pages.new_page()
        pages.heading(tr("Scenario: {}").format(name))
        pages.points("difference", sentences.differences(figures, k), LEAD)
        pages.heading(tr("What it assumes"), SUBHEADING)
        pages.points("change", sentences.changes(scenario))
        own = trust.doubts(study, [(name, outcome)], serious=False)
        pages.points("weak point", [text for text in own if text not in known])
        pages.y += GAP
        maps.difference(k, scenario)
    pages.new_page()
    if figures.baseline.layer("future" if figures.baseline.of_classes else "future_year"):  # version 0.3 drew none
        pages.heading(tr("One possible future"))
        text = tr(
            "This map shows what {area} of new building could look like, drawn by chance from the baseline. It is not "
            "a plan or a prediction for any plot."
        )
        pages.text("future", text.format(area=km2(new_land(figures.baseline))))
        maps.future()
    for table in (shown := list(tables(figures, scenarios))):
        pages.table(table.title, table.header, table.rows, table.total)
        pages.text("note", table.note, SMALL, SOFT_INK)
    if shown:
        text = tr("Each figure is rounded to suit its range, so rows may not add up exactly. Ranges do not add up.")
        if figures.baseline.of_classes:
            text = tr("These are the areas of the likeliest map. They are as uncertain as the total of new building.")
        pages.text("note", text, SMALL, SOFT_INK)
    _last_page(pages, figures, bool(scenarios), known, maps.base)
    pages.add_feet(f"{title} · {today()}")
    return pages.layout


def _first_page(pages: Pages, figures: StudyFigures, scenarios: Sequence[int], title: str, warnings: list[str]) -> None:
    pages.text("title", title, TITLE)
    pages.y += GAP / 2
    if not is_current(figures.baseline, for_baseline, figures.study):
        warnings = [tr("The data or the settings have changed since this forecast was made."), *warnings]
    if warnings:
        pages.warning(tr("Read this before using the figures"), warnings)
    pages.points("finding", found := sentences.findings(figures, scenarios), LEAD)
    pages.y += GAP / 2
    land, before = new_land(figures.baseline), figures.past[-1][1]
    tiles = [
        _tile(Ranged(before).figures(), tr("km²"), tr("built up in {}").format(figures.start)),
        _tile(land.figures(True), tr("km²"), tr("of new building by {}").format(figures.end)),
    ]
    for what, label in (("NEW_PEOPLE", tr("more people")), ("NEW_HOMES", tr("more homes"))):
        if (number := figures.counted(0, what)) and number.value > 0:
            tiles.append(_tile(whole_figures(number), "", label))
    if len(tiles) < 4 and before:
        tiles.insert(
            2, _tile(whole_figures(land.times(100 / before)), "%", tr("more than in {}").format(figures.start))
        )
    pages.key_figures(tiles)
    if land.known or any(re.search(r"\d[)）]", text) for text in found):
        pages.text(
            "ranges",
            tr("The range in brackets is where the real figure should fall, about eight times in ten."),
            SMALL,
            SOFT_INK,
        )


def _tile(numbers: Sequence[str], unit: str, label: str) -> tuple[str, str]:
    value, *ends = (tr("{}%").format(one) if unit == "%" else one for one in map(digits, numbers))
    span = "\n" + tr("(from {low} to {high})").format(low=ends[0].lstrip("+"), high=ends[1].lstrip("+")) if ends else ""
    return value + f"\u00a0{unit}" * (unit not in ("", "%")), label + span


def _last_page(pages: Pages, figures: StudyFigures, with_scenarios: bool, warnings: list[str], base: list[Any]) -> None:
    if pages.room < 255:
        pages.new_page()
    pages.heading(tr("How far to trust this"))
    for text in trust.how_far(figures):
        pages.text("trust", text, LEAD)
    pages.heading(tr("What the study assumes"), SUBHEADING)
    pages.points("assumption", list(trust.assumptions(figures, with_scenarios)))
    if warnings:
        pages.heading(tr("Weak points in the data"), SUBHEADING)
        pages.points("weak point", warnings)
    pages.heading(tr("Sources"), SUBHEADING)
    used = [layer_of(key) for key, role in figures.study.roles.items() if role]
    credits = layer_credits([figures.baseline.main(), *filter(None, used), *base])
    pages.points("source", [*trust.sources(figures), *credits], SMALL)
    pages.text(
        "made",
        tr("Made on {date} with Urban Growth {version} for QGIS.").format(date=today(), version=__version__),
        SMALL,
    )
