"""The layer that is meant in an archive, unpacked into a scratch folder."""

from __future__ import annotations

import os
import re
import tempfile
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.findings import Concern, Weight
from ...framework.source import ALL_LAYERS, Source
from ..raster.tiles import family, join_tiles, shared_name
from ..themes.recognition import ask_for_dates
from ..themes.zones import some_of
from .unpacking import ENDING, ArchiveMember, Unpacker

_RASTERS = re.compile(r"\.(tiff?|img|asc|nc4?|hdf|h5|he5|jp2|bil|bsq|bip|flt|hgt|rst|sdat|dem|dt[012]|grd|gpkg)")
_VECTORS = re.compile(r"\.(shp|gpkg|geojsonl?|fgb|gml|km[lz]|tab|mif|pbf|osm|sqlite|gdb|dxf|gpx)")
_LAST_RESORT = re.compile(r"\.(png|gif|bmp|jpe?g|json|csv|tsv|xlsx|ods|xyz)")
"""Endings that count only if there is no other layer. Beside one, these are previews, legends and metadata."""
_XML = re.compile(r"\.xml")
"""Some registers call their GML that. Beside any other layer, it is metadata."""
_DATED = re.compile(r"(?<!\d)(19|20)\d\d(\d{4})?(?!\d)")
_MOST_LISTED = 40
_OTHER_YEAR = Concern(
    "archive_of_another_year",
    Weight.WARNING,
    "{layer} holds {member}, whose name has another year. Where a date is needed, {year} is used.",
    "{way}",
    confirmable=False,
)


@dataclass(frozen=True)
class _Entry:
    """A layer's file or folder, with all the members that belong to it."""

    path: PurePosixPath
    """Its path from the root of the outermost archive."""
    members: tuple[ArchiveMember, ...]

    @property
    def ending(self) -> str:
        return self.path.suffix.lower()

    @property
    def is_raster(self) -> bool:
        return bool(_RASTERS.fullmatch(self.ending)) or not self.ending


def is_archive(source: Source) -> bool:
    return bool(ENDING.search(source.path)) and os.path.isfile(source.path)


def unpack_layer(source: Source, scratch: Path, feedback: Feedback, raster: bool = True, vector: bool = True) -> Source:
    """Unpack the layer that `source` names, or the archive's only one of the kinds allowed. Tiles count as one."""
    folder = Path(tempfile.mkdtemp(dir=scratch))
    archive = Path(source.path)
    with ExitStack() as files:
        unpacker = Unpacker(archive, files, feedback)
        entries = _entries(_members(unpacker, archive, folder, source.layer, raster, vector), raster, vector)
        if not entries:
            kind = "layer" if raster and vector else "raster" if raster else "vector layer"
            raise UserError(f"{archive.name} holds no {kind} of a known format. Unpack it, and give the file itself.")
        every = [entry for entry in entries if entry.ending == ".gpkg" or not entry.is_raster]
        every = every if source.layer == ALL_LAYERS else []
        chosen, inner = (every, ALL_LAYERS) if every else _choose(source, entries)
        wanted = dict.fromkeys(member for entry in chosen for member in entry.members)
        unpacker.unpack(list(wanted), folder)
    parts = [replace(source, path=str(folder / one.path), name=one.path.stem, layer=inner) for one in chosen]
    if every:
        feedback.assume(f"All the vector layers of {archive.name} are read: {some_of(_labels(chosen), _MOST_LISTED)}.")
        return replace(parts[0], name=source.name, tiles=tuple(parts), origin=str(source))
    found, *others = join_tiles(parts)
    if others:
        raise _several(source, "holds several layers", _labels(chosen))
    feedback.assume(f"{found.name} is read from {archive.name}.")
    found = replace(found, name=_name(source, found.name, chosen[0].path, inner), origin=str(source))
    if source.year and found.year and source.year != found.year:
        way = ask_for_dates(feedback)
        feedback.find(_OTHER_YEAR.of(archive.name, member=found.name, year=found.year, way=way))
    return found


def _members(
    unpacker: Unpacker, archive: Path, folder: Path, wanted: str | None, raster: bool, vector: bool
) -> list[ArchiveMember]:
    """The files of an archive. Those of an archive inside it stand in a folder of that archive's name."""
    outer = unpacker.members(archive)
    packed = [member for member in outer if ENDING.search(member.path.name)]
    found = [member for member in outer if not ENDING.search(member.path.name)]
    if wanted and _named(_entries(found, raster, vector), wanted):
        return found
    deeper = False
    for member in packed:
        unpacker.unpack([member], folder)
        home = member.path.with_name(ENDING.sub("", member.path.name) + "_")
        for one in unpacker.members(folder / member.path):
            deeper |= bool(ENDING.search(one.path.name))
            single = member.path.name == f"{one.path}.gz"  # which keeps its place beside its side files
            found.append(replace(one, path=member.path.with_name(one.path.name) if single else home / one.path))
    if deeper and not _entries(found, raster, vector):
        raise UserError(
            f"{archive.name} holds archives within archives, and the limit is one archive inside another. If you "
            "trust it, unpack it yourself and give the file that you need."
        )
    return found


