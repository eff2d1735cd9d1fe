"""A layer's name as a reader should see it."""

from __future__ import annotations

import re

from .language import tr


def plain_name(name: str) -> str:
    """Without what makes it a file's: "data/driver_river_distance.tif" is "River distance"."""
    bare = re.sub(r"(?i)^(?:.*[/\\])?([^/\\]+)\.(?:tiff?|gpkg|shp|geojson|csv|xlsx|asc|img|vrt|zip)$", r"\1", name)
    words = " ".join(re.sub(r"(?i)^driver[_ -]+(?=.)", "", bare).replace("_", " ").split()) or name
    return capitalised(words)


def stated_names() -> dict[str, str]:
    """For the amounts that the panel states, by the names that the tools give them."""
    return {"people.csv": tr("the stated population"), "NEW_AREA": tr("the stated area")}


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
