"""The small widgets that the steps share. All take their colours from the theme."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt import QtWidgets as widgets
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..language import tr
from .record import REPORT_FILE, FinishedRun
from .session import Session


def label(text: str = "", bold: bool = False) -> Any:
    """Plain text, as it may hold a user's names. A long word cannot widen the panel."""
    made = widgets.QLabel(text, wordWrap=True, textFormat=Qt.TextFormat.PlainText, minimumWidth=40)
    if bold:
        made.setStyleSheet("font-weight: bold")
    return made


def say(target: Any, text: str) -> None:
    """A label with nothing to say takes no room."""
    target.setText(text)
    target.setVisible(bool(text))


def button(text: str, act: Callable[[], Any], tip: str = "") -> Any:
    made = widgets.QPushButton(text, toolTip=tip, autoDefault=True)  # so that Enter presses it
    made.clicked.connect(lambda: act())
    made.setMinimumWidth(40)  # a long translation must not widen the panel
    return made


def row(*parts: Any) -> Any:
    made = widgets.QWidget()
    line = widgets.QHBoxLayout(made)
    line.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        line.addWidget(part)
    return made


def column_of(widget: Any) -> Any:
    """A new layout for it, without margins."""
    column = widgets.QVBoxLayout(widget)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(4)
    return column


def clear(layout: Any) -> None:
    while item := layout.takeAt(0):
        item.widget().hide()
        item.widget().deleteLater()


def field(text: str, control: Any) -> Any:
    caption = label(text)
    caption.setBuddy(control)
    control.setAccessibleName(text)
    made = row(caption, steady(control))
    for place in range(2):
        made.layout().setStretch(place, 1)
    return made


def combo() -> Any:
    made = widgets.QComboBox(minimumContentsLength=9)
    made.setSizeAdjustPolicy(widgets.QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return made


class _WheelGuard(QObject):
    def eventFilter(self, control: Any, event: Any) -> bool:
        if event.type() == QEvent.Type.Wheel and not control.hasFocus():
            event.ignore()
            return True
        return False


def steady(control: Any) -> Any:
    """Scrolling the panel past it leaves its value alone."""
    control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    control.installEventFilter(_WheelGuard(control))
    return control


@contextmanager
def quietly(*controls: Any) -> Iterator[None]:
    """For setting values that are no edit of the user's."""
    before = [control.blockSignals(True) for control in controls]
    try:
        yield
    finally:
        for control, blocked in zip(controls, before):
            control.blockSignals(blocked)


def set_number(spin: Any, value: float) -> None:
    """Leaves alone what is being typed, unless the value has changed."""
    if spin.value() != value:
        with quietly(spin):
            spin.setValue(value)


class Note(widgets.QWidget):
    """Warnings, behind a sign. Hidden while there are none."""

    def __init__(self) -> None:
        super().__init__()
        sign, self.text = widgets.QLabel(), label()
        sign.setPixmap(QgsApplication.getThemeIcon("/mIconWarning.svg").pixmap(16, 16))
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        line = widgets.QGridLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        line.addWidget(sign, 0, 0, Qt.AlignmentFlag.AlignTop)
        self.below = widgets.QWidget()
        """For any controls that go with them."""
        line.addWidget(self.text, 0, 1)
        line.addWidget(self.below, 1, 1)
        line.setColumnStretch(1, 1)
        line.setVerticalSpacing(2)
        self.hide()

    def display(self, warnings: Iterable[str]) -> None:
        self.text.setText("\n".join(filter(None, warnings)))
        self.setVisible(bool(self.text.text()))


class Step(widgets.QWidget):
    """A page that scrolls, over a row of buttons that does not."""

    key = ""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.area = widgets.QScrollArea(widgetResizable=True, focusPolicy=Qt.FocusPolicy.NoFocus)
        self.area.setFrameShape(widgets.QFrame.Shape.NoFrame)
        session.changed.connect(self.refresh)

    def lay_out(self, parts: Iterable[Any], buttons: Iterable[Any]) -> None:
        page = widgets.QWidget()
        column = widgets.QVBoxLayout(page)
        column.setContentsMargins(0, 0, 4, 0)
        column.setSpacing(4)
        for part in parts:
            column.addWidget(part)
        column.addStretch(1)
        self.area.setWidget(page)
        outer = widgets.QVBoxLayout(self)
        outer.setContentsMargins(6, 6, 6, 6)
        outer.addWidget(self.area, 1)
        outer.addWidget(row(*buttons))

    def refresh(self) -> None:
        """Show the study as it is now."""
        raise NotImplementedError

    def set_open(self, is_open: bool) -> None:
        """Called when the user comes to this step, or leaves it."""

    def reveal(self, part: Any) -> None:
        """Scroll to a result, once it has been laid out."""
        timer = QTimer(self, singleShot=True)
        timer.timeout.connect(lambda: self.area.ensureWidgetVisible(part, 0, 8))
        timer.timeout.connect(timer.deleteLater)
        timer.start(100)

    def open_report(self, outcome: FinishedRun | None) -> None:
        path = outcome.file(REPORT_FILE) if outcome else None
        if path is None or not path.exists():
            self.session.said.emit(tr("The report is no longer there. Run this step again."), True)
        elif not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
            self.session.said.emit(tr("No browser could be started. The report is {}.").format(path), True)
