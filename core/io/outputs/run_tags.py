"""What a run's rasters say of the run: its name, the setting in which it grew, and how its futures are drawn."""

from __future__ import annotations

import base64
import json
import zlib
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...forecasting.field import Mix, checked_mix
from ...forecasting.trend import HIGH, LOW
from ...framework.source import Source
from ...landscape import FORBIDDEN, Landscape
from ..raster.datasets import READ_ERRORS, open_source

NAME_TAG = "URBAN_GROWTH_NAME"
DOMAIN = "URBAN_GROWTH"
"""The metadata domain of the setting. QGIS's information panel lists only the default one."""
SETTING_TAG, FUTURES_TAG, ZONES_TAG = "URBAN_GROWTH_SETTING", "URBAN_GROWTH_FUTURES", "URBAN_GROWTH_ZONES"
START_TAG = "URBAN_GROWTH_START"
PEOPLE_TAGS = tuple(f"URBAN_GROWTH_PEOPLE{part}" for part in ("", "_START", "_HOLDS", "_PAST_TOWN", "_PAST"))
COVER_TAGS = tuple(f"URBAN_GROWTH_COVER_{part}" for part in ("RUN", "START", "CHANGE"))
IN_DOMAIN = (SETTING_TAG, FUTURES_TAG, ZONES_TAG, START_TAG, *PEOPLE_TAGS, *COVER_TAGS)

URBAN, EXCLUDED, INCENTIVE, COMMITTED, ROAD, STATION = 1, 2, 4, 8, 16, 32
"""The bits of a setting. A cell is URBAN at the start, and has any other that applies by the end year."""
UNREADABLE = (*READ_ERRORS, KeyError, TypeError, ValueError, OverflowError, zlib.error)


def name_tags(name: str | None) -> dict[str, str]:
    return {NAME_TAG: name} if name else {}


def setting_of(land: Landscape, end_year: int) -> Array:
    """uint8: the bits that a landscape can tell."""
    setting = land.urban * np.uint8(URBAN)
    if land.resistance is not None:
        setting[(land.resistance >= FORBIDDEN) & land.valid] |= EXCLUDED
    setting[land.roads_in(end_year) > 0] |= ROAD
    return setting


def setting_tags(setting: Array) -> dict[str, str]:
    """For the metadata domain DOMAIN of a raster with the same shape."""
    return {SETTING_TAG: packed(setting, "u1")}


def start_tags(land: Landscape) -> dict[str, str]:
    """As `setting_tags`, for a map of years, which an animation draws the town from: 0 outside, 1 open and 2 urban."""
    return {START_TAG: packed(land.valid.view(np.uint8) + (land.urban & land.valid), "u1")}


class Drawing(NamedTuple):
    """How a forecast's futures are drawn from its probability: with the random field of this `mix` and `seed`."""

    mix: Mix
    seed: int
    spread: tuple[float, float] | None
    """The 80% interval of the amount as multiples of it, unless it was stated."""
    zones: Array | None
    """The demand zones, if each has its own amount."""

    def tags(self) -> dict[str, str]:
        """As `setting_tags`."""
        zones = {} if self.zones is None else {ZONES_TAG: packed(self.zones, "<i4")}
        data = {"mix": self.mix, "seed": self.seed, "trend": bool(self.spread), "spread": self.spread}
        return {FUTURES_TAG: json.dumps(data), **zones}


def read_tag(source: Source, name: str) -> str | None:
    """None if the layer has no such tag, or is no raster."""
    try:
        with open_source(source) as dataset:
            return dataset.tags().get(name) or None
    except READ_ERRORS:
        return None


def read_setting(source: Source) -> Array | None:
    """uint8 on the raster's own grid. None if it has none, or has been cut or resampled since."""
    try:
        tags, shape = recorded(source)
        return unpacked(tags[SETTING_TAG], shape, "u1")
    except UNREADABLE:
        return None


def read_drawing(source: Source) -> Drawing | None:
    """None unless the raster is a forecast's probability that records it."""
    try:
        tags, shape = recorded(source)
        data, zones = json.loads(tags[FUTURES_TAG]), tags.get(ZONES_TAG)
        labels = None if zones is None else np.clip(unpacked(zones, shape, "<i4"), 0, shape[0] * shape[1])
        low, high = map(float, data.get("spread") or (LOW, HIGH))
        if not 0.01 < low <= 1 <= high < 100:
            return None
        return Drawing(checked_mix(data["mix"]), abs(int(data["seed"])), (low, high) if data["trend"] else None, labels)
    except UNREADABLE:
        return None


def recorded(source: Source) -> tuple[dict[str, str], tuple[int, int]]:
    """A raster's tags in DOMAIN, and its shape. Those of one tile say nothing of a whole layer."""
    with open_source(source) as dataset:
        return {} if source.tiles else dataset.tags(ns=DOMAIN), dataset.shape


def packed(cells: Array, dtype: str, level: int = 3) -> str:
    """A map as text for a tag, compressed at zlib's `level`."""
    compressed = zlib.compress(np.ascontiguousarray(cells, dtype).tobytes(), level)
    return "{} {} ".format(*cells.shape) + base64.b64encode(compressed).decode()


def unpacked(text: str, shape: tuple[int, int], dtype: str) -> Array:
    rows, columns, compressed = text.split(" ")
    if (int(rows), int(columns)) != shape:
        raise ValueError("it was recorded for another grid")
    cells = zlib.decompressobj().decompress(
        base64.b64decode(compressed), shape[0] * shape[1] * np.dtype(dtype).itemsize
    )
    return np.frombuffer(cells, dtype).reshape(shape).copy()
