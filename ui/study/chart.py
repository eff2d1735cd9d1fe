"""The chart of urban area by date, and of what is to come."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPalette, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QLabel

from ...core.io.outputs.styles import GREY, VERMILION
from ..curve import area_text
from ..language import tr
from .record import FinishedRun


class Outlook(NamedTuple):
    """New urban land by the end year, in km²."""

    year: int
    km2: float
    span: tuple[float, float] | None
    """The trend's range."""


def areas_of(check: FinishedRun | None, returned: str = "AREAS") -> list[tuple[int, float]]:
    """The years and urban areas that a run found, and `returned` under this name."""
    pairs = [pair.split(":") for pair in (check.values.get(returned, "") if check else "").split(",") if pair]
    return [(int(year), float(km2)) for year, km2 in pairs]


class AreaChart(QLabel):
    """A label, so that a theme gives it the colour of text."""

    def __init__(self, lines: int) -> None:
        super().__init__()
        self.past: list[tuple[int, float]] = []
        self.outlook: Outlook | None = None
        self.setFixedHeight(lines * self.fontMetrics().height())
        self.setAccessibleName(tr("Urban area (km²)"))

    def display(self, past: list[tuple[int, float]], outlook: Outlook | None = None) -> None:
        self.past, self.outlook = past, outlook
        self.setToolTip("\n".join(tr("{year}: {area} km²").format(year=y, area=area_text(km2)) for y, km2 in past))
        self.setAccessibleDescription(self.toolTip())
        self.setVisible(bool(past))
        self.update()

    def paintEvent(self, event: Any) -> None:
        if not self.past:
            return
        (start, now), outlook, metrics = self.past[-1], self.outlook, self.fontMetrics()
        ahead = [(outlook.year, now + km2) for km2 in (outlook.km2, *(outlook.span or ()))] if outlook else []
        first, last = self.past[0][0], (ahead or self.past)[-1][0]
        top, line = max(km2 for _, km2 in self.past + ahead) or 1, metrics.height()
        left = metrics.horizontalAdvance(area_text(top)) + line / 2
        plot = QRectF(self.rect()).adjusted(left, 1.6 * line, -1.2 * line, -1.3 * line)

        def at(year: int, km2: float) -> QPointF:
            share = (year - first) / (last - first) if last > first else 0.5
            return QPointF(plot.left() + share * plot.width(), plot.bottom() - km2 / top * plot.height())

        painter, flag = QPainter(self), Qt.AlignmentFlag
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        ink = self.palette().color(QPalette.ColorRole.WindowText)
        painter.setPen(ink)
        painter.drawText(QRectF(self.rect()), flag.AlignLeft | flag.AlignTop, self.accessibleName())
        beside = QRectF(0, plot.top() - line / 2, plot.left() - 5, plot.height() + line)
        painter.drawText(beside, flag.AlignRight | flag.AlignTop, area_text(top))
        painter.drawText(beside, flag.AlignRight | flag.AlignBottom, "0")
        taken: list[QRectF] = []
        for year in (last, first, start, *(year for year, _ in self.past)):
            width = metrics.horizontalAdvance(f"{year} ")
            box = QRectF(at(year, 0).x() - width / 2, plot.bottom() + 3, width, line)
            if not any(box.intersects(other) for other in taken):
                painter.drawText(box, flag.AlignCenter, str(year))
                taken.append(box)
        painter.setPen(QColor(GREY))
        painter.drawPolyline(QPolygonF([plot.topLeft(), plot.bottomLeft(), plot.bottomRight()]))
        if ahead:
            tint = QColor(VERMILION)
            tint.setAlpha(60)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(tint)
            painter.drawPolygon(QPolygonF([at(start, now), *(at(*end) for end in ahead[1:])]))
            painter.setPen(QPen(QColor(VERMILION), 2, Qt.PenStyle.DashLine))
            painter.drawLine(at(start, now), at(*ahead[0]))
        points = [at(*one) for one in self.past]
        painter.setPen(QPen(ink, 1.5))
        painter.setBrush(ink)
        painter.drawPolyline(QPolygonF(points))
        for point in points:
            painter.drawEllipse(point, 2, 2)
        painter.end()
