"""Maps of all their classes. They are opened, dated and cleaned as urban maps are, and can serve as those too."""

from __future__ import annotations

import re
from itertools import compress
from typing import NamedTuple, Union

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from ...land_change.series import MOST_CLASSES, looked_up
from ...land_change.windows import NONE
from ..raster.band import RasterBand
from ..raster.pictures import shown_colours
from ..raster.value_rules import ValueRule, class_codes
from ..vector.burning import burn, parts_on
from ..vector.classes import URBAN, check_field, class_fields, describe_fields, fields_of, match
from ..vector.layer import POLYGON, Vector
from .urban import UrbanOptions, UrbanRaster, with_product_classes, year_of
from .urban_vector import UrbanVector

_MOST_VALUES = 254
_NOTHING = "<-1e30"


class HeldClass(NamedTuple):
    """A value that a map holds. One that is text has no `code`."""

    code: int | None
    name: str
    colour: str | None
    urban: bool


class HeldClasses(NamedTuple):
    classes: list[HeldClass]
    cells: Array
    """uint8: each cell's number among the `classes`, or NONE."""


_BUILT_OR_NOT = [HeldClass(0, "Not built", None, False), HeldClass(1, "Built", None, True)]


class CoverRaster(UrbanRaster):
    """A raster of classes, of which none need be urban. Its urban values may be names that only a table gives."""

    def __init__(self, raster: RasterBand, grid: Grid, options: UrbanOptions, area: Array) -> None:
        self.unread: str | None = None
        """The urban values, if they are no codes or names of the raster's own."""
        self._merged: tuple[Array, Array] | None = None
        super().__init__(raster, grid, options, area)

    def _stated_rule(self) -> ValueRule | None:
        try:
            self.unread = None
            return super()._stated_rule()
        except UserError:
            self.unread = self._stated
            return None

    def _choose_rule(self) -> None:
        if self._rule or self._year_built or self.simulated:
            super()._choose_rule()
        else:
            self._rule = ValueRule(_NOTHING, "")
            self._rule.has_threshold = False

    def held(self, year: int) -> HeldClasses:
        """Its classes on the grid. Each cell takes the class at its middle, which keeps small classes' areas."""
        if self._year_built or self.simulated or (self.survey.continuous and self._rule and self._rule.has_threshold):
            return _built_or_not(self, year)
        codes = np.array(sorted(class_codes(self.survey) | ({0} if self._open_nodata else set())))
        if len(codes) > _MOST_VALUES or (codes != np.rint(codes)).any():
            raise UserError(
                f"{self.name} holds {self.survey.describe()}, but a map of classes has at most {MOST_CLASSES}, "
                "which are whole numbers. Reclassify it."
            )
        blank = np.searchsorted(codes, 0) if self._open_nodata else NONE
        small = np.searchsorted(codes + 0.5, np.arange(256)).astype(np.uint8)

        def numbers(values: Array, missing: Array) -> Array:
            found = small[values] if values.dtype == np.uint8 else np.searchsorted(codes + 0.5, values)
            return np.where(missing, np.uint8(blank), found)

        cells = np.fmin(self._resampler.sample(numbers), NONE).astype(np.uint8)
        colours, rule = shown_colours(self.layer), self._rule or ValueRule(_NOTHING, "")
        named = ((int(code), self.names.get(code, "")) for code in codes.tolist())
        classes = [
            HeldClass(code, name, name if re.fullmatch("#[0-9a-f]{6}", name) else colours.get(code), bool(urban))
            for (code, name), urban in zip(named, rule.matches(codes))
        ]
        return HeldClasses(classes, cells)

    def merge(self, held: HeldClasses, numbers: Array, cover: Array, urban: Array) -> None:
        """Take the `cover` in which its `held` classes have these `numbers`, and which of those are `urban`."""
        if held.classes is not _BUILT_OR_NOT:
            self._merged, chosen = (cover, urban), looked_up(urban, numbers[None], False)[0]
            codes = ",".join(str(one.code) for one in compress(held.classes, chosen))
            self._rule = ValueRule(codes or _NOTHING, "")
            self._exact = self._resampler.one_to_one or not codes

    def valid(self) -> Array:
        return super().valid() if self._merged is None else self._merged[0] != NONE

    def share(self, year: int | None) -> tuple[Array, bool]:
        if self._merged is None or not self._exact:
            return super().share(year)
        return looked_up(self._merged[1], self._merged[0], False), True


class CoverVector(UrbanVector):
    """Polygons with a field of classes. Land that they do not cover is outside the study area."""

    def __init__(self, vector: Vector, grid: Grid, options: UrbanOptions) -> None:
        self.layer, self.name, self._grid, self.year, self.dates = vector, vector.name, grid, year_of(vector), []
        self._options, _ = with_product_classes(vector, options)
        check_field([vector], self._options.field, URBAN)
        fields = fields_of(vector, self._options.field) or class_fields(vector, strict=True) or class_fields(vector)
        if len(fields) != 1:
            likely = describe_fields(vector, fields or vector.fields) or "it has none"
            raise UserError(
                f"Say which one field of {self.name} holds its classes in Class field (URBAN_FIELD): {likely}."
            )
        vector.feedback.assume(f"The classes of {self.name} are those of its field {fields[0]}.")
        self._texts = vector.texts(fields[0])
        self.unread: str | None = None

    def held(self, year: int) -> HeldClasses:
        values = sorted(set(self._texts) - {""})
        if len(values) > _MOST_VALUES:
            raise UserError(f"{self.name} has {len(values):,} classes. Choose another Class field (URBAN_FIELD).")
        numbers = {value: k + 1 for k, value in enumerate(values)}
        parts = sorted(parts_on(self.layer, self._grid, POLYGON), key=lambda part: -part[2].area)
        cells = burn([part[2] for part in parts], self._grid, [numbers.get(self._texts[part[0]], 0) for part in parts])
        urban, terms = match(values, self._options.values or "", URBAN)
        self.unread = None if all(terms.values()) or urban.any() else self._options.values
        coded = all(re.fullmatch(r"-?\d{1,9}", value) for value in values)
        classes = [
            HeldClass(int(value) if coded else None, "" if coded else value, None, bool(chosen))
            for value, chosen in zip(values, urban)
        ]
        return HeldClasses(classes, cells - np.uint8(1))

    def merge(self, held: HeldClasses, numbers: Array, cover: Array, urban: Array) -> None:
        self._known, self._urban = cover != NONE, looked_up(urban, cover, False)

    def valid(self) -> Array:
        return self._known

    def share(self, year: int | None) -> tuple[Array, bool]:
        return self._urban, True


class BuiltVector(UrbanVector):
    """Polygons with the year built, whose classes are built and not built."""

    unread = None

    def held(self, year: int) -> HeldClasses:
        return _built_or_not(self, year)

    def merge(self, held: HeldClasses, numbers: Array, cover: Array, urban: Array) -> None:
        """It has nothing to take, as its urban land is known."""


CoverLayer = Union[CoverRaster, CoverVector, BuiltVector]


def _built_or_not(layer: UrbanRaster | UrbanVector, year: int) -> HeldClasses:
    return HeldClasses(_BUILT_OR_NOT, np.where(layer.valid(), layer.share(year)[0] >= 0.5, np.uint8(NONE)))
