"""A study's layers and tables as its model file records them: by relative path, with fingerprints.

One that would not outlast the run is saved beside the model file, under a name that comes from its content. So runs in
one folder share a copy, and none replaces a copy that another needs.
"""

from __future__ import annotations

import base64
import os
import re
import shutil
import tempfile
import zlib
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, Callable

from ...framework.errors import UserError
from ...framework.feedback import Feedback
from ...framework.source import Source
from ..tables.limits import MB
from .credits import credits_among
from .fingerprints import files_of, fingerprint, legends_of, tables_of

Entry = dict[str, Any]
_PROCESSING = re.compile(r"processing_(?![a-z]+$)[A-Za-z0-9]{6}")
"""The name of Processing's temporary folder, which the user may have put anywhere."""
_ADDRESS = re.compile(r'([A-Z0-9_]{2,}:"?|/vsi(?:zip|tar|gzip)/)(.+)', re.DOTALL)
"""GDAL's ways to name something inside a file."""
_MOST_EMBEDDED = 5 * MB
_OWN_FIELDS = ("path", "origin", "tiles", "credits")


class StudyLayers:
    """Writes and reads entries. It remembers fingerprints, so make one for each job."""

    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback
        self._known: dict[tuple[Path, str | None], str] = {}
        self._originals: dict[str, tuple[str | None, dict[Path, str]]] = {}
        """For each restored copy, the layer and the fingerprints of the files that it was made from."""

    def _fingerprint(self, file: Path, layer: str | None) -> str:
        key = Path(os.path.abspath(file)), layer
        if key not in self._known:
            self._feedback.check()
            self._known[key] = fingerprint(file, layer)
        return self._known[key]

    def record(self, source: Source, folder: Path, stage: Path) -> Entry:
        """For a model file in `folder`. Copies are written in `stage`, from where they are published with it."""
        before, path, after = _located(source.path)
        if path is None:  # its address may hold a password
            return {"source": {"name": source.name}}
        if len(tables := tables_of(path)) == 1 and not before:  # which stays the one that is meant when others join it
            source = replace(source, layer=source.layer or next(iter(tables)))
        blank = asdict(Source("", ""))
        fields = {key: value for key, value in asdict(source).items() if key not in _OWN_FIELDS and value != blank[key]}
        entry: Entry = {"source": fields, **({"address": [before, after]} if before else {})}
        files, home = files_of(path), path.parent
        if source.origin or _is_temporary(path):
            own = [file for file in (*files, *legends_of(path)) if home in file.parents]
            entry.update(path=path.name, saved={}, files={})
            for file in own:
                mark = self._fingerprint(file, None)
                name = f"saved-{mark[:12]}-{file.name}"
                entry["saved"][file.relative_to(home).as_posix()], entry["files"][name] = name, mark
                copy = folder / name
                if not copy.is_file() or fingerprint(copy) != mark:
                    shutil.copyfile(file, stage / name)
            entry.update(self._origin(source, folder), credits=credits_among([source]))
        else:
            entry["path"] = _relative(path, folder)
            entry["files"] = {_relative(file, folder): self._fingerprint(file, source.layer) for file in files}
        return entry

    def _origin(self, source: Source, folder: Path) -> Entry:
        """What a copy was made from."""
        text, *options = (source.origin or "").split("|")
        entry: Entry = {"origin": "|".join([Path(text).name, *options])} if text else {}
        if source.path in self._originals:
            layer, marks = self._originals[source.path]
        elif os.path.isfile(text) and not _is_temporary(Path(text)):
            layer = next((option.partition("=")[2] for option in options if option.startswith("layername=")), None)
            layer = layer or next(iter(tables_of(Path(text))), None)
            marks = {file: self._fingerprint(file, layer) for file in files_of(Path(text))}
        else:
            return entry
        files = {_relative(file, folder): mark for file, mark in marks.items()}
        return {**entry, "original": {"layer": layer, "files": files}} if files else entry

    def restore(self, entry: Entry, model: Path, scratch: Callable[[], Path]) -> Source:
        """The layer of an entry in the file `model`, if it is as it was. A saved one gets its own name back."""
        source = Source.parse({**entry["source"], "path": ""})
        again = "run the baseline again"
        if "path" not in entry:
            raise UserError(
                f"{source.name} was not read from a file, so {model.name} cannot find it. Save it as a file, "
                f"and {again}."
            )
        saved, files = entry.get("saved"), {}
        for name, mark in entry["files"].items():
            file = files[name] = _beside(model, name)
            if name in entry.get("data", ()):
                file = files[name] = scratch() / Path(name).name
                file.write_bytes(zlib.decompressobj().decompress(base64.b64decode(entry["data"][name]), 500 * MB))
            if not file.is_file():
                raise UserError(
                    f"{source.name}, an input of {model.name}, has moved or been deleted: there is no file {file}. Put "
                    f"it back there, or {again}. When you move a study, keep its layers and model file together."
                )
            if self._fingerprint(file, None if saved else source.layer) != mark:
                raise UserError(
                    f"{source.name}, an input of {model.name}, has changed since that run ({file}). A scenario would "
                    f"then differ by more than you set. Restore it, or {again}."
                )
        path = _beside(model, entry["path"])
        if saved:
            home = scratch()
            path = _inside(home, entry["path"])
            for own, name in saved.items():
                _inside(home, own).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(files[name], _inside(home, own))
            origin = entry.get("origin") or str(replace(source, path=path.name))
            source = replace(source, origin=str(origin), credits=tuple(map(str, entry.get("credits", ()))))
            self._compare_original(entry, replace(source, path=str(path)), model)
        before, after = entry.get("address", ("", ""))
        if before and not _ADDRESS.fullmatch(f"{before}x"):
            raise ValueError(f"the address of {source.name} is not understood")
        return replace(source, path=f"{before}{path}{after}")

    def _compare_original(self, entry: Entry, source: Source, model: Path) -> None:
        original, name = entry.get("original", {}), source.name
        layer, marks = original.get("layer"), {_beside(model, k): v for k, v in original.get("files", {}).items()}
        self._originals[source.path] = layer, marks
        if not all(file.is_file() for file in marks):
            self._feedback.assume(f"{name} is no longer where it was, so the copy saved with {model.name} is used.")
        elif any(self._fingerprint(file, layer) != mark for file, mark in marks.items()):
            self._feedback.warn(
                f"{name} has changed since {model.name} was made. The copy that was saved with that study is used. "
                "To use the layer as it is now, run the baseline again."
            )

    def is_same(self, entry: Entry, source: Source) -> bool:
        """Whether a layer has the name or the content of an entry. One in memory may have only its parameter's name."""
        if source.name == entry["source"]["name"] and source.origin not in ("an array", "a GeoDataFrame"):
            return True
        marks = {*entry.get("files", {}).values(), *entry.get("original", {}).get("files", {}).values()}
        files = [Path(text) for text in (source.path, (source.origin or "").split("|")[0]) if os.path.isfile(text)]
        return any(self._fingerprint(file, source.layer) in marks for file in files)


