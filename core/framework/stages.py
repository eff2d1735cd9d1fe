"""The hidden folders in which outputs are written, and how one in use is told from one that a kill left.

A stage's owner holds a lock in it, which the system releases however the owner ends. Standard library only.
"""

from __future__ import annotations

import errno
import hashlib
import os
import platform
import shutil
import sys
import time
from contextlib import suppress
from pathlib import Path

PREFIX = ".urban-growth-"
_HERE = f"{PREFIX}{hashlib.sha256(platform.node().encode()).hexdigest()[:6]}-"
_LONGEST_RUN, _LONGEST_PUBLISHING = 7 * 86_400, 3_600
"""Seconds after which a stage counts as left, where its lock proves nothing."""
_HELD: set[str] = set()
"""The stages that this process holds. On some network drives, a process is never refused its own lock."""


class Stage:
    def __init__(self, path: Path) -> None:
        self.path, self.folder = path, path.parent
        self.new = path / "new"
        """The files that will go into `folder`."""
        self.old = path / "old"
        """The files that they replace, while they are being published."""
        self.plan = path / "plan.json"
        """It exists once publishing has begun."""
        self._lock = path / "lock"
        self._descriptor: int | None = None

    @classmethod
    def create(cls, folder: Path) -> Stage:
        """A plain mkdir, so that files inherit the folder's permissions. On Windows, mkdtemp's would be private."""
        stage = cls(folder / f"{_HERE}{os.urandom(6).hex()}")
        stage.path.mkdir()
        try:
            stage.new.mkdir()
            stage._descriptor = os.open(stage._lock, os.O_RDWR | os.O_CREAT, 0o666)
            _HELD.add(stage.path.name)
            with suppress(OSError):  # a drive without locks
                _lock(stage._descriptor)
                os.write(stage._descriptor, b"1")  # only now does a free lock mean that the owner has gone
        except BaseException:
            stage.remove()
            raise
        return stage

    def claim(self) -> bool:
        """Take the stage over if its owner has gone, and say whether that is so."""
        if self.path.name in _HELD or self.path.is_symlink() or not self.path.is_dir():
            return False
        proven = False
        try:
            if self._lock.is_file() and self._lock.stat().st_size:
                self._descriptor = os.open(self._lock, os.O_RDWR)
                _lock(self._descriptor)
                proven = self.path.name.startswith(_HERE)  # another machine's lock may not reach this one
        except OSError as error:
            if error.errno in (errno.EACCES, errno.EAGAIN):
                self.release()
                return False
        if proven or self._is_old():
            _HELD.add(self.path.name)
            return True
        self.release()
        return False

    def _is_old(self) -> bool:
        try:
            idle = time.time() - max(path.lstat().st_mtime for path in (self.path, *self.path.iterdir()))
        except OSError:
            return False
        return idle > (_LONGEST_PUBLISHING if self.plan.exists() else _LONGEST_RUN)

    def release(self) -> None:
        """Leave the stage for a later run to clear."""
        if self._descriptor is not None:
            os.close(self._descriptor)
            self._descriptor = None
        _HELD.discard(self.path.name)

    def remove(self) -> None:
        """The lock goes last, so that a later run can finish what cannot be deleted now."""
        with suppress(OSError):
            self.plan.unlink(missing_ok=True)
            for entry in list(self.path.iterdir()):
                if entry != self._lock:
                    shutil.rmtree(entry) if entry.is_dir() else entry.unlink()
            self.release()
            shutil.rmtree(self.path)
        self.release()


def stages_in(folder: Path) -> list[Stage]:
    return [Stage(path) for path in sorted(folder.glob(f"{PREFIX}*"))]


def _lock(descriptor: int) -> None:
    """Raises OSError rather than wait."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
