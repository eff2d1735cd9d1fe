"""A job's region whose maps are read with all their classes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import scipy

from ...arrays import Array
from ...framework.errors import UserError
from ...io.opening import AnyLayer
from ...io.raster.band import RasterBand
from ...io.tables.classes import read_class_rows
from ...io.themes.cover import BuiltVector, CoverRaster, CoverVector
from ...io.themes.legend import one_legend
from ...io.themes.urban import UrbanOptions
from ...io.themes.urban_stack import UrbanLayer
from ...land_change.series import CoverSeries, MapClass, looked_up
from ...land_change.windows import NONE
from ...landscape import History
from .class_parameters import CLASSES
from .parameters import TABLE_ENCODING
from .region import JobRegion


class CoverRegion(JobRegion):
    """Call `read_classes` first. The maps then also serve a `Study` as urban maps, though none need hold a town."""

    needs_town = False

    def _read_urban(self, layer: AnyLayer, options: UrbanOptions) -> UrbanLayer:
        if isinstance(layer, RasterBand):
            return CoverRaster(layer, self.grid, options, self.area)
        return (BuiltVector if options.year_field else CoverVector)(layer, self.grid, options)

    def read_classes(self, dated: Sequence[tuple[int, Any]]) -> tuple[list[MapClass], list[Array]]:
        """The classes of these maps, each of which comes with its year, and the maps of their numbers."""
        path, years = self.values.get(CLASSES), [year for year, _ in dated]
        rows = read_class_rows(path, self.feedback, self.values.get(TABLE_ENCODING)) if path else []
        held = [layer.held(year) for year, layer in dated]
        for (_, layer), own in zip(dated, held):
            own.cells[~self.area] = NONE
            if not (own.cells != NONE).any():
                raise UserError(f"{layer.name} has no data in the study area. Check its CRS, extent and no-data value.")
        unread = [layer.unread for _, layer in dated]
        classes, numbers = one_legend([one.classes for one in held], years, rows, unread, self.feedback)
        for row in rows:
            if not any(row.takes(one.code, one.name, year) for year, own in zip(years, held) for one in own.classes):
                self.feedback.assume(f"No map holds {row.values}, so its row in {CLASSES.title} is not used.")
        urban, maps = np.array([one.urban for one in classes]), []
        for (_, layer), own, table in zip(dated, held, numbers):
            maps.append(looked_up(table, own.cells, NONE))
            layer.merge(own, table, maps[-1], urban)
        return classes, maps

    def series(self, classes: Sequence[MapClass], maps: Sequence[Array], history: History, valid: Array) -> CoverSeries:
        """The maps on the `valid` cells, with urban land just where the `history` has it.

        The two differ only on another grid than the maps' own, as urban land is resampled so as to keep its area.
        """
        urban = np.array([one.urban for one in classes])
        for cover, town in zip(maps, history.maps):
            cover[~valid] = NONE
            own = looked_up(urban, cover, False)
            for wrong, right in ((town & ~own, own), (own & ~town, valid & ~own)) if (own != town).any() else ():
                nearest = scipy.ndimage.distance_transform_edt(~right, return_distances=False, return_indices=True)
                cover[wrong] = cover[tuple(nearest[:, wrong])]
        return CoverSeries(self.grid, tuple(classes), history.years, tuple(maps))
