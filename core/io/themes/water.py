"""Telling permanent water from other excluded land. Growth does not move water, so its date does not matter."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

import numpy as np

from ..opening import AnyLayer
from ..raster.band import RasterBand
from ..vector.classes import EXCLUDED, parts_for_layers, raster_rule
from .recognition import class_names_of, named_products

_WATER = re.compile(
    r"(?<![a-z])(?:(?:surface|open|permanent)?water(?:bod(?:y|ies)|courses?|ways?|mask)?|rivers?|lakes?|sea|oceans?"
    r"|lagoons?|estuar(?:y|ies)|hydro(?:graphy)?|aguas?|eaux?|gewasser|wasser)(?![a-z])"
)
_DESIGNATION = re.compile(
    r"protect|conserv|reserv[ea]s?(?![a-z])|park|zon[aei]|buffer|belt|setback|corridor|catchment|flood|level|rise|plan"
    r"|propos|future|(?<![a-z])new[ _-](?:lake|water|river)|season|schutz"
)
"""Words for land that people set aside near water, or that is water only at times."""


def permanent_water(layers: Sequence[AnyLayer], values: str | None) -> list[bool]:
    """Whether each excluded layer holds only water, going by its name or by the classes that `values` pick."""
    rules, _ = parts_for_layers(values if layers else None, [isinstance(one, RasterBand) for one in layers], EXCLUDED)
    return [_names_water(layer.name) or _picks_water(layer, rule) for layer, rule in zip(layers, rules)]


def _picks_water(layer: AnyLayer, values: str) -> bool:
    if not isinstance(layer, RasterBand):
        return all(map(_names_water, re.split(r"[,;]", values)))
    names = class_names_of(layer)
    rule = raster_rule(layer, values or "1", names, EXCLUDED, shared=True)
    if rule is None or rule.has_threshold or not (values or set(names) <= {0, 1}):
        return False
    water = {code for product in named_products(layer.source, layer) for code in product.water}
    picked = {*rule.named, *(code for code in names if rule.matches(np.array(code)))}
    return all(_names_water(names.get(code, "")) or (code in water and not layer.class_names) for code in picked)


def _names_water(name: str) -> bool:
    words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    plain = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode().lower()
    return bool(_WATER.search(plain) and not _DESIGNATION.search(plain))
