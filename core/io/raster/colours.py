"""Telling a picture from a stack of maps, which GDAL tags alike, and reading a picture's colours as classes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from rasterio.enums import ColorInterp
from rasterio.windows import Window

from ...arrays import Array
from ...framework.errors import UserError

MOST_COLOURS = 250
_RGB = (ColorInterp.red, ColorInterp.green, ColorInterp.blue)
_CHANNEL = re.compile(r"|(.*[\W_])?(red|green|blue|alpha|mask|[rgba])|(band|layer|b)[\W_]*\d", re.IGNORECASE)
_HIGHEST_CODE = 100
"""The highest value that class codes and percentages reach. A picture's channels go beyond it."""
_PATCH, _PATCHES = 128, 8


class Palette:
    """Codes from 1 for colours, as they are met. Layers that share one give a colour the same code."""

    def __init__(self) -> None:
        self._codes: dict[int, int] = {}

    def classify(self, channels: Array, missing: Array, names: dict[float, str], layer: str, choose_band: str) -> Array:
        """The code of each cell's colour. `names` gains their #rrggbb; `layer` and `choose_band` word a refusal."""
        red, green, blue = channels.astype(np.uint32)
        packed = red << 16 | green << 8 | blue
        colours = np.unique(packed[~missing])
        if len(colours) <= MOST_COLOURS:
            for colour in colours.tolist():
                names[float(self._codes.setdefault(colour, len(self._codes) + 1))] = f"#{colour:06x}"
        if max(len(colours), len(names)) > MOST_COLOURS:
            raise UserError(
                f"{layer} has more than {MOST_COLOURS} colours, so it is a photograph, or a map that was smoothed or "
                "saved as JPEG, and not a map of classes. Classify it first, or use the data from which it was drawn. "
                f"If its bands are separate maps, {choose_band}."
            )
        codes = np.array([*(self._codes[colour] for colour in colours.tolist()), 0], np.uint16)
        return np.where(missing, np.uint16(0), codes[np.searchsorted(colours, packed)])


def may_be_picture(dataset: Any) -> bool:
    """Whether a raster has three or four bands of bytes, which GDAL tags as RGB or RGBA unless it is told not to."""
    return dataset.count in (3, 4) and set(dataset.dtypes) == {"uint8"}


def glimpse(dataset: Any, window: Window) -> Array:
    """A sample of cells, with a row for each band: all of a small window, or patches spread over a large one."""

    def spans(start: int, length: int) -> list[tuple[int, int]]:
        if length <= _PATCH * _PATCHES:
            return [(start, length)]
        return [(start + int(offset), _PATCH) for offset in np.linspace(0, length - _PATCH, _PATCHES)]

    patches = [
        dataset.read(window=Window(left, top, width, height)).reshape(dataset.count, -1)
        for top, height in spans(window.row_off, window.height)
        for left, width in spans(window.col_off, window.width)
    ]
    return np.concatenate(patches, axis=1)


def _named_as_data(names: Sequence[str]) -> bool:
    return not all(_CHANNEL.fullmatch(name) for name in names)


def _nested_masks(cells: Array) -> bool:
    """Whether the bands are dates of a growing town, each of 0 and 255."""
    growing = np.isin(cells, (0, 255)).all() and (cells[:-1] <= cells[1:]).all()
    return bool(growing and (cells[0] != cells[2]).any())


def alpha_is_data(cells: Array, names: Sequence[str]) -> bool:
    """Whether the fourth band of a `glimpse` is a map like the others. True alpha is mostly opaque or clear."""
    if names[3]:
        if re.search("alpha|mask", names[3], re.IGNORECASE):
            return False
        if _named_as_data(names[3:]):
            return True
    shown = cells[3][cells[3] > 0]
    if not len(shown):
        return bool(cells[:3].min() != cells[:3].max())
    usual = np.bincount(shown).argmax()
    if usual == 255:
        codes = shown[shown < 255]  # with 255 as a fill, which the other bands have in the same cells
        filled = len(codes) and codes.max() <= _HIGHEST_CODE and ((cells == 255) == (cells[3] == 255)).all()
        return bool(filled) or _nested_masks(cells)
    translucent = shown.min() == shown.max() > _HIGHEST_CODE / 2 and not (cells[:3] == usual).any()
    return not translucent


def is_picture(dataset: Any, cells: Array, names: Sequence[str]) -> bool:
    """Whether the first three bands are channels of colours that are not all grey."""
    if tuple(dataset.colorinterp[:3]) != _RGB or _named_as_data(names[:3]):
        return False
    channels = cells[:3, (cells[:3] != cells[:1]).any(axis=0)]
    bright = channels[(channels > _HIGHEST_CODE) & (channels != dataset.nodata)]
    return len(bright) > 0 and not _nested_masks(cells[:3])
