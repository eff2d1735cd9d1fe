"""Text for layouts and legends, which QGIS would otherwise evaluate, or cut off at an item's edge."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtGui import QFont, QFontMetricsF

_JOINER = "\u2060"
"""It has no width, and is not drawn."""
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
        """Joined, they are `text` again, but for a line break in each word that is wider than `width`."""
        metrics = self._metrics()

        def fits(line: str) -> bool:
            return self._mm(metrics.horizontalAdvance(line.strip())) <= width

        lines = [""]
        for word in re.findall(r"\n|[^\S\n]+|\S+", text):
            if lines[-1].endswith("\n") or (word.strip() and lines[-1] and not fits(lines[-1] + word)):
                lines.append("")
            for part in [word] if fits(word) else word:
                if lines[-1] and part.strip() and not fits(lines[-1] + part):
                    lines[-1:] = [lines[-1] + "\n", ""]
                lines[-1] += part
        return lines if text else []

    def wrapped(self, text: str, width: float) -> str:
        """For a legend, which does not wrap by itself."""
        return "\n".join(line.strip() for line in self.lines(text, width))
