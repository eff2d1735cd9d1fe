"""Main roads and protected land from OpenStreetMap, by one query each to the Overpass API or from a mirror."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import geopandas
import numpy as np
from shapely.geometry import LineString, MultiLineString, MultiPolygon, box
from shapely.ops import polygonize, unary_union

from ...framework.feedback import Feedback
from ...grid import Grid
from ..themes.osm import MAIN_ROADS
from . import catalogue, formats
from .area import boxes_in_degrees
from .cache import digest, keep
from .http import Unavailable
from .store import Store


@dataclass(frozen=True)
class Extract:
    """Shapes in the grid's CRS and within it, with their tags."""

    shapes: list[Any]
    tags: list[dict[str, str]]
    date: str | None
    """The day whose state of OpenStreetMap they show."""

    def column(self, *keys: str) -> list[str]:
        """Each shape's value of the first of these tags that it has."""
        return [next((str(tags[key]) for key in keys if key in tags), "") for tags in self.tags]


def query(theme: str, grid: Grid) -> str:
    boxes = [f"({south:.4f},{west:.4f},{north:.4f},{east:.4f})" for west, south, east, north in boxes_in_degrees(grid)]
    parts = "".join(f"{chosen}{within};" for chosen in catalogue.OVERPASS_FILTERS[theme] for within in boxes)
    return f"[out:json][timeout:{catalogue.OVERPASS_SECONDS}];({parts});out geom;"


def main_roads(grid: Grid, store: Store, feedback: Feedback) -> Extract:
    def line(element: dict[str, Any]) -> Any:
        main = element.get("tags", {}).get("highway", "").removesuffix("_link") in MAIN_ROADS
        return next(_lines([element]), None) if main and element["type"] == "way" else None

    return _extract("roads", line, MultiLineString, grid, store, feedback)


def protected_land(grid: Grid, store: Store, feedback: Feedback) -> Extract:
    unclosed = []

    def area(element: dict[str, Any]) -> Any:
        tags = element.get("tags", {})
        if tags.get("boundary") not in ("protected_area", "national_park") and tags.get("leisure") != "nature_reserve":
            return None
        ways = [one for one in element.get("members", [element]) if one["type"] == "way"]
        outer, inner = ([one for one in ways if (one.get("role") == "inner") == hole] for hole in (False, True))
        shape = _enclosed(outer)
        if shape.is_empty:
            unclosed.extend([str(tags.get("name", element.get("id")))] * bool(ways))
            return None
        return shape.difference(_enclosed(inner)) if inner else shape

    extract = _extract("protected", area, MultiPolygon, grid, store, feedback)
    if unclosed:
        feedback.warn(
            f"The outlines of {len(unclosed)} protected areas do not close in OpenStreetMap, so they are left out: "
            f"{', '.join(unclosed[:5])}. Draw them yourself if they matter."
        )
    return extract


def _lines(ways: list[dict[str, Any]]) -> Iterator[Any]:
    for way in ways:
        points = [(point["lon"], point["lat"]) for point in way["geometry"] if point]
        if len(set(points)) > 1:
            yield LineString(points)


def _enclosed(ways: list[dict[str, Any]]) -> Any:
    lines = list(_lines(ways))
    return unary_union(list(polygonize(unary_union(lines))) if lines else [])


def _extract(
    theme: str, shape_of: Callable[[dict[str, Any]], Any], multiple: Any, grid: Grid, store: Store, feedback: Feedback
) -> Extract:
    answer, name = _answer(theme, grid, store, feedback)
    try:
        pairs = [(shape_of(element), element.get("tags", {})) for element in answer["elements"]]
    except (KeyError, TypeError, ValueError, AttributeError):
        raise Unavailable(f"{name} lacks the shapes of its features. End its query with 'out geom;'.") from None
    pairs = [pair for pair in pairs if pair[0] is not None and not pair[0].is_empty]
    placed = geopandas.GeoSeries([shape for shape, _ in pairs], crs=catalogue.DEGREES).to_crs(grid.crs) if pairs else []
    kind, frame, shapes, tags = multiple.__name__.removeprefix("Multi"), box(*grid.bounds), [], []
    for shape, (_, own) in zip(placed, pairs):
        feedback.check()
        if not np.isfinite(shape.bounds).all():  # a mirror's file may reach the far side of the globe
            continue
        within = (shape if shape.is_valid else shape.buffer(0)).intersection(frame)
        if parts := [one for one in getattr(within, "geoms", [within]) if one.geom_type == kind and not one.is_empty]:
            shapes.append(multiple(parts))
            tags.append(own)
    day = re.search(r"\d{4}-\d\d-\d\d", str(answer.get("osm3s", "")))
    return Extract(shapes, tags, day[0] if day else None)


def _answer(theme: str, grid: Grid, store: Store, feedback: Feedback) -> tuple[dict[str, Any], str]:
    """A whole answer, and what messages call it."""
    text, file = query(theme, grid), f"{theme}.json"
    cached = store.cache / f"{theme}-{digest(text)}.json"
    if path := store.files.get(file) if store.folder else cached if cached.is_file() else None:
        return _parse(path.read_bytes(), str(path)), str(path)
    address, reply = f"{store.address}/{file}" if store.address else catalogue.OVERPASS, None
    if store.address:
        reply = store.client.fetch(address)
    elif not store.mirrored:
        feedback.info(f"Asking OpenStreetMap's Overpass API for {file}, which can take a few minutes.")
        patience = catalogue.OVERPASS_SECONDS + 30
        reply = store.client.fetch(address, form={"data": text}, pause=catalogue.OVERPASS_PAUSE, patience=patience)
    if reply is None:
        raise Unavailable(
            f"There is no {file} in {store.where}. Save the answer to this Overpass query under that name in a "
            f"mirror: {text}"
        )
    answer = _parse(reply.body, address)
    keep(cached, reply.body)
    return answer, address


def _parse(content: bytes, name: str) -> dict[str, Any]:
    formats.refuse_page(content[:256], name)
    try:
        answer = json.loads(content)
    except ValueError:
        raise formats.damaged(name) from None
    if not isinstance(answer, dict) or not isinstance(answer.get("elements"), list):
        raise Unavailable(f"{name} is not an answer of the Overpass API. Save the raw data as JSON, not as GeoJSON.")
    if answer.get("remark"):
        raise Unavailable(
            f"The answer of {name} is partial ({str(answer['remark'])[:200]}). Try again later, or with a smaller area."
        )
    return answer
