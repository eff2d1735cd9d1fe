"""Which Python runs the worker, and what it may inherit from QGIS."""

from __future__ import annotations

import os
import re
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

OVERRIDE = "URBAN_GROWTH_PYTHON"
VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"
READY = "ready"
"""The file that marks a private environment as whole and tested."""
_HARMFUL = r"PYTHON(EXECUTABLE|STARTUP|INSPECT|WARNINGS)|__PYVENV_LAUNCHER__|MPLBACKEND"
_QGIS_OWN = r"PYTHON.*|VIRTUAL_ENV|PROJ_(LIB|DATA)|GDAL_(DATA|DRIVER_PATH)|GEOTIFF_CSV|MATPLOTLIB(DATA|RC)"
_LIBRARY_PATHS = r"LD_(LIBRARY_PATH|PRELOAD)|DYLD_.*"


@dataclass(frozen=True)
class Python:
    executable: str
    private: bool = False
    """Whether it has packages of its own, and must see none of QGIS's."""
    standalone: bool = False
    """Whether it also runs without QGIS's libraries."""
    folder: Path | None = None
    """What the plugin installed for it: a private environment, or the packages that version 0.1 added to QGIS's."""

    def variables(self) -> dict[str, str]:
        """QGIS's environment, less what would mislead this Python."""
        dropped = "|".join([_HARMFUL, *[_QGIS_OWN] * self.private, *[_LIBRARY_PATHS] * self.standalone])
        kept = {name: value for name, value in os.environ.items() if not re.fullmatch(dropped, name)}
        if self.folder and self.private:
            kept["PYTHONNOUSERSITE"] = "1"
        elif self.folder:
            kept["PYTHONPATH"] = os.pathsep.join(filter(None, [str(self.folder), kept.get("PYTHONPATH")]))
        return {**kept, "PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"}

    def package_folders(self) -> list[str]:
        """Those that the plugin installed."""
        if self.folder is None:
            return []
        sites = [*self.folder.glob("venv/Lib/site-packages"), *self.folder.glob("venv/lib/*/site-packages")]
        return [str(one) for one in (self.folder, *sites)]


def qgis_python() -> Python:
    """On Windows and macOS `sys.executable` is QGIS itself."""
    prefix, beside = Path(sys.prefix), Path(sys.executable).parent
    names = ("python.exe", "python3.exe") if os.name == "nt" else (f"python{VERSION}", "python3", "python")
    if sys.platform == "darwin":  # the bundle's wrapper sets the PYTHONHOME without which the raw program fails
        names = ("python", *names)
    for folder in (prefix / "bin", prefix, beside / "bin", beside):
        for name in names:
            if (folder / name).is_file() and os.access(folder / name, os.X_OK):
                return Python(str(folder / name))
    return Python(shutil.which(f"python{VERSION}") or f"python{VERSION}")


def private_python(folder: Path) -> Python:
    """That of the environment in `folder`, which holds `venv`, and `python` too if it is standalone."""
    executable = folder / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    return Python(str(executable), True, (folder / "python").is_dir(), folder)


def installed_folders(home: Path) -> list[Path]:
    """All that the plugin has installed for this QGIS in its folder of the profile, whole or not, the newest first."""
    numbered = [folder for folder in home.glob("environment-*") if folder.name.partition("-")[2].isdigit()]
    numbered.sort(key=lambda folder: -int(folder.name.partition("-")[2]))
    return [*numbered, *home.glob(f"packages-{VERSION}")]


def worker_python(home: Path) -> Python:
    """The one that URBAN_GROWTH_PYTHON names, else the private environment's, else QGIS's own."""
    if os.environ.get(OVERRIDE):
        return Python(os.environ[OVERRIDE], private=True)
    for folder in installed_folders(home):
        if folder.name.startswith("packages-"):
            return Python(qgis_python().executable, folder=folder)
        if (folder / READY).exists() and _has_its_base(folder):
            return private_python(folder)
    return qgis_python()


def _has_its_base(folder: Path) -> bool:
    """An upgrade of QGIS may take away the Python that an environment was made from."""
    try:
        base = re.search(r"^home = (.*)", (folder / "venv" / "pyvenv.cfg").read_text(encoding="utf-8"), re.M)
    except (OSError, ValueError):
        return False
    return base is not None and os.path.isdir(base[1]) and os.path.exists(private_python(folder).executable)
