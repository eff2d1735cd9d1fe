"""A layer's name as a reader should see it."""

from __future__ import annotations

import re


def plain_name(name: str) -> str:
    """Without what makes it a file's: "data/driver_river_distance.tif" is "River distance"."""
    bare = re.sub(r"(?i)^(?:.*[/\\])?([^/\\]+)\.(?:tiff?|gpkg|shp|geojson|csv|xlsx|asc|img|vrt|zip)$", r"\1", name)
    words = " ".join(re.sub(r"(?i)^driver[_ -]+(?=.)", "", bare).replace("_", " ").split()) or name
    return words[:1].upper() + words[1:]
