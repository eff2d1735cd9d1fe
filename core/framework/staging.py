"""Outputs are written in hidden folders beside their destinations, and moved into place once all are whole."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

from .errors import UserError
from .publishing import Blocked, Publication, clear_leftovers
from .stages import Stage
from .tool import Output

EXTENSIONS = {
    "raster": (".tif", ".tiff"),
    "vector": (".gpkg", ".shp", ".geojson"),
    "table": (".csv", ".txt"),
    "report": (".html", ".htm"),
    "model": (".json",),
}


class Staging:
    """Use it in a `with` block. `warn` is told of files that an earlier, stopped run left."""

    def __init__(self, outputs: Sequence[Output], arguments: Mapping[str, Any], warn: Callable[[str], None]) -> None:
        self.paths: dict[str, Path] = {}
        self.titles: dict[str, str] = {}
        self.places: dict[str, str] = {}
        """Where the files for each folder are written. One given before the block is another process's to publish."""
        self.spent: list[str] = []
        """Working files to remove once the outputs are in place."""
        self.publication = Publication()
        self._warn = warn
        self._outputs = {output.name: output for output in outputs}
        self._new_folders: list[Path] = []
        self._inputs: list[str] = []
        self._written: set[str] = set()
        for output in outputs:
            if arguments.get(output.name):
                self._add(output, Path(os.path.abspath(os.path.expanduser(arguments[output.name]))))
            elif output.required:
                raise UserError(f"{output.label} ({output.name}) is missing. Say where to write it.")

    def _add(self, output: Output, path: Path) -> None:
        allowed = EXTENSIONS.get(output.kind)
        if allowed and path.is_dir():
            raise UserError(f"{output.name} cannot be written: {path} is a folder. Give a file name.")
        if allowed and path.suffix.lower() not in allowed:
            raise UserError(f"{output.name} cannot be written as {path.name}. End its name in {' or '.join(allowed)}.")
        if path.is_file() and not os.access(path, os.W_OK):
            raise UserError(f"{output.name} cannot be written: {path} is read-only. Choose another name.")
        for name, other in self.paths.items():
            styled = {output.kind, self._outputs[name].kind} <= {"raster", "vector"}
            if other.resolve() == path.resolve() or (styled and other.with_suffix("") == path.with_suffix("")):
                raise UserError(f"{name} and {output.name} are both named {path.stem}. Give each its own name.")
        self.paths[output.name] = path

    def protect(self, path: str) -> None:
        """Refuse to write over the input file at `path`."""
        self._inputs.append(path)
        for name, target in self.paths.items():
            self._refuse_input(name, target)

    def _refuse_input(self, name: str, target: Path) -> None:
        if target.is_file() and any(os.path.isfile(path) and target.samefile(path) for path in self._inputs):
            raise UserError(f"{name} would overwrite {target}, which is also an input. Choose another name for it.")

    def __enter__(self) -> Staging:
        try:
            for name, path in self.paths.items():
                self._open_stage(name, path if self._outputs[name].kind == "folder" else path.parent)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.publication.close()
        for folder in sorted(self._new_folders, reverse=True):
            with suppress(OSError):  # it holds outputs
                folder.rmdir()

    def _open_stage(self, name: str, folder: Path) -> None:
        if str(folder) in self.places:
            return
        try:
            self._new_folders += [place for place in (folder, *folder.parents) if not place.exists()]
            folder.mkdir(parents=True, exist_ok=True)
            stage = Stage.create(folder)
        except OSError as error:
            raise UserError(
                f"{name} cannot be written in {folder} ({error.strerror}). Choose a folder that you can write to."
            ) from None
        self.publication.stages.append(stage)
        self.places[str(folder)] = str(stage.new)
        clear_leftovers(folder, self._warn)

    def path(self, name: str, title: str | None = None) -> Path:
        """Where to write the output `name` for now, or "OUTPUT_FOLDER/file" in a folder output.

        A `title` marks a map layer. Files written beside it, such as its style, are published with it.
        """
        output, _, member = name.partition("/")
        target = self.paths[output] / member if member else self.paths[output]
        self._refuse_input(output, target)
        self._written.add(output)
        if title:
            self.titles[str(target)] = title
        return Path(self.places[str(target.parent)], target.name)

    def remove_once_published(self, path: Path) -> None:
        """For a working file of ours that is worth keeping until the outputs are safe."""
        self.spent.append(os.path.abspath(path))

    def written(self) -> dict[str, str]:
        """The paths that the outputs will have, by name."""
        return {name: str(path) for name, path in self.paths.items() if name in self._written}

    def publish(self, move: Callable[[Publication], None] = Publication.publish) -> None:
        """Move everything into place, or nothing. A front end that has the old files open gives its own `move`."""
        self.publication.flush()
        try:
            move(self.publication)
        except Blocked as blocked:
            raise self.publication.give_up(blocked) from None
        for path in self.spent:
            with suppress(OSError):  # the outputs are in place, so the run has not failed
                os.remove(path)
