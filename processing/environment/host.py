"""What this package takes from QGIS, and stands in for where there is none."""

from __future__ import annotations

import sys
from typing import Protocol

if "qgis.core" in sys.modules:
    from qgis.core import QgsProcessingException as Failure
    from qgis.PyQt.QtCore import QCoreApplication, QThread

    from ...ui.language import tr

    def keep_responsive() -> None:
        """The steps of a model run on the interface's thread in QGIS 3.22."""
        application = QCoreApplication.instance()
        if application is not None and QThread.currentThread() == application.thread():
            application.processEvents()

else:
    Failure = RuntimeError

    def tr(text: str) -> str:
        return text

    def keep_responsive() -> None:
        """There is no interface."""


__all__ = ["Failure", "Progress", "keep_responsive", "tr"]


class Progress(Protocol):
    """The part of QgsProcessingFeedback that is used here."""

    def isCanceled(self) -> bool: ...
    def pushInfo(self, text: str) -> None: ...
    def setProgress(self, percent: float) -> None: ...
    def setProgressText(self, text: str) -> None: ...
