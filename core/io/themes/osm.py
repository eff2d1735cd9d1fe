"""What OpenStreetMap's tags mean here: main roads, built land, and land that is closed to building."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ..vector.classes import EXCLUDED, ROAD, URBAN, listed
from ..vector.layer import Vector

MAIN_ROADS = {"motorway": 100, "trunk": 80, "primary": 60, "secondary": 40, "tertiary": 20}
"""Each class's weight, which its link roads share."""
MINOR_WEIGHT = 10


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_STREETS = _words("unclassified residential living_street service road busway unknown")
_OTHER_WAYS = _words(
    "pedestrian track footway path cycleway bridleway steps corridor platform construction proposed planned raceway "
    "bus_guideway escape elevator abandoned disused razed rest_area services bus_stop via_ferrata"
)
_MARKS = _words("osm_id osm_way_id osm_type osmid full_id @id other_tags all_tags")
_OTHER_LINES = _words("waterway railway barrier aerialway man_made power other_tags all_tags")
_AREA_KEYS = ("fclass", "landuse", "natural", "leisure", "building", "boundary", "amenity", "military", "waterway")
_BUILT = _words("residential commercial industrial retail garages institutional education port depot building")
_BUILT_AMENITIES = _words("school university college hospital parking marketplace")
_FARMED = _words("farmland farmyard farm meadow orchard vineyard greenfield brownfield construction")
_CLOSED = _words(
    "water wetland reservoir basin river riverbank dock glacier bay nature_reserve national_park protected_area"
)
FORBIDS = "forbids"
"""The field of downloaded protected land that says, with 1 or 0, whether it forbids building."""
_ALLOWING = frozenset(map(str, (*range(11, 20), *range(21, 30), 97, 98, 99)))
"""The values of protect_class that mark a resource, a community's land or a title such as a biosphere reserve."""


def forbids_building(protect_class: str, kind: str = "") -> bool:
    """Whether protected land of this class, and with this boundary tag, is closed. Of several classes, any may do."""
    classes = re.findall(r"\d+", protect_class.removesuffix(".0"))
    return kind == "national_park" or not classes or not _ALLOWING.issuperset(classes)


def _marked(vector: Vector) -> bool:
    return any(field.lower() in _MARKS for field in vector.fields)


def _road_class(text: str) -> str:
    """A tag's road class, without _link or Geofabrik's _grade1. Of several classes, it is the first."""
    return text.strip("[]'\" ").split("'")[0].split(";")[0].split("_link")[0].split("_grade")[0]


def road_field(vector: Vector) -> str | None:
    """The field of OpenStreetMap's road classes. One of that name which holds other values is the user's own."""
    marked = _marked(vector)
    for name in ("highway", "fclass", *(("type",) if marked else ())):
        if field := vector.find(name):
            classes = [_road_class(text) for text in vector.texts(field) if text]
            known = sum(one in MAIN_ROADS or one in _STREETS or one in _OTHER_WAYS for one in classes)
            if classes and known >= (0.5 if marked else 0.95) * len(classes):
                return field
    return None


def road_weights(vector: Vector, field: str) -> Array:
    """Each line's weight by its road class; NaN for a line that has none."""
    return np.array([MAIN_ROADS.get(_road_class(t), MINOR_WEIGHT) if t else np.nan for t in vector.texts(field)], float)


def main_roads(vector: Vector, field: str | None) -> Array:
    """bool: the lines that count as roads when the user has not said. `field` is from `road_field`."""
    if field is None:
        kinds = [t for name in ("waterway", "barrier", "fclass") if vector.find(name) for t in vector.texts(name) if t]
        if _marked(vector) and len(kinds) > len(vector) / 2 and not any(kind.isdigit() for kind in kinds):
            vector.feedback.warn(
                f"{vector.name} comes from OpenStreetMap and holds {listed(kinds)}, which are not roads, but all its "
                f"lines are used. To confirm that, or to choose, set {ROAD.field} and {ROAD.values}."
            )
        return np.ones(len(vector), bool)
    texts = vector.texts(field)
    classes = [_road_class(text) for text in texts]
    choices = (("main roads", set(MAIN_ROADS)), ("streets, as it has no main road", _STREETS))
    what, wanted = next((c for c in choices if c[1] & set(classes)), ("ways, as it has no street", set(classes) - {""}))
    chosen = np.array([one in wanted for one in classes], bool)
    if not any(name.lower() in _OTHER_LINES for name in vector.fields):
        chosen |= np.array([not text for text in texts], bool)  # in a layer of roads alone, the user drew these
    if not chosen.all():
        left = listed([text or "lines that are not roads" for text, used in zip(texts, chosen) if not used])
        vector.feedback.assume(
            f"{vector.name} has OpenStreetMap's classes in {field}, so only its {what} are used "
            f"({listed([text for text, used in zip(texts, chosen) if used])}): {int(chosen.sum()):,} of "
            f"{len(vector):,} lines. Left out: {left}. {ROAD.field} and {ROAD.values} choose others."
        )
    return chosen


