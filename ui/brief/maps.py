"""The brief's maps. All show the same land, with its boundary, its districts' names and its roads."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import cycle

import qgis.core as q

from ...core.io.outputs.styles import blend
from ..language import listed, tr
from ..names import plain_name
from ..sharing import colours, looks
from ..sharing.ground import common_view
from ..sharing.looks import KeyEntry, Look, fill
from ..sharing.page_map import add_map
from ..sharing.pages import Pages
from ..study.backdrop import START
from ..study.change_kinds import KINDS
from ..study.glance import Holds, glance_at
from ..study.proposing import LINES, RASTER, kind_of
from ..study.record import PanelScenario, layer_of
from .figures import StudyFigures
from .own_layers import boundary_of, closed_land_of

_ROAD, _DISTRICT = "#6f6f6f", "#54478c"
_WATER = re.compile(r"(?i)water|river|lake|sea\b|[aá]gua|\beau|\br[ií]o|水")
_FOREST = re.compile(r"(?i)forest|tree|wood|bosque|floresta|forêt|林")


class BriefMaps:
    def __init__(self, pages: Pages, figures: StudyFigures) -> None:
        self._pages, self._figures, self._baseline = pages, figures, figures.baseline
        self.base = looks.base_maps() if figures.study.base_map else []
        boundary, edge = boundary_of(self._baseline), fill("white", colours.INK, 0.45, "no")
        crs, extent = common_view(q.QgsProject.instance(), boundary)
        self._view = crs, extent
        self._over, self._key = [looks.shapes(boundary, edge)], [KeyEntry(tr("Study area"), edge)]
        for layer in figures.study.layers("ZONES"):
            symbol = fill("white", _DISTRICT, 0.35, "no")
            self._over.append(looks.shapes(layer, symbol, figures.study.options.get("ZONE_FIELD", "")))
            self._key.append(KeyEntry(tr("Districts"), symbol))
        roads = [layer for layer in map(layer_of, figures.given.get("ROADS", [])) if kind_of(layer) == LINES]
        self._over += [looks.shapes(layer, looks.line(_ROAD, 0.15)) for layer in roads]
        self._key += [KeyEntry(tr("Roads"), fill(_ROAD, _ROAD), True)] * bool(roads)
        self._country = looks.see_through(colours.COUNTRY, 0.5 if self.base else 1)
        self._town = KeyEntry(tr("Built up in {}").format(figures.start), fill(colours.TOWN))

    def _add(
        self, name: str, shown: Sequence[Look], key: Sequence[KeyEntry], caption: str, top: Sequence[Look] = ()
    ) -> None:
        stack = [*top, *self._over, *shown, *map(Look, self.base)]
        add_map(self._pages, name, stack, [*key, *self._key], self._view, caption)

    def _ground(self) -> Look:
        """The town and its countryside. In a run of all classes, it is the baseline's town at the end."""
        if self._baseline.of_classes:
            tints = {one.code: colours.TOWN if one.urban else self._country for one in self._figures.classes(0)}
            return looks.classes(self._baseline.layer("result"), tints)
        return looks.classes(self._baseline.layer("result"), {0: self._country, 1: colours.TOWN, 2: self._country})

    def _closed(self) -> list[tuple[Look, KeyEntry]]:
        """The land that has no chance at all, if the study closes any."""
        given, terrain = set(self._figures.given), {"DEM", "SLOPE"}
        if not {"EXCLUDED", "DENSITIES", *terrain} & given or not self._baseline.values["BUILT_KM2"]:
            return []
        label = tr("Closed or too steep") if terrain & given else tr("Closed to building")
        return [(Look(closed_land_of(self._baseline)), KeyEntry(label, fill(colours.CLOSED)))]

    def _exposed(self) -> list[tuple[Look, KeyEntry]]:
        """The exposed land that is given as polygons or a mask, and so needs no rule to be drawn."""
        study, symbol, found = self._figures.study, fill(colours.EXPOSED, colours.EXPOSED), []
        for layer in [] if "EXPOSURE_VALUES" in study.options else study.layers("EXPOSURE"):
            if kind_of(layer) != RASTER:
                found.append(looks.shapes(layer, symbol))
            elif (seen := glance_at(layer)) and seen.holds is Holds.MASK:
                found.append(looks.steps(layer, [0], [None, colours.EXPOSED]))
        names = listed([plain_name(look.layer.name()) for look in found]) if found else ""
        return [(look, KeyEntry(names, fill(colours.EXPOSED))) for look in found]

    def _add_on_the_ground(
        self, name: str, look: Look, key: list[KeyEntry], caption: str, between: list[tuple[Look, KeyEntry]]
    ) -> None:
        """What lies `between` the town and its countryside has a look and an entry of the key."""
        key += {entry.label: entry for _, entry in between}.values()
        town = [looks.classes(layer, {1: colours.TOWN}) for layer in [self._baseline.layer(START)] if layer]
        stack = [look, *town, *(one for one, _ in between), self._ground()]
        self._add(name, stack, key, caption.format(year=self._figures.end))

    def outlook(self) -> None:
        """The baseline's chances, or its likeliest map of all classes."""
        if self._baseline.of_classes:
            self._add_classes(
                "outlook",
                "result",
                tr(
                    "The likeliest map of {year}. The real one will be more ragged. This forecast is the baseline, "
                    "from which any scenarios differ."
                ),
            )
            return
        labels = (
            tr("Possible: 10 to 25%"),
            tr("Quite possible: 25 to 50%"),
            tr("Likely: 50 to 75%"),
            tr("Very likely: over 75%"),
        )
        chances = looks.steps(self._baseline.layer("probability"), (0.1, 0.25, 0.5, 0.75), (None, *colours.CHANCES))
        key = [KeyEntry(label, fill(colour)) for label, colour in zip(labels, colours.CHANCES)][::-1]
        key += [KeyEntry(tr("Unlikely: under 10%"), fill(colours.COUNTRY)), self._town]
        caption = tr(
            "The chance that open land is built on by {year}. Not all the coloured land will be. This forecast is the "
            "baseline, from which any scenarios differ."
        )
        self._add_on_the_ground("outlook", chances, key, caption, self._closed())

    def future(self) -> None:
        """The baseline's drawn future, whose new land has its true area."""
        caption = tr("One of many ways in which {year} could turn out. New land is drawn at its true size.")
        if self._baseline.of_classes:
            self._add_classes("future", "future", caption)
            return
        new = looks.steps(self._baseline.layer("future_year"), (), [colours.NEW])
        key = [KeyEntry(tr("New by {}").format(self._figures.end), fill(colours.NEW)), self._town]
        key.append(KeyEntry(tr("Open land"), fill(colours.COUNTRY)))
        self._add_on_the_ground("future", new, key, caption, [*self._closed(), *self._exposed()])

    def _add_classes(self, name: str, stem: str, caption: str) -> None:
        found = sorted(self._figures.classes(0), key=lambda one: -one.end)
        built, others, special = (
            cycle(colours.BUILT_CLASSES),
            cycle(colours.OTHER_CLASSES),
            {_WATER: colours.WATER, _FOREST: colours.FOREST},
        )
        tints = {}
        for one in found:
            known = next((pattern for pattern in special if pattern.search(one.name)), None)
            tints[one.code] = next(built) if one.urban else special.pop(known) if known else next(others)
        first = layer_of(self._figures.given["MAPS"][-1])
        codes = self._baseline.urban_classes if kind_of(first) == RASTER else []
        town = [looks.classes(first, dict.fromkeys(codes, colours.TOWN))] if codes else []
        key = [self._town] * bool(town)
        for one in sorted((one for one in found if one.end), key=lambda one: not one.urban):
            label = tr("New: {}").format(one.name) if one.urban and town else one.name
            key.append(KeyEntry(label, fill(tints[one.code])))
        shown = {code: looks.see_through(colour, 0.8 if self.base else 1) for code, colour in tints.items()}
        stack = [*town, looks.classes(self._baseline.layer(stem), shown)]
        self._add(name, stack, key, caption.format(year=self._figures.end))

    def difference(self, k: int, scenario: PanelScenario) -> None:
        """Where the run of this number differs from the baseline, with its changes."""
        layer = self._figures.comparison.difference(k) if self._figures.comparison else None
        if self._baseline.of_classes:
            tints = {one.code: colours.MORE[1] if one.urban else colours.LESS[0] for one in self._figures.classes(k)}
            shown, labels = (
                looks.classes(layer, tints),
                [tr("Built only in this scenario"), tr("Spared, or another kind of land")],
            )
            key = [KeyEntry(label, fill(colour)) for label, colour in zip(labels, (colours.MORE[1], colours.LESS[0]))]
            key.append(KeyEntry(tr("Built up in both"), fill(colours.TOWN)))
            caption = tr("Where the likeliest map of {year} differs from the baseline's.")
        else:
            shown = looks.steps(layer, (-0.1, -0.02, 0.02, 0.1), (*colours.LESS, None, *colours.MORE))
            labels = [
                tr("Much less likely"),
                tr("A little less likely"),
                tr("A little more likely"),
                tr("Much more likely"),
            ]
            key = [KeyEntry(label, fill(colour)) for label, colour in zip(labels, (*colours.LESS, *colours.MORE))][::-1]
            key.append(self._town)
            caption = tr(
                "How the chance of being built on by {year} differs from the baseline's. A little is 2 to 10 points in "
                "a hundred, and much is over 10."
            )
        outlines, tinted, marks = [], [], {}
        for changed, kind in ((layer_of(key), KINDS[parameter]) for key, parameter in scenario.changes.items()):
            if kind_of(changed) == RASTER:
                tinted.append(looks.steps(changed, [0], [None, looks.see_through(kind.colour, 0.45)]))
                symbol = fill(blend(kind.colour, colours.COUNTRY, 0.55), kind.colour)
            elif kind_of(changed) == LINES:
                outlines.append(looks.shapes(changed, looks.line(colours.INK, 0.9, cased=True)))
                symbol = fill(colours.INK, colours.INK)
            else:
                symbol = fill(kind.colour, kind.colour, 0.6, kind.pattern)
                outlines.append(looks.shapes(changed, symbol))
            marks[kind.title, kind_of(changed)] = KeyEntry(tr(kind.title), symbol, kind_of(changed) == LINES)
        stack = [shown, *tinted, self._ground()]
        self._add("difference", stack, [*key, *marks.values()], caption.format(year=self._figures.end), outlines)
