"""What a header or a title says of an amount: its unit, its scale, and whether it is a total or an increase."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .table import key

KM2 = {
    "km2": 1.0,
    "hectares": 0.01,
    "m2": 1e-6,
    "acres": 0.0040468564224,
    "square_miles": 2.589988110336,
    "square_feet": 9.290304e-8,
}
_METRE = "m(?:et(?:re|er)s?)?"


def _square(length: str) -> str:
    return f"(?:sq|square)_?(?:{length})|(?:{length})_?(?:2|sq|squared)"


_UNITS = {
    "km2": _square("kms?|kilomet(?:re|er)s?") + "|qkm|км2|平方公里|平方千米",
    "square_miles": _square("mi|miles?"),
    "square_feet": _square("ft|feet|foot"),
    "m2": _square(_METRE) + "|qm|м2|平方米",
    "hectares": "ha|hect[aá]re(?:s|as)?|hektare?|ettari|hm2|га|公顷|公頃|ヘクタール",
    "acres": "ac|acres?|acreage",
    "cells": "cells?|pixels?",
    "population": "pop|populations?|people|persons?|inhabitants|residents|einwohner|bevölkerung|población|poblacion|"
    "personas|pessoas|população|habitantes|habitants|население|人口|인구",
}
_HOMES = "homes?|dwellings?|households?|housing_units?|viviendas|hogares|domic[ií]lios|logements|wohnungen|haushalte"
_SCALES = (
    (1e6, "millions?|mill|mio|mln|mn|millones|millionen|млн|百万人?|x?1_?000_?000"),
    (1e7, "crores?"),
    (1e5, "lakhs?"),
    (1e4, "(?:ten|10)_thousands?|x?10_?000|万人?|萬人?"),
    (1e3, "thousands?|miles_de|milhares(?:_de)?|thous|ths|tsd|tausend|milliers|тыс|千人?|k|x?1_?000s?|000s?"),
)
_NEW = "new|added|additional|extra|growth|increase|increment|change|gain|expansion|zuwachs"
_AREA = "area|land|extent|footprint|surface"
_FILLER = (
    "urban|urbanised|urbanized|built|up|builtup|developed|settlement|total|cumulative|in|of|x|the|no|number|projected|"
    "forecast|demand|city|town"
)
_RATE = "per|rate|density|percent|pct|share|annual|annually|yearly|capita|index"


@dataclass(frozen=True)
class NamedUnit:
    unit: str | None = None
    """A key of KM2, or cells, population or homes."""
    scale: float = 1
    new: bool = False
    area: bool = False
    """Whether a word such as "area" is there, with or without a unit."""
    rate: bool = False
    """Whether it is a share, a density or the like, and so no amount."""
    understood: bool = False
    """Whether every word is known, and they name an amount."""
    only_scale: bool = False
    """Whether it gives a scale and nothing else, as "thousands" does."""


def measure_of(text: str) -> NamedUnit:
    # Eurostat's code, and FAOSTAT's title, which is no rate.
    words = key(text).replace("ths_per", "thousand_persons").replace("annual_population", "population")

    def take(pattern: str) -> bool:
        nonlocal words
        words, count = re.subn(f"(?<![^_])(?:{pattern})(?![^_])", "", words)
        return bool(count)

    words = re.sub("^kha$|(?<=_)kha$", "k_ha", re.sub("(?<=[万千萬])(?=[^人_])", "_", words))
    units = [unit for unit, pattern in _UNITS.items() if take(pattern)]
    scale = next((scale for scale, pattern in _SCALES if take(pattern)), 1)
    new, area, rate = (
        take(_NEW),
        take(_AREA),
        take(_RATE) or len(units) > 1 or bool(re.search(r"(?i)%|/ ?(y|yr|year|a|head|cap|person|pers)\b", text)),
    )
    take(_FILLER)
    units += ["homes"] * (not (units or area) and take(_HOMES))  # land for homes is land
    if words.strip("_") and re.match("(ha|ac)_", key(text)):
        units = []  # a name, such as Ha Noi
    understood = bool(units or area) and not rate and not words.strip("_")
    return NamedUnit(
        units[0] if len(units) == 1 else None, scale, new, area, rate, understood, scale != 1 and not words.strip("_")
    )
