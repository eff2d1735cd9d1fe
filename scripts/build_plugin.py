"""Build the ZIP that QGIS's plugin manager installs: python scripts/build_plugin.py [FOLDER]."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
_PATTERNS = ("*.py", "metadata.txt", "LICENSE", "README.md", "core/**/*", "processing/**/*", "ui/**/*", "i18n/*_*_*.ts")


def plugin_files() -> list[Path]:
    files = {file for pattern in _PATTERNS for file in ROOT.glob(pattern) if file.is_file()}
    return sorted(file for file in files if "__pycache__" not in file.parts and not file.name.startswith("."))


def default_index() -> str:
    """The address at which pip looks for packages, which the plugin needs where QGIS has no pip to ask."""
    sys.path.insert(0, str(ROOT.parent))
    ask = import_module(f"{ROOT.name}.processing.environment.sources").default_index_of_pip
    pythons = [sys.executable, str(ROOT / ".venv" / "bin" / "python"), shutil.which("python3") or "python"]
    return next(filter(None, map(ask, pythons)), "")


def manual_files() -> dict[str, bytes]:
    """The manual as HTML, by path in help/. It is empty if this Python has no MkDocs."""
    if find_spec("mkdocs") is None:
        print("This Python has no MkDocs, so the ZIP has no manual. `make plugin` includes it.", file=sys.stderr)
        return {}
    with tempfile.TemporaryDirectory() as site:
        command = [sys.executable, "-m", "mkdocs", "build", "--quiet", "--site-dir", site]
        subprocess.run([*command, "--config-file", str(ROOT / "mkdocs.yml")], check=True, cwd=site, stdout=sys.stderr)
        files = sorted(file for file in Path(site).rglob("*") if file.is_file())
        return {file.relative_to(site).as_posix(): file.read_bytes() for file in files}


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    empty = [key for key in ("email", "homepage", "tracker", "repository") if not metadata["general"][key]]
    if empty:
        print(f"To publish this ZIP, first fill in {', '.join(empty)} in metadata.txt.", file=sys.stderr)
    manual = manual_files()
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"urban_growth-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in plugin_files():
            archive.write(file, f"urban_growth/{file.relative_to(ROOT).as_posix()}")
        for name, content in manual.items():
            archive.writestr(f"urban_growth/help/{name}", content)
        index = default_index()
        if index:
            archive.writestr("urban_growth/processing/environment/index.txt", index)
        else:
            print("This Python has no pip, so the ZIP's installer will need pip or PIP_INDEX_URL.", file=sys.stderr)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