def _area_tags(vector: Vector) -> dict[str, list[str]]:
    """The values of each key that says what an area is; none if the layer is not from OpenStreetMap."""
    fields = {field.lower() for field in vector.fields}
    if not _marked(vector) and len(fields & {"landuse", "natural", "leisure", "amenity", "building"}) < 3:
        return {}
    tags = {name: vector.texts(name) for name in _AREA_KEYS if vector.find(name)}
    if "building" in tags:
        tags["building"] = ["" if text in ("", "no") else "building" for text in tags["building"]]
    return {name: texts for name, texts in tags.items() if any(texts)}


def _having(tags: dict[str, list[str]], values: frozenset[str], count: int) -> Array:
    found = np.zeros(count, bool)
    for texts in tags.values():
        found |= np.array([text in values or text.split("_")[0] in values & {"wetland"} for text in texts], bool)
    return found


def _kinds(tags: dict[str, list[str]], chosen: Array) -> str:
    return listed([next(filter(None, row), "others") for row, used in zip(zip(*tags.values()), chosen) if used])


def _one_kind(tags: dict[str, list[str]]) -> bool:
    """Whether all features share a tag, as the answer to one query does."""
    return any(len(set(texts)) == 1 for texts in tags.values())


def _example(tags: dict[str, list[str]]) -> str:
    return ", ".join(tags)


def built_land(vector: Vector) -> Array | None:
    """bool: the buildings and built land uses; None if the layer is not from OpenStreetMap, or is a boundary."""
    tags = _area_tags(vector)
    if not tags or set(tags) == {"boundary"} or set(tags.get("fclass", [""])) <= {"city", "town", "village", "suburb"}:
        return None
    built = _having(tags, _BUILT | _BUILT_AMENITIES, len(vector))
    if not built.any():
        raise UserError(
            f"{vector.name} comes from OpenStreetMap and holds {_kinds(tags, ~built)}, none of which is built land. "
            f"Say which are urban in {URBAN.field} ({_example(tags)}) and {URBAN.values}."
        )
    if not built.all():
        vector.feedback.assume(
            f"{vector.name} comes from OpenStreetMap, so only its built land is urban ({_kinds(tags, built)}). Left "
            f"out: {_kinds(tags, ~built)}. {URBAN.field} and {URBAN.values} choose others."
        )
    return built


def closed_land(vector: Vector) -> Array | None:
    """bool: the features of an OpenStreetMap layer that forbid building.

    It is None for any other layer, and if they all do, as the user has then already chosen them.
    """
    chosen = [one for one in (_water_and_parks(vector), _strict_designations(vector)) if one is not None]
    return np.logical_and.reduce(chosen) if chosen else None


def _strict_designations(vector: Vector) -> Array | None:
    """bool: the features that are not protected land of a kind that allows building; None if there is none such."""
    if not vector.find("protect_class"):
        return None

    def texts(*names: str) -> list[str]:
        return next((vector.texts(name) for name in names if vector.find(name)), [""] * len(vector))

    flags, classes = texts(FORBIDS), texts("protect_class")
    tagged = map(forbids_building, classes, texts("boundary", "kind"))
    strict = np.array([flag.lower() not in ("0", "false") if flag else own for flag, own in zip(flags, tagged)], bool)
    if strict.all():
        return None
    left = [name or f"one of class {own}" for name, own, kept in zip(texts("name"), classes, strict) if not kept]
    way = f"set its field {FORBIDS} to 1" if any(flags) else f"choose it in {EXCLUDED.field} and {EXCLUDED.values}"
    (vector.feedback.assume if any(flags) else vector.feedback.warn)(
        f"Some designations in {vector.name} do not forbid building, and are not excluded: {listed(left)}. To exclude "
        f"one, {way}."
    )
    return strict


def _water_and_parks(vector: Vector) -> Array | None:
    """bool: the water and protected land in a layer that holds land of all kinds; None for any other layer."""
    tags = _area_tags(vector)
    if not tags or _one_kind(tags):
        return None
    closed = _having(tags, _CLOSED, len(vector))
    if not (_having(tags, _BUILT | _FARMED | {"administrative"}, len(vector)) & ~closed).any():
        return None
    remedy = f"Say which forbid growth in {EXCLUDED.field} ({_example(tags)}) and {EXCLUDED.values}."
    if not closed.any():
        raise UserError(f"{vector.name} holds OpenStreetMap's land of all kinds: {_kinds(tags, ~closed)}. {remedy}")
    vector.feedback.warn(
        f"{vector.name} holds OpenStreetMap's land of all kinds, so only its water and protected land are excluded "
        f"({_kinds(tags, closed)}), and not {_kinds(tags, ~closed)}. {remedy}"
    )
    return closed


def geofabrik_field(vector: Vector) -> list[str]:
    """The field of classes, fclass, as a list of one if the layer is Geofabrik's; else an empty list."""
    return [field] if _marked(vector) and (field := vector.find("fclass")) else []
