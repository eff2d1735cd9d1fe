"""A print layout that is filled from the top down, like a document. Lengths are in mm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import qgis.core as q
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from . import colours
from .looks import fill
from .text import Type, literal

WIDTH, HEIGHT, MARGIN, GAP = 210, 297, 16, 3
"""A4, upright."""
TEXT_WIDTH, _BOTTOM = WIDTH - 2 * MARGIN, HEIGHT - 18
TITLE, HEADING, SUBHEADING = Type(22, bold=True), Type(15, bold=True), Type(11, bold=True)
LEAD, BODY, SMALL = Type(11.5), Type(10), Type(8.5)
_FIGURE, _CELL, _CELL_MARGIN, _WIDEST_COLUMN = Type(15, bold=True), Type(8.5), 1.2, 42


class Pages:
    """Each method adds something under what is there, on a new page if it would not fit."""

    def __init__(self, project: Any, name: str) -> None:
        self.layout = q.QgsPrintLayout(project)
        taken = {layout.name() for layout in project.layoutManager().layouts()}
        self.layout.setName(
            next(one for one in [name, *(f"{name} ({k + 2})" for k in range(len(taken)))] if one not in taken)
        )
        self.page, self.y = -1, 0.0
        self.new_page()

    @property
    def room(self) -> float:
        """The height that is left on this page."""
        return _BOTTOM - self.y

    def new_page(self) -> None:
        sheet = q.QgsLayoutItemPage(self.layout)
        sheet.setPageSize(q.QgsLayoutSize(WIDTH, HEIGHT))
        self.layout.pageCollection().addPage(sheet)
        self.page, self.y = self.page + 1, MARGIN

    def need(self, height: float) -> None:
        if height > self.room and self.y > MARGIN:
            self.new_page()

    def place(self, item: Any, name: str, x: float, y: float, width: float, height: float) -> Any:
        """Put an item on this page, without moving on."""
        item.setId(name)
        self.layout.addLayoutItem(item)
        item.attemptResize(q.QgsLayoutSize(width, height))
        item.attemptMove(q.QgsLayoutPoint(x, y), page=self.page)
        return item

    def box(self, symbol: Any, x: float, y: float, width: float, height: float) -> None:
        shape = q.QgsLayoutItemShape(self.layout)
        shape.setShapeType(q.QgsLayoutItemShape.Shape.Rectangle)
        shape.setSymbol(symbol.clone())
        self.place(shape, "", x, y, width, height)

    def label(
        self, name: str, text: str, kind: Type, x: float, y: float, width: float, ink: str = colours.INK
    ) -> float:
        """Put plain text in a box that holds all of it, without moving on, and return its height."""
        label, height = q.QgsLayoutItemLabel(self.layout), kind.height(text, width)
        label.setText(literal("".join(kind.lines(text, width)).rstrip()))
        label.setFont(kind.font())
        label.setFontColor(QColor(ink))
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        self.place(label, name, x, y, width, height + 1)
        return height

    def text(self, name: str, text: str, kind: Type = BODY, ink: str = colours.INK, indent: float = 0) -> None:
        """A paragraph. A long one goes on over the page."""
        lines = kind.lines(text, TEXT_WIDTH - indent)
        while lines:
            self.need(min(len(lines), 3) * kind.line_height)
            count = int(self.room / kind.line_height + 0.01)
            part, lines = "".join(lines[:count]).rstrip(), lines[count:]
            self.y += self.label(name, part, kind, MARGIN + indent, self.y, TEXT_WIDTH - indent, ink) + GAP / 2

    def heading(self, text: str, kind: Type = HEADING, followed_by: float = 25) -> None:
        """It stays on the page of the height that it is `followed_by`."""
        self.y += GAP * (self.y > MARGIN)
        self.need(kind.height(text, TEXT_WIDTH) + followed_by)
        self.text("heading", text, kind)

    def points(self, name: str, texts: Sequence[str], kind: Type = BODY) -> None:
        """A list, with a mark before each entry."""
        for text in texts:
            self.need(min(kind.height(text, TEXT_WIDTH - 5), 3 * kind.line_height))
            self.box(fill(colours.INK, colours.INK), MARGIN + 0.8, self.y + kind.line_height / 2 - 0.7, 1.2, 1.2)
            self.text(name, text, kind, indent=5)

    def warning(self, title: str, texts: Sequence[str]) -> None:
        """In a heavy frame, which is as plain in grey as in colour."""
        width = TEXT_WIDTH - 2 * GAP
        parts = [(title, SUBHEADING), *((text, BODY) for text in texts)]
        height = sum(kind.height(text, width) + 1 for text, kind in parts) + GAP
        if height < self.room:
            self.box(fill("#fdf1e7", colours.NEW, 0.7), MARGIN, self.y, TEXT_WIDTH, height)
            self.y += GAP / 2
            for text, kind in parts:
                self.y += self.label("warning", text, kind, MARGIN + GAP, self.y, width) + 1
            self.y += 1.5 * GAP
        else:
            for text, kind in parts:
                self.text("warning", text, kind, colours.NEW)

    def key_figures(self, figures: Sequence[tuple[str, str]]) -> None:
        """Side by side, each a large value over what it is."""
        width = (TEXT_WIDTH + GAP) / len(figures) - GAP
        inner = width - GAP
        above = max(_FIGURE.height(value, inner) for value, _ in figures)
        height = above + max(SMALL.height(text, inner) for _, text in figures) + GAP + 1
        self.need(height)
        for k, (value, text) in enumerate(figures):
            x = MARGIN + k * (width + GAP)
            self.box(fill("#f5f5f2", colours.RULE), x, self.y, width, height)
            self.label("figure", value, _FIGURE, x + GAP / 2 + 0.5, self.y + GAP / 2, inner)
            self.label("figure is", text, SMALL, x + GAP / 2 + 0.5, self.y + GAP / 2 + above + 1, inner)
        self.y += height + GAP

    def table(self, title: str, header: Sequence[str], rows: Sequence[Sequence[str]], total: bool = False) -> None:
        """The first column is words, and the others numbers. With `total`, the last row is bold."""
        first = TEXT_WIDTH * (0.24 if len(header) > 4 else 0.31)
        widths = [first, *[min((TEXT_WIDTH - first) / (len(header) - 1), _WIDEST_COLUMN)] * (len(header) - 1)]
        widths = [width - 2 * _CELL_MARGIN - 0.3 for width in widths]

        def set_row(texts: Sequence[str], bold: bool) -> tuple[list[Any], float]:
            kind, cells = Type(_CELL.points, bold), []
            for k, (text, width) in enumerate(zip(texts, widths)):
                cells.append(cell := q.QgsTableCell(kind.wrapped(text, width)))
                cell.setTextFormat(kind.format())
                cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight if k else Qt.AlignmentFlag.AlignLeft)
                cell.setBackgroundColor(QColor("#eeeeea" if bold else "white"))
            return cells, max(kind.height(text or " ", width) for text, width in zip(texts, widths))

        top, left = set_row(header, True), [set_row(row, total and k == len(rows)) for k, row in enumerate(rows, 1)]
        spare = 2 * _CELL_MARGIN + 0.2
        opening = sum(height + spare for _, height in (top, *left[: 4 if len(left) > 10 else None])) + 1
        self.heading(title, SUBHEADING, opening + GAP)
        while left:
            part = [top, left.pop(0)]
            while left and sum(height + spare for _, height in (*part, left[0])) + 1 < self.room:
                part.append(left.pop(0))
            if len(left) == 1 and len(part) > 3:  # a total is not left alone on the next page
                left[:0], part = part[-2:], part[:-2]
            table = q.QgsLayoutItemManualTable.create(self.layout)
            self.layout.addMultiFrame(table)
            table.setTableContents([cells for cells, _ in part])
            table.setColumnWidths(widths)
            table.setRowHeights([height for _, height in part])
            table.setContentTextFormat(_CELL.format())
            table.setCellMargin(_CELL_MARGIN)
            table.setGridStrokeWidth(0.15)
            table.setGridColor(QColor(colours.RULE))
            table.setVerticalGrid(False)
            frame, height = q.QgsLayoutFrame(self.layout, table), sum(height + spare for _, height in part) + 1
            table.addFrame(frame)
            frame.setId("table")
            frame.attemptResize(q.QgsLayoutSize(TEXT_WIDTH, height))
            frame.attemptMove(q.QgsLayoutPoint(MARGIN, self.y), page=self.page)
            self.y += height + GAP / 2
            if left:
                self.new_page()

    def add_feet(self, text: str) -> None:
        """Finish every page with this line and its number."""
        count = self.page + 1
        for self.page in range(count):
            line = SMALL.lines(text, TEXT_WIDTH - 20)[0].strip()
            self.label("foot", line, SMALL, MARGIN, HEIGHT - 14, TEXT_WIDTH - 20, colours.SOFT_INK)
            self.label(
                "page", f"{self.page + 1} / {count}", SMALL, WIDTH - MARGIN - 14, HEIGHT - 14, 14, colours.SOFT_INK
            )
