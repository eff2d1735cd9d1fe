"""The role that a layer's name suggests. The study panel uses this inside QGIS, so it imports no package."""

from __future__ import annotations

import re
import unicodedata

_SLOPE = "slope|pendiente|declividade|pente(?![a-z])|坡度"
_WORDS = (
    ("DRIVERS", "dist(ance|ancia)?(?![a-z])|dis(t)?_?to|proximi|access(ibility)?(?![a-z])|距离"),
    ("DENSITIES", "zoning|dwellings|homes.?(per|a).?h|densi\\w*.?plan|plan\\w*.{0,4}densi"),
    ("", "propos|propuest|plann|scenario|escenario|cenario|hillshade|ortho|aerial|satellite|imagery"),
    ("POPULATION", "pop(ulation|ulacao)?(?![a-z])|poblacion|census|censo|人口"),
    ("SLOPE_DEGREES", f"({_SLOPE}).*(deg|grad|grau)"),
    ("SLOPE_PERCENT", f"({_SLOPE}).*(perc|pct|porc|pourc|%)"),
    ("SLOPE", _SLOPE),
    ("DEM", "(dem|dtm|dsm|mde|mdt|mnt)(?![a-z])|eleva(tion|cion|cao)|altitud|srtm|高程"),
    ("ROADS", "road|highway|street|carretera|(vias|routes|estradas?)(?![a-z])|rodovia|道路"),
    ("AREA", "study.?area|area.?de.?estud|zone.?d.?etude|boundary|研究区"),
    ("ZONES", "district|distrito|wards?(?![a-z])|borough|barrio|bairro|quartier|arrondissement|commune|行政区"),
    ("EXPOSURE", "flood|hazard|landslide|inundac|inondation|洪水"),
    (
        "EXCLUDED",
        "parks?(?![a-z])|water(?!shed)|river|lake|prote[cg]|reserv[ea]|exclu|parque|(agua|eau)(?![a-z])|水体|保护",
    ),
    ("URBAN", "urba[ni]|built|land.?(cover|use)|lulc|clc|wsf|settlement|cobertura|occupation|土地"),
    ("DRIVERS", "driver|factor"),
)
"""In English, and in the languages into which the panel is translated."""


def named_roles(name: str) -> list[str]:
    """The parameters that a name points to, likeliest first. An empty one is for a layer of no use to a study."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", name.lower()))
    return list(dict.fromkeys(role for role, words in _WORDS if re.search(f"(?<![a-z])(?:{words})", plain)))


def named_role(name: str) -> str | None:
    return next(iter(named_roles(name)), None)
