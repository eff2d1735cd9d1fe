"""Text for layouts, which QGIS would otherwise evaluate, or cut off at an item's edge."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsTextFormat
from qgis.PyQt.QtGui import QFont, QFontMetricsF

_JOINER = "\u2060"
"""It has no width, and is not drawn."""
_UNSPACED = "\u2e80-\u9fff\uff00-\uffef"
_WORD = re.compile(rf"\n| +|[（“]?[{_UNSPACED}][，。、；：）”！？]*|[^ \n{_UNSPACED}]+[，。、；：）！？]*")
"""What stays on one line: a word, or a Chinese character with its punctuation."""
_PIXELS, _MM_PER_POINT = 200, 25.4 / 72
_SLACK = 1.05
"""Versions of QGIS set the same text a little differently, so it is given this much more room than it measures."""


def literal(text: str) -> str:
    """Reads the same, but holds no [% expression %] or $CURRENT_DATE for QGIS to replace."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda found: found[0] + _JOINER, text)


@dataclass(frozen=True)
class Type:
    """A size and weight of the application's font. Lengths are in mm."""

    points: float
    bold: bool = False

    def font(self) -> Any:
        font = QFont()
        font.setPointSizeF(self.points)
        font.setBold(self.bold)
        return font

    def format(self) -> Any:
        return QgsTextFormat.fromQFont(self.font())

    def _metrics(self) -> Any:
        font = self.font()
        font.setPixelSize(_PIXELS)
        return QFontMetricsF(font)

    def _mm(self, pixels: float) -> float:
        return pixels / _PIXELS * self.points * _MM_PER_POINT * _SLACK

    @property
    def line_height(self) -> float:
        return self._mm(self._metrics().lineSpacing())

    def lines(self, text: str, width: float) -> list[str]:
        """Joined, they are `text` again, but for line breaks where QGIS would make none: in a long word, or Chinese."""
        metrics, unspaced = self._metrics(), bool(re.search(f"[{_UNSPACED}]", text))

        def fits(line: str) -> bool:
            return self._mm(metrics.horizontalAdvance(line.strip())) <= width

        lines = [""]
        for word in _WORD.findall(re.sub(r"[\t\r]", " ", text)):
            if lines[-1].endswith("\n"):
                lines.append("")
            elif word.strip() and lines[-1] and not fits(lines[-1] + word):
                lines[-1:] = [lines[-1].rstrip() + "\n" if unspaced else lines[-1], ""]
            for part in [word] if fits(word) else word:
                if lines[-1] and part.strip() and not fits(lines[-1] + part):
                    lines[-1:] = [lines[-1] + "\n", ""]
                lines[-1] += part
        return lines if text else []

    def height(self, text: str, width: float) -> float:
        return len(self.lines(text, width)) * self.line_height

    def wrapped(self, text: str, width: float) -> str:
        """For a table, which does not wrap by itself."""
        return "\n".join(line.strip() for line in self.lines(text, width))
