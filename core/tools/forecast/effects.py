"""The section of a forecast's report that says what raises and lowers the odds, and which of that was learned."""

from __future__ import annotations

import numpy as np

from ...analysis.distance import distance_to
from ...arrays import Array
from ...forecasting.members import differs
from ...forecasting.odds import OddsModel
from ...framework.conditions import listing
from ...io.raster.value_rules import with_name
from ...io.vector.layer import Vector
from ...landscape import COVER, DRIVER, ELEVATION, Landscape
from ...models.drivers import driver_names, group_of
from ...models.prior.effects import ROAD_REACH, ROADS, SLOPE, USUAL, OddsCurve
from ...report.effects import EffectCurve, effect_curves
from ...report.page import Report
from ...study.dates import Role
from ...study.study import Study

_BANDS = np.array([1.2, 1.7, 2.5, 3.5, 5, 7, 10, 14, 20, 28, 40])
"""The far ends of the bands of distance from town, in cells."""
_MOST_CURVES, _MOST_CLASSES = 8, 15


def describe_effects(report: Report, model: OddsModel, study: Study, land: Landscape, logits: Array) -> None:
    """`logits` is the map of the model's log-odds on `land`, without the planner's levers."""
    weighed = [(member.effects, model.weights[member.spec.name]) for member in model.members if member.effects]
    curves, classes = [_by_distance(land, logits)], []
    learned, usual, idle = (list[str]() for _ in range(3))
    for effects, weight in weighed[-1:]:
        for name in (name for name in driver_names(land) if name in effects.curves or name in USUAL):
            curve = effects.curve(name)
            if name == SLOPE and land.slope is not None:  # only as far as there is such land
                knots = np.unique(np.minimum(curve.knots, land.slope[land.valid].max()))
                curve = OddsCurve(knots, curve.at(knots))
            own = differs(curve.logits - (USUAL[name].at(curve.knots) if name in USUAL else 0))
            (learned if own else usual if name in USUAL else idle).append(group_of(name))
            curves.append(_along_its_axis(name, curve, study, land))
        if effects.classes:
            present, names = np.unique(land.layers[COVER][land.buildable()]).tolist(), study.cover_names()
            inside = {code: sum(pair) for code, pair in effects.classes.items() if code in present and code >= 0}
            (learned if differs(np.array(list(inside.values()))) else idle).append(group_of(COVER))
            strongest = sorted(inside, key=lambda code: -abs(inside[code]))[:_MOST_CLASSES]
            classes = [
                (with_name(code, names) if code in names else f"Class {code}", inside[code]) for code in strongest
            ]
        if weight < 1:
            report.paragraph(
                f"The effects of the land below are those of one model, which has {weight:.0%} of the weight."
            )
    report.heading("What raises and lowers the odds")
    sentences = (
        (learned, "This city's past growth shaped the effects of: {}."),
        (usual, "These have the effect that is assumed for any city, as the maps did not show another: {}."),
        (idle, "These had little or no effect: {}."),
    )
    if text := " ".join(sentence.format(listing(names, "and")) for names, sentence in sentences if names):
        report.paragraph(text)
    caption = "The first curve is the typical odds of open land at each distance, against that of land beside the town."
    if len(curves) > 1 or classes:
        caption += " The others multiply the odds of land that is otherwise alike. None of them shows a cause."
    caption += " A dashed line is the effect that is assumed for any city." * any(c.usual is not None for c in curves)
    caption += " A road has less effect near the town, which has its own streets." * bool(weighed and land.roads)
    caption += " A bar sets land inside a class against the mean open land, down to a thousandth." * bool(classes)
    for first in range(0, len(curves), _MOST_CURVES):
        report.figure(effect_curves(curves[first : first + _MOST_CURVES], [] if first else classes), caption)


def _by_distance(land: Landscape, logits: Array) -> EffectCurve:
    """The mean log-odds in each band of distance from town."""
    free = land.buildable()
    distance = distance_to(land.urban)[free]
    near = distance <= _BANDS[-1]
    bands = np.searchsorted(_BANDS, distance[near])
    cells = np.bincount(bands)
    places, means = (np.bincount(bands, one[near])[cells > 0] / cells[cells > 0] for one in (distance, logits[free]))
    return EffectCurve("Distance from town (m)", places * land.grid.cell_size, means - means[:1])


def _along_its_axis(name: str, curve: OddsCurve, study: Study, land: Landscape) -> EffectCurve:
    """A driver's curve in the unit that a planner knows it by."""
    if name == ROADS:
        metres = np.linspace(0, 4 * ROAD_REACH, 41)
        access = np.exp(-metres / ROAD_REACH)
        return EffectCurve("Distance from a main road (m)", metres, curve.at(access), USUAL[name].at(access))
    if name == SLOPE:
        return EffectCurve("Slope (%)", curve.knots, curve.logits, USUAL[name].at(curve.knots))
    vectors = {f"{DRIVER}:{one.name}" for one in study.of_role(Role.DRIVER) if isinstance(one.layer, Vector)}
    if name in vectors:
        return EffectCurve(
            f"Distance (m) from {group_of(name)}", np.expm1(curve.knots) * land.grid.cell_size, curve.logits
        )
    return EffectCurve("Elevation" if name == f"{ELEVATION}:" else group_of(name), curve.knots, curve.logits)
