"""The user's cache of downloads. A file in it is whole, or is not there."""

from __future__ import annotations

import hashlib
import os
import sys
import uuid
from collections.abc import Callable
from pathlib import Path

from ...framework.errors import UserError

OVERRIDE = "URBAN_GROWTH_CACHE"


def cache_folder(mirror: str | None) -> Path:
    """Each mirror has its own, so that its files never pass for the producers'."""
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    system = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME") or usual
    root = Path(os.environ.get(OVERRIDE) or Path(system, "urban_growth", "downloads"))
    return root / (f"mirror-{digest(mirror)}" if mirror else "producers")


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def keep(path: Path, content: bytes, check: Callable[[Path], object] = lambda path: None) -> None:
    """Write a file, unless `check` raises for it."""
    draft = path.with_name(f".{uuid.uuid4().hex[:8]}{path.suffix}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content)
            check(draft)
            os.replace(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UserError(
            f"The download cannot be kept in {path.parent} ({error.strerror}). Free some space, or name another "
            f"folder in the variable {OVERRIDE}."
        ) from None
