"""Moving staged files into place, all or none, and putting right a move that a kill cut short.

Every file to be replaced is first moved aside into its stage, as that is the step which Windows refuses for a file in
use. Then the new files move in. Until the last has, the set can be rolled back from what is on the disk.
"""

from __future__ import annotations

import errno
import json
import os
import time
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any, Callable

from .errors import UserError
from .stages import PREFIX, Stage, stages_in

_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
_SHAPEFILE_SIDECARS = (".prj", ".cpg", ".qix", ".sbn", ".sbx")
_TRIES = 5
"""A virus scanner holds a new file for a moment."""


class Blocked(Exception):
    """A file that cannot be replaced."""

    def __init__(self, file: Path, cause: str, remedy: str = "Close it in other programs") -> None:
        super().__init__(f"{file} cannot be replaced ({cause}).")
        self.file, self.remedy = file, remedy


class Publication:
    """One set of files, with a stage in each of their folders."""

    def __init__(self, stages: Sequence[Stage] = ()) -> None:
        self.stages = list(stages)

    def targets(self) -> list[Path]:
        return [stage.folder / file.name for stage in self.stages for file in _files(stage.new)]

    def flush(self) -> None:
        """Make sure that the new files are on the disk."""
        for stage in self.stages:
            for file in _files(stage.new):
                with open(file, "rb+") as staged:
                    os.fsync(staged.fileno())

    def publish(self) -> None:
        """If this raises Blocked, it may be tried again, or given up with `give_up`."""
        if not self._roll_back():
            raise Blocked(self.stages[0].folder, "an earlier attempt could not be undone")
        target = Path()
        try:
            for stage in self.stages:
                target = stage.folder
                self._write_plan(stage)
            for stage in self.stages:
                for target in _replaced(stage):
                    _check_replaceable(target)
                    _move(target, stage.old / target.name)
            for stage in self.stages:
                for file in _files(stage.new):
                    target = stage.folder / file.name
                    _move(file, target)
        except Blocked:
            self._roll_back()
            raise
        except OSError as error:
            self._roll_back()
            if error.errno == errno.ENOSPC:
                raise Blocked(target, str(error.strerror), "Free some space") from None
            raise Blocked(target, error.strerror or str(error)) from None

    def give_up(self, blocked: Blocked) -> UserError:
        """Keep the new files where the user can see them, and return the error that says so."""
        if self._roll_back():
            state, places = "The earlier outputs are unchanged", self._keep("new")
        else:
            aside = _listed([stage.old for stage in self.stages if _files(stage.old)])
            state = f"Some earlier outputs are in {aside}, from where the next run puts them back"
            places = [stage.new for stage in self.stages if _files(stage.new)]
        return UserError(
            f"{blocked} {state}, and the new ones are kept in {_listed(places)}. {blocked.remedy}, then move the new "
            "files into place or run again."
        )

    def close(self) -> list[Path]:
        """Remove the stages, after undoing a half-done move. Returns the folders in which files were kept."""
        kept: list[Path] = []
        settled = True
        if self._unfinished():
            which = "old" if self._overtaken() else "new"
            if which == "old" or self._roll_back():
                kept = self._keep(which)
            settled = not any(_files(stage.old) or _files(stage.path / which) for stage in self.stages)
        for stage in self.stages:
            stage.remove() if settled else stage.release()
        self.stages = []
        return kept

    def _write_plan(self, stage: Stage) -> None:
        plan = {
            "stages": [str(other.path) for other in self.stages],
            "files": {file.name: _identity(file) for file in _files(stage.new)},
        }
        stage.old.mkdir(exist_ok=True)
        with open(stage.plan, "w", encoding="utf-8") as file:
            json.dump(plan, file)
            file.flush()
            os.fsync(file.fileno())

    def _unfinished(self) -> bool:
        """Whether publishing began and did not end."""
        return any(stage.plan.exists() for stage in self.stages) and bool(self.targets())

    def _overtaken(self) -> bool:
        """Whether others have since written where a rollback would, so that it would undo their work."""
        for stage in self.stages:
            moved_in = _moved_in(stage)
            for name in {*moved_in, *(file.name for file in _files(stage.old))}:
                if os.path.lexists(stage.folder / name) and _identity(stage.folder / name) != moved_in.get(name):
                    return True
        return False

    def _roll_back(self) -> bool:
        """Whether everything is as it was before publishing began."""
        try:
            for stage in self.stages:
                for name, identity in _moved_in(stage).items():
                    if os.path.lexists(stage.folder / name) and _identity(stage.folder / name) == identity:
                        _move(stage.folder / name, stage.new / name)
            for stage in self.stages:
                for file in _files(stage.old):
                    _move(file, stage.folder / file.name)
        except OSError:
            return False
        return True

    def _keep(self, which: str) -> list[Path]:
        """Turn each stage's "new" or "old" folder into a visible one. One that cannot be moved is given as it is."""
        places = []
        for stage in self.stages:
            place = stage.path / which
            if _files(place):
                names = (stage.folder / f"urban-growth-{which}-outputs-{k}" for k in count(1))
                visible = next(name for name in names if not os.path.lexists(name))
                with suppress(OSError):
                    _move(place, visible)
                    place = visible
                places.append(place)
        return places


