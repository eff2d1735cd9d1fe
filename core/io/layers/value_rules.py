"""Which raster values are meant: the user's rule, and values that look like a fill for no data."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from ...arrays import Array
from ...framework.errors import UserError
from .raster import Raster, Survey

_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"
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
_NOISE = 1e-4
"""How far a class code stored as a float may be from the whole number."""


class ValueRule:
    """Text such as "2", "21-24", "1,3" or ">=1500"."""

    def __init__(self, text: str, label: str) -> None:
        self.text = text
        self.named: list[float] = []
        self.has_threshold = False
        self._tests: list[Callable[[Array], Array]] = []
        tidy = text.lower().replace("≥", ">=").replace("≤", "<=").replace("–", "-").replace("−", "-")
        tidy = re.sub(r"(?<=[<>=])\s+", "", re.sub(r"(?<=\d)\s*-\s*(?=[-\d.])", "-", tidy))
        if re.search(r"[<>]=?-?\d+,\d", tidy):
            raise UserError(
                f"{label} is {text!r}, where the comma is ambiguous. Write a threshold like >=0.5 or >=1500."
            )
        for term in re.split(r"[,;\s]+", tidy.strip(",; ")):
            if not self._add(term):
                raise UserError(f"{label} is {text!r}, which is not understood. Write it like 2, 21-24, 1,3 or >=1500.")

    def _add(self, term: str) -> bool:
        if match := re.fullmatch(rf"([<>]=?)({_NUMBER})", term):
            compare, limit = _COMPARISONS[match[1]], float(match[2])
            self.has_threshold = True
            self._tests.append(lambda values: compare(values, _like(values, limit)))
            return True
        if match := re.fullmatch(rf"=?({_NUMBER})(?:-({_NUMBER}))?", term):
            low, high = sorted((float(match[1]), float(match[2] or match[1])))
            self.named += [low, high]
            self._tests.append(lambda values: (values >= low - _NOISE) & (values <= high + _NOISE))
            return True
        return False

    def matches(self, values: Array) -> Array:
        found = np.zeros(values.shape, bool)
        for test in self._tests:
            found |= test(values)
        return found


def _like(values: Array, number: float) -> Any:
    """0.2 in a Float32 raster is not the Python number 0.2, but must pass ">=0.2" and fail ">0.2"."""
    return np.float32(number) if values.dtype == np.float32 else np.float64(number)


def class_codes(survey: Survey) -> set[float]:
    return set((survey.values if survey.continuous else np.rint(survey.values)).tolist())


def drop_fills(raster: Raster, survey: Survey, keep: Any = ()) -> Survey:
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
            raster.feedback.warn(
                f"{raster.name} holds {value:.0f} in {survey.counts[end]:,} cells. That looks like a fill value, so it "
                "is read as no data. Set it as the layer's no-data value to confirm that, or recode it if it is real."
            )
            raster.fill_values.append(float(value))
            survey = survey.without([value])
    return survey
