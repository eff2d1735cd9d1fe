"""Users' names in a figure, in whatever script they are written."""

from __future__ import annotations

import re
import unicodedata
from functools import cache
from typing import NamedTuple

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

_JOINED = re.compile("[\u0590-\u0dff\u0f00-\u109f\u1780-\u17ff\ufb1d-\ufdff\ufe70-\ufefc]")
"""Scripts that run from the right, or whose letters join or change places, such as Arabic and Devanagari."""
_SHAPES_TEXT = tuple(matplotlib.__version_info__[:2]) >= (3, 11)


class Lettering(NamedTuple):
    changed: bool
    key: str
    """A sentence that says what each number stands for, if any name had to be numbered."""


def make_legible(figure: Figure) -> Lettering:
    """Letters that the charts' font lacks come from the system's fonts. A name that none can draw gets a number."""
    axes = [axis for ax in figure.axes for axis in (ax.xaxis, ax.yaxis)]
    ticks = [axis.get_ticklabels() for axis in axes]
    texts = [text for text in figure.findobj(Text) if text.get_visible() and not text.get_text().isascii()]
    letters = {letter for text in texts for letter in text.get_text() if unicodedata.category(letter)[0] not in "CZ"}
    unshaped = set() if _SHAPES_TEXT else set(filter(_JOINED.match, letters))
    lacking = letters - unshaped - _drawn(font_manager.findfont(font_manager.FontProperties()), letters)
    if not lacking and not unshaped:
        return Lettering(False, "")
    families, undrawn = _fonts_for(frozenset(lacking))
    numbers: dict[str, int] = {}
    for text in texts:
        text.set_fontfamily([*text.get_fontfamily(), *families])
        text.set_text(_numbered(text.get_text(), undrawn | unshaped, numbers))
    for axis, labels in zip(axes, ticks):
        if numbers and any(label in texts for label in labels):  # drawing asks the axis for its labels again
            axis.set_ticks(axis.get_majorticklocs(), [label.get_text() for label in labels])
    listed = "; ".join(f"[{number}] {name}" for name, number in numbers.items()).replace(r"\$", "$")
    return Lettering(True, f"Names: {listed}." if numbers else "")


def _numbered(text: str, undrawn: frozenset[str], numbers: dict[str, int]) -> str:
    """The words from the first to the last that cannot be drawn give way to one number."""
    words = [word for word in re.finditer(r"\S+", text) if undrawn & set(word[0])]
    if not words:
        return text
    start, end = words[0].start(), words[-1].end()
    return f"{text[:start]}[{numbers.setdefault(' '.join(text[start:end].split()), len(numbers) + 1)}]{text[end:]}"


def _drawn(path: str, letters: set[str]) -> set[str]:
    try:
        font = FT2Font(str(path))
    except (OSError, RuntimeError):
        return set()
    return {letter for letter in letters if font.scalable and font.get_char_index(ord(letter))}


def system_families() -> list[str]:
    """Plain faces first. A last-resort font has only a box for each letter, and colour emoji cannot be drawn."""
    regular = (font for font in font_manager.fontManager.ttflist if font.style == "normal" and font.weight == 400)
    names = {font.name for font in regular if not re.search("(?i)last ?resort|emoji", font.name)}
    names.update(font.name for font in font_manager.fontManager.ttflist if re.search("CJK|WenQuanYi", font.name))
    return sorted(names, key=lambda name: (not re.search("(?i)sans|gothic|hei|ui$", name), len(name), name))


@cache
def _fonts_for(letters: frozenset[str]) -> tuple[tuple[str, ...], frozenset[str]]:
    """As few families as will draw the letters, and the letters that none draws."""
    drawn: dict[str, set[str]] = {}
    for family in system_families() if letters else ():
        drawn[family] = _drawn(font_manager.findfont(font_manager.FontProperties(family=[family])), set(letters))
        if drawn[family] == letters:
            break
    families, left = [], set(letters)
    for family in sorted(drawn, key=lambda family: -len(drawn[family])):
        if drawn[family] & left:
            families.append(family)
            left -= drawn[family]
    return tuple(families), frozenset(left)
