"""The packages that the tools need, and which of them this Python lacks. Standard library only."""

from __future__ import annotations

import re
from importlib import metadata
from importlib.util import find_spec

REQUIRED = {
    "numpy": ("1.23", "numpy"),
    "scipy": ("1.10", "scipy"),
    "numba": ("0.56", "numba"),
    "pyproj": ("3.4", "pyproj"),
    "shapely": ("1.8", "shapely"),
    "rasterio": ("1.3", "rasterio"),
    "geopandas": ("0.12", "geopandas"),
    "scikit-learn": ("1.2", "sklearn"),
    "matplotlib": ("3.6", "matplotlib"),
    "jinja2": ("3.1", "jinja2"),
    "psutil": ("5.9", "psutil"),
}
"""Each package's oldest version, and the name under which it is imported."""
FOR_DOWNLOADS = "requests[socks]>=2.28"
"""It is installed with the others, but only get_data needs it, and says so itself."""


def specifiers() -> list[str]:
    return [*(f"{name}>={oldest}" for name, (oldest, _) in REQUIRED.items()), FOR_DOWNLOADS]


def _version(name: str) -> str | None:
    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return None


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)[:2]]


def lacking() -> dict[str, str]:
    """The packages that are absent or too old, each as a message names it. Nothing is imported."""
    found = {}
    for name, (oldest, module) in REQUIRED.items():
        version = _version(name)
        if find_spec(module) is None:
            found[name] = name
        elif version and _numbers(version) < _numbers(oldest):
            found[name] = f"{name} {oldest} or later (not {version})"
    return found


def lacking_for_downloads() -> dict[str, str]:
    """The same for get_data alone. An environment that an earlier version installed has none of it."""
    return {} if find_spec("requests") else {"requests": "requests"}


def versions() -> list[str | None]:
    return [_version(name) for name in REQUIRED]
