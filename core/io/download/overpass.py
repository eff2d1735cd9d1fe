"""Main roads and protected land from OpenStreetMap, by one query each to the Overpass API or from a mirror."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import geopandas
import numpy as np
from shapely.geometry import LineString, MultiLineString, MultiPolygon, Polygon
from shapely.ops import polygonize, unary_union

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...grid import Grid
from ..themes.osm import MAIN_ROADS
from . import catalogue, formats
from .area import boxes_in_degrees, outline
from .cache import digest, keep
from .http import Unavailable
from .store import Store, plain_address

_SERVERS = "Overpass servers (OVERPASS)"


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


def parse_servers(text: str | None) -> list[str]:
    """The addresses that the user listed, with commas or spaces between."""
    servers = []
    for word in filter(None, re.split(r"[,;\s]+", text or "")):
        if not (address := plain_address(word, _SERVERS)):
            raise UserError(f"{_SERVERS} holds {word!r}. Give whole addresses, like {catalogue.OVERPASS}.")
        servers.append(address + "/interpreter" * address.endswith("/api"))
    return servers


def main_roads(grid: Grid, store: Store, servers: Sequence[str], feedback: Feedback) -> Extract:
    def line(element: dict[str, Any]) -> Any:
        main = element.get("tags", {}).get("highway", "").removesuffix("_link") in MAIN_ROADS
        return next(_lines([element]), None) if main and element["type"] == "way" else None

    return _extract(*_answer("roads", grid, store, servers, feedback), line, MultiLineString, grid, feedback)


def protected_land(grid: Grid, store: Store, servers: Sequence[str], feedback: Feedback) -> Extract:
    unclosed = []

    def area(element: dict[str, Any]) -> Any:
        tags = element.get("tags", {})
        if tags.get("boundary") not in ("protected_area", "national_park") and tags.get("leisure") != "nature_reserve":
            return None
        ways = [one for one in element.get("members", [element]) if one["type"] == "way"]
        outer, inner = ([one for one in ways if (one.get("role") == "inner") == hole] for hole in (False, True))
        if not (shells := _rings(outer)):
            unclosed.extend([str(tags.get("name", element.get("id")))] * bool(ways))
            return None
        return _nested(shells, _rings(inner))

    extract = _extract(*_answer("protected", grid, store, servers, feedback), area, MultiPolygon, grid, feedback)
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


def _rings(ways: list[dict[str, Any]]) -> list[Any]:
    """All that lies within each ring that the ways close."""
    lines = list(_lines(ways))
    return [Polygon(face.exterior) for face in polygonize(unary_union(lines))] if lines else []


def _nested(shells: list[Any], holes: list[Any]) -> Any:
    """The rings laid on each other from the largest down, so that an island in a hole is kept."""
    rings = sorted(
        [*((ring, False) for ring in shells), *((ring, True) for ring in holes)], key=lambda one: -one[0].area
    )
    shape = Polygon()
    for hole, alike in groupby(rings, lambda one: one[1]):
        together = unary_union([ring for ring, _ in alike])
        shape = shape.difference(together) if hole else shape.union(together)
    return shape


def _extract(
    answer: dict[str, Any],
    name: str,
    shape_of: Callable[[dict[str, Any]], Any],
    multiple: Any,
    grid: Grid,
    feedback: Feedback,
) -> Extract:
    try:
        pairs = [(shape_of(element), element.get("tags", {})) for element in answer["elements"]]
    except (KeyError, TypeError, ValueError, AttributeError):
        raise Unavailable(f"{name} lacks the shapes of its features. End its query with 'out geom;'.") from None
    pairs = [pair for pair in pairs if pair[0] is not None and not pair[0].is_empty]
    placed = geopandas.GeoSeries([shape for shape, _ in pairs], crs=catalogue.DEGREES).to_crs(grid.crs) if pairs else []
    kind, frame, shapes, tags = multiple.__name__.removeprefix("Multi"), outline(grid), [], []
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


def _answer(
    theme: str, grid: Grid, store: Store, servers: Sequence[str], feedback: Feedback
) -> tuple[dict[str, Any], str]:
    """A whole answer, and what messages call it. With a mirror, only the `servers` that the user named are asked."""
    text, file = query(theme, grid), f"{theme}.json"
    cached = store.cache / f"{theme}-{digest(text)}.json"
    if path := store.files.get(file) or (cached if (servers or not store.folder) and cached.is_file() else None):
        return _parse(path.read_bytes(), str(path)), str(path)

    def kept(content: bytes, address: str) -> tuple[dict[str, Any], str]:
        answer = _parse(content, address)
        keep(cached, content)
        return answer, address

    if store.address and (reply := store.client.fetch(f"{store.address}/{file}")):
        return kept(reply.body, f"{store.address}/{file}")
    causes = []
    for server in servers or [catalogue.OVERPASS] * (not store.mirrored):
        feedback.info(f"Asking {server} for OpenStreetMap's {file}, which can take a few minutes.")
        try:
            reply = store.client.fetch(
                server,
                form={"data": text},
                pause=catalogue.OVERPASS_PAUSE,
                patience=catalogue.OVERPASS_SECONDS + 30,
                attempts=catalogue.OVERPASS_ATTEMPTS,
            )
            if reply is None:
                raise Unavailable(f"{server} is no Overpass server (HTTP 404). Check its address.")
            return kept(reply.body, server)
        except Unavailable as error:
            causes.append(str(error))
    cause = " ".join(causes) or f"There is no {file} in {store.where}."
    raise Unavailable(
        f"{cause} You can also name another server in {_SERVERS}, or save the answer to this query as {file} in a "
        f"mirror: {text}"
    )


def _parse(content: bytes, name: str) -> dict[str, Any]:
    if content.lstrip().startswith(b"<") and b"runtime error" in content:
        if b"duplicate_query" in content:
            minutes = catalogue.OVERPASS_SECONDS // 60
            raise Unavailable(f"{name} refuses a query that it has just been sent. Wait {minutes} minutes.")
        raise Unavailable(f"{name} is overloaded, or could not run the query. Try again later.")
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
