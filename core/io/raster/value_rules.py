"""Which raster values are meant: the user's rule, and values that look like a fill for no data.

The study panel uses this inside QGIS, so it imports no package but numpy.
"""

from __future__ import annotations

import operator
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from ...framework.findings import Concern, Weight
from ...framework.phrases import Phrase, listed_with_and
from ..themes.recognition import class_names_of as class_names_of
from ..themes.recognition import product_of

if TYPE_CHECKING:
    from .band import RasterBand, Survey

_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"
_NUMERIC = re.compile(r"(?:[-+–−<>=≥≤.,;\s\d]|(?<=[\d.])[eE](?=[-+\d]))*")
_NONE: Mapping[Any, str] = MappingProxyType({})
_COMPARISONS = {">=": operator.ge, "<=": operator.le, ">": operator.gt, "<": operator.lt}
_FILLS = (
    -2147483648,
    -2147483647,
    -99999,
    -32768,
    -32767,
    -9999,
    -999,
    -128,
    -99,
    -1,
    255,
    9999,
    32767,
    65535,
    99999,
    2147483647,
    4294967295,
)
_FLAGS = (-200, *range(240, 256))
_RARER_FLAGS = (127, 128, 200)
"""Further codes for clouds or gaps. Beside only a few other values, they are more likely a picture's greys."""
_NOISE = 1e-4
"""How far a class code stored as a float may be from the whole number."""
_FLAGGED = Concern(
    "flags",
    Weight.WARNING,
    "{layer} holds percentages, and {flags} in {cells:,} cells. Such values are flags for clouds or gaps, so they are "
    "read as no data.",
    "Set them as the layer's no-data values to confirm that, or add them to {option} if they are real.",
    confirmable=False,
)
_FILLED = Concern(
    "fill_value",
    Weight.WARNING,
    "{layer} holds {value:.0f} in {cells:,} cells. That looks like a fill value, so it is read as no data.",
    "Set it as the layer's no-data value to confirm that, or recode it if it is real.",
    confirmable=False,
)


class ValueRule:
    """A choice of raster values, parsed from text such as "2", "21-24", "1,3", ">=1500", "Built-up" or "#dc1414".

    `names` and `colours` say what each value is called and how it is drawn. A number always means the value itself.
    """

    def __init__(
        self, text: str, label: str, names: Mapping[float, str] = _NONE, colours: Mapping[Any, str] = _NONE
    ) -> None:
        self.text = text
        self.named: list[float] = []
        self.has_threshold = False
        self._tests: list[Callable[[Array], Array]] = []
        pieces = re.split(r"([,;，；、،])", text.strip(",; "))
        numbers = ""
        while pieces:
            # A name may hold commas, so the longest run of pieces that is a name comes first.
            for end in range(len(pieces), 0, -2):
                run = "".join(pieces[:end])
                if not _NUMERIC.fullmatch(run) and (codes := _codes_called(run, names) or _codes_called(run, colours)):
                    for code in codes:
                        self._add_range(code, code)
                    break
            else:
                end = 1
                if not _NUMERIC.fullmatch(pieces[0]):
                    raise UserError(_unknown(label, text, pieces[0].strip(), names))
                numbers += f"{pieces[0]}{';' if pieces[1:2] != [','] else ','}"
            del pieces[: end + 1]
        if numbers.strip(",; ") or not self._tests:
            self._add_numbers(numbers, label)

    def _add_numbers(self, numbers: str, label: str) -> None:
        text = self.text
        tidy = numbers.lower().replace("≥", ">=").replace("≤", "<=").replace("–", "-").replace("−", "-")
        tidy = re.sub(r"(?<=[<>=])\s+", "", re.sub(r"(?<=\d)\s*-\s*(?=[-\d.])", "-", tidy))
        if re.search(r"[<>]=?-?\d+,\d", tidy):
            raise UserError(
                f"{label} is {text!r}, where the comma is ambiguous. Write a threshold like >=0.5 or >=1500."
            )
        for term in re.split(r"[,;\s]+", tidy.strip(",; ")):
            if not self._add(term):
                raise UserError(_unknown(label, text, term, _NONE))

    def _add(self, term: str) -> bool:
        if match := re.fullmatch(rf"([<>]=?)({_NUMBER})", term):
            compare, limit = _COMPARISONS[match[1]], float(match[2])
            self.has_threshold = True
            self._tests.append(lambda values: compare(values, _like(values, limit)))
            return True
        if match := re.fullmatch(rf"=?({_NUMBER})(?:-({_NUMBER}))?", term):
            self._add_range(*sorted((float(match[1]), float(match[2] or match[1]))))
            return True
        return False

    def _add_range(self, low: float, high: float) -> None:
        self.named += [low, high]
        self._tests.append(lambda values: (values >= low - _NOISE) & (values <= high + _NOISE))

    def matches(self, values: Array) -> Array:
        found = np.zeros(values.shape, bool)
        for test in self._tests:
            found |= test(values)
        return found


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().strip(" \t'\"“”‘’").split())