def detach(data: Any, folder: Path, room: int = _MOST_EMBEDDED) -> int:
    """Change a study's `data` so that it outlasts its `folder`. Returns the bytes left for embedding saved layers."""
    if isinstance(data, dict) and "source" in data and "files" in data:
        data.pop("original", None)
        if "saved" not in data:
            data["path"] = os.path.normpath(folder.resolve() / data["path"])
            data["files"] = {os.path.normpath(folder.resolve() / name): mark for name, mark in data["files"].items()}
            return room
        packed = {
            name: base64.b64encode(zlib.compress((folder / name).read_bytes())).decode() for name in data["files"]
        }
        size = sum(map(len, packed.values()))
        if size > room:
            del data["path"]
            return room
        data["data"] = packed
        return room - size
    for item in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        room = detach(item, folder, room)
    return room


def _is_temporary(path: Path) -> bool:
    """Whether it is in a folder that QGIS or this package removes."""
    system = Path(tempfile.gettempdir()).resolve()
    return any(
        _PROCESSING.fullmatch(folder.name)
        or (folder.parent == system and re.fullmatch(r"processing_\w{6}|urban_growth_\w{8}", folder.name))
        for folder in path.resolve().parents
    )


def _located(address: str) -> tuple[str, Path | None, str]:
    """The file or folder that an address names, and the text before and after it."""
    if os.path.exists(address):
        return "", Path(os.path.abspath(address)), ""
    if match := _ADDRESS.fullmatch(address):
        for end in (cut.start() for cut in re.finditer(r'[":/]|$', match[2])):
            if os.path.isfile(match[2][:end]):
                return match[1], Path(os.path.abspath(match[2][:end])), match[2][end:]
    return "", None, ""


def _beside(model: Path, relative: str) -> Path:
    return Path(os.path.normpath(model.resolve().parent / relative))


def _relative(path: Path, folder: Path) -> str:
    """A link inside the folder stays inside it. On another Windows drive, the path stays absolute."""
    try:
        plain = os.path.relpath(path, folder)
        if Path(os.path.normpath(folder.resolve() / plain)).resolve() != path.resolve():
            plain = os.path.relpath(path.parent.resolve() / path.name, folder.resolve())
    except ValueError:
        return path.as_posix()
    return Path(plain).as_posix()


def _inside(folder: Path, name: str) -> Path:
    path = Path(os.path.normpath(folder / name))
    if folder not in path.parents:
        raise ValueError(f"{name} is not the name of a saved file")
    return path
