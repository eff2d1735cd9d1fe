"""A file's features as a data frame, through pyogrio or fiona, or as QGIS handed them over."""

from __future__ import annotations

import html
import importlib.util
import json
import os
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.findings import Concern, Weight
from ...framework.source import Source
from ..grid.ground import Bounds
from ..plain_paths import plainly_named
from .mending import build_shapes

HANDOVER_SUFFIX = ".features.jsonl"
"""The ending of a layer that QGIS passes on: a line of field names, then one of hex WKB and attributes per feature."""
OSM_SUFFIXES = (".osm", ".pbf")
OSM_LAYERS = ("points", "lines", "multilinestrings", "multipolygons", "other_relations")
_LOST = Concern(
    "shapes_lost",
    Weight.WARNING,
    "{lost:,} of the {count:,} shapes of {layer} are damaged, with too few points to draw them, and are left out. The "
    "others are used.",
    confirmable=False,
)
_MENDED = Concern(
    "shapes_mended",
    Weight.WARNING,
    "{count:,} shapes of {layer} have an open ring or a damaged part. What is sound in them is used.",
    confirmable=False,
)


class Stored(NamedTuple):
    """A layer as its file holds it: each feature's WKB or GeoJSON mapping, each field's values, and the CRS."""

    shapes: Sequence[Any]
    columns: dict[str, Any]
    crs: Any = None


def _has_pyogrio() -> bool:
    return importlib.util.find_spec("pyogrio") is not None


def is_osm_file(path: str) -> bool:
    return path.lower().endswith(OSM_SUFFIXES)


def list_layers(path: str) -> dict[str, bool]:
    """The layers of a vector file, and whether each has geometry."""
    with plainly_named(path) as plain:
        return _list_layers(plain)


def _list_layers(path: str) -> dict[str, bool]:
    if _has_pyogrio():
        import pyogrio

        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about M values
            return {str(name): kind is not None for name, kind in pyogrio.list_layers(path)}
    import fiona

    kinds = dict.fromkeys(fiona.listlayers(path), True)
    for name in () if is_osm_file(path) else kinds:
        with _fiona_open(path, name, "ISO-8859-1" if path.lower().endswith(".shp") else None) as layer:
            kinds[name] = layer.schema["geometry"] not in (None, "None")
    return kinds


def read_header(path: str, layer: str) -> tuple[Any, Bounds] | None:
    """A layer's CRS and extent, if the file states them."""
    with plainly_named(path) as plain:
        return _read_header(plain, layer)


def _read_header(path: str, layer: str) -> tuple[Any, Bounds] | None:
    if _has_pyogrio():
        import pyogrio

        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            info = pyogrio.read_info(path, layer=layer)
        crs, bounds = info["crs"], info.get("total_bounds")
    elif is_osm_file(path):
        return None
    else:
        with _fiona_open(path, layer, None) as opened:
            crs, bounds = opened.crs_wkt, opened.bounds if len(opened) else None
    return (crs, bounds) if crs and bounds and np.isfinite(bounds).all() and bounds[0] < bounds[2] else None


def read_features(source: Source, layer: str | None, window: Bounds | None = None) -> Stored:
    """All the features, or at least those that reach a `window` in the file's own CRS."""
    if source.path.endswith(HANDOVER_SUFFIX):
        with open(source.path, encoding="utf-8") as file:
            fields, *rows = map(json.loads, file)
        columns = {field: [row[k] for row in rows] for k, field in enumerate(fields, 1)}
        return Stored([bytes.fromhex(row[0]) for row in rows], columns)
    _check_whole(source)
    read = _with_pyogrio if _has_pyogrio() else _with_fiona
    with plainly_named(source.path) as path, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about dropping M values and straightening curves, which is wanted
        try:
            return read(path, layer, window, None)
        except UnicodeDecodeError:  # its .cpg file is wrong
            return read(path, layer, window, "ISO-8859-1")


def as_frame(stored: Stored, name: str, feedback: Feedback) -> Any:
    """A GeoDataFrame of the features that have a shape."""
    import geopandas

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about coordinates that are not numbers
        shapes, mended, lost = build_shapes(stored.shapes)
    if shapes and not any(stored.shapes):
        raise UserError(f"{name} is a table without geometry. Choose a layer of shapes.")
    if shapes and lost == len(shapes):
        raise UserError(f"Every shape of {name} is damaged, with too few points to draw it. Export the layer again.")
    columns = {field: values for field, values in stored.columns.items() if field != "geometry"}
    frame = geopandas.GeoDataFrame(columns, geometry=geopandas.GeoSeries(shapes, crs=stored.crs or None))
    frame = frame[~(frame.geometry.isna() | frame.geometry.is_empty)].reset_index(drop=True)
    if lost:
        feedback.find(_LOST.of(name, lost=lost, count=len(shapes)))
    if mended:
        feedback.find(_MENDED.of(name, count=mended))
    if blank := len(shapes) - lost - len(frame):
        feedback.assume(f"{blank:,} features of {name} have no shape and are left out.")
    return frame


