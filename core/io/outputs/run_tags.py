"""What a run's rasters say of the run: its name, and the setting in which it grew."""

from __future__ import annotations

import base64
import zlib

import numpy as np

from ...arrays import Array
from ...framework.source import Source
from ...landscape import FORBIDDEN, Landscape
from ..raster.datasets import READ_ERRORS, open_source

NAME_TAG = "URBAN_GROWTH_NAME"
DOMAIN = "URBAN_GROWTH"
"""The metadata domain of the setting. QGIS's information panel lists only the default one."""
SETTING_TAG = "URBAN_GROWTH_SETTING"

URBAN, EXCLUDED, INCENTIVE, COMMITTED, ROAD, STATION = 1, 2, 4, 8, 16, 32
"""The bits of a setting. A cell is URBAN at the start, and has any other that applies by the end year."""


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
    packed = zlib.compress(np.ascontiguousarray(setting, np.uint8).tobytes(), 3)
    return {SETTING_TAG: "{} {} ".format(*setting.shape) + base64.b64encode(packed).decode()}


def read_name(source: Source) -> str | None:
    """None if the run had no name, or the layer is not one of ours."""
    try:
        with open_source(source) as dataset:
            return dataset.tags().get(NAME_TAG) or None
    except READ_ERRORS:
        return None


def read_setting(source: Source) -> Array | None:
    """uint8 on the raster's own grid. None if it has none, or has been cut or resampled since."""
    try:
        with open_source(source) as dataset:
            text, shape = dataset.tags(ns=DOMAIN).get(SETTING_TAG, ""), dataset.shape
        rows, columns, packed = text.split(" ")
        if source.tiles or (int(rows), int(columns)) != shape:
            return None
        cells = zlib.decompressobj().decompress(base64.b64decode(packed), shape[0] * shape[1])
        return np.frombuffer(cells, np.uint8).reshape(shape).copy()
    except (*READ_ERRORS, ValueError, zlib.error):
        return None