def _entries(members: list[ArchiveMember], raster: bool, vector: bool) -> list[_Entry]:
    grids = {member.path.parent for member in members if member.path.name.lower() == "hdr.adf"}
    folders: dict[PurePosixPath, list[ArchiveMember]] = {}
    namesakes: dict[tuple[PurePosixPath, str], list[ArchiveMember]] = {}
    for member in members:
        home = next((p for p in member.path.parents if p in grids or p.suffix.lower() == ".gdb"), None)
        if home is not None:
            folders.setdefault(home, []).append(member)
            continue
        words = member.path.name.lower().split(".")
        for count in range(max(len(words) - 3, 1), len(words)):  # town.tif.aux.xml belongs to town.tif
            namesakes.setdefault((member.path.parent, ".".join(words[:count])), []).append(member)
    entries = [_Entry(home, tuple(inside)) for home, inside in folders.items() if (raster if home in grids else vector)]
    loose = [(member.path, namesakes.get((member.path.parent, member.path.stem.lower()))) for member in members]
    for patterns in ([_RASTERS] * raster + [_VECTORS] * vector, [_LAST_RESORT], [_XML] * vector):
        entries += [
            _Entry(path, tuple(own[:100]))
            for path, own in loose
            if own and any(pattern.fullmatch(path.suffix.lower()) for pattern in patterns)
        ]
        if entries:
            break
    return sorted(entries, key=lambda entry: entry.path)


def _named(entries: list[_Entry], wanted: str) -> list[_Entry]:
    text = wanted.replace("\\", "/").casefold()
    return [
        entry
        for entry in entries
        if any(f"/{path}".casefold().endswith(f"/{text}") for path in (entry.path, str(entry.path).rpartition(".")[0]))
        or entry.path.name.casefold() == text
    ]


def _labels(entries: list[_Entry]) -> list[str]:
    """The shortest names that tell the entries apart: their stems, else their file names, else their paths."""
    for labels in ([entry.path.stem for entry in entries], [entry.path.name for entry in entries]):
        if len(set(labels)) == len(labels):
            return labels
    return [str(entry.path) for entry in entries]


def _choose(source: Source, entries: list[_Entry]) -> tuple[list[_Entry], str | None]:
    """The file or the tiles that are meant, and the layer inside them if one is named."""
    families: dict[object, list[tuple[str, _Entry]]] = {}
    for label, entry in zip(_labels(entries), entries):
        key = (family(entry.path.stem), entry.ending) if entry.is_raster else entry.path
        families.setdefault(key, []).append((label, entry))
    layers: dict[str, list[_Entry]] = {}
    for group in families.values():
        stems = [entry.path.stem for _, entry in group]
        name = shared_name(stems)
        if len(set(stems)) == len(stems) > 1 and name not in layers:
            layers[name] = [entry for _, entry in group]
        else:
            layers.update({label: [entry] for label, entry in group})
    if source.layer is None:
        if len(layers) > 1:
            raise _several(source, "holds several layers", list(layers))
        return next(iter(layers.values())), None
    outer, _, inner = source.layer.rpartition("/")
    for name, rest in ((source.layer, None), (outer, inner)):
        if name and (found := layers.get(name) or _named(entries, name)):
            return found, rest
    if len(layers) == 1 and re.fullmatch(
        r"\.(gpkg|gdb|sqlite|pbf|osm|km[lz]|gml|gpx|nc4?|hdf|he?5)", entries[0].ending
    ):
        return entries, source.layer
    raise _several(source, f"has no layer {source.layer}", list(layers))


def _several(source: Source, problem: str, names: list[str]) -> UserError:
    return UserError(
        f"{os.path.basename(source.path)} {problem}. Choose from {some_of(names, _MOST_LISTED)}, as in "
        f'"{source.path}|layername={names[0]}". The name {ALL_LAYERS} takes all its vector layers.'
    )


def _name(source: Source, member: str, path: PurePosixPath, inner: str | None) -> str:
    """The unpacked layer's name: the member's, prefixed if it has no date by the nearest outer name that has."""
    archive = Path(source.path)
    if source.name not in (archive.stem, source.layer):
        return source.name  # the user's own
    name = inner or member
    around = [name, member, *(part.rstrip("_") for part in path.parent.parts[::-1]), ENDING.sub("", archive.name)]
    dated = next((text for text in around if _DATED.search(text)), name)
    return name if dated == name else f"{dated} {name}"
