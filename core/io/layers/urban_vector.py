"""Urban cells from polygons or building footprints."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...grid import Grid
from .burning import burn, cover, parts_on
from .urban import UrbanOptions
from .vector import LINE, POLYGON, Vector


class UrbanVector:
    other_classes, simulated = 0, False

    def __init__(self, vector: Vector, grid: Grid, options: UrbanOptions) -> None:
        self.layer, self.name, self._grid = vector, vector.name, grid
        self.year = vector.source.year
        self.dates: list[int] = []
        self._parts = parts_on(vector, grid)
        if self._parts and all(kind == LINE for _, kind, _ in self._parts):
            raise UserError(f"{self.name} holds lines, which have no area. Give urban land as polygons or a raster.")
        self._built = np.zeros(len(vector))
        if options.year_field:
            self._built = np.nan_to_num(vector.numbers(options.year_field, years=True))
            self.dates, self.year = sorted({int(year) for year in self._built if year > 0}), None
            if undated := int((self._built <= 0).sum()):
                vector.feedback.warn(f"{undated:,} features of {self.name} have no year, and count as always built.")
        areas = [shape.area for _, _, shape in self._parts]
        cell = abs(grid.transform[0] * grid.transform[4])
        # Footprints if half of all the area is in shapes smaller than a cell; slivers beside districts are not.
        small = sum(area for area in areas if area < cell) >= sum(areas) / 2
        self._footprints = options.cover is None and small
        if self._footprints and areas:
            vector.feedback.assume(
                f"The shapes of {self.name} are smaller than a cell, so a cell is urban if it holds one or is half "
                "covered. Built share sets another rule."
            )

    def explain_empty(self) -> str:
        return f"No cells of the study area are urban in {self.name}."

    def valid(self) -> Array:
        return np.ones(self._grid.shape, bool)

    def share(self, year: int | None) -> tuple[Array, bool]:
        parts = [part for part in self._parts if year is None or self._built[part[0]] <= year]
        share = cover([shape for _, kind, shape in parts if kind == POLYGON], self._grid)
        if not self._footprints:
            return share, False
        held = burn([shape.representative_point() for _, kind, shape in parts if kind != LINE], self._grid)
        return (share >= 0.5) | (held > 0), True
