"""What the rasters of a land-change run record of it, so that any one of them is enough for a comparison."""

from __future__ import annotations

import json
import re
from dataclasses import astuple
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...framework.source import Source
from ...land_change.series import MOST_CLASSES, MapClass
from ...land_change.windows import NONE
from . import styles
from .run_tags import COVER_TAGS, UNREADABLE, packed, recorded, unpacked
from .styles import Style
from .writing import NODATA

LAND_COVER, CLASS_CHANCES = "LAND_COVER", "CLASS_CHANCES"
"""What such rasters are tagged as, so that no tool takes them for an urban RESULT or PROBABILITY."""
_RUN, _START, _CHANGE = COVER_TAGS


class CoverRun(NamedTuple):
    """The maps of class numbers at the `start` and in the likeliest `result`, and each class's `carbon` in t/ha."""

    classes: tuple[MapClass, ...]
    years: tuple[int, int]
    start: Array
    result: Array
    carbon: list[float] | None

    def tags(self) -> dict[str, str]:
        run = {"classes": list(map(astuple, self.classes)), "years": self.years, "carbon": self.carbon}
        return {
            _RUN: json.dumps(run),
            _START: packed(self.start, "u1"),
            _CHANGE: packed(self.start ^ self.result, "u1"),
        }


def read_cover_run(source: Source) -> CoverRun | None:
    """None unless the raster is one of those that land_change wrote, uncut."""
    try:
        tags, shape = recorded(source)
        run, start = json.loads(tags[_RUN]), unpacked(tags[_START], shape, "u1")
        classes = tuple(
            MapClass(int(c), str(n), str(k), bool(u), tuple(map(int, v))) for c, n, k, u, v in run["classes"]
        )
        result, carbon = start ^ unpacked(tags[_CHANGE], shape, "u1"), run["carbon"] and list(map(float, run["carbon"]))
        sound = all((one[one != NONE] < len(classes)).all() for one in (start, result)) and len(classes) <= MOST_CLASSES
        if not (sound and all(re.fullmatch("#[0-9a-f]{6}", one.colour) for one in classes)):
            return None
        return CoverRun(classes, (int(run["years"][0]), int(run["years"][1])), start, result, carbon)
    except UNREADABLE:
        return None


def code_table(classes: tuple[MapClass, ...]) -> tuple[Array, float]:
    """Each class's code in the smallest type that can be written, and that type's no-data value."""
    codes = np.array([one.code for one in classes])
    dtype = next(
        name
        for name, top in (("uint8", 255), ("uint16", 65535), ("int32", None))
        if not top or 0 <= codes.min() <= codes.max() < top
    )
    return codes.astype(dtype), NODATA[dtype]


def cover_style(classes: tuple[MapClass, ...], caption: str = "Land cover", numbered: bool = False) -> Style:
    """For a raster of codes, or for a map that is `numbered` by the classes' places."""
    return styles.classes(
        caption, *((k if numbered else one.code, one.colour, one.name) for k, one in enumerate(classes))
    )
