"""Where a layer's data is, and what the user has said about it."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .errors import UserError

UNOPENED = "cannot be opened"
"""What follows a layer's name in the message if GDAL does not know its format. QGIS then tries to copy it."""
ALL_LAYERS = "*"
"""The name of a layer that stands for all those of its file."""
_YEAR = re.compile(r"(?<!\d)(1[5-9]\d\d|2[01]\d\d)(?!\d)")


@dataclass(frozen=True)
class Source:
    path: str
    name: str
    """What messages call the layer."""
    layer: str | None = None
    band: int | None = None
    crs: str | None = None
    """Replaces the file's own CRS."""
    nodata: tuple[tuple[float, float], ...] = ()
    """Further ranges of values that are no data, after the band's scale and offset, as in QGIS."""
    use_nodata_tag: bool = True
    origin: str | None = None
    """What `path` is a temporary copy of."""
    tiles: tuple[Source, ...] = ()
    """All the files of a layer that comes in several. `path` is then the first."""
    class_names: tuple[tuple[float, str], ...] = ()
    """The labels of values in QGIS's legend."""
    class_colours: tuple[tuple[float, str], ...] = ()
    """Their colours there, as #rrggbb."""
    band_names: tuple[str, ...] = ()
    """Those of the layer that `path` is a copy of."""
    is_raster: bool = False
    """Whether QGIS shows it as one, so that it must not be opened as a vector layer."""
    encoding: str | None = None
    """The code page, if it is a text table."""
    credits: tuple[str, ...] = ()
    """Those of the layer that `path` is a copy of."""

    @classmethod
    def parse(cls, value: Any) -> Source:
        """From a path, which may end in ``|layername=roads`` or ``|band=2``, or from a dictionary of the fields."""
        if isinstance(value, Source):
            return value
        if isinstance(value, dict):
            pairs: Any = {
                key: tuple(map(tuple, value.get(key, ()))) for key in ("nodata", "class_names", "class_colours")
            }
            own = {key: tuple(value.get(key, ())) for key in ("band_names", "credits")}
            if "path" in value and value.get("name") == Path(value["path"]).stem:
                own["name"] = _name_of(value["path"])  # type: ignore[assignment]
            return cls(**{**value, **pairs, **own})
        text = os.fspath(value)
        path, *extras = [text] if os.path.exists(text) else text.split("|")
        options = {key.lower(): option for key, _, option in (extra.partition("=") for extra in extras)}
        layer, band = options.pop("layername", None), options.pop("band", None)
        if options or not (band is None or band.isdigit()):
            raise UserError(f"{text} is not understood. A path may end in |layername=NAME or |band=NUMBER only.")
        name = layer if layer and layer != ALL_LAYERS else _name_of(path)
        return cls(os.path.expanduser(path), name, layer, None if band is None else int(band))

    @property
    def year(self) -> int | None:
        """The year in the layer's name, if it holds exactly one."""
        years = set(_YEAR.findall(self.name))
        return int(years.pop()) if len(years) == 1 else None

    def __str__(self) -> str:
        layer = f"|layername={self.layer}" if self.layer else ""
        band = f"|band={self.band}" if self.band else ""
        return self.origin or f"{self.path}{layer}{band}"


def _name_of(path: str) -> str:
    """A file's stem, or its folder's name if the folder is the layer, as that of an ArcInfo grid is."""
    file = Path(os.path.abspath(path))
    return file.parent.name if file.suffix.lower() == ".adf" else file.stem
