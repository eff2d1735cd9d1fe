"""The installer as an algorithm, so that it also works without the desktop."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from typing import Any

import qgis.core as q
from qgis.PyQt.QtCore import QLockFile

from ..ui.language import tr
from .definitions import evaluated
from .environment.installer import download_megabytes, find_lacking, repair, stamp_in
from .environment.interpreter import worker_python
from .groups import SET_UP, Grouped
from .launcher import home
from .network import wheel_source


def terms() -> str:
    """What the user agrees to by running the installer."""
    return tr(
        "A tested set of packages is downloaded from the Python Package Index, or the index that pip is set up for: "
        "{size} MB, which take about 1 GB. On macOS, and where QGIS's own Python cannot run them, a standalone Python "
        "of some 30 MB comes too. All goes into {folder}, which only this plugin uses. QGIS's own packages are not "
        "changed. To undo it, delete the environment there."
    ).format(size=download_megabytes() or "about 250", folder=home())


class InstallPackages(Grouped, q.QgsProcessingAlgorithm):
    group_name = SET_UP

    def createInstance(self) -> InstallPackages:
        return InstallPackages()

    def name(self) -> str:
        return "install_packages"

    def displayName(self) -> str:
        return tr("Install Python packages")

    def tags(self) -> list[str]:
        return ["urban", "growth", "pip", "numba", tr("dependencies"), tr("missing")]

    def shortHelpString(self) -> str:
        return escape(terms(), quote=False)

    def initAlgorithm(self, config: Any = None) -> None:
        self.addParameter(q.QgsProcessingParameterBoolean("CHECK_ONLY", tr("Only say what is lacking"), False))
        label, folder = (
            tr("Folder of wheels, to install without a network"),
            q.QgsProcessingParameterFile.Behavior.Folder,
        )
        self.addParameter(q.QgsProcessingParameterFile("WHEELS", label, folder, optional=True))
        self.addOutput(q.QgsProcessingOutputString("LACKING", tr("Packages that were lacking")))
        self.addOutput(q.QgsProcessingOutputString("INSTALLED", tr("Packages that were installed")))
        self.addOutput(q.QgsProcessingOutputString("FOLDER", tr("The plugin's folder of packages")))

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        only_check = self.parameterAsBoolean(parameters, "CHECK_ONLY", context)
        wheels = str(evaluated(parameters.get("WHEELS"), context) or "")
        lacking = find_lacking(worker_python(home()), feedback, None if only_check else stamp_in(home()))
        feedback.pushInfo(
            tr("Lacking: {}.").format(", ".join(lacking.values())) if lacking else tr("Nothing is lacking.")
        )
        installed: list[str] = []
        if lacking and not wheels:
            feedback.pushInfo(terms())
        if lacking and not only_check:
            with _alone():
                installed = repair(home(), lacking, lambda: wheel_source(wheels, feedback), feedback)
        folder = worker_python(home()).folder or home()
        return {"LACKING": ", ".join(lacking), "INSTALLED": ", ".join(installed), "FOLDER": str(folder)}


@contextmanager
def _alone() -> Iterator[None]:
    """One installation at a time, in any process."""
    lock = QLockFile(str(home() / "installing.lock"))
    lock.setStaleLockTime(0)  # stale only once its owner is dead
    try:
        home().mkdir(parents=True, exist_ok=True)
    except OSError:
        locked = False
    else:
        locked = lock.tryLock(0)
    if not locked and lock.error() == QLockFile.LockError.LockFailedError:
        raise q.QgsProcessingException(tr("The packages are already being installed. Wait until that has finished."))
    if not locked:
        text = tr("Nothing was installed, as {} cannot be written. Make it writable, or use another QGIS profile.")
        raise q.QgsProcessingException(text.format(home()))
    try:
        yield
    finally:
        lock.unlock()
