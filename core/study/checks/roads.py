"""Whether a layer can be a network of roads."""

from __future__ import annotations

from ...arrays import Array
from ...framework.findings import Concern, Finding, Weight
from ...io.opening import AnyLayer
from ...io.raster.band import RasterBand
from ...io.themes.role_words import named_role
from ...io.vector.layer import Vector
from .texture import Texture
from .town import Town, share_of, solid_share

_WIDEST = 150
"""No road is so many metres wide."""
_WHICH = "If only some of its values or classes are roads, choose them in Road values (ROAD_VALUES)."
SURFACE = Concern(
    "surface_as_roads",
    Weight.NONSENSE,
    "{layer} is a smooth surface with {held}. Every value above 0 counts as a road, so roads cover {km2}, which is "
    "{share:.0%} of the land.",
    f"A distance or an access surface belongs in a forecast's DRIVERS. {_WHICH}",
)
EVERYWHERE = Concern(
    "roads_everywhere", Weight.SERIOUS, "{layer} marks {km2} as road, which is {share:.0%} of the land.", SURFACE.remedy
)
SOLID = Concern(
    "roads_are_solid",
    Weight.WARNING,
    "{layer} is given as roads, but {share:.0%} of its {km2} lies in solid patches, as land or water does.",
    _WHICH,
)
NAMED = Concern(
    "roads_named_otherwise", Weight.WARNING, "{layer} is given as {km2} of roads, but its name says otherwise.", _WHICH
)


def check_roads(layer: AnyLayer, roads: Array, town: Town, stated: bool) -> Finding | None:
    """`roads` are the layer's cells on the grid. Its values may have been `stated`."""
    roads, texture = roads & town.valid, None
    named = named_role(layer.name) in ("EXCLUDED", "URBAN") and not stated and roads.any()
    by_name = NAMED.of(layer.name, km2=town.km2(roads)) if named else None
    if isinstance(layer, Vector) and not layer.frame.geom_type.str.contains("Polygon").any():
        return by_name if named_role(layer.name) == "EXCLUDED" else None
    if isinstance(layer, RasterBand) and share_of(town.valid, roads) > 0.1:
        texture = Texture(layer, town)
        roads &= (texture.cells > 0) | stated  # a fine network has a road in most large cells, but not at their middle
    share, km2 = share_of(town.valid, roads), town.km2(roads)
    if share > 0.6:
        weight = Weight.WARNING if stated else Weight.NONSENSE if share > 0.9 else Weight.SERIOUS
        if texture and texture.is_surface:
            return SURFACE.of(layer.name, weight, km2=km2, share=share, held=texture.range_text())
        return EVERYWHERE.of(layer.name, weight, km2=km2, share=share)
    solid = solid_share(roads, max(round(_WIDEST / town.grid.cell_size) | 1, 5))
    if solid > 0.4 or (town.tells and share_of(roads | town.urban, roads & town.urban) > 0.8):
        return SOLID.of(layer.name, km2=km2, share=solid)
    return by_name
