"""The role that a layer's name suggests. The study panel uses this inside QGIS, so it imports no package."""

from __future__ import annotations

import re

_WORDS = (
    ("DRIVERS", "dist(ance)?(?![a-z])|dis(t)?_?to|proximity|access(ibility)?(?![a-z])"),
    ("", "propos|plann|scenario|hillshade|pop(ulation)?(?![a-z])|ortho|aerial|satellite|imagery"),
    ("SLOPE_DEGREES", "slope.*deg"),
    ("SLOPE", "slope"),
    ("DEM", "(dem|dtm|dsm)(?![a-z])|elevation|srtm"),
    ("ROADS", "road|highway|street"),
    ("AREA", "study.?area"),
    ("ZONES", "district|wards?(?![a-z])|borough"),
    ("EXCLUDED", "parks?(?![a-z])|water(?!shed)|river|lake|protected|reserve|exclu"),
    ("URBAN", "urban|built|land.?(cover|use)|lulc|clc|wsf|settlement"),
)


def named_roles(name: str) -> list[str]:
    """The parameters that a name points to, likeliest first. An empty one is for a layer of no use to a study."""
    return [role for role, words in _WORDS if re.search(f"(?<![a-z])(?:{words})", name.lower())]


def named_role(name: str) -> str | None:
    return next(iter(named_roles(name)), None)