def _bare(name: str) -> str:
    """A class name without Latin accents, spaces, punctuation, or the code with which a legend's label may begin."""
    name = re.sub(r"^\d[\d.]*\s*[-–:.)]?\s+(?=[^\W\d])", "", _folded(name))
    return re.sub(r"[\u0300-\u036f\s_,./()–-]", "", unicodedata.normalize("NFD", name))


def _codes_called(name: str, names: Mapping[Any, str]) -> list[float]:
    for spelling in (_folded, _bare):
        wanted = spelling(name)
        if wanted and (codes := [float(code) for code, known in names.items() if spelling(known) == wanted]):
            return codes
    return []


def _unknown(label: str, text: str, term: str, names: Mapping[float, str]) -> str:
    if not names:
        unnamed = " The layer gives its classes no such name." if re.search(r"[^\W\d]{2}|#", term) else ""
        return f"{label} is {text!r}, which is not understood.{unnamed} Write it like 2, 21-24, 1,3 or >=1500."
    listed = "; ".join(with_name(code, names) for code in sorted(names)[:60]) + ("; …" if len(names) > 60 else "")
    return f"{label} is {text!r}, but no class is called {term!r}. Give codes or names from these: {listed}."


def with_name(code: float, names: Mapping[float, str]) -> str:
    """A code with its name, such as "3 Built-up". A colour stands alone, as its code means nothing to the user."""
    name = names.get(code, "")
    return name if re.fullmatch("#[0-9a-f]{6}", name) else f"{code:.10g} {name}".strip()


def describe(survey: Survey, names: Mapping[float, str]) -> str:
    """A survey's values in words for a message, each with its name."""
    if len(survey.values) > 64 or not any(value in names for value in survey.values.tolist()):
        return survey.describe()
    parts = [
        Phrase("{name} ({count:,} cells)", name=with_name(code, names), count=count)
        for code, count in zip(survey.values.tolist(), survey.counts)
    ]
    if len(parts) == 1:
        return Phrase("only the class {name}", name=parts[0])
    return Phrase("the classes {names}", names=listed_with_and(parts))


def _like(values: Array, number: float) -> Any:
    """A number in the precision of `values`, as a Float32 raster's 0.2 must pass ">=0.2" and fail ">0.2"."""
    return np.float32(number) if values.dtype == np.float32 else np.float64(number)


def class_codes(survey: Survey) -> set[float]:
    return set((survey.values if survey.continuous else np.rint(survey.values)).tolist())


def drop_values(raster: RasterBand, survey: Survey, values: Sequence[float]) -> Survey:
    """Treat values as no data, in the raster from now on and in its survey."""
    raster.fill_values += [float(value) for value in values]
    return survey.without(values)


def drop_product_nodata(raster: RasterBand, survey: Survey) -> Survey:
    """Treat a known product's own no-data codes as no data, in the raster and in its survey."""
    product = product_of(raster, survey)
    held = [value for value in (product.nodata if product else ()) if value in survey.values]
    if product and held:
        raster.feedback.assume(f"{raster.name} is {product.title}, in which no data is {', '.join(map(str, held))}.")
    return drop_values(raster, survey, held)


def drop_flags(raster: RasterBand, survey: Survey, rule: ValueRule, label: str) -> Survey:
    """Treat as no data, with a warning, the codes for clouds or gaps that a map of percentages keeps beyond 100."""
    within = (survey.values >= 0) & (survey.values <= 100)
    percentages, flags = survey.values[within], survey.values[~within]
    usual = _FLAGS + (_RARER_FLAGS if len(percentages) > 5 else ())
    if not len(flags) or len(percentages) < 2 or not np.isin(flags, usual).all():
        return survey
    to_100 = any(low < high == 100 for low, high in zip(rule.named[::2], rule.named[1::2]))
    if not (rule.has_threshold or to_100) or not rule.matches(np.arange(101)).any():
        return survey
    flags = flags[~np.isin(flags, rule.named)]
    if len(flags):
        cells, listed = (
            survey.counts[np.isin(survey.values, flags)].sum(),
            listed_with_and([f"{flag:g}" for flag in flags]),
        )
        raster.feedback.find(_FLAGGED.of(raster.name, flags=listed, cells=cells, option=label))
    return drop_values(raster, survey, flags.tolist())


def drop_fills(raster: RasterBand, survey: Survey, keep: Any = ()) -> Survey:
    """Treat as no data, with a warning, a lowest or highest value that is a usual fill and far from the rest."""
    for end in (0, -1):
        if len(survey.values) < 2:
            break
        value, rest = survey.values[end], np.delete(survey.values, end)
        if value not in _FILLS or value in keep:
            continue
        if value == -1:
            suspect = rest[0] >= 0
        elif value == 255:  # with one other value, it is the white of a black and white picture
            suspect = len(rest) > 1 and rest[-1] <= 200
        else:
            suspect = abs(value) > 2 * abs(rest[end]) and (value < 0) == (end == 0)
        if suspect:
            raster.feedback.find(_FILLED.of(raster.name, value=value, cells=survey.counts[end]))
            raster.fill_values.append(float(value))
            survey = survey.without([value])
    return survey
