"""Whether a layer can be the land on which nothing may be built."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...framework.findings import Concern, Finding, Weight
from ...framework.phrases import Phrase, joined
from ...io.raster.band import RasterBand
from ...io.raster.value_rules import class_names_of
from ...io.themes.exclusion import Exclusion
from ...landscape import FORBIDDEN
from .texture import Texture
from .town import LEAST_CELLS, Town, share_of

_VALUES = "Excluded values (EXCLUDED_VALUES)"
_LITTLE = 0.02
"""A share of the open land that is next to nothing."""
NOTHING = Concern("excludes_nothing", Weight.WARNING, "{layer} excludes nothing in the study area.", "{advice}")
EVERYTHING = Concern(
    "excludes_everything",
    Weight.NONSENSE,
    "{layer} excludes nearly everything: of {open_km2} of open land, it leaves {km2} to build on.",
    "{advice}",
)
HOLDS_TOWN = Concern(
    "excludes_the_town",
    Weight.WARNING,
    "{layer} forbids building on {km2} of the town's {town_km2}{growth}, and leaves {left_km2} of {open_km2} of open "
    "land.",
    "{advice}",
)
HEMS_TOWN = Concern(
    "excludes_where_towns_grow",
    Weight.SERIOUS,
    "{layer} forbids building on {km2} of the {open_km2} of open land, and on {share:.0%} of that beside the town.",
    "{advice}",
)
SURFACE = Concern(
    "surface_as_mask",
    Weight.WARNING,
    "{layer} is a smooth surface with {held}, and no mask. Read as resistance from 0 to 100, it forbids building on "
    "{km2} of the {open_km2} of open land.",
    "A distance, a height or a slope belongs in a forecast's DRIVERS or terrain. To exclude a part of it, give a limit "
    f"such as >=15 in {_VALUES}.",
)
CLASSES = Concern(
    "classes_as_resistance",
    Weight.WARNING,
    "{layer} holds {held}, which as resistance out of 100 {effect} on its {km2}.",
    f"If they are classes or shares, say which forbid growth in {_VALUES}.",
)


def check_excluded(exclusion: Exclusion, town: Town, since: float, planned: bool) -> Finding | None:
    """The weightiest finding on a layer of excluded land that has applied `since` a year.

    Nothing stops a run if the layer's values were stated, or if it is `planned`: a plan may close all the land but a
    few sites.
    """
    layer, resistance, stated = exclusion
    raster = isinstance(layer, RasterBand)
    if not resistance[town.valid].any():
        held = Texture(layer, town).range_text() if isinstance(layer, RasterBand) else ""
        which = Phrase("It holds {held}. Say which forbid growth in Excluded values (EXCLUDED_VALUES).", held=held)
        return NOTHING.of(layer.name, advice=which if raster else "")
    gravest = Weight.WARNING if planned else Weight.SERIOUS if stated else Weight.NONSENSE
    graded = Texture(layer, town) if isinstance(layer, RasterBand) and not stated else None
    if graded and set(graded.values.tolist()) <= {0, 1}:
        graded = None
    if graded and (graded.is_surface or graded.is_count) and not _is_resistance(graded, town):
        weight = gravest if graded.percentile(50) > FORBIDDEN else None
        closed = town.km2(town.open & (resistance >= FORBIDDEN))
        return SURFACE.of(layer.name, weight, held=graded.range_text(), km2=closed, open_km2=town.km2(town.open))
    advice = _advice(raster, stated or bool(graded and len(graded.values) > 2))
    finding = _against_town(layer.name, resistance >= FORBIDDEN, town, since, planned, gravest, advice)
    if finding is None and graded and isinstance(layer, RasterBand):
        return _as_classes(layer, graded, town)
    return finding


def check_together(names: Sequence[str], resistance: Array, town: Town) -> Finding | None:
    """A finding if the layers of these `names`, which give this `resistance`, leave no land between them."""
    if not town.open.any() or (town.open & (resistance < FORBIDDEN)).any():
        return None
    advice, together = _advice(True, True), Phrase("Excluded land ({layers})", layers=joined(*names, between=", "))
    return EVERYTHING.of(together, Weight.SERIOUS, km2=0, open_km2=town.km2(town.open), advice=advice)


def _against_town(
    name: str, closed: Array, town: Town, since: float, planned: bool, gravest: Weight, advice: str
) -> Finding | None:
    """A finding if the `closed` cells leave next to no land, or are where the town has been built."""
    left, holds = town.open & ~closed, _holds_town(town, closed)
    areas = {"open_km2": town.km2(town.open), "left_km2": town.km2(left)}
    # Land that is left open mostly beside the town was chosen for building, so the layer is not the wrong way round.
    chosen = town.tells and share_of(town.rim, left) > 1.5 * share_of(town.open, left)
    if town.open.any() and share_of(town.open, left) < _LITTLE and (holds or not chosen):
        nonsense = not left.any() or (holds and not chosen)
        weight = gravest if nonsense else min(gravest, Weight.SERIOUS)
        return EVERYTHING.of(name, weight, km2=areas["left_km2"], advice=advice, **areas)
    growth = town.growth(since)
    grew_there = np.count_nonzero(growth) >= LEAST_CELLS and share_of(growth, closed) > 0.5
    hemmed, mostly = share_of(town.rim, closed), share_of(town.open, closed) > 0.5 and not chosen
    if not grew_there and (planned or not holds):
        if gravest < Weight.NONSENSE or not (town.tells and mostly and hemmed > 0.5):
            return None
        sizes = {"km2": town.km2(town.open & closed), "open_km2": areas["open_km2"], "share": hemmed}
        return HEMS_TOWN.of(name, None, advice=advice, **sizes)
    weight = Weight.SERIOUS if hemmed > 0.5 else Weight.WARNING
    if share_of(town.urban, closed) > 0.8 and hemmed > 0.5 and mostly:
        weight = Weight.NONSENSE
    sizes = {"km2": town.km2(town.urban & closed), "town_km2": town.km2(town.urban), **areas}
    grown = Phrase(", with {share:.0%} of its past growth", share=share_of(growth, closed)) if growth.any() else ""
    return HOLDS_TOWN.of(name, min(weight, gravest), growth=grown, advice=advice, **sizes)


def _is_resistance(surface: Texture, town: Town) -> bool:
    """Whether a surface spans the scale of resistance, and is not mostly high where the town was built."""
    spans = 0 <= surface.low <= 25 and 90 <= surface.high <= FORBIDDEN
    return spans and (not town.tells or surface.in_town <= max(FORBIDDEN * 0.6, surface.percentile(50)))


def _holds_town(town: Town, closed: Array) -> bool:
    return town.tells and share_of(town.urban, closed) > 0.5


def _advice(raster: bool, classes: bool) -> str:
    if classes:
        return Phrase(
            "Check which of its values forbid growth in Excluded values (EXCLUDED_VALUES). A distance belongs in a "
            "forecast's DRIVERS."
        )
    if raster:
        return Phrase(
            "If 1 marks where building is allowed, as in PLUS and FLUS, set Excluded values (EXCLUDED_VALUES) to 0."
        )
    return Phrase(
        "If only some of its features forbid growth, choose them with Excluded values (EXCLUDED_VALUES) and Excluded "
        "class field. If it marks where building is allowed, give it as Study area."
    )


def _as_classes(layer: RasterBand, texture: Texture, town: Town) -> Finding | None:
    """A finding if a raster that is read as resistance seems to hold classes or shares."""
    values = texture.values.tolist()
    named = any(value in class_names_of(layer) for value in values[:64])
    codes = texture.is_classes and sum(value % 5 != 0 for value in values) > 3
    if texture.high > 20 and not named and not codes:
        return None
    effect = Phrase("hardly slows growth") if texture.high <= 20 else Phrase("may not be what is meant")
    return CLASSES.of(layer.name, held=texture.range_text(), effect=effect, km2=town.km2(town.valid))
