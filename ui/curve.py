"""The panel's chart of new urban area against time."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ..core.io.outputs.styles import GREY, VERMILION
from .growth_series import GrowthSeries
from .language import digits, tr


def area_text(km2: float) -> str:
    """To three figures, or to the km² above 100, in the user's notation."""
    return digits(f"{km2:,.0f}" if km2 >= 99.95 else f"{km2:.1f}" if km2 >= 10 else f"{km2:.3g}")


def caption(series: GrowthSeries, year: int) -> str:
    text = tr("{year}: {area} km² new") if series.dated else tr("Step {year}: {area} km² new")
    return text.format(year=year, area=area_text(series.area(year)))


class Curve(QWidget):
    picked = pyqtSignal(int)
    """The year under the mouse, while its button is down."""

    def __init__(self) -> None:
        super().__init__()
        self._series: GrowthSeries | None = None
        self._year = 0
        self.setMinimumSize(180, 7 * self.fontMetrics().height())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAccessibleName(tr("New urban area (km²)"))

    def display(self, series: GrowthSeries | None, year: int) -> None:
        self._series, self._year = series, year
        self.update()

    def _plot(self, series: GrowthSeries) -> QRectF:
        line = self.fontMetrics().height()
        left = self.fontMetrics().horizontalAdvance(area_text(series.km2[-1])) + line / 2
        return QRectF(self.rect()).adjusted(left, 1.7 * line, -line / 2, -1.3 * line)

    def mouseMoveEvent(self, event: Any) -> None:
        if self._series:
            plot = self._plot(self._series)
            share = min(max((event.pos().x() - plot.left()) / plot.width(), 0), 1)
            self.picked.emit(self._series.first + round(share * (self._series.last - self._series.first)))

    mousePressEvent = mouseMoveEvent

    def paintEvent(self, event: Any) -> None:
        series = self._series
        if series is None:
            return
        plot, painter = self._plot(series), QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._draw_axes(painter, plot, series)
        across, up = plot.width() / (series.last - series.first), plot.height() / series.km2[-1]
        points = [QPointF(plot.left() + k * across, plot.bottom() - km2 * up) for k, km2 in enumerate(series.km2)]
        past, colour, tint = points[: self._year - series.first + 1], QColor(VERMILION), QColor(VERMILION)
        tint.setAlpha(50)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(tint)
        painter.drawPolygon(QPolygonF([*past, QPointF(past[-1].x(), plot.bottom())]))
        for line, pen in ((points, QPen(QColor(GREY), 1.5)), (past, QPen(colour, 2))):
            painter.setPen(pen)
            painter.drawPolyline(QPolygonF(line))
        painter.setBrush(colour)
        painter.drawEllipse(past[-1], 3, 3)
        painter.end()

    def _draw_axes(self, painter: QPainter, plot: QRectF, series: GrowthSeries) -> None:
        flag, line = Qt.AlignmentFlag, self.fontMetrics().height()
        painter.drawText(QRectF(self.rect()), flag.AlignLeft | flag.AlignTop, self.accessibleName())
        beside = QRectF(0, plot.top() - line / 2, plot.left() - 4, plot.height() + line)
        painter.drawText(beside, flag.AlignRight | flag.AlignTop, area_text(series.km2[-1]))
        painter.drawText(beside, flag.AlignRight | flag.AlignBottom, "0")
        below = QRectF(plot.left(), plot.bottom() + 3, plot.width(), line)
        painter.drawText(below, flag.AlignLeft, str(series.first))
        painter.drawText(below, flag.AlignRight, str(series.last))
        painter.setPen(QColor(GREY))
        painter.drawPolyline(QPolygonF([plot.topLeft(), plot.bottomLeft(), plot.bottomRight()]))
