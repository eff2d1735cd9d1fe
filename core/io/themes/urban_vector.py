"""Urban cells from polygons or building footprints."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.findings import Concern, Weight
from ...framework.phrases import Phrase
from ...grid import Grid
from ..opening import AnyLayer
from ..vector.all_land import ask_if_all_land
from ..vector.burning import burn, cover, parts_on
from ..vector.classes import URBAN, Chooser, check_field, fields_of, which_field
from ..vector.layer import LINE, POLYGON, Vector
from . import osm
from .urban import UrbanOptions, with_product_classes, year_of

_UNDATED = Concern(
    "no_year_built",
    Weight.WARNING,
    "The features of {layer} that have no year ({count:,}) count as always built. They cover {km2}, which is "
    "{share:.0%} of its land.",
    "If they are vacant, set Urban class field (URBAN_FIELD) to {field}, and Urban values (URBAN_VALUES) to >0.",
)


class UrbanVector:
    """Polygons or footprints read as urban land. `peers` share its field and, unless it has `own_rule`, its values."""

    other_classes, simulated = 0, False

    def __init__(
        self, vector: Vector, grid: Grid, options: UrbanOptions, peers: Sequence[AnyLayer] = (), own_rule: bool = False
    ) -> None:
        self.layer, self.name, self._grid = vector, vector.name, grid
        self.year = year_of(vector)
        self.dates: list[int] = []
        options, known = with_product_classes(vector, options)
        own_rule = own_rule or known
        chosen = _choose(vector, options, [peer for peer in peers if peer is not vector], own_rule)
        if chosen is not None:
            if not chosen.all():
                vector.feedback.assume(f"All other land is open, even beyond {self.name}. A Study area sets its limit.")
            vector = vector.only(chosen)
        self._parts = parts_on(vector, grid) if chosen is None or chosen.any() else []
        if self._parts and all(kind == LINE for _, kind, _ in self._parts):
            raise UserError(
                f"{self.name} holds lines, which have no area. Give urban land as polygons or a raster; QGIS's "
                "Polygonize makes polygons of outlines."
            )
        self._built = np.zeros(len(vector))
        if options.year_field:
            self._built = np.nan_to_num(vector.numbers(options.year_field, years=True))
            self.dates, self.year = sorted({int(year) for year in self._built if year > 0}), None
        areas = [shape.area for _, _, shape in self._parts]
        cell = abs(grid.transform[0] * grid.transform[4])
        if undated := int((self._built <= 0).sum()) * bool(options.year_field):
            own = sum(area for area, (index, _, _) in zip(areas, self._parts) if self._built[index] <= 0)
            share = own / sum(areas) if any(areas) else undated / len(vector)
            chosen_by_year = options.year_field and vector.find(options.year_field) in fields_of(vector, options.field)
            weight = Weight.TRIFLE if share < 0.01 or chosen_by_year else Weight.SERIOUS if share > 0.5 else None
            sizes = {"count": undated, "km2": own / cell * grid.cell_km2, "share": share}
            vector.feedback.find(_UNDATED.of(self.name, weight, field=options.year_field, **sizes))
        # Footprints if half of all the area is in shapes smaller than a cell; slivers beside districts are not.
        small = sum(area for area in areas if area < cell) >= sum(areas) / 2
        self._footprints = options.cover is None and small
        if chosen is None and not small and not options.year_field:
            ask_if_all_land(vector, self._parts, grid, URBAN, Phrase("taken as urban"))
        if self._footprints and areas:
            vector.feedback.assume(
                f"The shapes of {self.name} are smaller than a cell, so a cell is urban if it holds one or is half "
                "covered. Built share sets another rule."
            )

    def explain_empty(self) -> str:
        return Phrase("No cells of the study area are urban in {layer}.", layer=self.name)

    def valid(self) -> Array:
        return np.ones(self._grid.shape, bool)

    def share(self, year: int | None) -> tuple[Array, bool]:
        parts = [part for part in self._parts if year is None or self._built[part[0]] <= year]
        share = cover([shape for _, kind, shape in parts if kind == POLYGON], self._grid)
        if not self._footprints:
            return share, False
        held = burn([shape.representative_point() for _, kind, shape in parts if kind != LINE], self._grid)
        return (share >= 0.5) | (held > 0), True


def _choose(vector: Vector, options: UrbanOptions, others: Sequence[AnyLayer], own_rule: bool) -> Array | None:
    """bool: the urban features. None if nothing says which they are, so that all count."""
    if not len(vector):
        return None
    vectors = [other for other in others if isinstance(other, Vector)]
    check_field([vector, *vectors], options.field, URBAN)
    fields, values = fields_of(vector, options.field), options.values
    for_others = not own_rule and (bool(options.field) or len(vectors) < len(others))
    if values and not fields and not for_others:
        if options.field:
            check_field([vector], options.field, URBAN)
        if not (fields := osm.geofabrik_field(vector)):
            if values.strip() == "*":
                return np.ones(len(vector), bool)
            raise which_field(vector, values, URBAN)
    if fields:
        chooser = Chooser(URBAN)
        chosen = chooser.choose(vector, fields, values)
        chooser.finish(needed=not others)
        return chosen
    if values:
        lacking = f"has no field {options.field}" if options.field else f"has no {URBAN.field}"
        vector.feedback.assume(f"{vector.name} {lacking}, so {URBAN.values} applies only to the other layers.")
    return osm.built_land(vector)