def _with_pyogrio(path: str, layer: str | None, window: Bounds | None, encoding: str | None) -> Stored:
    import pyogrio
    from pyogrio import raw

    choice: dict[str, Any] = {"bbox": window}
    if window and _has_loose_index(path):
        ids, (west, south, east, north) = pyogrio.read_bounds(path, layer=layer)
        near = (west <= window[2]) & (east >= window[0]) & (south <= window[3]) & (north >= window[1])
        choice = {"fids": ids[near]}
    with _settings(path) as settings:
        earlier = {name: pyogrio.get_gdal_config_option(name) for name in settings}
        pyogrio.set_gdal_config_options(settings)
        try:
            meta, _, shapes, values = raw.read(path, layer=layer, encoding=encoding, force_2d=True, **choice)
        finally:
            pyogrio.set_gdal_config_options(earlier)
    shapes = [None] if shapes is None else list(shapes)
    return Stored(shapes, dict(zip(map(str, meta["fields"]), values)), meta["crs"])


def _with_fiona(path: str, layer: str | None, window: Bounds | None, encoding: str | None) -> Stored:
    import fiona

    with _settings(path) as settings, fiona.Env(**settings):
        if is_osm_file(path):
            path = _osm_query(path, layer or "", settings["CPL_TMPDIR"])
        with _fiona_open(path, layer, encoding) as opened:
            shapes = []
            columns: dict[str, Any] = {field: [] for field in opened.schema["properties"]}
            for feature in opened.filter(bbox=window) if window and not _has_loose_index(path) else opened:
                shapes.append(feature["geometry"])
                properties = feature["properties"]
                for field, values in columns.items():
                    values.append(properties.get(field))
            return Stored(shapes, columns, opened.crs_wkt)


def _fiona_open(path: str, layer: str | None, encoding: str | None) -> Any:
    import fiona

    return fiona.open(path, layer=layer, encoding=encoding, allow_unsupported_drivers=True)


def _osm_query(path: str, layer: str, folder: str) -> str:
    """Write a virtual layer that selects one of an OSM file's. Without it, GDAL stops when the others pile up."""
    query = Path(folder, "layer.vrt")
    whole = path if path.startswith("/vsi") else os.path.abspath(path)
    query.write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="{layer}"><SrcDataSource>{html.escape(whole)}</SrcDataSource>'  # nosec B608
        f"<SrcSQL>SELECT * FROM {OSM_LAYERS[OSM_LAYERS.index(layer)]}</SrcSQL></OGRVRTLayer></OGRVRTDataSource>",
        encoding="utf-8",
    )
    return str(query)


@contextmanager
def _settings(path: str) -> Iterator[dict[str, Any]]:
    """GDAL's options for reading an OpenStreetMap file, and none for any other.

    GDAL indexes nodes in temporary files. Its fast index needs them in order, which an editor does not keep.
    """
    if not is_osm_file(path):
        yield {}
        return
    with tempfile.TemporaryDirectory(prefix="urban-growth-") as folder:
        yield {"CPL_TMPDIR": folder, "OSM_USE_CUSTOM_INDEXING": path.lower().endswith(".pbf")}


def _has_loose_index(path: str) -> bool:
    """Whether a shapefile has a spatial index, a file of its own that many programs leave stale when they edit."""
    stem, suffix = os.path.splitext(path)
    return suffix.lower() == ".shp" and any(os.path.exists(stem + end) for end in (".qix", ".QIX", ".sbn", ".SBN"))


def _check_whole(source: Source) -> None:
    """Raise UserError if a shapefile is shorter than its header says, as GDAL reads it without complaint."""
    path = Path(source.path)
    if path.suffix.lower() != ".shp" or not path.is_file():
        return
    for part in (path, path.with_suffix(".dbf")):
        if part.is_file():
            with open(part, "rb") as file:
                head = file.read(28)
            records, header, record = (int.from_bytes(head[a:b], "little") for a, b in ((4, 8), (8, 10), (10, 12)))
            length = 2 * int.from_bytes(head[24:28], "big") if part == path else header + records * record
            if part.stat().st_size < length:
                raise UserError(f"{source.name} is truncated: {part.name} ends early. Copy or export it again.")
