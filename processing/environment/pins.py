"""The tested versions of every package. Each file in pins/ is a requirements file that scripts/pins.py writes."""

from __future__ import annotations

import platform
import re
import sys
from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).with_name("pins")
STANDALONE = "3.12"
"""The Python that is downloaded where QGIS's own cannot be used."""
WHEEL_TAGS = {
    "windows-x86_64": "win_amd64",
    "macos-x86_64": r"macosx_\d+_\d+_x86_64",
    "macos-arm64": r"macosx_\d+_\d+_arm64",
    "linux-x86_64": r"manylinux\w+_x86_64",
    "linux-arm64": r"manylinux\w+_aarch64",
}
"""The platforms, and how the names of their wheels show them."""


@dataclass(frozen=True)
class Pins:
    """One set of packages, for one version of Python."""

    file: Path
    python: str
    megabytes: dict[str, int]
    """The download's size on each platform that has wheels of the whole set."""
    lines: dict[str, str]
    """Each package's requirement, with the hashes of its wheels."""

    @classmethod
    def read(cls, file: Path) -> Pins:
        text = file.read_text(encoding="utf-8").replace(" \\\n   ", "")
        sizes = {name: int(size) for name, size in re.findall(r"^# (\S+): (\d+) MB$", text, re.M)}
        lines = {found[1]: found[0] for found in re.finditer(r"^([\w.-]+)==.*", text, re.M)}
        return cls(file, file.stem.partition("-")[0], sizes, lines)

    def version(self, package: str) -> str:
        return self.lines[package].split()[0].partition("==")[2]

    def hashes(self, package: str) -> list[str]:
        return re.findall(r"sha256:(\w+)", self.lines[package])


def this_platform() -> str:
    if sys.platform == "win32":  # QGIS is an x86-64 program on ARM machines too
        return "windows-x86_64"
    machine = platform.machine().replace("aarch64", "arm64")
    return f"{'macos' if sys.platform == 'darwin' else sys.platform}-{machine}"


def all_pins() -> list[Pins]:
    return [Pins.read(file) for file in sorted(FOLDER.glob("*.txt"))]


def routes(python: str, system: str) -> list[tuple[Pins, bool]]:
    """The sets to try in turn for a QGIS with this Python, each with whether it takes a standalone Python.

    On macOS that comes first, as the signed bundle's own Python may not load other people's libraries.
    """
    usable = {pins.python: pins for pins in all_pins() if system in pins.megabytes}
    ways = [(python, False), (STANDALONE, True)]
    if system.startswith("macos"):
        ways.reverse()
    return [(usable[version], standalone) for version, standalone in ways if version in usable]
