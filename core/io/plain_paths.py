"""Files whose paths the geographic libraries would take for addresses.

They split a path at ; and !, and take the start of zip:plan.gpkg for a protocol.
"""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_SPLITS = re.compile(r"[;!?\t\r\n]")


def local(path: str) -> str:
    """A file's absolute path, which no library takes for a protocol. Anything else is returned as it is."""
    return os.path.abspath(path) if os.path.exists(path) else path


@contextmanager
def plainly_named(path: str) -> Iterator[str]:
    """A path by which a vector file can be read: its own, or that of a link to it and to the files beside it."""
    file = Path(local(path))
    if not file.exists() or not _SPLITS.search(str(file)):
        yield local(path)
        return
    with tempfile.TemporaryDirectory(prefix="urban_growth_") as folder:
        for own in file.parent.iterdir():
            if own == file or own.name.lower().startswith(f"{file.stem.lower()}."):
                _link(own, Path(folder, _SPLITS.sub("_", own.name)))
        yield str(Path(folder, _SPLITS.sub("_", file.name)))


@contextmanager
def plainly_written(path: Path) -> Iterator[Path]:
    """A path at which to write a vector file. Afterwards it is at `path`, with the files that belong beside it."""
    if not _SPLITS.search(str(path)):
        yield path
        return
    stem = _SPLITS.sub("_", path.stem)
    with tempfile.TemporaryDirectory(prefix="urban_growth_") as folder:
        yield Path(folder, stem + path.suffix)
        for file in Path(folder).iterdir():
            shutil.move(file, path.with_name(path.stem + file.name[len(stem) :]))


def _link(original: Path, link: Path) -> None:
    """Windows lets few users make symbolic links, and no system makes a hard link to another disk."""
    for make in (os.symlink, os.link):
        with suppress(OSError):
            make(original, link)
        if link.exists():  # Wine reports a symbolic link that it has not made
            return
    (shutil.copytree if original.is_dir() else shutil.copyfile)(original, link)
