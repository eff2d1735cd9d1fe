"""Calling a function on QGIS's main thread, the only one that may touch the project."""

from __future__ import annotations

import time
from concurrent import futures
from typing import Any, Callable, ClassVar, TypeVar

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ..ui.language import tr

_Result = TypeVar("_Result")
_BUSY_SECONDS, _NO_LOOP_SECONDS = 30, 2
"""How long to wait for a main thread that is in an event loop, and for one that is not."""


class _Errand(QObject):
    sent = pyqtSignal()
    waiting: ClassVar[set[_Errand]] = set()
    """Each must live until the main thread has seen it, even if its sender gave up."""

    def __init__(self, function: Callable[[], Any], thread: Any) -> None:
        super().__init__()
        self._function = function
        self.future: futures.Future[Any] = futures.Future()
        self.waiting.add(self)
        self.moveToThread(thread)
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)
        self.sent.emit()

    @pyqtSlot()
    def _run(self) -> None:
        if self.future.set_running_or_notify_cancel():
            try:
                self.future.set_result(self._function())
            except BaseException as error:
                self.future.set_exception(error)
        self.waiting.discard(self)


def on_main_thread(function: Callable[[], _Result], otherwise: Callable[[], _Result], feedback: Any) -> _Result:
    """If the main thread does not answer, as when a script has it wait for this one, `otherwise` is called here."""
    application = QCoreApplication.instance()
    if application is None or QThread.currentThread() == application.thread():
        return function()
    deadline = time.monotonic() + (_BUSY_SECONDS if application.thread().loopLevel() else _NO_LOOP_SECONDS)
    future = _Errand(function, application.thread()).future
    while not futures.wait([future], 0.05).done:
        if feedback.isCanceled() and future.cancel():
            raise QgsProcessingException(tr("Cancelled."))
        if time.monotonic() > deadline and future.cancel():
            return otherwise()
    return future.result()
