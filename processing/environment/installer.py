"""Making a private environment for the worker, whole or not at all."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable

from .child import Task, explain_lack
from .host import Failure, Progress, tr
from .interpreter import OVERRIDE, READY, VERSION, Python, installed_folders, private_python, qgis_python, worker_python
from .pins import Pins, routes, this_platform
from .sources import Folder, Index
from .uv import Uv

NEEDED_BYTES = 1_200_000_000
_MEGABYTES = {"KiB": 1.024e-3, "MiB": 1.048576}


class _Span:
    """Gives a task the part `start` to `end` of the progress bar."""

    def __init__(self, feedback: Progress, start: float, end: float) -> None:
        self._feedback, self._start, self._end = feedback, start, end

    def setProgress(self, percent: float) -> None:
        self._feedback.setProgress(self._start + (self._end - self._start) * min(percent, 100) / 100)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._feedback, name)


def stamp_in(home: Path) -> str:
    """The file that says which packages the kernels were compiled with."""
    return str(home / "compiled")


def download_megabytes() -> int | None:
    """None on a system for which there are no wheels."""
    return next((pins.megabytes[this_platform()] for pins, _ in routes(VERSION, this_platform())), None)


def find_lacking(python: Python, feedback: Progress, stamp: str | None = None) -> dict[str, str]:
    """What is absent or fails the self-test. With a `stamp`, the kernels are also compiled if nothing is."""
    feedback.setProgressText(
        tr("Checking the packages, and compiling for this computer…") if stamp else tr("Checking…")
    )
    try:
        found = Task(python, "prepare", stamp=stamp).outcome(feedback)
        return found["lacking"] or found["for_downloads"]
    except Failure as crash:
        if feedback.isCanceled():
            raise
        return {"python": tr("a working Python ({})").format(str(crash).strip().splitlines()[-1])}


def repair(home: Path, lacking: dict[str, str], source: Callable[[], Folder | Index], feedback: Progress) -> list[str]:
    """Give the worker a Python that works, and return the packages that were installed for that.

    `home` is the plugin's folder in the profile. One installation at a time may use it.
    """
    if os.environ.get(OVERRIDE):
        raise Failure(explain_lack(lacking))
    installed: list[str] = []
    earlier = installed_folders(home)
    if not worker_python(home).folder or find_lacking(qgis_python(), _Span(feedback, 0, 0), stamp_in(home)):
        installed = _install(home, source(), feedback)
    for folder in earlier:
        _remove(folder)
    return installed


def _install(home: Path, source: Folder | Index, feedback: Progress) -> list[str]:
    ways = routes(VERSION, this_platform())
    if not ways:
        text = tr(
            "Nothing was installed, as the packages have no wheels for this system ({}). Install them with the "
            "system's own package manager, or set URBAN_GROWTH_PYTHON to a Python that has them."
        )
        raise Failure(text.format(this_platform()))
    if shutil.disk_usage(home).free < NEEDED_BYTES:
        text = tr("Nothing was installed, as the disk that holds {} has less than 1.2 GB free. Free some space.")
        raise Failure(text.format(home))
    causes = []
    try:
        with _scratch(home) as scratch:
            feedback.setProgressText(tr("Fetching the installer, uv…"))
            uv = Uv(ways[0][0], source, scratch, feedback)
            for pins, standalone in ways:
                try:
                    return _Attempt(home, pins, uv, feedback).make(standalone, source, scratch)
                except _Unusable as fault:  # the wheels are not to blame, so another Python may do
                    causes.append(str(fault))
                    feedback.pushInfo(str(fault))
    except (Failure, OSError) as failure:
        causes.append(str(failure))
    if feedback.isCanceled():
        raise Failure(tr("Cancelled."))
    if isinstance(source, Folder):
        advice = tr("Check that {folder} holds every wheel that {pins} lists, for this system.")
    else:
        advice = tr(
            "Check the network, and the proxy under Settings > Options > Network. Without a network, bring a folder "
            "of the wheels that {pins} lists."
        )
    advice = advice.format(folder=getattr(source, "path", ""), pins=ways[0][0].file)
    raise Failure(
        tr("Nothing was installed. {advice} The cause was: {cause}").format(advice=advice, cause="\n".join(causes))
    )


class _Unusable(Exception):
    """This Python cannot be had, or cannot run the packages."""


class _Attempt:
    """One new environment. It is made where it will stay, as one that holds its own Python cannot be moved."""

    def __init__(self, home: Path, pins: Pins, uv: Uv, feedback: Progress) -> None:
        numbers = [int(one.name.partition("-")[2]) for one in installed_folders(home) if one.name[0] == "e"]
        self._folder = home / f"environment-{max(numbers, default=0) + 1}"
        self._pins, self._uv, self._feedback = pins, uv, feedback
        self._packages = [name for name in pins.lines if name != "uv"]

    def make(self, standalone: bool, source: Folder | Index, scratch: Path) -> list[str]:
        try:
            self._make_venv(standalone)
            self._add_packages(source, scratch / "pins.txt")
            python, stamp = private_python(self._folder), stamp_in(self._folder.parent)
            lacking = find_lacking(python, _Span(self._feedback, 55, 100), stamp)
            if lacking:
                raise _Unusable(tr("The new environment lacks {}.").format(", ".join(lacking.values())))
            (self._folder / READY).touch()
        except BaseException:
            _remove(self._folder)
            raise
        return [f"{name} {self._pins.version(name)}" for name in self._packages]

    def _make_venv(self, standalone: bool) -> None:
        base, pythons = qgis_python().executable, self._folder / "python"
        python, options = Python(base, True, standalone), ["--no-python-downloads", "--python", base]
        if standalone:
            self._feedback.setProgressText(tr("Fetching Python {}…").format(self._pins.python))
            request = f"cpython-{self._pins.python}" + "-windows-x86_64-none" * (os.name == "nt")
            options = ["--managed-python", "--python", request]
        try:
            arguments = ["venv", "--no-project", *options, str(self._folder / "venv")]
            for line in self._uv.run(python, *arguments, UV_PYTHON_INSTALL_DIR=str(pythons)):
                if line.startswith(("Download", "Using")):
                    self._feedback.pushInfo(line)
        except Failure as failure:
            if self._feedback.isCanceled():
                raise
            text = tr("A standalone Python could not be had: {}") if standalone else tr("QGIS's Python failed: {}")
            raise _Unusable(text.format(failure)) from None
        if not standalone:
            shutil.rmtree(pythons, ignore_errors=True)

    def _add_packages(self, source: Folder | Index, file: Path) -> None:
        """Wheels only, so that no package's code runs and no compiler is needed."""
        self._feedback.setProgressText(tr("Downloading and unpacking…"))
        file.write_text("\n".join(self._pins.lines[name] for name in self._packages), encoding="utf-8")
        python, bar, sizes, done = private_python(self._folder), _Span(self._feedback, 8, 55), {}, 0.0
        options = ["--python", python.executable, "--no-deps", "--require-hashes", "--only-binary", ":all:"]
        bar.setProgress(0)
        for line in self._uv.run(python, "pip", "install", *options, *source.uv_options(), "-r", file.name):
            if started := re.match(r"Downloading (\S+) \(([\d.]+)([KM]iB)\)", line):
                sizes[started[1]] = float(started[2]) * _MEGABYTES[started[3]]
            elif line.startswith("Downloaded"):
                done += sizes.get(line.split()[1], 0)
                bar.setProgress(100 * done / self._pins.megabytes[this_platform()])
                self._feedback.pushInfo(line)
        bar.setProgress(100)


@contextmanager
def _scratch(home: Path) -> Iterator[Path]:
    """An empty folder on the environment's disk. What an installation that was killed left goes first."""
    scratch = home / "unfinished"
    for folder in (scratch, *(one for one in home.glob("environment-*") if not (one / READY).exists())):
        _remove(folder)
    try:
        scratch.mkdir(exist_ok=True)
        yield scratch
    finally:
        _remove(scratch)


def _remove(folder: Path) -> None:
    """Windows keeps the files that a running worker has open. Without its mark the rest is never used again."""
    with suppress(OSError):
        (folder / READY).unlink()
    shutil.rmtree(folder, ignore_errors=True)
