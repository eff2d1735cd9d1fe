"""Opening a file as a vector layer, and settling what is read of it by its role, such as roads or excluded land."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from pyproj import CRS
from pyproj.exceptions import CRSError

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import ALL_LAYERS, Source
from ..grid.ground import Bounds, overlap, project_bounds
from .features import HANDOVER_SUFFIX, OSM_LAYERS, OSM_SUFFIXES, as_frame, list_layers, read_features, read_header
from .joining import joined_frames
from .layer import Vector
from .point_tables import TABLE_SUFFIXES, read_table_layer

VECTOR_ONLY = (
    *(HANDOVER_SUFFIX, ".shp", ".geojson", ".json", ".gml", ".fgb", *OSM_SUFFIXES),
    *(suffix for suffix in TABLE_SUFFIXES if suffix != ".txt"),
)
"""The endings of files that are never tried as rasters."""
LARGE_BYTES = 20_000_000
"""The size from which a file is read only near the grid, where its role allows that."""
_LINE_TAGS = {"waterway", "highway", "railway", "barrier", "aerialway", "power"}


class VectorFile(Vector):
    """A vector file that GDAL reads. `layers` are those to be read; of OpenStreetMap's, `fit_vectors` picks them."""

    def __init__(self, source: Source, feedback: Feedback, names: list[str], cause: Exception | None) -> None:
        super().__init__(source, feedback, self._read)
        self.names, self._cause = names, cause
        self.layers = [source.layer or names[0]] if source.layer or len(names) == 1 else []
        # The layers of a KML file are mere folders, unless they are named for dates.
        self._dated = len({Source("", one).year for one in names} - {None}) > 1
        folders = source.path.lower().endswith((".kml", ".kmz")) and not self._dated
        if source.layer == ALL_LAYERS and self._dated:
            feedback.warn(
                f"The layers of {source.name} are of several years, and are read as one. "
                "For dates, give each by its name."
            )
        if source.layer == ALL_LAYERS or (folders and not self.layers):
            self.layers = names
            feedback.assume(f"All the layers of {source.name} are read: {', '.join(names)}.")
        whole_osm = {"lines", "multipolygons"} <= set(names) <= set(OSM_LAYERS)
        if not set(self.layers) <= set(names) or not (self.layers or whole_osm):
            raise self._which_layer()

    def _which_layer(self) -> UserError:
        source = self.source
        problem = f"has no layer {source.layer}" if source.layer else "holds several layers"
        return UserError(
            f"{os.path.basename(source.path)} {problem}. Choose from {', '.join(self.names)}, as in "
            f'"{source.path}|layername={self.names[0]}".'
            + f" The name {ALL_LAYERS} takes them all."
            * (not self._dated)
        )

    def _read(self, window: Bounds | None) -> Any:
        if not self.layers:
            raise self._which_layer()
        with _explained(self.source, self._cause):
            stored = [read_features(self.source, layer, window) for layer in self.layers]
            frames = [as_frame(one, self.name, self.feedback) for one in stored]
        return joined_frames(frames)

    def fit(self, osm_layers: list[str], near_only: bool) -> None:
        if not self.layers and osm_layers:
            self.layers = osm_layers
            self.feedback.assume(f"Of OpenStreetMap's layers in {self.name}, {' and '.join(osm_layers)} is read.")
        path = self.source.path
        if near_only and len(self.layers) == 1 and os.path.isfile(path) and os.path.getsize(path) >= LARGE_BYTES:
            with _explained(self.source, self._cause):
                self.header = read_header(path, self.layers[0])


class PointTable(Vector):
    """Points from two columns of a table."""

    def unswap(self, others: Sequence[Any]) -> None:
        """Swap the coordinates if only then do they fall on the other layers."""

        def fits(box: Bounds) -> bool:
            in_degrees = max(-box[0], box[2]) <= 360 and max(-box[1], box[3]) <= 90
            for other in others:
                for crs in [self.crs] if self.crs else [other.crs, CRS.from_epsg(4326)]:
                    extent = project_bounds(other.bounds, other.crs, crs)
                    if extent and (in_degrees or not crs.is_geographic) and overlap(extent, box):
                        return True
            return False

        west, south, east, north = self.bounds
        if not fits(self.bounds) and fits((south, west, north, east)):
            self.frame = self.frame.set_geometry(self.frame.geometry.affine_transform([0, 1, 1, 0, 0, 0]))
            self.feedback.warn(
                f"The points of {self.name} fall on {others[0].name} only if its two columns of coordinates are "
                "swapped, so they are. Correct the columns' names to confirm that."
            )


def open_vector(source: Source, feedback: Feedback, cause: Exception | None = None) -> Vector:
    """Open a source as a vector layer. `cause` is why the file did not open as a raster, for the message."""
    if source.path.endswith(HANDOVER_SUFFIX):
        return Vector(source, feedback, lambda _: as_frame(read_features(source, None), source.name, feedback))
    if source.path.lower().endswith(TABLE_SUFFIXES) and (source.encoding or not _has_geometry(source.path)):
        stored, paired = read_table_layer(source, feedback)
        frame = as_frame(stored, source.name, feedback)
        return (PointTable if paired else Vector)(source, feedback, lambda _: frame)
    with _explained(source, cause):
        kinds = list_layers(source.path)
        if not kinds:
            raise OSError("It holds no layer.")
    return VectorFile(source, feedback, [name for name, spatial in kinds.items() if spatial] or list(kinds), cause)


def fit_vectors(
    every: Sequence[Any],
    roads: Sequence[Any],
    excluded: Sequence[Any],
    base: Sequence[Any],
    excluded_field: str | None,
) -> None:
    """Settle what each vector layer reads, by its role. This comes before the layers are placed."""
    for layer in every:
        if isinstance(layer, VectorFile):
            osm_layers = ["lines"] if layer in roads else ["multipolygons"] if layer in (*base, *excluded) else []
            if layer in excluded and _LINE_TAGS & set((excluded_field or "").lower().replace(",", " ").split()):
                osm_layers.append("lines")
            layer.fit(osm_layers, layer not in base and layer in (*roads, *excluded))
    for layer in every:
        if isinstance(layer, PointTable):
            placed = [other for other in every if not isinstance(other, PointTable) and other.crs]
            layer.unswap([other for other in placed if getattr(other, "transform", True) is not None][:1])


def _has_geometry(path: str) -> bool:
    """Whether GDAL finds shapes in a CSV itself, as it does in a column WKT, with curves too."""
    try:
        return path.lower().endswith(".csv") and any(list_layers(path).values())
    except Exception:  # then the reader of tables says what is wrong
        return False


@contextmanager
def _explained(source: Source, cause: Exception | None) -> Iterator[None]:
    try:
        yield
    except (UserError, MemoryError):
        raise
    except CRSError:
        raise UserError(f"The CRS of {source.name} is not understood. Set the layer's CRS again.") from None
    except Exception as error:  # fiona and pyogrio share no exception class
        raise UserError(
            f"{source.name} cannot be opened as a raster or a vector: it is truncated, damaged or of another kind. "
            f"Copy it again, or export it as GeoTIFF or GeoPackage. ({cause or error})"
        ) from None
