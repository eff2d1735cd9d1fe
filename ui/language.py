"""Text and numbers in the user's language. The translations are Qt Linguist's files in i18n, read as they are."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QDate, QLocale, QXmlStreamReader

from ..core.framework.phrases import Wording, reworded
from ..core.framework.ranges import Ranged, whole_figures

_FOLDER = Path(__file__).parent.parent / "i18n"
_TRADITIONAL = re.compile(r"zh_(Hant|TW|HK|MO)")


@cache
def _language() -> str:
    """The name in the file that suits QGIS's language, such as pt for pt_BR. It is empty if there is none."""
    application = QgsApplication.instance()
    wanted = ((application and application.translation()) or QgsApplication.locale()).replace("-", "_")
    names = [wanted] if _TRADITIONAL.match(wanted) else [wanted, wanted.partition("_")[0]]
    return next((name for name in names if (_FOLDER / f"urban_growth_{name}.ts").is_file()), "")


def _placeholders(text: str) -> list[tuple[str, str | None]] | None:
    try:
        return sorted({(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None})
    except ValueError:
        return None


@cache
def _translations() -> dict[str, str]:
    """One whose placeholders differ from the English is passed over, so that a slip in a correction breaks nothing."""
    if not _language():
        return {}
    reader = QXmlStreamReader((_FOLDER / f"urban_growth_{_language()}.ts").read_bytes())
    found, source = {}, ""
    while not reader.atEnd():
        if reader.readNext() != QXmlStreamReader.TokenType.StartElement:
            continue
        if reader.name() == "source":
            source = reader.readElementText()
        elif reader.name() == "translation" and (text := reader.readElementText()):
            found[source] = text if _placeholders(text) == _placeholders(source) else source
    return found


def is_translated() -> bool:
    return bool(_translations())


def tr(text: str) -> str:
    return _translations().get(text, text)


def translatable(text: str) -> str:
    """Marks text for scripts/translations.py that `tr` is given later."""
    return text


def locale() -> Any:
    """QGIS's own formats, unless they are of another language than the text is."""
    own, spoken = QLocale(), QLocale(_language() or "en_GB")
    return own if own.language() == spoken.language() else spoken


def digits(english: str) -> str:
    """A number, as Python writes it, with the local marks for decimals, thousands and percent."""
    marks = locale()
    local = english.translate({ord("."): marks.decimalPoint(), ord(","): marks.groupSeparator()})
    return tr("{}%").format(local[:-1]) if local.endswith("%") else local


def said(*wordings: Wording, names: Mapping[str, str] | None = None) -> str:
    """Phrases of the core, in the user's language. `names` are better ones for any layers that they name."""
    return in_a_row(*(reworded(one, tr, digits, names or {}) for one in wordings))


def in_a_row(*sentences: str) -> str:
    """Chinese has no space after a full stop."""
    return re.sub(r"(?<=[。！？；]) ", "", " ".join(filter(None, sentences)))


def listed(names: list[str]) -> str:
    """Like "a, b and c"."""
    *others, last = names
    return tr("{some} and {last}").format(some=tr(", ").join(others), last=last) if others else last


def _with_range(figures: tuple[str, ...], unit: str) -> str:
    value, *ends = map(digits, figures)
    value += f"\u00a0{unit}" if unit else ""
    text = tr("{value} ({low} to {high})").format(value=value, low=ends[0], high=ends[1]) if ends else value
    return re.sub(r" (?!\()", "\u00a0", text) if unit else text  # so that a sentence keeps the range on one line


def km2(area: Ranged | float, signed: bool = False, unit: bool = True) -> str:
    """An area with its range, if it has one, in no more digits than that supports."""
    ranged = area if isinstance(area, Ranged) else Ranged(area)
    return _with_range(ranged.figures(signed), tr("km²") if unit else "")


def roughly(area: float) -> str:
    """An area that is uncertain but has no range, in two figures."""
    return tr("about {}").format(_with_range((f"{float(f'{area:.2g}'):,.10g}",), tr("km²")))


def whole(number: Ranged | float, signed: bool = False) -> str:
    """As `km2`, for people or homes."""
    return _with_range(whole_figures(number if isinstance(number, Ranged) else Ranged(number), signed), "")


def percent(share: float) -> str:
    return digits(f"{share:.{int(0 < share < 0.0095)}%}")


def today() -> str:
    form = re.sub(r"d{3,4},? ?", "", locale().dateFormat(QLocale.FormatType.LongFormat))
    return str(locale().toString(QDate.currentDate(), form)).strip()
