"""Which of several rasters are tiles of one map. Their names must agree, and their places must differ."""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from affine import Affine
from pyproj import CRS
from pyproj.exceptions import CRSError

from ...framework.errors import UserError
from ...framework.source import Source
from ..grid.ground import Bounds, centre, narrow_bounds, near_longitude
from ..grid.locating import bounds_of
from .datasets import READ_ERRORS, open_source, parse_crs

_TILE_MARKS = (
    r"\d{10}-\d{10}",  # Earth Engine
    r"R\d{1,3}_?C\d{1,3}",  # GHSL
    r"[NS]\d{1,3}(?:_00)?_?[EW]\d{1,3}(?:_00)?",  # WorldCover, SRTM, Copernicus DEM
    r"[EW]\d{1,3}_?[NS]\d{1,3}",  # Copernicus land
    r"\d{1,3}[NS]_?\d{1,3}[EW]|\d{1,3}[EW]_?\d{1,3}[NS]",  # GLAD, surface water
    r"H\d{1,3}_?V\d{1,3}",  # MODIS, NLCD
    r"^\d\d[C-X](?=_)|T\d\d[C-X][A-Z]{2}",  # UTM zones, as Esri's and Sentinel-2's
    r"(?:(?<=v\d_)|(?<=1985_20\d\d_)|(?<=0701-20\d{6}_))-?\d{1,3}(?:\.0)?_-?\d{1,2}(?:\.0)?$",  # WSF, GAIA
    r"tile[_ -]?\d{1,3}(?:[_-]\d{1,3})?",
)
_TILE_MARK = re.compile(rf"(?<![A-Z0-9])(?:{'|'.join(_TILE_MARKS)})(?![A-Z0-9])", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_]+|\d+")
_DATE = re.compile(r"(?:1[5-9]|2[01])\d\d(?:[01]\d[0-3]\d)?")
_PLACE_WORD = re.compile(
    r"\d+|[a-z]|[ns][ew]|[ul][lr]|(north|south)?(east|west)?(ern)?|left|right|top|bottom|upper|lower|middle|cent(re|er)"
    r"|tile|part|zone|utm|row|col",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Footprint:
    """Where a raster is, from its header alone."""

    source: Source
    crs: CRS | None
    affine: Affine
    shape: tuple[int, int]
    bands: int

    @property
    def bounds(self) -> Bounds:
        return bounds_of(self.affine, self.shape)

    def bounds_beside(self, other: Footprint) -> Bounds | None:
        """This raster's bounds in the other's CRS, and on the other's side of the 180th meridian."""
        found = self.bounds if self.crs is other.crs else narrow_bounds(self.bounds, self.crs, other.crs)
        if found is None or not (other.crs and other.crs.is_geographic):
            return found
        turn = float(near_longitude(centre(found)[0], centre(other.bounds)[0])) - centre(found)[0]
        return found[0] + turn, found[1], found[2] + turn, found[3]


def footprint(source: Source) -> Footprint | None:
    """Read where a raster lies from its header. None for anything but a readable raster that says where it is."""
    try:
        with open_source(source) as dataset:
            if dataset.transform.is_identity or dataset.transform.is_degenerate:
                return None
            crs = parse_crs(source.crs or (dataset.crs.to_wkt() if dataset.crs else None))
            return Footprint(source, crs, dataset.transform, dataset.shape, dataset.count)
    except (*READ_ERRORS, UserError, CRSError):
        return None


def _unmarked(name: str) -> str:
    return re.sub(r"([_ -])[_ -]+", r"\1", _TILE_MARK.sub("", name)).strip("_ -")


def _telling(word: str) -> bool:
    return bool(_DATE.fullmatch(word) or not _PLACE_WORD.fullmatch(word))


def family(name: str) -> tuple[str, ...]:
    """What a name has in common with those of the other tiles of its map."""
    if _TILE_MARK.search(name):
        return "marked", _unmarked(name).casefold()
    return "plain", *filter(_telling, _WORD.findall(name.casefold()))


def shared_name(names: Sequence[str]) -> str:
    """The name of a map of tiles: the first tile's, without what tells it from the others."""
    marked = {_unmarked(name) for name in names}
    if len(marked) == 1 and _TILE_MARK.search(names[0]):
        # Esri's tiles are named for a zone and two dates, and only the zone makes that form known.
        return min(names) if re.fullmatch(r"[\d_-]*", min(marked)) else min(marked)
    common = set.intersection(*(set(_WORD.findall(name)) for name in names))
    kept = _WORD.sub(lambda word: word[0] if word[0] in common else "", names[0])
    return re.sub(r"([_ -])[_ -]+", r"\1", kept).strip("_ -.") or names[0]


def group_tiles(
    sources: Sequence[Source], most_overlap: float | None = 0.8, dates: Sequence[Hashable] = ()
) -> list[list[int]]:
    """The indices of the sources that make each layer, in the order of their first.

    Names with a producer's tile mark need only lie in different places. Other names must differ in no more than
    numbers and words such as "west", or have the same entry in `dates`. Those rasters must also adjoin, and overlap by
    no more than the share `most_overlap`; if that is None, they are never tiles.
    """
    groups = [[index] for index in range(len(sources))]
    for keys in ([family(source.name) for source in sources], dates)[: 1 + bool(dates)]:
        families: dict[Hashable, list[int]] = {}
        for index in (group[0] for group in groups if len(group) == 1 and keys[group[0]]):
            families.setdefault((keys[index], sources[index].band), []).append(index)
        for members in (found for found in families.values() if len(found) > 1):
            marked = keys is not dates and bool(_TILE_MARK.search(sources[members[0]].name))
            files = [tile for index in members for tile in sources[index].tiles or [sources[index]]]
            if (marked or most_overlap is not None) and _are_tiles(files, marked, most_overlap or 0):
                joined = set(members)
                groups = sorted([members, *(group for group in groups if group[0] not in joined)])
    return groups


def _are_tiles(sources: Sequence[Source], marked: bool, most_overlap: float) -> bool:
    prints = []
    for source in sources:
        if (found := footprint(source)) is None:
            return False
        prints.append(found)
    if len({one.bands for one in prints}) > 1:
        return False
    if marked:
        # Namesakes in one place are dates or themes that were kept in folders of their own.
        places = [(str(one.crs), one.affine, one.shape) for one in prints]
        return len(set(places)) == len(places)
    seen = [one.bounds_beside(prints[0]) for one in prints]
    if None in seen:
        return False
    boxes = np.array(seen)
    areas = (boxes[:, 2:] - boxes[:, :2]).prod(axis=1)
    cells = np.sqrt(areas / [one.shape[0] * one.shape[1] for one in prints])
    if cells.max() > 2 * cells.min():
        return False
    reached, waiting = {0}, [0]
    while waiting:
        index = waiting.pop()
        common = np.minimum(boxes[:, 2:], boxes[index, 2:]) - np.maximum(boxes[:, :2], boxes[index, :2])
        shares = np.maximum(common, 0).prod(axis=1) / np.minimum(areas, areas[index])
        if np.delete(shares, index).max() > most_overlap:
            return False
        beside = set(np.flatnonzero((common > -2 * cells.max()).all(axis=1)).tolist()) - reached
        reached |= beside
        waiting += beside
    return len(reached) == len(prints)


def one_layer(parts: Sequence[Source]) -> Source:
    if len(parts) == 1:
        return parts[0]
    tiles = tuple(tile for part in parts for tile in part.tiles or [part])
    name = shared_name([part.name for part in parts])
    return replace(parts[0], name=name, tiles=tiles, origin=", ".join(map(str, parts)))


def join_tiles(sources: Sequence[Source]) -> list[Source]:
    return [one_layer([sources[index] for index in group]) for group in group_tiles(sources)]