def clear_leftovers(folder: Path, warn: Callable[[str], None]) -> None:
    """Remove the stages in `folder` whose owners have gone, and roll back what they were publishing."""
    for stage in stages_in(folder):
        if not stage.claim():
            continue
        paths = [Path(path) for path in _plan(stage).get("stages", [])]
        others = [Stage(p) for p in paths if p.name.startswith(PREFIX) and p.name != stage.path.name and p.is_dir()]
        claimed = [stage, *(other for other in others if other.claim())]
        if len(claimed) <= len(others):
            for one in claimed:
                one.release()
        elif kept := Publication(claimed).close():
            warn(
                f"An earlier run was stopped while it replaced its outputs in {folder}. The files that are not in "
                f"place are kept in {_listed(kept)}. Delete them if you do not need them."
            )


def _plan(stage: Stage) -> dict[str, Any]:
    """Empty if there is none or it was cut short, as nothing had moved then."""
    try:
        return dict(json.loads(stage.plan.read_text(encoding="utf-8")))
    except (OSError, TypeError, ValueError):
        return {}


def _moved_in(stage: Stage) -> dict[str, Any]:
    """The identities of the new files that have left the stage, by name."""
    planned = _plan(stage).get("files", {}) if stage.new.is_dir() else {}
    return {name: one for name, one in planned.items() if name == Path(name).name and not (stage.new / name).exists()}


def _identity(file: Path) -> list[int]:
    status = file.lstat()
    return [status.st_size, status.st_mtime_ns]


def _files(folder: Path) -> list[Path]:
    return sorted(folder.iterdir()) if folder.is_dir() else []


def _replaced(stage: Stage) -> list[Path]:
    """The existing files that the stage's will replace, and those beside them that describe them."""
    targets = [stage.folder / file.name for file in _files(stage.new)]
    sidecars = [Path(f"{target}{ending}") for target in targets for ending in _SIDECARS]
    sidecars += [t.with_suffix(ending) for t in targets if t.suffix.lower() == ".shp" for ending in _SHAPEFILE_SIDECARS]
    return [path for path in dict.fromkeys(targets + sidecars) if os.path.lexists(path)]


def _check_replaceable(target: Path) -> None:
    if target.is_dir():
        raise Blocked(target, "it is a folder", "Rename it")
    if target.exists() and not os.access(target, os.W_OK):
        raise Blocked(target, "it is read-only", "Make it writable")


def _move(source: Path, destination: Path) -> None:
    for _ in range(_TRIES - 1):
        with suppress(PermissionError):
            return os.replace(source, destination)
        time.sleep(0.1)
    return os.replace(source, destination)


def _listed(places: Sequence[Path]) -> str:
    return " and ".join(map(str, places))
