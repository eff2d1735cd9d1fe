"""Working out where on Earth a layer is, if it has no CRS or no georeference."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from pyproj import CRS

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.findings import Concern, Weight
from ..opening import AnyLayer
from ..raster.band import RasterBand
from .ground import crs_name, narrow_bounds, overlap
from .meridian import rejoin

_NO_PLACE = Concern(
    "no_georeference", Weight.WARNING, "{layer} has no georeference. It is taken to lie on {twin}, of equal size."
)
_NO_CRS = Concern("no_crs", Weight.WARNING, "{layer} has no CRS. It fits the other layers in {crs}, so that is used.")


def place_layers(layers: Sequence[AnyLayer], crs: CRS | None, feedback: Feedback) -> None:
    """Fill in missing transforms and CRSs from the other layers, or from the `crs` that the user gave."""
    layers = [layer for layer in layers if isinstance(layer, RasterBand) or len(layer)]
    for layer in layers:
        if layer.crs and layer.crs.is_geographic and not _in_degrees(layer, largest_cell=360):
            raise UserError(
                f"{layer.name} is marked as {crs_name(layer.crs)}, but its coordinates are not degrees. Set the "
                "layer's true CRS."
            )
    plain = [layer for layer in layers if isinstance(layer, RasterBand) and layer.transform is None]
    located = [layer for layer in layers if layer not in plain]
    _infer_crs(located, crs, feedback)
    for layer in located:
        if not isinstance(layer, RasterBand):
            rejoin(layer)
    for layer in plain:
        twins = [other for other in located if isinstance(other, RasterBand) and other.shape == layer.shape]
        if twins:
            layer.transform, layer.crs = twins[0].transform, twins[0].crs
            feedback.find(_NO_PLACE.of(layer.name, twin=twins[0].name))
        elif located or layer.shape != plain[0].shape:
            raise UserError(
                f"{layer.name} has no georeference, and its {layer.shape[1]} x {layer.shape[0]} cells do not match "
                f"{(located or plain)[0].name}, so they cannot be aligned. Georeference it, or use rasters of equal "
                "size."
            )
        else:
            layer.crs = None


def _infer_crs(layers: Sequence[AnyLayer], crs: CRS | None, feedback: Feedback) -> None:
    known = [layer for layer in layers if layer.crs]
    unknown = [layer for layer in layers if not layer.crs]
    if not known and unknown:
        names = ", ".join(layer.name for layer in unknown)
        if crs is not None and crs.is_geographic == _in_degrees(unknown[0]):
            feedback.assume(f"Layers without a CRS ({names}) are taken to be in {crs_name(crs)}.")
            unknown[0].crs = crs
        elif _in_degrees(unknown[0]):
            feedback.warn(f"{unknown[0].name} has no CRS. Its coordinates look like degrees, and are taken as WGS 84.")
            unknown[0].crs = CRS.from_epsg(4326)
        else:
            ours = all(isinstance(layer, RasterBand) and "URBAN_GROWTH_TOOL" in layer.tags for layer in unknown)
            say = feedback.assume if ours else feedback.warn  # a blank grid has none
            say(f"No layer has a CRS ({names}). They are taken to share one, in metres. Set CRS to name it.")
            return
        known, unknown = unknown[:1], unknown[1:]
    for layer in unknown:
        candidates: list[Any] = [other.crs for other in known] + [crs] * (crs is not None) + [CRS.from_epsg(4326)]
        layer.crs = next((candidate for candidate in candidates if _fits(layer, candidate, known)), None)
        if layer.crs is None:
            raise UserError(
                f"{layer.name} has no CRS, and its coordinates do not fall on {known[0].name} in any other layer's "
                "CRS or in degrees. Set its CRS: in QGIS, Layer CRS in the layer's menu."
            )
        weight = Weight.TRIFLE if layer.crs == crs else None  # the user has named it
        feedback.find(_NO_CRS.of(layer.name, weight, crs=crs_name(layer.crs)))


def _fits(layer: AnyLayer, crs: CRS, known: Sequence[AnyLayer]) -> bool:
    if crs.is_geographic and not _in_degrees(layer):
        return False
    extents = (narrow_bounds(other.bounds, other.crs, crs) for other in known)
    west, south, east, north = layer.bounds
    turns = (0, 360, -360) if crs.is_geographic else (0,)
    return any(one and overlap(one, (west + turn, south, east + turn, north)) for one in extents for turn in turns)


def _in_degrees(layer: AnyLayer, largest_cell: float = 0.1) -> bool:
    west, south, east, north = layer.bounds
    cell = (east - west) / (layer.shape[1] if isinstance(layer, RasterBand) else 50)
    return bool(west >= -361 and east <= 361 and south >= -91 and north <= 91 and cell < largest_cell)
